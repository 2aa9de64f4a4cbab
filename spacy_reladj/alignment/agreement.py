"""Training both directions to agree (Liang, Taskar and Klein 2006), and posterior decoding."""

from typing import NamedTuple

import numpy as np

from . import hmm
from .cells import Floats, Grid, Ints, kernel
from .hmm import SCALE, Scratch, padded

EMPTY_PRIOR = 0.2
DIAGONAL_TENSION = 3.0
NEGLIGIBLE = 1e-4


class Direction(NamedTuple):
    """The parameters for generating one side from the other."""

    empty: Floats  # by generated word
    classes: Ints  # by given word: its row of `jumps`
    jumps: Floats


class Tally(NamedTuple):
    """Expected counts, times SCALE."""

    pairs: Ints
    forward_jumps: Ints
    reverse_jumps: Ints


@kernel
def _diagonal(table: Floats, empty: Floats, states: int) -> None:
    """IBM 1 posteriors, with a preference for the diagonal."""
    steps = len(table)
    for j in range(steps):
        total = empty[j] * states / DIAGONAL_TENSION
        for i in range(states):
            gap = abs(np.float32(i + 0.5) / states - np.float32(j + 0.5) / steps)
            table[j, i] /= np.float32(1) + np.float32(DIAGONAL_TENSION**2) * gap
            total += table[j, i]
        for i in range(states):
            table[j, i] /= total


@kernel
def _direction(
    table: Floats, given: Ints, generated: Ints, own: Direction, counts: Ints, space: Scratch
) -> None:
    empty = own.empty[generated] * np.float32(EMPTY_PRIOR / (1 - EMPTY_PRIOR))
    if len(own.jumps):
        hmm.posteriors(table, empty, own.classes[given], own.jumps, counts, space)
    else:
        _diagonal(table, empty, len(given))


@kernel
def sentence_posteriors(
    grid: Grid,
    s: int,
    translations: Floats,
    forward: Direction,
    reverse: Direction,
    tally: Tally,
    space: Scratch,
) -> tuple[Floats, Floats]:
    """The posteriors `[j, i]` of generating the second sentence, and `[i, j]` of the first."""
    first = grid.first.words[grid.first.starts[s] : grid.first.starts[s + 1]]
    second = grid.second.words[grid.second.starts[s] : grid.second.starts[s + 1]]
    cells = grid.cells[grid.starts[s] : grid.starts[s + 1]].reshape(len(first), len(second))
    ahead = np.zeros((len(second), padded(len(first))), np.float32)
    behind = np.zeros((len(first), padded(len(second))), np.float32)
    for i in range(len(first)):
        for j in range(len(second)):
            pair = np.uint32(cells[i, j])
            ahead[j, i], behind[i, j] = translations[pair, 0], translations[pair, 1]
    _direction(ahead, first, second, forward, tally.forward_jumps, space)
    _direction(behind, second, first, reverse, tally.reverse_jumps, space)
    return ahead, behind


@kernel
def expect(
    grid: Grid,
    start: int,
    end: int,
    translations: Floats,
    forward: Direction,
    reverse: Direction,
    tally: Tally,
    space: Scratch,
) -> None:
    """Count each link by the product of its two posteriors."""
    for s in range(start, end):
        if grid.starts[s] < grid.starts[s + 1]:
            ahead, behind = sentence_posteriors(
                grid, s, translations, forward, reverse, tally, space
            )
            for i in range(len(behind)):
                row = grid.starts[s] + i * len(ahead)
                for j in range(len(ahead)):
                    agreed = ahead[j, i] * behind[i, j]
                    if agreed > NEGLIGIBLE:
                        tally.pairs[grid.cells[row + j]] += int(agreed * SCALE)


@kernel
def decode(
    grid: Grid,
    start: int,
    end: int,
    translations: Floats,
    forward: Direction,
    reverse: Direction,
    tally: Tally,
    space: Scratch,
    choices: tuple[Ints, Ints],
    masses: tuple[Floats, Floats],
) -> None:
    """For each word of the second side and then of the first, its likeliest link.

    The mass is the geometric mean of the link's two posteriors. A word whose links are less
    likely than the empty word gets -1.
    """
    for s in range(start, end):
        if grid.starts[s] < grid.starts[s + 1]:
            ahead, behind = sentence_posteriors(
                grid, s, translations, forward, reverse, tally, space
            )
            _choose(
                ahead,
                behind,
                choices[0][grid.second.starts[s] :],
                masses[0][grid.second.starts[s] :],
            )
            _choose(
                behind, ahead, choices[1][grid.first.starts[s] :], masses[1][grid.first.starts[s] :]
            )


@kernel
def _choose(own: Floats, other: Floats, choices: Ints, masses: Floats) -> None:
    for j in range(len(own)):
        best = np.argmax(own[j])
        if own[j, best] > 1 - own[j].sum():
            choices[j], masses[j] = best, np.sqrt(own[j, best] * other[best, j])
