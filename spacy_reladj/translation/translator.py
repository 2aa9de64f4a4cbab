"""Term translation from Python: analyse, transfer, generate, and rank."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from math import inf

from ..cache import Memo
from ..corpus.counts import Counts
from ..errors import ReladjError
from ..lang import check_pair, get_lexicon
from ..morphology.linker import Linker, default_linker
from ..records import Entry
from ..terms.term import Term
from ..transfer._concepts import core_dictionary
from ..transfer.dictionary import Dictionary
from ._beam import NARROW, QUICK, WIDE, Effort
from ._forbidden import Forbidden
from ._gathering import MAX_WORDS, Gatherer
from ._methods import context, feedback, published
from ._superseded import Superseded
from .candidates import Candidate, Translation
from .ranking import Ranked, Ranker, default_ranker, pooling_key
from .registry import METHODS, check_methods, ranked_methods
from .resources import Resources
from .target import TargetIndex

__all__ = ["METHODS", "Translator", "check_methods"]

# The first few translations come from the narrow beam whatever `top` is, or it would change them.
SETTLED = 5
_UNEXPLAINED = NARROW._replace(explained=False)


class Translator(Superseded):
    """Translates terms from one language to another.

    source, target: Language codes, such as "en" and "fr".
    entries: The user's dictionary, which is preferred to the concept lexicon.
    general_entries: A large dictionary, such as the download. It serves for the words that
        `entries` lack, and is not preferred to the concept lexicon.
    source_corpus: Counts of text in the source language. With a target corpus, it adds context
        vectors and learned word pairs.
    target_corpus: Counts of text in which candidates are searched for and checked.
    linker: Gives the source's adjectives their base nouns. By default, the language's own.
    methods: The names of those that propose to the ranker, by default all; or else of published
        methods, which decide alone.
    association: How context vectors are weighted: "pmi" or "log-likelihood".
    similarity: How they are compared: "cosine" or "jaccard".
    top: How many translations to give. It cuts the list, and changes nothing in it.
    ranker: The weights of the evidence. By default, those that ship with the package.
    jobs: Processes to use in comparing the two corpora.
    forbidden: Entries whose targets are never proposed.
    """

    def __init__(
        self,
        source: str,
        target: str,
        *,
        entries: Sequence[Entry] = (),
        general_entries: Sequence[Entry] = (),
        source_corpus: Counts | None = None,
        target_corpus: Counts | None = None,
        linker: Linker | None = None,
        methods: Sequence[str] | None = None,
        association: str = "pmi",
        similarity: str = "cosine",
        top: int = 5,
        ranker: Ranker | None = None,
        jobs: int = 1,
        forbidden: Sequence[Entry] = (),
    ) -> None:
        check_pair(source, target)
        check_methods(
            methods or (), association, similarity, bool(source_corpus), bool(target_corpus)
        )
        _check_corpus("source_corpus", source_corpus, source)
        _check_corpus("target_corpus", target_corpus, target)
        self.source, self.target, self.top = get_lexicon(source), get_lexicon(target), top
        self.methods = frozenset(methods or ranked_methods())
        self.linker = linker or default_linker(source)
        self.ranker = ranker or default_ranker(source, target, bool(target_corpus))
        self.source_corpus = source_corpus
        self.index = TargetIndex.of(target_corpus) if target_corpus else None
        self.dictionaries: dict[str, Dictionary] = {"core": core_dictionary(source, target)}
        if entries or general_entries:
            self.dictionaries["user"] = Dictionary(self.source, entries, general_entries)
        self._published = not self.methods.isdisjoint(published.NAMES)
        self._offsets = Memo[int, float](lambda words: self.ranker.weigh(self.term_evidence(words)))
        self.translations = Memo(self._translate)
        resources = Resources(
            source=self.source,
            target=self.target,
            concepts=core_dictionary(source, target),
            dictionaries=self.dictionaries,
            linker=self.linker,
            ranker=self.ranker,
            methods=self.methods,
            source_corpus=source_corpus,
            index=self.index,
        )
        compared = source_corpus if target_corpus else None
        if compared and ("context" in self.methods or self._published):
            spaces = context.spaces(compared, resources, association, similarity)
            resources = replace(resources, spaces=spaces)
        self._gatherer = Gatherer(resources)
        self._forbidden = forbidden and Forbidden(forbidden, entries, self.target, self.parse)
        if compared and "learned" in self.methods:
            pairs = feedback.learn_pairs(resources, partial(self.explain, quick=True), jobs)
            self._gatherer = Gatherer(replace(resources, learned_pairs=pairs))

    @property
    def resources(self) -> Resources:
        """What the methods read."""
        return self._gatherer.resources

    def translate(self, text: str) -> tuple[Translation, ...]:
        """The translations of a term, best first. There are none if a word has none."""
        return tuple(Translation(*fields) for fields in self.translations[self.parse(text)])

    def parse(self, text: str) -> Term:
        return self._gatherer.parse(text)

    def unknown_words(self, text: str) -> list[str]:
        """The words of a term for which no method has a translation."""
        return self._gatherer.unknown_words(term) if (term := self.parse(text)) else []

    def explain(self, term: Term, *, quick: bool = False) -> list[tuple[Translation, Candidate]]:
        """Each translation with the candidate that counts most for it."""
        if self._published:
            found = [Translation(*fields) for fields in self.translations[term]]
            return [(t, Candidate(t.text, t.method, (), {})) for t in found]
        ranked, candidates = self._ranked(term, QUICK if quick else NARROW)
        return [
            (
                Translation(*fields),
                max((c for c in candidates if c.text == fields[0]), key=self.ranker.logit),
            )
            for fields in ranked
        ]

    def candidates(self, term: Term, *, quick: bool = False) -> list[Candidate]:
        """All that the methods propose, before they are ranked."""
        return self._gatherer.candidates(term, QUICK if quick else NARROW)

    def allows(self, term: Term, text: str) -> bool:
        """Whether a translation holds no forbidden term."""
        return not self._forbidden or self._forbidden.allows(term, text)

    def term_evidence(self, words: int) -> dict[str, float]:
        """What all of a term's candidates share. It only weighs them against "none is right"."""
        name = "corpus_term" if self.index else "term"
        return {name: 1.0, f"{name}_words": words - 2.0, f"{name}_alone": float(words == 1)}

    def _translate(self, term: Term) -> Ranked:
        if not self._published:
            return self._ranked(term, _UNEXPLAINED)[0]
        if len(term) > MAX_WORDS:
            return ()
        return tuple(
            published.translate(term, self.resources, partial(self.allows, term))[: self.top]
        )

    def _ranked(self, term: Term, effort: Effort) -> tuple[Ranked, list[Candidate]]:
        offset, candidates = self._offsets[len(term)], self._gatherer.candidates(term, effort)
        if self._forbidden and not all(self.allows(term, c.text) for c in candidates):
            # The narrow beam may hold nothing else.
            candidates = self._allowed(term, WIDE._replace(gap=inf))
            return self.ranker.rank(candidates, offset, self.top), candidates
        ranked = self.ranker.rank(candidates, offset, self.top)
        if SETTLED <= len(ranked) < self.top and effort is not QUICK:
            given, wider = {pooling_key(text) for text, _, _ in ranked}, self._allowed(term, WIDE)
            tail = [
                (text, min(score, ranked[-1][1]), method)
                for text, score, method in self.ranker.rank(wider, offset, len(wider))
                if pooling_key(text) not in given
            ]
            return (*ranked, *tail)[: self.top], candidates + wider
        return ranked, candidates

    def _allowed(self, term: Term, effort: Effort) -> list[Candidate]:
        return [c for c in self._gatherer.candidates(term, effort) if self.allows(term, c.text)]


def _check_corpus(name: str, corpus: object, lang: str) -> None:
    if corpus is not None and not isinstance(corpus, Counts):
        raise ReladjError(
            f"{name} must be the counts of a corpus, not a {type(corpus).__name__}. "
            "To give a path, use spacy_reladj.load_translator."
        )
    if corpus is not None and corpus.lang != lang:
        raise ReladjError(f"{name} must be in '{lang}', and was counted as '{corpus.lang}'.")
