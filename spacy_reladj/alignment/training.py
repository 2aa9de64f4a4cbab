"""Expectation maximisation over a grid, in threads."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from ..progress import Progress
from . import agreement, hmm, ibm
from .cells import Floats, Grid, Ints, Pairs, blocks, in_threads, offsets

FLOOR = 1e-9
SMOOTHING = 1e-5
FREQUENT_WORDS = 60  # which have jump probabilities of their own
SHARED_JUMPS = 30  # the weight, in observations, of all words' jumps in each word's
AnyTally = TypeVar("AnyTally", agreement.Tally, ibm.Tally)


@dataclass
class Tables:
    """A model's parameters. Each list has the forward direction, then the reverse."""

    translations: Floats  # by pair and direction
    empty: list[Floats]
    classes: list[Ints]
    jumps: list[Floats]
    positions: list[Floats]
    places: list[Ints]

    @classmethod
    def uniform(cls, pairs: int, types: Sequence[int], max_length: int) -> "Tables":
        return cls(
            np.ones((pairs, 2), np.float32),
            [np.ones(size, np.float32) for size in reversed(types)],
            [np.full(size, hmm.FIRST_CLASS, np.int32) for size in types],
            [np.zeros((0, hmm.WIDTH), np.float32)] * 2,
            [np.zeros(0, np.float32)] * 2,
            [np.full((max_length + 1, max_length + 1), -1, np.int64)] * 2,
        )

    def directions(self) -> list[agreement.Direction]:
        return list(map(agreement.Direction, self.empty, self.classes, self.jumps))

    def ibm(self, side: int) -> ibm.Parameters:
        column = np.ascontiguousarray(self.translations[:, side])
        return ibm.Parameters(column, self.empty[side], self.positions[side], self.places[side])


def _summed(
    grid: Grid,
    threads: int,
    new: Callable[[], AnyTally],
    work: Callable[[int, int, AnyTally], None],
) -> AnyTally:
    ranges = blocks(len(grid.starts) - 1)

    def run(_: int) -> AnyTally:
        tally = new()
        for start, end in ranges:
            work(start, end, tally)
        return tally

    total, *others = in_threads(run, threads)
    for tally in others:
        for ours, theirs in zip(total, tally, strict=True):
            ours += theirs
    return total


def _zeros(shape: int | tuple[int, ...]) -> NDArray[np.int64]:
    return np.zeros(shape, np.int64)


def train_ibm(
    grid: Grid,
    pairs: Pairs,
    tables: Tables,
    iterations: Sequence[int],
    threads: int,
    progress: Progress,
) -> None:
    """`iterations` are those of model 1, and then of model 2."""
    for step in progress.track(range(sum(iterations)), "Iterations", sum(iterations)):
        for side in (0, 1):
            if step == iterations[0]:
                _uniform_positions(grid, tables, side)
            _ibm_step(grid, pairs[side], tables, side, threads)


def _ibm_step(grid: Grid, given: Ints, tables: Tables, side: int, threads: int) -> None:
    model, none = tables.ibm(side), (np.empty(0, np.int16), np.empty(0, np.float32))
    tally = _summed(
        grid,
        threads,
        lambda: ibm.Tally(*(_zeros(len(table)) for table in model[:3])),
        lambda start, end, own: ibm.sweep(grid, start, end, bool(side), model, own, *none),
    )
    tables.translations[:, side] = _normalised(tally.pairs, given)
    tables.empty[side] = _normalised(tally.empty, _zeros(len(tally.empty)))
    if len(model.positions):
        states, steps = np.nonzero(model.places >= 0)
        sizes = np.repeat(states + 1, steps)
        tables.positions[side] = _normalised(
            tally.positions, np.repeat(np.arange(len(sizes)), sizes)
        )


def _normalised(counts: NDArray[Any], groups: Ints) -> Floats:
    totals = np.maximum(np.bincount(groups, counts), FLOOR)
    shares: Floats = np.maximum(counts / totals[groups], FLOOR).astype(np.float32)
    return shares


