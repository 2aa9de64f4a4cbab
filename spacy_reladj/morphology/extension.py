"""Cartoni's (2009) lexicon extension: remove a suffix, and match the rest loosely to a noun."""

from rapidfuzz import process
from rapidfuzz.distance import Levenshtein

from ..lang import Lexicon
from ..lang.spelling import fold
from .candidates import BaseCandidate
from .vocabulary import Vocabulary

MIN_STEM = 3
NOISY_SCORE = 0.6


def extend(adjective: str, lexicon: Lexicon) -> list[BaseCandidate]:
    """A match may differ in its last vowels and its accents or, failing that, by one letter."""
    grammar = lexicon.grammar
    suffixes = (*grammar.relational_suffixes, *grammar.noisy_suffixes)
    for tolerance in (0, 1):
        for suffix in sorted(filter(adjective.endswith, suffixes), key=len, reverse=True):
            stem = _bare(fold(adjective.removesuffix(suffix)))
            if len(stem) < MIN_STEM + 2 * tolerance:
                continue
            folded, nouns = Vocabulary(lexicon).starting_with(stem[:MIN_STEM])
            matches = process.extract(
                stem, folded, scorer=Levenshtein.distance, processor=_bare, score_cutoff=tolerance
            )
            found = [nouns[index] for *_, index in matches if nouns[index] != adjective]
            score = (NOISY_SCORE if suffix in grammar.noisy_suffixes else 1.0) / (1 + tolerance)
            if found:
                found.sort(key=lexicon.zipf, reverse=True)
                return [BaseCandidate(noun, score, "cartoni") for noun in found]
    return []


def _bare(word: str) -> str:
    return word.rstrip("aeiouy")
