"""A small network over named numeric evidence and hashed categorical clues."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any, NamedTuple
from zlib import crc32

import numpy as np
from numpy.typing import NDArray
from thinc.api import Linear, Model, Relu, chain, glorot_uniform_init

from ..cache import Memo

Floats = NDArray[np.float32]
Inputs = tuple[Floats, NDArray[np.int64]]


class Row(NamedTuple):
    """One thing to score. Every row of a model has the same number of clues."""

    evidence: dict[str, float]
    clues: tuple[str, ...]


_HASHES: Memo[str, int] = Memo(lambda clue: crc32(clue.encode("utf-8", "replace")))


@lru_cache(maxsize=32)
def _columns(features: tuple[str, ...]) -> dict[str, int]:
    """Each feature's column. Any other name gets a spare last one."""
    return defaultdict(lambda: len(features), {name: i for i, name in enumerate(features)})


def encode(rows: Sequence[Row], features: Sequence[str]) -> Inputs:
    """Evidence that the model has no feature for is left out."""
    columns = _columns(tuple(features))
    width = len(features)
    cells: list[int] = []
    values: list[float] = []
    for row in rows:
        cells += map(columns.__getitem__, row.evidence)
        values += row.evidence.values()
    dense = np.zeros((len(rows), width + 1), dtype=np.float32)
    owners = np.arange(len(rows)).repeat([len(row.evidence) for row in rows])
    dense[owners, np.fromiter(cells, np.intp)] = np.fromiter(values, np.float32)
    clues = [_HASHES[clue] for row in rows for clue in row.clues]
    return dense[:, :width], np.fromiter(clues, np.int64).reshape(len(rows), -1)


def build_network(width: int, rows: int, clue_dropout: float = 0.2) -> Model[Inputs, Any]:
    """One logit a row. `rows` is the size of the hash table of clues."""
    embed: Model[Inputs, Any] = Model(
        "reladj_embed",
        _embed,
        init=_initialize,
        dims={"nO": width, "nI": None, "nV": rows},
        params={"W": None, "E": None, "b": None},
        attrs={"clue_dropout": clue_dropout, "features": []},
    )
    network: Model[Inputs, Any] = chain(embed, Relu(width, width), Linear(1, width))
    network.set_ref("embed", embed)
    return network


def features_of(network: Model[Inputs, Any]) -> list[str]:
    """The names of a network's numeric inputs. They are saved with its weights."""
    features: list[str] = network.get_ref("embed").attrs["features"]
    return features


def initialize(network: Model[Inputs, Any], rows: Sequence[Row]) -> None:
    features = sorted({name for row in rows for name in row.evidence})
    network.get_ref("embed").attrs["features"] = features
    network.initialize(X=encode(rows[:2], features))


def logits(network: Model[Inputs, Any], rows: Sequence[Row]) -> Floats:
    if not rows:
        return np.zeros(0, dtype=np.float32)
    inputs = encode(rows, features_of(network))
    if network.ops.xp is not np:
        return np.asarray(network.ops.to_numpy(network.predict(inputs)))[:, 0]
    # On a handful of rows, calling each layer costs several times the arithmetic.
    embed, hidden, last = network.layers
    first = _embed(embed, inputs, False)[0]
    second = np.maximum(first @ hidden.get_param("W").T + hidden.get_param("b"), 0)
    scores: Floats = second @ last.get_param("W")[0] + last.get_param("b")
    return scores


def sigmoid(values: Floats) -> Floats:
    chances: Floats = 1 / (1 + np.exp(-np.maximum(values, -30)))
    return chances


def _initialize(model: Model[Inputs, Any], X: Inputs | None = None, Y: Any = None) -> None:
    if X is not None:
        model.set_dim("nI", X[0].shape[1], force=True)
    width = model.get_dim("nO")
    model.set_param("W", glorot_uniform_init(model.ops, (model.get_dim("nI"), width)))
    model.set_param("E", model.ops.alloc2f(model.get_dim("nV"), width))
    model.set_param("b", model.ops.alloc1f(width))


def _embed(
    model: Model[Inputs, Any], inputs: Inputs, is_train: bool
) -> tuple[Any, Callable[[Any], Inputs]]:
    ops: Any = model.ops
    W, E, b = (model.get_param(name) for name in ("W", "E", "b"))
    dense, ids = ops.asarray(inputs[0]), ops.asarray(inputs[1] % len(E))
    vectors: Any = E[ids]
    kept: Any = 1.0
    if is_train:
        kept = ops.get_dropout_mask((*ids.shape, 1), model.attrs["clue_dropout"])
        vectors = vectors * kept
    output = ops.xp.maximum(dense @ W + vectors.sum(axis=1) + b, 0)

    def backprop(d_output: Any) -> Inputs:
        d_sum = d_output * (output > 0)
        d_vectors = ops.as_contig((d_sum[:, None, :] * kept).reshape(-1, d_sum.shape[1]))
        d_table = ops.alloc2f(*E.shape)
        ops.scatter_add(d_table, ops.asarray1i(ids.reshape(-1), dtype="int32"), d_vectors)
        model.inc_grad("E", d_table)
        model.inc_grad("W", dense.T @ d_sum)
        model.inc_grad("b", d_sum.sum(axis=0))
        return inputs

    return output, backprop
