"""IBM models 1 and 2 (Brown et al. 1993), in one direction."""

from typing import NamedTuple

import numpy as np

from .cells import Floats, Grid, Ints, kernel

SCALE = float(1 << 30)  # counts are whole numbers, so that their sum is the same in any order


class Parameters(NamedTuple):
    """`positions[places[l, m] + j * (l + 1) + i]` is a(i | j, l, m), where i = l is the empty word.

    Where `places` is negative, as it always is for model 1, every position is as likely.
    """

    translations: Floats  # by pair
    empty: Floats  # by generated word
    positions: Floats
    places: Ints


class Tally(NamedTuple):
    pairs: Ints
    empty: Ints
    positions: Ints


@kernel
def sweep(
    grid: Grid,
    start: int,
    end: int,
    reverse: bool,
    model: Parameters,
    tally: Tally,
    choices: Ints,
    masses: Floats,
) -> None:
    """Add up the expected counts or, if `choices` has room, find each word's Viterbi link.

    Its mass is its translation probability times its position probability.
    """
    given, generated = (grid.second, grid.first) if reverse else (grid.first, grid.second)
    weights = np.empty(len(model.places) + 1)
    for s in range(start, end):
        states, steps = (
            given.starts[s + 1] - given.starts[s],
            generated.starts[s + 1] - generated.starts[s],
        )
        by_state, by_step = (1, states) if reverse else (steps, 1)
        place = model.places[states, steps]
        for j in range(steps):
            token, row = generated.starts[s] + j, grid.starts[s] + j * by_step
            for i in range(states):
                weights[i] = model.translations[grid.cells[row + i * by_state]]
            weights[states] = model.empty[generated.words[token]]
            at, total, best = place + j * (states + 1), 0.0, states
            for i in range(states, -1, -1):
                weights[i] *= model.positions[at + i] if place >= 0 else 1 / (states + 1)
                total += weights[i]
                if weights[i] >= weights[best]:
                    best = i
            if len(choices):
                choices[token], masses[token] = best if best < states else -1, weights[best]
                continue
            for i in range(states + 1):
                count = int(weights[i] / total * SCALE + 0.5)
                if i < states:
                    tally.pairs[grid.cells[row + i * by_state]] += count
                else:
                    tally.empty[generated.words[token]] += count
                if place >= 0:
                    tally.positions[at + i] += count
