"""Linking adjectives to nouns step by step, as Harastani, Daille and Morin (2013) do."""

from collections import defaultdict
from collections.abc import Collection, Iterable

from rapidfuzz import process
from rapidfuzz.distance import Indel

from ..lang import get_lexicon
from ..lang.spelling import fold
from ..morphology.candidates import BaseCandidate
from ..morphology.prefixes import splits
from ..morphology.similarity import MIN_LCS, is_similar, letter_similarity, strip_suffix
from .adjective_lists import AdjectiveLists
from .counts import Counts
from .paraphrases import Paraphrases

STEPS = ("suppletive", "letters", "context", "prefix", "consistency")
LETTERS_WEIGHT = 0.7


class StepwiseLinker:
    """With no corpus, every noun of the lexicon is a candidate and there is no context."""

    def __init__(
        self,
        lang: str,
        counts: Counts | None = None,
        steps: Collection[str] = STEPS,
        association: str = "pmi",
    ) -> None:
        self.lexicon, self.steps = get_lexicon(lang), steps
        self.paraphrases = Paraphrases(counts, association) if counts else None
        self.roots = AdjectiveLists(counts).roots if counts else {}
        self.corpus_nouns = counts.nouns.keys() if counts else self.lexicon.nouns
        self._by_letter = defaultdict(list)
        for noun in sorted(self.lexicon.nouns.intersection(self.corpus_nouns)):
            self._by_letter[noun[0]].append(noun)
        self._stems = defaultdict(list)
        for stem, noun, _ in self.lexicon.suppletive_stems:
            self._stems[stem].append(noun)

    def link_all(self, adjectives: Iterable[str]) -> dict[str, list[BaseCandidate]]:
        links = {adjective: self.link(adjective) for adjective in adjectives}
        if "consistency" in self.steps:
            by_stem = defaultdict(list)
            for adjective, found in links.items():
                if found:
                    by_stem[strip_suffix(self.lexicon.grammar, adjective)].append(adjective)
            for family in by_stem.values():
                if len({links[adjective][0].noun for adjective in family}) > 1:
                    links |= {adjective: [] for adjective in family}
        return links

    def link(self, adjective: str) -> list[BaseCandidate]:
        found = self._suppletive(adjective) if "suppletive" in self.steps else []
        if not found and ("letters" in self.steps or "context" in self.steps):
            found = self._similar(adjective)
        if not found and "prefix" in self.steps:
            found = self._prefixed(adjective)
        also_noun = adjective in self.corpus_nouns and adjective in self.lexicon.nouns
        if not found and "consistency" in self.steps and also_noun:
            found = [BaseCandidate(adjective, 1.0, "harastani-consistency")]
        return found

    def _suppletive(self, adjective: str) -> list[BaseCandidate]:
        for cut in range(len(adjective) - 1, 2, -1):
            for noun in self._stems.get(adjective[:cut], ()):
                paraphrased = self.paraphrases and self.paraphrases.shared_heads(adjective, noun)
                if paraphrased or adjective[cut:] in self.lexicon.grammar.relational_suffixes:
                    return [BaseCandidate(noun, 1.0, "harastani-suppletive")]
        return []

    def _similar(self, adjective: str) -> list[BaseCandidate]:
        stem = strip_suffix(self.lexicon.grammar, adjective)
        nouns = self._by_letter.get(stem[:1], [])
        # The lcs score never exceeds Indel similarity, so this filter loses nothing.
        near = process.extract(
            stem, nouns, scorer=Indel.normalized_similarity, score_cutoff=MIN_LCS, limit=None
        )
        scores = {
            noun: letter_similarity(stem, noun) for noun, *_ in near if is_similar(stem, noun)
        }
        method = "harastani-letters"
        if (paraphrases := self.paraphrases) and "context" in self.steps:
            method = "harastani-context"
            # The paper's own example, sérique and sérum, is under its thresholds. So a noun that
            # begins with the stem and paraphrases the adjective is a candidate too.
            for noun in nouns:
                if noun.startswith(stem) and paraphrases.shared_heads(adjective, noun):
                    scores[noun] = letter_similarity(stem, noun)
            for noun, letters in scores.items():
                context = paraphrases.cosine(adjective, noun)
                scores[noun] = LETTERS_WEIGHT * letters + (1 - LETTERS_WEIGHT) * context
        ranked = sorted(scores.keys() - {adjective}, key=lambda noun: (-scores[noun], noun))
        return [BaseCandidate(noun, round(scores[noun], 3), method) for noun in ranked]

    def _prefixed(self, adjective: str) -> list[BaseCandidate]:
        for prefix, rest, kind, _ in splits(adjective, self.lexicon):
            if kind != "element" or prefix in self.roots:
                # Derivation moves accents: oncogénique, oncogène.
                stem = fold(strip_suffix(self.lexicon.grammar, rest))
                for noun in self._by_letter.get(prefix[0], ()):
                    if noun.startswith(prefix) and is_similar(
                        stem, inner_noun := fold(noun[len(prefix) :])
                    ):
                        score = round(letter_similarity(stem, inner_noun), 3)
                        return [BaseCandidate(noun, score, "harastani-prefix")]
                for inner in (*self._suppletive(rest), *self._prefixed(rest)):
                    if prefix + inner.noun in self.corpus_nouns:
                        return [BaseCandidate(prefix + inner.noun, inner.score, "harastani-prefix")]
        return []
