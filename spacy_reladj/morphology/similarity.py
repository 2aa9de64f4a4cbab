"""Letter similarity between an adjective and a noun (Harastani, Daille and Morin 2013)."""

from collections.abc import Iterator
from functools import lru_cache

from rapidfuzz import process
from rapidfuzz.distance import Indel, LCSseq, Levenshtein

from ..lang import Grammar
from ..lang.spelling import fold
from .candidates import LinkerView, Proposal

MIN_LEVENSHTEIN = 0.6
MIN_LCS = 0.7
_CLOSE_SOUNDS = str.maketrans("vzyk", "fsic")


def strip_suffix(grammar: Grammar, adjective: str) -> str:
    return adjective.removesuffix(longest_suffix(grammar.relational_suffixes, adjective[-7:]))


@lru_cache(maxsize=50_000)
def longest_suffix(suffixes: tuple[str, ...], ending: str) -> str:
    return max(filter(ending.endswith, suffixes), key=len, default="")


def lcs_similarity(a: str, b: str) -> float:
    return float(LCSseq.similarity(a, b) ** 2 / (len(a) * len(b))) if a and b else 0.0


def edit_distance(a: str, b: str) -> float:
    """Levenshtein distance in which close sounds (f and v, é and è) substitute at half cost.

    It is the mean of the plain distance and the distance with close sounds merged.
    """
    merged = Levenshtein.distance(*(fold(word).translate(_CLOSE_SOUNDS) for word in (a, b)))
    return (Levenshtein.distance(a, b) + merged) / 2


def levenshtein_similarity(a: str, b: str) -> float:
    return 1 - edit_distance(a, b) / max(len(a), len(b), 1)


def is_similar(stem: str, noun: str) -> bool:
    """Whether the pair passes both of the paper's thresholds."""
    passes_lcs = lcs_similarity(stem, noun) >= MIN_LCS
    return passes_lcs and levenshtein_similarity(stem, noun) >= MIN_LEVENSHTEIN


def letter_similarity(stem: str, noun: str) -> float:
    return (lcs_similarity(stem, noun) + levenshtein_similarity(stem, noun)) / 2


def propose(adjective: str, linker: LinkerView) -> Iterator[Proposal]:
    """The nouns nearest to the stem, for derivations that no rule covers."""
    stem = fold(strip_suffix(linker.grammar, adjective))
    if len(stem) < 3:
        return
    folded, nouns = linker.vocabulary.starting_with(stem[: 2 if len(stem) < 6 else 3])
    nearest = process.extract(
        stem, folded, scorer=Indel.normalized_similarity, limit=2, score_cutoff=0.78
    )
    for rank, (_, score, index) in enumerate(nearest):
        if nouns[index] != adjective:
            evidence = {"similar": score, "similar_rank": 1 / (rank + 1)}
            yield Proposal(nouns[index], "", "similarity", evidence)
    yield from _truncations(adjective, linker)


def _truncations(adjective: str, linker: LinkerView) -> Iterator[Proposal]:
    """The nouns that, but for a short ending, begin the adjective: acné in acnéiforme."""
    word, found = fold(adjective), 0
    for cut in range(len(word) - 1, max(2, len(word) - 9), -1):
        folded, nouns = linker.vocabulary.starting_with(word[:cut])
        for spelling, noun in zip(folded[:60], nouns, strict=False):
            if spelling[cut:] in linker.grammar.bare_noun_endings and noun != adjective:
                found += 1
                yield Proposal(noun, "", "similarity", {"truncation": 1 / found})
        if found > 1:
            return
