"""The links of one sentence."""

from typing import NamedTuple

WALL = -1  # the place before the first token


class Link(NamedTuple):
    """Token indices, with `left < right`. `label` is a link type with its subscript, as "Ss"."""

    left: int
    right: int
    label: str


class Linkage(NamedTuple):
    links: tuple[Link, ...]
    nulls: tuple[int, ...] = ()  # the tokens that nothing links to
    cost: float = 0.0
