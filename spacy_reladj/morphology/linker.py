"""One ranker over the proposals of every linking method."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import Any, Protocol

from thinc.api import Model

from ..cache import Memo
from ..errors import UnknownMethodError
from ..lang import Lexicon, get_lexicon
from ..lang.lexicon import MAX_WORD_LENGTH, ListedAdjective
from ..lang.spelling import fold
from ..models.fit import choice_probabilities
from ..models.network import Inputs, Row, logits, sigmoid
from ..models.weights import load_network
from ..text._typed import bare_term
from . import prefixes, rules, similarity, suppletion
from .candidates import Analysis, BaseCandidate, Correction, Method, Proposal
from .evidence import Merged, adjective_evidence, class_row, merge
from .rules import SuffixRules
from .vocabulary import Vocabulary

# A noun that several methods propose is credited to the first.
METHODS: dict[str, Method] = {
    "rule": rules.propose,
    "suppletive": suppletion.propose,
    "prefix": prefixes.propose,
    "similarity": similarity.propose,
}
DEFAULT_THRESHOLD = 0.3
UNSEEN_THRESHOLD = 0.7
LISTED_SCORE = 0.97
# Of a relational use, for an adjective that is made on a learned stem or with a situating prefix.
STEM_SCORE, SITUATED_SCORE = 0.7, 0.95
USE_SCORES = {
    "relational": 0.98,
    "mostly-relational": 0.8,
    "mostly-qualifying": 0.3,
    "qualifying": 0.02,
}
MAX_CANDIDATES = 5
MIN_SCORE = 0.02
MIN_ADJECTIVE_ZIPF = 1.3


class CorpusEvidence(Protocol):
    """What a corpus adds to the lexicon's evidence."""

    @property
    def nouns(self) -> Mapping[str, int]: ...

    def propose(self, adjective: str) -> list[Proposal]: ...

    def about_adjective(self, adjective: str) -> dict[str, float]: ...

    def about_link(self, adjective: str, noun: str) -> dict[str, float]: ...


@dataclass
class Weights:
    """What training gives a language. Without networks, a linker can only gather evidence."""

    rules: SuffixRules
    ranker: Model[Inputs, Any] | None = None
    classifier: Model[Inputs, Any] | None = None

    @classmethod
    def read(cls, folder: Path) -> "Weights":
        ranker, classifier = (load_network(folder / f"{n}.bin") for n in ("ranker", "classifier"))
        return cls(SuffixRules.read(folder / "rules.tsv"), ranker, classifier)


@cache
def default_weights(lang: str) -> Weights:
    return Weights.read(get_lexicon(lang).folder / "weights")


