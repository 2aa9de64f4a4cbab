"""Association measures over a table of counts, and similarity of the resulting vectors."""

from collections.abc import Mapping

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.special import xlogy

Array = NDArray[np.float64]


def log_likelihood(both: Array, first: Array, second: Array, total: float) -> Array:
    """Dunning's -2 log λ, from the joint count and the two marginal counts."""
    cells = (both, first - both, second - both, total - first - second + both)
    margins = (first, second, total - first, total - second)
    joint = sum(xlogy(c, c) for c in (np.maximum(cell, 0) for cell in cells))
    ratio: Array = 2 * (joint - sum(xlogy(m, m) for m in margins) + xlogy(total, total))
    return np.maximum(ratio, 0)


def _mutual_information(both: Array, first: Array, second: Array, total: float) -> Array:
    return np.maximum(np.log2(both * total / (first * second)), 0)


def _positive_likelihood(both: Array, first: Array, second: Array, total: float) -> Array:
    return log_likelihood(both, first, second, total) * (both * total > first * second)


def _as_printed(both: Array, first: Array, second: Array, _: float) -> Array:
    """Harastani et al. leave out the total, so their weight is never positive."""
    return np.log2(both / (first * second))


ASSOCIATIONS = {
    "pmi": _mutual_information,
    "log-likelihood": _positive_likelihood,
    "printed": _as_printed,
}


class Vectors:
    """Rows of association weights: one a word, over its contexts."""

    def __init__(self, counts: Mapping[tuple[str, str], int], association: str = "pmi") -> None:
        self.words = sorted({word for word, _ in counts})
        self.contexts = sorted({context for _, context in counts})
        self.row = {word: i for i, word in enumerate(self.words)}
        self.column = {context: i for i, context in enumerate(self.contexts)}
        rows = np.fromiter((self.row[word] for word, _ in counts), np.int32, len(counts))
        columns = np.fromiter((self.column[c] for _, c in counts), np.int32, len(counts))
        both = np.fromiter(counts.values(), np.float64, len(counts))
        first, second = (np.bincount(at, both).astype(np.float64)[at] for at in (rows, columns))
        weights = ASSOCIATIONS[association](both, first, second, both.sum()) if counts else both
        shape = (len(self.words), len(self.contexts))
        self.matrix = sparse.csr_matrix((weights.astype(np.float32), (rows, columns)), shape=shape)
        self.matrix.eliminate_zeros()


def unit_rows(matrix: sparse.csr_matrix) -> sparse.csr_matrix:
    norms = np.sqrt(np.asarray(matrix.multiply(matrix).sum(axis=1)).ravel())
    return sparse.csr_matrix(matrix.multiply(1 / np.maximum(norms, 1e-9)[:, None]))
