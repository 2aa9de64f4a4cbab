"""A linkage drawn as text, in the manner of link-parser."""

import unicodedata
from collections.abc import Sequence

from ..errors import InputError
from .folder import LEFT_WALL
from .linkage import WALL, Link, Linkage


def diagram(tokens: Sequence[str], linkage: Linkage) -> str:
    """Links above the words, unwrapped. A token that nothing links to is in square brackets."""
    if any(not WALL <= left < right < len(tokens) for left, right, _ in linkage.links):
        raise InputError(f"The linkage is not that of these {len(tokens)} tokens.")
    words = {WALL: LEFT_WALL} if any(link.left == WALL for link in linkage.links) else {}
    words |= {n: f"[{token}]" if n in linkage.nulls else token for n, token in enumerate(tokens)}
    line, centres = _spread(words, linkage.links)
    heights = _heights(linkage.links)
    rows = [[" "] * _width(line) for _ in range(max(heights.values(), default=-1) + 1)]
    # The tallest go first, so that a lower link's corner replaces the bar that it meets.
    for link in sorted(heights, key=heights.__getitem__, reverse=True):
        left, right = centres[link.left], centres[link.right]
        for row in rows[: heights[link]]:
            row[left] = row[right] = "|"
        rows[heights[link]][left : right + 1] = f"+{link.label.center(right - left - 1, '-')}+"
    return "\n".join([*("".join(row).rstrip() for row in reversed(rows)), line])


def _width(text: str) -> int:
    shown = (c for c in text if not unicodedata.combining(c))
    return sum(1 + (unicodedata.east_asian_width(c) in "WF") for c in shown)


def _spread(words: dict[int, str], links: Sequence[Link]) -> tuple[str, dict[int, int]]:
    """The line of words, spaced so that each label fits, and the column of each word's middle."""
    line = ""
    centres: dict[int, int] = {}
    for n, word in words.items():
        natural = _width(line) + bool(line) + _width(word) // 2
        needed = [centres[left] + len(label) + 3 for left, right, label in links if right == n]
        centres[n] = max([natural, *needed])
        line += " " * (centres[n] - natural + bool(line)) + word
    return line, centres


def _heights(links: Sequence[Link]) -> dict[Link, int]:
    heights: dict[Link, int] = {}
    for link in sorted(links, key=lambda link: link.right - link.left):
        below = (h for o, h in heights.items() if o.left < link.right and link.left < o.right)
        heights[link] = max(below, default=0) + 1
    return heights
