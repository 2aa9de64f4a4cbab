"""The best ways to choose one translation for each word of a term."""

from collections.abc import Sequence
from math import inf
from operator import itemgetter
from typing import NamedTuple, Protocol, TypeVar

from ..cache import Memo
from .candidates import Option


class _Scored(Protocol):
    @property
    def score(self) -> float: ...


Item = TypeVar("Item", bound=_Scored)
Combination = tuple[float, tuple[Item, ...]]
# A candidate is credited to the most indirect method among its words'.
_INDIRECT = ("context", "learned", "prefix", "adjective", "base-noun", "cognate")
_DIRECT = frozenset(["dictionary", "copy"])
_SCORE = itemgetter(0)


class Effort(NamedTuple):
    """The widths of the beams. A gap is in logits: 3.5 behind the best is 3% of its score."""

    words: int  # choices of words
    wordings: int  # choices of words and constructions
    gap: float
    searched: int = 400  # choices of words that are looked for in a target corpus
    other_lengths: bool = True
    explained: bool = True  # or else a wording's evidence is given only as its weight


NARROW = Effort(words=7, wordings=8, gap=5.0)
WIDE = Effort(words=100, wordings=200, gap=5.0)
QUICK = Effort(words=2, wordings=3, gap=3.5, searched=60, other_lengths=False)


def combinations(
    options: Sequence[Sequence[Item]], width: int, gap: float = inf
) -> list[Combination[Item]]:
    """The best choices of one option a word, none of them more than `gap` behind the first.

    The beam keeps long terms from exploding.
    """
    beam: list[Combination[Item]] = [(0.0, ())]
    for choices in options:
        if not choices:
            return []
        floor, wider = beam[0][0] + choices[0].score - gap, []
        for rank, (score, chosen) in enumerate(beam, start=1):
            for option in choices[: width // rank]:
                if (total := score + option.score) < floor:
                    break
                wider.append((total, (*chosen, option)))
        if len(beam) > 1:
            wider.sort(key=_SCORE, reverse=True)
        beam = wider[:width]
    return beam


def method_of(options: Sequence[Option]) -> str:
    return _METHODS[tuple([option.method for option in options])]


def _method_of(methods: tuple[str, ...]) -> str:
    if len(methods) == 1:
        return methods[0]
    added = [method for method in methods if method not in _DIRECT and method not in _INDIRECT]
    return next((method for method in (*added, *_INDIRECT) if method in methods), "composition")


_METHODS = Memo(_method_of)
