"""Posteriors of the HMM alignment model (Vogel, Ney and Tillmann 1996), in one direction.

States are positions of the given sentence. A generated word may also come from the empty word,
which leaves the state where it is. A jump's probability depends on the word that it leaves.
"""

from typing import NamedTuple

import numpy as np

from .cells import Floats, Ints, kernel

REACH = 7  # longer jumps share one probability in each direction
WIDTH = 2 * REACH + 1
START, END, FIRST_CLASS = 0, 1, 2  # rows of a table of jumps
SCALE = float(1 << 24)  # counts are whole numbers, so that their sum is the same in any order
LANES = 8  # rows are padded to a multiple of this, so that loops over them vectorise


class Scratch(NamedTuple):
    moves: Floats
    reverse: Floats
    forward: Floats
    backward: Floats
    norms: Floats


def scratch(length: int) -> Scratch:
    size = (length + LANES + 1) ** 2
    return Scratch(*(np.zeros(size, np.float32) for _ in Scratch._fields))


@kernel
def padded(length: int) -> int:
    return (length + LANES - 1) // LANES * LANES


@kernel
def _jumps_from(weights: Floats, origin: int, states: int, out: Floats) -> None:
    back, ahead = max(origin - REACH + 1, 0), min(origin + REACH, states)
    out[:] = 0
    if back > 0:
        out[:back] = weights[0] / back
    for state in range(back, ahead):
        out[state] = weights[state - origin + REACH]
    if ahead < states:
        out[ahead:states] = weights[WIDTH - 1] / (states - ahead)
    total = np.float32(1) / out.sum()
    for state in range(states):
        out[state] *= total


@kernel
def _times(vector: Floats, matrix: Floats, rows: int, out: Floats) -> None:
    """`out = vector @ matrix[:rows]`, where `out` is as long as a padded row."""
    width = len(out)
    for k in range(0, width, LANES):
        a0 = a1 = a2 = a3 = a4 = a5 = a6 = a7 = np.float32(0)
        for i in range(rows):
            x, at = vector[i], np.uint64(i * width + k)
            a0 += x * matrix[at]
            a1 += x * matrix[at + np.uint64(1)]
            a2 += x * matrix[at + np.uint64(2)]
            a3 += x * matrix[at + np.uint64(3)]
            a4 += x * matrix[at + np.uint64(4)]
            a5 += x * matrix[at + np.uint64(5)]
            a6 += x * matrix[at + np.uint64(6)]
            a7 += x * matrix[at + np.uint64(7)]
        out[k], out[k + 1], out[k + 2], out[k + 3] = a0, a1, a2, a3
        out[k + 4], out[k + 5], out[k + 6], out[k + 7] = a4, a5, a6, a7


@kernel
def posteriors(
    table: Floats,
    empty: Floats,
    classes: Ints,
    jumps: Floats,
    counts: Ints,
    space: Scratch,
) -> None:
    """Turn `table[j, i]` from the probability of word j given state i into its posterior.

    `empty[j]` is that of the empty word, times its prior. The expected jumps are added to
    `counts`, unless that is empty.
    """
    steps, width = table.shape
    states = len(classes)
    moves = space.moves[: (states + 1) * width].reshape(states + 1, width)
    reverse = space.reverse[: states * width].reshape(states, width)
    forward = space.forward[: (steps + 1) * width].reshape(steps + 1, width)
    backward = space.backward[: (steps + 2) * width].reshape(steps + 2, width)
    norms = space.norms
    reverse[:] = 0
    for i in range(states):
        _jumps_from(jumps[classes[i]], i, states, moves[i])
        for k in range(states):
            reverse[k, i] = moves[i, k]
    start, beta, carried = moves[states], backward[steps], backward[steps + 1]
    _jumps_from(jumps[START], -1, states, start)

    # forward[j + 1] is the state after word j, whichever word made it.
    forward[0] = start
    for j in range(steps):
        if j:
            _times(forward[j], space.moves, states, carried)
        else:
            carried[:] = start
        total = np.float32(0)
        for i in range(width):
            backward[j, i] = table[j, i]
            table[j, i] *= carried[i]
            forward[j + 1, i] = table[j, i] + forward[j, i] * empty[j]
            total += forward[j + 1, i]
        norms[j] = norm = np.float32(1) / total
        for i in range(width):
            forward[j + 1, i] *= norm

    _jumps_from(jumps[END], states, states, beta)
    total = np.float32(0)
    for i in range(states):
        total += forward[steps, i] * beta[i]
    for i in range(states):
        beta[i] /= total
        if len(counts):
            counts[END, max(i - states, -REACH) + REACH] += int(forward[steps, i] * beta[i] * SCALE)
    for j in range(steps - 1, -1, -1):
        for i in range(width):
            beta[i] *= norms[j]
            table[j, i] *= beta[i]
            backward[j, i] *= beta[i]
        _times(backward[j], space.reverse, states, carried)
        for i in range(width):
            beta[i] = beta[i] * empty[j] + carried[i]

    if len(counts):
        for k in range(states):
            counts[START, min(k + 1, REACH) + REACH] += int(table[0, k] * SCALE)
        for i in range(states):
            for j in range(steps):
                norms[j] = forward[j, i] if j else 0
            _times(norms, space.backward, steps, carried)
            row = counts[classes[i]]
            for k in range(states):
                row[min(max(k - i, -REACH), REACH) + REACH] += int(carried[k] * moves[i, k] * SCALE)
