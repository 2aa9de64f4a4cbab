"""Context vectors, and the space in which two languages' are compared."""

from collections import Counter
from collections.abc import Callable, Sequence
from functools import lru_cache

import numpy as np
from scipy import sparse

from ..corpus.association import Array, Vectors, unit_rows
from ..corpus.counts import Counts
from ..lang import get_lexicon

ASSOCIATIONS = ("pmi", "log-likelihood")
SIMILARITIES = ("cosine", "jaccard")
MIN_FREQUENCY = 2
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