def _uniform_positions(grid: Grid, tables: Tables, side: int) -> None:
    places = tables.places[side] = tables.places[side].copy()
    lengths = grid.first.lengths, grid.second.lengths
    places[lengths[side], lengths[1 - side]] = 0
    states, steps = np.nonzero(places == 0)
    starts = offsets((states + 1) * steps)
    places[states, steps] = starts[:-1]
    tables.positions[side] = np.ones(starts[-1], np.float32)


def train_by_agreement(
    grid: Grid,
    pairs: Pairs,
    tables: Tables,
    iterations: Sequence[int],
    threads: int,
    progress: Progress,
    alike: Ints,
) -> None:
    """`iterations` are those without jumps, and then with them.

    The pairs numbered in `alike` are spelled alike, which counts as one more observation.
    """
    frequencies: list[Ints] = [
        np.bincount(side.words, minlength=len(c))
        for side, c in zip((grid.first, grid.second), tables.classes, strict=True)
    ]
    for step in progress.track(range(sum(iterations)), "Iterations", sum(iterations)):
        if step == iterations[0]:
            _first_jumps(tables, frequencies)
        _agreement_step(grid, pairs, tables, frequencies, alike, threads)


def new_tally(pairs: int, tables: Tables) -> agreement.Tally:
    rows = len(tables.jumps[0]) if pairs else 0
    return agreement.Tally(_zeros(pairs), _zeros((rows, hmm.WIDTH)), _zeros((rows, hmm.WIDTH)))


def _agreement_step(
    grid: Grid, pairs: Pairs, tables: Tables, frequencies: list[Ints], alike: Ints, threads: int
) -> None:
    forward, reverse = tables.directions()
    longest = len(tables.places[0])

    def work(start: int, end: int, own: agreement.Tally) -> None:
        agreement.expect(
            grid, start, end, tables.translations, forward, reverse, own, hmm.scratch(longest)
        )

    tally = _summed(grid, threads, lambda: new_tally(len(pairs.first), tables), work)
    seen = np.flatnonzero(tally.pairs)
    counts = tally.pairs[seen] / hmm.SCALE
    boosted = counts + np.isin(seen, alike, assume_unique=True)

    def maximise(side: int) -> None:
        given, generated, words = pairs[side], pairs[1 - side], frequencies[1 - side]
        totals = np.bincount(given[seen], boosted, len(frequencies[side])) + SMOOTHING * len(words)
        column = np.maximum(SMOOTHING / totals, FLOOR).astype(np.float32)[given]
        column[seen] += boosted / totals[given[seen]]
        tables.translations[:, side] = column
        # What the two directions do not agree on is put down to the empty word.
        rest = np.maximum(words - np.bincount(generated[seen], counts, len(words)), 0) + 1e-3
        tables.empty[side] = (rest / rest.sum()).astype(np.float32)
        if len(jumps := tally[1 + side] / hmm.SCALE + 0.01):
            shared = jumps[hmm.FIRST_CLASS :].sum(axis=0)
            jumps[hmm.FIRST_CLASS :] += SHARED_JUMPS * shared / shared.sum()
            tables.jumps[side] = (jumps / jumps.sum(axis=1, keepdims=True)).astype(np.float32)

    sides = iter((0, 1))
    in_threads(lambda _: list(map(maximise, sides)), min(threads, 2))


def _first_jumps(tables: Tables, frequencies: list[Ints]) -> None:
    onward = np.exp(-0.5 * np.abs(np.arange(-hmm.REACH, hmm.REACH + 1) - 1)) + 0.05
    rows = hmm.FIRST_CLASS + 1 + FREQUENT_WORDS
    for side, counts in enumerate(frequencies):
        frequent = np.argsort(-counts, kind="stable")[:FREQUENT_WORDS]
        tables.classes[side][frequent] = hmm.FIRST_CLASS + 1 + np.arange(len(frequent))
        tables.jumps[side] = np.tile(onward.astype(np.float32), (rows, 1))
