"""From a bitext's tokens to its grid, and from a model to the grid's links."""

from array import array
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from ..cache import Memo
from ..errors import InputError
from ..lang.spelling import fold, plain
from . import agreement, hmm, ibm
from .cells import Grid, Ints, Side, blocks, build_grid, in_threads
from .links import DEFAULT_THRESHOLD, Alignment, Choices, symmetrise
from .training import Tables, new_tally

STEM_LETTERS = 5
COGNATE_LETTERS = 4
SentencePair = tuple[Sequence[str], Sequence[str]]


@dataclass
class Directions:
    """What each direction says of a bitext. `empty` and `too_long` number the pairs left out."""

    forward: Choices
    reverse: Choices
    default: str
    empty: list[int]
    too_long: list[int]

    def left_out(self) -> list[str]:
        """A message for each kind of pair that has no links."""
        messages = []
        for numbers, cause in ((self.empty, "an empty side"), (self.too_long, "too many tokens")):
            lines = ", ".join(str(n + 1) for n in numbers[:10]) + (
                ", ..." if len(numbers) > 10 else ""
            )
            if numbers:
                messages.append(f"Pairs left unaligned for {cause}: {len(numbers)} (line {lines}).")
        return messages

    def alignment(
        self, symmetrisation: str | None = None, threshold: float = DEFAULT_THRESHOLD
    ) -> Alignment:
        return symmetrise(self.forward, self.reverse, symmetrisation or self.default, threshold)


def type_of(token: str, model: str) -> str:
    return fold(plain(token))[:STEM_LETTERS] if model == "hmm" else plain(token)


class Encoded:
    """A bitext's grid. A pair that is left out keeps its place, with no tokens."""

    def __init__(
        self,
        bitext: Iterable[SentencePair],
        model: str,
        vocabularies: list[dict[str, int]],
        max_length: int,
        threads: int,
    ) -> None:
        self.model, self.vocabularies = model, vocabularies
        self.empty: list[int] = []
        self.too_long: list[int] = []
        first, second = (self._numbering(vocabulary).__getitem__ for vocabulary in vocabularies)
        words, ends = (array("i"), array("i")), (array("q", [0]), array("q", [0]))
        for number, (ours, theirs) in enumerate(bitext):
            if isinstance(ours, str) or isinstance(theirs, str):
                raise InputError("A sentence must be a list of tokens, not a string.")
            if not ours or not theirs:
                self.empty.append(number)
            elif len(ours) > max_length or len(theirs) > max_length:
                self.too_long.append(number)
            else:
                words[0].fromlist(list(map(first, ours)))
                words[1].fromlist(list(map(second, theirs)))
            ends[0].append(len(words[0]))
            ends[1].append(len(words[1]))
        sides = (
            Side(np.array(w, np.int32), np.array(e, np.int64))
            for w, e in zip(words, ends, strict=True)
        )
        self.grid, self.pairs = build_grid(next(sides), next(sides), threads)

    def _numbering(self, types: dict[str, int]) -> Memo[str, int]:
        return Memo(
            lambda token: types.setdefault(type_of(token, self.model), len(types)), 2_000_000
        )

    def cognates(self) -> Ints:
        """The pairs whose words begin alike."""
        numbers: dict[str, int] = {}
        first, second = (
            np.array(
                [numbers.setdefault(fold(w)[:COGNATE_LETTERS], len(numbers)) for w in types],
                np.int32,
            )
            for types in self.vocabularies
        )
        return np.flatnonzero(first[self.pairs.first] == second[self.pairs.second])

    def decode(self, tables: Tables, threads: int) -> Directions:
        grid = self.grid
        found = [
            Choices(
                np.full(len(side.words), -1, np.int16),
                np.zeros(len(side.words), np.float32),
                side.starts,
            )
            for side in (grid.second, grid.first)
        ]
        decode = _hmm_decoder if self.model == "hmm" else _ibm_decoder
        work, ranges = decode(grid, tables, found), blocks(len(grid.starts) - 1)
        in_threads(lambda _: [work(*block) for block in ranges], threads)
        default = "posterior" if self.model == "hmm" else "intersection"
        return Directions(found[0], found[1], default, self.empty, self.too_long)


def _hmm_decoder(grid: Grid, tables: Tables, found: list[Choices]) -> Callable[[int, int], None]:
    (forward, reverse), unused = tables.directions(), new_tally(0, tables)
    results = (found[0].positions, found[1].positions), (found[0].masses, found[1].masses)

    def work(start: int, end: int) -> None:
        space = hmm.scratch(len(tables.places[0]))
        agreement.decode(
            grid, start, end, tables.translations, forward, reverse, unused, space, *results
        )

    return work


def _ibm_decoder(grid: Grid, tables: Tables, found: list[Choices]) -> Callable[[int, int], None]:
    models, unused = [tables.ibm(0), tables.ibm(1)], ibm.Tally(*[np.empty(0, np.int64)] * 3)

    def work(start: int, end: int) -> None:
        for side, model in enumerate(models):
            ibm.sweep(grid, start, end, bool(side), model, unused, *found[side][:2])

    return work
