"""A bitext as integer arrays.

A cell is a position of the first sentence with a position of the second. It holds the number of
its pair of word types, so that training never looks a pair up.
"""

from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from typing import Any, NamedTuple, TypeVar

import numpy as np
from numba import njit
from numpy.typing import NDArray

Ints = NDArray[np.integer[Any]]
Floats = NDArray[np.float32]
Result = TypeVar("Result")


def kernel(function: Callable[..., Any]) -> Any:
    """Compile at first use, and keep the code if numba has somewhere to write it."""
    compiled = partial(njit, function, nogil=True, fastmath=True, error_model="numpy")
    try:
        return compiled(cache=True)
    except RuntimeError:  # a read-only installation, and no home
        return compiled()


class Side(NamedTuple):
    """Sentence `s` is `words[starts[s] : starts[s + 1]]`."""

    words: Ints
    starts: Ints

    @property
    def lengths(self) -> Ints:
        return np.diff(self.starts)


class Grid(NamedTuple):
    """The cells of sentence `s` start at `starts[s]`, a row for each word of the first side."""

    first: Side
    second: Side
    cells: Ints
    starts: Ints


class Pairs(NamedTuple):
    """The two word types of each pair number."""

    first: Ints
    second: Ints


def offsets(sizes: Ints) -> Ints:
    return np.concatenate([[0], np.cumsum(sizes, dtype=np.int64)])


def in_threads(work: Callable[[int], Result], threads: int) -> list[Result]:
    """Run `work(thread)` once for each thread number."""
    if threads == 1:
        return [work(0)]
    with ThreadPoolExecutor(threads) as pool:
        return list(pool.map(work, range(threads)))


def blocks(size: int, block: int = 2000) -> Iterable[tuple[int, int]]:
    """Ranges for threads to take in turn. Short ones let Ctrl-C through and even out the load."""
    return iter([(start, min(start + block, size)) for start in range(0, size, block)])


def build_grid(first: Side, second: Side, threads: int) -> tuple[Grid, Pairs]:
    starts = offsets(first.lengths * second.lengths)
    grid = Grid(first, second, np.empty(starts[-1], np.int32), starts)
    types = [int(side.words.max(initial=0)) + 1 for side in (first, second)]
    places = offsets(np.bincount(first.words, minlength=types[0]))
    tokens, sentences = _occurrences(first, places)
    sizes = np.zeros(types[0], np.int64)

    def number(row_starts: Ints, partners: Ints) -> None:
        arguments = grid, places, tokens, sentences, types[1], sizes, row_starts, partners
        in_threads(lambda thread: _number_pairs(*arguments, thread, threads), threads)

    # Once to count each word's partners, and once to number them.
    number(places, np.empty(0, np.int32))
    row_starts = offsets(sizes)
    partners = np.empty(row_starts[-1], np.int32)
    number(row_starts, partners)
    return grid, Pairs(np.repeat(np.arange(types[0], dtype=np.int32), sizes), partners)


@kernel
def _occurrences(side: Side, places: Ints) -> tuple[Ints, Ints]:
    """The tokens in order of word type, and the sentence of each."""
    tokens, sentences = np.empty(len(side.words), np.int64), np.empty(len(side.words), np.int32)
    free = places.copy()
    for s in range(len(side.starts) - 1):
        for token in range(side.starts[s], side.starts[s + 1]):
            word = side.words[token]
            tokens[free[word]], sentences[free[word]] = token, s
            free[word] += 1
    return tokens, sentences


@kernel
def _number_pairs(
    grid: Grid,
    places: Ints,
    tokens: Ints,
    sentences: Ints,
    types: int,
    sizes: Ints,
    row_starts: Ints,
    partners: Ints,
    thread: int,
    threads: int,
) -> None:
    words, starts, cells = grid.second.words, grid.second.starts, grid.cells
    fill = len(partners) > 0
    seen_with, pair = np.full(types, -1, np.int32), np.zeros(types, np.int32)
    for word in range(thread, len(sizes), threads):
        size = 0
        for place in range(places[word], places[word + 1]):
            s = sentences[place]
            length = starts[s + 1] - starts[s]
            row = grid.starts[s] + (tokens[place] - grid.first.starts[s]) * length
            for j in range(length):
                other = words[starts[s] + j]
                if seen_with[other] != word:
                    seen_with[other], pair[other] = word, row_starts[word] + size
                    size += 1
                    if fill:
                        partners[pair[other]] = other
                if fill:
                    cells[row + j] = pair[other]
        sizes[word] = size
