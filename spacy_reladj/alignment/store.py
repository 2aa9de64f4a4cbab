"""Saved alignment models."""

from dataclasses import fields
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..files.storage.atomic import write_bytes
from ..files.storage.text import read_raw
from ..files.storage.versioned import pack, unpack
from . import hmm
from .aligner import ITERATIONS, Aligner
from .training import Tables

KIND, VERSION = "an alignment model", 1
_TYPES = {
    "keys": "<i8", "translations": "<f4", "empty": "<f4", "classes": "<i4", "jumps": "<f4",
    "positions": "<f4", "places": "<i8",
}  # fmt: skip
_BY_DIRECTION = [field.name for field in fields(Tables)][1:]


def save_aligner(aligner: Aligner, path: Path) -> None:
    def stored(name: str, table: NDArray[Any]) -> Any:
        return table.shape, table.astype(_TYPES[name]).tobytes()

    content = {
        "model": aligner.model,
        "vocabularies": [list(vocabulary) for vocabulary in aligner.vocabularies],
        "keys": stored("keys", aligner.keys),
        "translations": stored("translations", aligner.tables.translations),
        **{
            name: [stored(name, t) for t in getattr(aligner.tables, name)] for name in _BY_DIRECTION
        },
    }
    write_bytes(Path(path), pack(KIND, VERSION, content))


def load_aligner(path: Path) -> Aligner:
    def table(name: str, stored: Any) -> NDArray[Any]:
        return np.frombuffer(stored[1], _TYPES[name]).reshape(stored[0]).copy()

    with unpack(KIND, VERSION, read_raw(Path(path)), path) as content:
        sides = ([table(name, stored) for stored in content[name]] for name in _BY_DIRECTION)
        aligner = Aligner(
            content["model"],
            [{word: i for i, word in enumerate(words)} for words in content["vocabularies"]],
            table("keys", content["keys"]),
            Tables(table("translations", content["translations"]), *sides),
        )
        if not _is_consistent(aligner):
            raise ValueError("The tables do not fit one another.")
        return aligner


def _is_consistent(aligner: Aligner) -> bool:
    """The kernels do not check their indices, so a model's are checked here."""
    tables, sizes = aligner.tables, list(map(len, aligner.vocabularies))
    checks = [aligner.model in ITERATIONS, tables.translations.shape == (len(aligner.keys), 2)]
    for side in (0, 1):
        classes, jumps, places = tables.classes[side], tables.jumps[side], tables.places[side]
        states, steps = np.nonzero(places >= 0)
        checks += [
            len(classes) == sizes[side] and len(tables.empty[side]) == sizes[1 - side],
            places.shape == tables.places[0].shape == (len(places), len(places)),
            bool(
                np.all(places[states, steps] + (states + 1) * steps <= len(tables.positions[side]))
            ),
            jumps.shape[1] == hmm.WIDTH and classes.min() >= hmm.FIRST_CLASS,
            not len(jumps) or classes.max() < len(jumps),
        ]
    return all(checks) and len(aligner.keys) > 0
