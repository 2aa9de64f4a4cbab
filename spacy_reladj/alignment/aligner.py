"""Training an alignment model, and aligning with it."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..errors import InputError, ReladjError, UnknownMethodError
from ..parallel import available_cores
from ..progress import Progress
from . import hmm
from .cells import Ints, Pairs
from .encoding import Directions, Encoded, SentencePair, type_of
from .training import FLOOR, Tables, train_by_agreement, train_ibm

ITERATIONS = {"hmm": (3, 4), "ibm1": (5,), "ibm2": (5, 5)}
MAX_LENGTH, LONGEST_ALLOWED = 100, 400
MAX_THREADS = 8  # each has its own counts
MIN_KEPT = 1e-5  # a pair less likely than this in both directions is dropped from the model
UNSEEN = 1e-7


class Aligner:
    """A trained model. Its word types are lower case and, for the HMM, cut to a stem."""

    def __init__(
        self, model: str, vocabularies: list[dict[str, int]], keys: Ints, tables: Tables
    ) -> None:
        """`keys` are the sorted `_keys` of the pairs that `tables.translations` has."""
        self.model, self.vocabularies, self.keys, self.tables = model, vocabularies, keys, tables

    @classmethod
    def train(
        cls,
        bitext: Iterable[SentencePair],
        model: str = "hmm",
        *,
        iterations: int | None = None,
        max_length: int = MAX_LENGTH,
        threads: int | None = None,
        progress: Progress | None = None,
    ) -> tuple["Aligner", Directions]:
        """The model, and its links for the training text. `iterations` is for each stage."""
        if model not in ITERATIONS:
            raise UnknownMethodError(
                f"There is no alignment model '{model}'. Use: {', '.join(ITERATIONS)}."
            )
        if not 0 < max_length <= LONGEST_ALLOWED:
            raise ReladjError(f"The length limit must be from 1 to {LONGEST_ALLOWED} tokens.")
        threads, progress = _threads(threads), progress or Progress()
        text = Encoded(bitext, model, [{}, {}], max_length, threads)
        if not len(text.grid.cells):
            raise InputError(f"The bitext has no pair with 1 to {max_length} tokens on each side.")
        stages = [iterations or count for count in ITERATIONS[model]]
        tables = Tables.uniform(
            len(text.pairs.first), list(map(len, text.vocabularies)), max_length
        )
        if model == "hmm":
            train_by_agreement(
                text.grid, text.pairs, tables, stages, threads, progress, text.cognates()
            )
        else:
            train_ibm(text.grid, text.pairs, tables, stages, threads, progress)
        kept = np.flatnonzero(
            np.maximum(tables.translations[:, 0], tables.translations[:, 1]) >= MIN_KEPT
        )
        keys = _keys(Pairs(text.pairs.first[kept], text.pairs.second[kept]))
        order = np.argsort(keys)
        small = replace(tables, translations=tables.translations[kept[order]])
        return cls(model, text.vocabularies, keys[order], small), text.decode(tables, threads)

    def align(self, bitext: Iterable[SentencePair], *, threads: int | None = None) -> Directions:
        threads, known = _threads(threads), self.tables
        vocabularies = [dict(vocabulary) for vocabulary in self.vocabularies]
        text = Encoded(bitext, self.model, vocabularies, len(known.places[0]) - 1, threads)
        keys = _keys(text.pairs)
        at = np.minimum(np.searchsorted(self.keys, keys), len(self.keys) - 1)
        translations = np.where(
            (self.keys[at] == keys)[:, None], known.translations[at], np.float32(FLOOR)
        )
        # Two new words may go together, above all if they are spelled alike.
        new = [side >= len(own) for side, own in zip(text.pairs, self.vocabularies, strict=True)]
        translations[new[0] & new[1]] = 100 * UNSEEN
        alike = text.cognates()
        translations[alike[(new[0] | new[1])[alike]]] = 0.1
        sizes = list(map(len, vocabularies))
        tables = replace(
            known,
            translations=translations,
            empty=[_extended(known.empty[side], sizes[1 - side], UNSEEN) for side in (0, 1)],
            classes=[
                _extended(known.classes[side], sizes[side], hmm.FIRST_CLASS) for side in (0, 1)
            ],
        )
        return text.decode(tables, threads)

    def probability(self, first: str, second: str, *, reverse: bool = False) -> float:
        """t(second | first) or, with `reverse`, t(first | second); 0 for a negligible pair."""
        numbers = [
            v.get(type_of(w, self.model))
            for v, w in zip(self.vocabularies, (first, second), strict=True)
        ]
        if numbers[0] is None or numbers[1] is None:
            return 0.0
        key = numbers[0] << 32 | numbers[1]
        at = min(int(np.searchsorted(self.keys, key)), len(self.keys) - 1)
        return float(self.tables.translations[at, int(reverse)]) if self.keys[at] == key else 0.0


def _threads(asked: int | None) -> int:
    return min(asked or available_cores(), MAX_THREADS)


def _keys(pairs: Pairs) -> Ints:
    return pairs.first.astype(np.int64) << 32 | pairs.second


def _extended(table: NDArray[Any], size: int, value: float) -> NDArray[Any]:
    return np.concatenate([table, np.full(size - len(table), value, table.dtype)])
