"""Training a network to choose among rows, or to choose none."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from thinc.api import Adam, Model, fix_random_seed

from .network import Floats, Inputs, Row, encode, features_of, initialize


class Choice(NamedTuple):
    """Rows that compete, and which are right. With none right, the answer is to abstain.

    A yes-or-no example is a choice with one row. `offset` is added to its logit.
    """

    rows: Sequence[Row]
    right: Sequence[bool]
    weight: float = 1.0
    offset: float = 0.0


def choice_probabilities(scores: Floats) -> Floats:
    """Softmax over the rows and an abstention whose logit is 0."""
    weights = np.exp(np.minimum(scores, 30))
    probabilities: Floats = weights / (weights.sum() + 1)
    return probabilities


def fit(
    network: Model[Inputs, Any],
    choices: Sequence[Choice],
    *,
    epochs: int,
    batch_size: int,
    learn_rate: float,
    weight_decay: float,
    seed: int,
) -> None:
    """Maximise the likelihood of the right rows, which makes the probabilities calibrated."""
    choices = [choice for choice in choices if choice.rows]
    rows = [row for choice in choices for row in choice.rows]
    fix_random_seed(seed)
    initialize(network, rows)
    dense, clues = encode(rows, features_of(network))
    right = np.array([mark for choice in choices for mark in choice.right], dtype=np.float32)
    sizes = np.array([len(choice.rows) for choice in choices])
    starts = np.cumsum(sizes) - sizes
    weights = np.array([choice.weight for choice in choices], dtype=np.float32)
    offsets = np.array([choice.offset for choice in choices], dtype=np.float32)

    optimizer = Adam(learn_rate, L2=weight_decay, use_averages=False, grad_clip=0.0)
    random = np.random.default_rng(seed)
    for epoch in range(epochs):
        optimizer.learn_rate = learn_rate * (1 - epoch / epochs)
        order = random.permutation(len(choices))
        for batch in np.array_split(order, max(1, len(order) // batch_size)):
            owner = np.repeat(np.arange(len(batch)), sizes[batch])
            first = np.cumsum(sizes[batch]) - sizes[batch]
            index = starts[batch][owner] + np.arange(len(owner)) - first[owner]
            scores, backprop = network.begin_update((dense[index], clues[index]))
            mass = np.exp(np.clip(scores[:, 0] + offsets[batch][owner], -30, 30))
            right_mass = mass * right[index]
            predicted = mass / (np.bincount(owner, mass) + 1)[owner]
            wanted = right_mass / np.maximum(np.bincount(owner, right_mass), 1e-30)[owner]
            gradient = (predicted - wanted) * weights[batch][owner] / len(batch)
            backprop(gradient.astype(np.float32)[:, None])
            network.finish_update(optimizer)
