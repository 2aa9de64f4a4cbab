"""Context vectors, carried across languages by a dictionary (Morin and Daille 2012)."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from typing import TYPE_CHECKING

import numpy as np
from scipy import sparse

from ..corpus.association import Array, Vectors, unit_rows
from ..corpus.counts import Counts
from ..lang import get_lexicon, tags
from .candidates import Option, Word

if TYPE_CHECKING:
    from .translator import Translator

ASSOCIATIONS = ("pmi", "log-likelihood")
SIMILARITIES = ("cosine", "jaccard")
MIN_FREQUENCY = 2
NEAREST = 8
Translate = Callable[[str], Sequence[str]]


def window_vectors(counts: Counts, association: str) -> Vectors:
    """A word's contexts are its neighbours."""

    def build() -> Vectors:
        spelling, frequencies = _spelling(counts), counts.frequencies
        kept = {
            word: spelling(word) for word, count in frequencies.items() if count >= MIN_FREQUENCY
        }
        pairs: dict[tuple[str, str], int] = {}
        for (first, second), count in counts.neighbours.items():
            if first in kept and second in kept:
                pair = kept[first], kept[second]
                pairs[pair] = pairs.get(pair, 0) + count
        return Vectors(pairs, association, mutual=True)

    return counts.derived(("window", association), build)


def partner_vectors(counts: Counts) -> Vectors:
    """A word's contexts are the words that it makes terms with, marked as head or modifier.

    These are fewer than its neighbours, and say more.
    """

    def build() -> Vectors:
        spelling = _spelling(counts)
        pairs: Counter[tuple[str, str]] = Counter()
        for term, count in counts.terms.items():
            if len(term) == 2:
                head, modifier = (spelling(p.lemma) for p in sorted(term, key=lambda p: p.head))
                pairs[head, ">" + modifier] += count
                pairs[modifier, "<" + head] += count
        return Vectors(pairs, "pmi")

    return counts.derived("partners", build)


def _spelling(counts: Counts) -> Callable[[str], str]:
    return get_lexicon(counts.lang).standard_spellings.__getitem__


class Space:
    """Compares a source word with every target word. Words are in standard spelling."""

    def __init__(
        self,
        source: Vectors,
        target: Vectors,
        translate: Translate,
        frequencies: Counter[str],
        similarity: str = "cosine",
    ) -> None:
        self.source, self.target, self.similarity = source, target, similarity
        rows, columns, shares = [], [], []
        for row, context in enumerate(source.contexts):
            role = context[0] if context[0] in "<>" else ""
            found = [t for t in translate(context.removeprefix(role)) if role + t in target.column]
            # Several translations share a context's weight by their frequency in the target.
            total = sum(frequencies[t] + 1 for t in found)
            rows += [row] * len(found)
            columns += [target.column[role + t] for t in found]
            shares += [(frequencies[t] + 1) / total for t in found]
        shape = len(source.contexts), len(target.contexts)
        transfer = sparse.csr_matrix((shares, (rows, columns)), shape=shape, dtype=np.float32)
        scale = unit_rows if similarity == "cosine" else sparse.csr_matrix
        self._carried, self._own = scale(source.matrix @ transfer), scale(target.matrix)
        self._by_context = self._own.T.tocsr()
        self._totals = np.asarray(self._own.sum(axis=1)).ravel()
        self.to_source_word = lru_cache(maxsize=256)(self._to_source_word)

    def _to_source_word(self, word: str) -> Array:
        """The similarity of each target word to a source word."""
        return self._compare(self._carried, self.source.row.get(word))

    def to_target_word(self, word: str) -> Array:
        return self._compare(self._own, self.target.row.get(word))

    def _compare(self, matrix: sparse.csr_matrix, row: int | None) -> Array:
        size = len(self.target.words)
        if row is None:
            return np.zeros(size)
        cells = slice(matrix.indptr[row], matrix.indptr[row + 1])
        weights, shared = matrix.data[cells], self._by_context[matrix.indices[cells]]
        if self.similarity == "cosine":
            return np.asarray(weights @ shared, dtype=np.float64)
        least = np.minimum(shared.data, weights.repeat(np.diff(shared.indptr)))
        overlap = np.bincount(shared.indices, least, minlength=size)
        jaccard: Array = overlap / np.maximum(weights.sum() + self._totals - overlap, 1e-9)
        return jaccard

    def standing(self, word: str, translation: str) -> float:
        """The pair's similarity, as a share of the source word's best."""
        row, scores = self.target.row.get(translation), self.to_source_word(word)
        return float(scores[row] / scores.max()) if row is not None and scores[row] > 0 else 0.0

    def nearest(self, word: str, limit: int) -> list[str]:
        scores = self.to_source_word(word)
        best = (
            np.argpartition(-scores, limit)[:limit] if len(scores) > limit else range(len(scores))
        )
        order = sorted((i for i in best if scores[i] > 0), key=lambda i: (-scores[i], i))
        return [self.target.words[i] for i in order]


def spaces(
    source: Counts, translator: "Translator", association: str, similarity: str
) -> dict[str, Space]:
    index = translator.index
    assert index
    spelling = translator.source.standard_spellings
    seeds: dict[str, dict[str, None]] = {}
    for lemma, tag in sorted(source.lemmas):
        if tag != tags.ADVERB and source.frequencies[lemma] >= MIN_FREQUENCY:
            words = (index.words_of[text][-1] for text in translator.seed_translations(lemma, tag))
            seeds.setdefault(spelling[lemma], {}).update(dict.fromkeys(words))

    def space(ours: Vectors, theirs: Vectors) -> Space:
        return Space(ours, theirs, lambda w: list(seeds.get(w, ())), index.frequencies, similarity)

    return {
        "window": space(*(window_vectors(c, association) for c in (source, index.counts))),
        "partner": space(partner_vectors(source), partner_vectors(index.counts)),
    }


def propose(word: Word, translator: "Translator") -> Iterator[Option]:
    """The target words whose contexts are most like this word's."""
    index = translator.index
    for name, space in translator.spaces.items():
        assert index
        for rank, found in enumerate(
            space.nearest(translator.source.standard_spellings[word.lemma], NEAREST)
        ):
            if text := index.spellings.get(found):
                evidence = {f"{name}_rank": 1 / (rank + 1)}
                yield Option(text, index.is_adjective(text), "context", evidence)