class Linker:
    """Finds the base noun of an adjective, and how likely the adjective is to be relational.

    `methods` names the methods to use, by default all. `known` analyses, learned from a
    corpus, replace its own, and `corrections` override both. Below `threshold` the linker abstains.
    """

    def __init__(
        self,
        lang: str,
        *,
        methods: Sequence[str] | None = None,
        threshold: float = DEFAULT_THRESHOLD,
        known: Mapping[str, Analysis] | None = None,
        corrections: Sequence[Correction] = (),
        corpus: CorpusEvidence | None = None,
        weights: Weights | None = None,
    ) -> None:
        self.lexicon: Lexicon = get_lexicon(lang)
        self.grammar = self.lexicon.grammar
        available = ["lexicon", *METHODS]
        if unknown := set(methods or ()) - set(available):
            raise UnknownMethodError(
                f"There is no linking method '{min(unknown)}'. Use: {', '.join(available)}."
            )
        self.methods = list(available if methods is None else methods)
        self.threshold = threshold
        self.known = known or {}
        self.corrections = {self.lemma_of(c.adjective): c for c in corrections}
        self.corpus = corpus
        self.weights = weights or default_weights(lang)
        self.rules = self.weights.rules
        self.vocabulary = Vocabulary(self.lexicon, self.corpus.nouns if self.corpus else None)
        self.listed = self.lexicon.listed if "lexicon" in self.methods else {}
        self.analyses = Memo(self._analyse)
        self._adjectives = Memo(self._adjectives_of)

    def analyse(self, adjective: str) -> Analysis:
        """Analyse a lemma in the spelling that `Grammar.normalize` gives."""
        return self.analyses[adjective]

    def analyse_word(self, word: str) -> Analysis:
        """Analyse an adjective as someone typed it: inflected, capitalised or not."""
        return self.analyse(self.lemma_of(word))

    def lemma_of(self, word: str) -> str:
        form = self.grammar.normalize(bare_term(word.strip(), self.lexicon))
        if form in self.known or form in self.lexicon.adjectives or len(form) > MAX_WORD_LENGTH:
            return form
        lemma = self.lexicon.adjective_lemmas[form]
        return lemma.text if lemma else form

    def adjectives_of(self, noun: str) -> tuple[str, ...]:
        """The noun's unprefixed relational adjectives, the most usual first."""
        return self._adjectives[noun]

    def adjectives_of_word(self, word: str) -> tuple[str, ...]:
        """The same, for a noun or a name as someone typed it."""
        word = bare_term(word.strip(), self.lexicon)
        lemma = self.lexicon.noun_lemmas[self.grammar.normalize(word)].text
        return self.adjectives_of(word) or self.adjectives_of(lemma)

    @cached_property
    def stems(self) -> dict[str, list[str]]:
        stems = defaultdict(list)
        for stem, noun, _ in self.lexicon.suppletive_stems:
            stems[fold(stem)].append(noun)
        return dict(stems)

    def gather(self, adjective: str) -> tuple[dict[str, float], list[Merged]]:
        """The evidence about an adjective, and about each noun that a method proposes."""
        shared = adjective_evidence(adjective, self.lexicon)
        proposals = [
            proposal
            for name, method in METHODS.items()
            if name in self.methods
            for proposal in method(adjective, self)
        ]
        if self.corpus:
            shared |= self.corpus.about_adjective(adjective)
            proposals += self.corpus.propose(adjective)
        merged = merge(adjective, proposals, shared, self.vocabulary)
        if self.corpus and shared.get("in_corpus"):
            for proposal, row in merged:
                row.evidence.update(self.corpus.about_link(adjective, proposal.noun))
        return shared, merged

    def rank(self, adjective: str) -> tuple[tuple[BaseCandidate, ...], Row]:
        """The candidates, best first, and the evidence for a relational use."""
        shared, merged = self.gather(adjective)
        ranked = []
        if self.weights.ranker is not None:
            scores = choice_probabilities(logits(self.weights.ranker, [m.row for m in merged]))
            for score, item in zip(scores.tolist(), merged, strict=True):
                noun, prefix, method, _ = item.proposal
                if score >= MIN_SCORE:
                    ranked.append(
                        (BaseCandidate(noun, round(score, 3), method, prefix or None), item)
                    )
        ranked.sort(key=lambda pair: -pair[0].score)
        candidates = tuple(candidate for candidate, _ in ranked[:MAX_CANDIDATES])
        return candidates, class_row(adjective, shared, ranked)

    def _analyse(self, adjective: str) -> Analysis:
        analysis = self._uncorrected(adjective)
        correction = self.corrections.get(adjective)
        return correction.apply(analysis) if correction else analysis

    def _uncorrected(self, adjective: str) -> Analysis:
        solid = adjective.replace("-", "")
        for spelling in (adjective, solid):
            if spelling in self.known:
                return self.known[spelling]._replace(adjective=adjective)
        if not 2 < len(adjective) <= MAX_WORD_LENGTH:
            return Analysis(adjective, 0.0, None, ())
        listed = self.listed.get(adjective) or self.listed.get(solid)
        if listed:
            candidates, score = self._listed(adjective, listed), USE_SCORES[listed.use]
        else:
            candidates, row = self.rank(adjective)
            classifier = self.weights.classifier
            score = float(sigmoid(logits(classifier, [row]))[0]) if classifier else 0.5
            score = max(score, self._score_by_definition(adjective))
        sure = candidates and _confidence(candidates) >= self._threshold_for(candidates[0])
        base = candidates[0] if sure else None
        return Analysis(adjective, round(score, 3), base, candidates)

    def _score_by_definition(self, adjective: str) -> float:
        """A prefix of place, time or number keeps an adjective relational: postoperative.

        WordNet, which the classifier learns from, calls any adjective with an antonym qualifying.
        """
        scores = [0.0]
        for prefix, rest, *_ in prefixes.splits(adjective, self.lexicon):
            if prefix in self.grammar.situating_prefixes and rest in self.lexicon.adjectives:
                if (inner := self.analyse(rest)).base and inner.relational:
                    scores.append(max(inner.score, SITUATED_SCORE))
        if "suppletive" in self.methods and adjective in self.lexicon.stem_adjectives:
            if adjective.endswith(self.grammar.relational_suffixes):
                scores.append(STEM_SCORE)
        return max(scores)

    def _threshold_for(self, best: BaseCandidate) -> float:
        """A corpus has misspellings and foreign words, for which a rule always finds some noun."""
        by_spelling = best.method in ("rule", "similarity")
        if self.corpus and by_spelling and self.corpus.nouns.get(best.noun, 0) < 2:
            return max(self.threshold, UNSEEN_THRESHOLD)
        return self.threshold

    def _listed(self, adjective: str, listed: ListedAdjective) -> tuple[BaseCandidate, ...]:
        scores = [LISTED_SCORE] + [round(1 - LISTED_SCORE, 3)] * len(listed.nouns)
        return tuple(
            BaseCandidate(noun, score, listed.method, self._prefix(adjective, noun))
            for noun, score in zip(listed.nouns, scores, strict=False)
        )

    def _prefix(self, adjective: str, noun: str) -> str | None:
        """The first element of a listed adjective, where its noun belongs to the rest."""
        start = fold(noun.lower())[:4]
        if not fold(adjective).startswith(start):
            for prefix, rest, *_ in prefixes.splits(adjective, self.lexicon):
                inner = self.lexicon.listed.get(rest)
                if fold(rest).startswith(start) or (inner and noun in inner.nouns):
                    return prefix
        return None

    @cached_property
    def _listed_adjectives(self) -> dict[str, list[str]]:
        found = defaultdict(list)
        for adjective, row in self.listed.items():
            if row.nouns:
                found[row.nouns[0]].append(adjective)
        for _, noun, adjectives in self.lexicon.suppletive_stems:
            found[noun] += adjectives
        for adjective, analysis in self.known.items():
            if analysis.base:
                found[analysis.base.noun].append(adjective)
        for adjective, correction in self.corrections.items():
            if correction.noun:
                found[correction.noun].append(adjective)
        return dict(found)

    def _adjectives_of(self, noun: str) -> tuple[str, ...]:
        lexicon = self.lexicon
        possible = list(self._listed_adjectives.get(noun, ()))
        for word in self.rules.reverse(noun) if not possible else ():
            spelling = word if word in lexicon.adjectives else lexicon.accented.get(fold(word), "")
            # Word lists have many adjectives that nobody uses.
            if spelling in lexicon.adjectives and lexicon.zipf(spelling) > MIN_ADJECTIVE_ZIPF:
                if spelling.endswith(self.grammar.relational_suffixes):
                    possible.append(spelling)
        found = [
            analysis
            for analysis in map(self.analyse, dict.fromkeys(possible))
            if analysis.relational and analysis.base_noun == noun and not analysis.prefix
        ]
        found.sort(key=lambda analysis: -lexicon.zipf(analysis.adjective) - analysis.score)
        return tuple(analysis.adjective for analysis in found)


def _confidence(candidates: Sequence[BaseCandidate]) -> float:
    """The two nouns of a compound (thoraco-lombaire) are both right, so they do not compete."""
    best = candidates[0]
    return best.score + sum(c.score for c in candidates[1:2] if c.prefix and best.prefix)


@cache
def default_linker(lang: str) -> Linker:
    return Linker(lang)
