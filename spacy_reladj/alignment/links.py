"""The links of both directions, and ways to make one alignment of them."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..errors import UnknownMethodError
from .cells import Floats, Ints, kernel

SYMMETRISATIONS = (
    "posterior",
    "intersection",
    "union",
    "grow-diag-final-and",
    "forward",
    "reverse",
)
POSTERIOR, INTERSECTION, UNION, GROW, FORWARD, REVERSE = range(len(SYMMETRISATIONS))
DEFAULT_THRESHOLD = 0.3
_NEIGHBOURS = np.array([(-1, 0), (0, -1), (1, 0), (0, 1), (-1, -1), (-1, 1), (1, -1), (1, 1)])


class Link(NamedTuple):
    """Positions in the first and the second sentence, from 0."""

    i: int
    j: int
    mass: float


class Choices(NamedTuple):
    """For each token of one side, the position that it links to on the other, or -1."""

    positions: Ints
    masses: Floats
    starts: Ints


class Alignment:
    """The links of each sentence pair, in order."""

    def __init__(self, first: Ints, second: Ints, masses: Floats, starts: Ints) -> None:
        self.first, self.second, self.masses, self.starts = first, second, masses, starts

    def __len__(self) -> int:
        return len(self.starts) - 1

    def __getitem__(self, pair: int) -> list[Link]:
        pair = range(len(self))[pair]
        own = slice(self.starts[pair], self.starts[pair + 1])
        return list(map(Link, *(a[own].tolist() for a in (self.first, self.second, self.masses))))

    def __iter__(self) -> Iterator[list[Link]]:
        return map(self.__getitem__, range(len(self)))

    def lines(self, with_mass: bool = False) -> Iterator[str]:
        """A line of "i-j", or of "i-j:mass", for each pair."""
        if with_mass:
            return (" ".join(f"{i}-{j}:{mass:.3g}" for i, j, mass in links) for links in self)
        size = int(max(self.first.max(initial=0), self.second.max(initial=0))) + 1
        names = np.array([f"{i}-{j}" for i in range(size) for j in range(size)], dtype=object)
        links = names[self.first.astype(np.int32) * size + self.second].tolist()
        starts = self.starts.tolist()
        return (" ".join(links[a:b]) for a, b in zip(starts, starts[1:], strict=False))


def check_symmetrisation(name: str) -> int:
    if name not in SYMMETRISATIONS:
        raise UnknownMethodError(
            f"There is no symmetrisation '{name}'. Use: {', '.join(SYMMETRISATIONS)}."
        )
    return SYMMETRISATIONS.index(name)


def symmetrise(
    forward: Choices, reverse: Choices, name: str, threshold: float = DEFAULT_THRESHOLD
) -> Alignment:
    """`forward` has the choices of the second side's tokens, and `reverse` those of the first's."""
    room = len(forward.positions) + len(reverse.positions)
    first, second, masses = (
        np.empty(room, np.int16),
        np.empty(room, np.int16),
        np.empty(room, np.float32),
    )
    starts = _symmetrise(
        forward, reverse, check_symmetrisation(name), threshold, first, second, masses
    )
    return Alignment(first[: starts[-1]], second[: starts[-1]], masses[: starts[-1]], starts)


@kernel
def _symmetrise(
    forward: Choices,
    reverse: Choices,
    method: int,
    threshold: float,
    first: Ints,
    second: Ints,
    masses: Floats,
) -> Ints:
    starts, size = np.zeros(len(forward.starts), np.int64), 0
    for s in range(len(starts) - 1):
        a, b = reverse.starts[s], forward.starts[s]
        of_first, of_second = (
            reverse.positions[a : reverse.starts[s + 1]],
            forward.positions[b : forward.starts[s + 1]],
        )
        kept = np.zeros((len(of_first), len(of_second)), np.bool_)
        for j, i in enumerate(of_second):
            if i >= 0 and _keeps(
                method, FORWARD, of_first[i] == j, forward.masses[b + j] >= threshold
            ):
                kept[i, j] = True
        for i, j in enumerate(of_first):
            if j >= 0 and _keeps(
                method, REVERSE, of_second[j] == i, reverse.masses[a + i] >= threshold
            ):
                kept[i, j] = True
        if method == GROW:
            _grow(kept, of_first, of_second)
        for i in range(len(of_first)):
            for j in range(len(of_second)):
                if kept[i, j]:
                    ahead = of_second[j] == i and method != REVERSE
                    first[size], second[size] = i, j
                    masses[size] = forward.masses[b + j] if ahead else reverse.masses[a + i]
                    size += 1
        starts[s + 1] = size
    return starts


@kernel
def _keeps(method: int, direction: int, mutual: bool, likely: bool) -> bool:
    if method == POSTERIOR:
        return likely
    if method == INTERSECTION or method == GROW:
        return mutual
    return method == UNION or method == direction


@kernel
def _grow(kept: NDArray[np.bool_], of_first: Ints, of_second: Ints) -> None:
    """Koehn et al. (2005): add neighbours from the union, then links between two free words."""
    rows, columns = kept.shape
    linked_first, linked_second = np.zeros(rows, np.bool_), np.zeros(columns, np.bool_)
    for i in range(rows):
        if of_first[i] >= 0 and kept[i, of_first[i]]:
            linked_first[i] = linked_second[of_first[i]] = True
    growing = True
    while growing:
        growing = False
        for i in range(rows):
            for j in range(columns):
                for k in range(len(_NEIGHBOURS) if kept[i, j] else 0):
                    x, y = i + _NEIGHBOURS[k, 0], j + _NEIGHBOURS[k, 1]
                    if (
                        0 <= x < rows
                        and 0 <= y < columns
                        and (of_first[x] == y or of_second[y] == x)
                    ):
                        if not (linked_first[x] and linked_second[y]):
                            kept[x, y] = linked_first[x] = linked_second[y] = growing = True
    for j, i in enumerate(of_second):
        if i >= 0 and not (linked_first[i] or linked_second[j]):
            kept[i, j] = linked_first[i] = linked_second[j] = True
    for i, j in enumerate(of_first):
        if j >= 0 and not (linked_first[i] or linked_second[j]):
            kept[i, j] = linked_first[i] = linked_second[j] = True
