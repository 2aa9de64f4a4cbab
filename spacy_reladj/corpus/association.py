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

    def __init__(
        self,
        counts: Mapping[tuple[str, str], int],
        association: str = "pmi",
        *,
        mutual: bool = False,
    ) -> None:
        """With `mutual`, each word of a pair is a context of the other."""
        words, contexts = {word for word, _ in counts}, {context for _, context in counts}
        self.words = sorted(words | contexts if mutual else words)
        self.contexts = self.words if mutual else sorted(contexts)
        self.row = {word: i for i, word in enumerate(self.words)}
        self.column = {context: i for i, context in enumerate(self.contexts)}
        cells = [self.row[word] for word, _ in counts], [self.column[c] for _, c in counts]
        shape = (len(self.words), len(self.contexts))
        table = sparse.csr_matrix((list(counts.values()), cells), shape=shape, dtype=np.float64)
        table = (table + table.T if mutual else table).tocoo()
        if table.nnz:
            first, second = (
                np.bincount(at, table.data).astype(np.float64)[at] for at in (table.row, table.col)
            )
            table.data = ASSOCIATIONS[association](table.data, first, second, table.data.sum())
        self.matrix = sparse.csr_matrix(table, dtype=np.float32)
        self.matrix.eliminate_zeros()


def unit_rows(matrix: sparse.csr_matrix) -> sparse.csr_matrix:
    norms = np.sqrt(np.asarray(matrix.multiply(matrix).sum(axis=1)).ravel())
    return sparse.csr_matrix(matrix.multiply(1 / np.maximum(norms, 1e-9)[:, None]))
