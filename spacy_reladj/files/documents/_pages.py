"""Taking running heads, footers and page numbers off pages."""

import re
from collections.abc import Sequence

EDGE_LINES = 3
# Left and right pages have their own heads, which change with the chapter.
NEARBY_PAGES = (-2, -1, 1, 2)
MAX_HEAD_LENGTH = 150

_NUMBER = re.compile(r"\d+|^[ivxlc]+$")
_SENTENCE = re.compile(r"[^©|]+[^\W\d_]{2}[.!?]")
_FOLIO = re.compile(r"\W*(?:(?:page|pagina|pag|p)\W*)?#(?:\W*(?:sur|of|di|/)\W*#)?\W*")


def without_running_lines(pages: Sequence[str]) -> list[str]:
    """Such a line is at an edge of its page, and at one of a nearby page but for its numbers."""
    split = [page.strip().split("\n") for page in pages]
    edges = [_edge_keys(lines) for lines in split]
    kept = []
    for number, lines in enumerate(split):
        nearby = (number + step for step in NEARBY_PAGES if 0 <= number + step < len(pages))
        repeated = {key for other in nearby for key in edges[other]}
        if len(lines) <= 2 * EDGE_LINES:  # its body is at an edge too
            repeated -= {_key(line) for line in lines if _SENTENCE.fullmatch(line.strip())}
        running = [_key(line) in repeated or _is_folio(line) for line in lines]
        start, end = _edge_length(running), len(lines) - _edge_length(running[::-1])
        # Where nothing would be left, it is the page that is repeated.
        kept.append("\n".join(lines[start:end] if start < end else lines).strip())
    return kept


def _key(line: str) -> str:
    return _NUMBER.sub("#", "".join(line.lower().split())).strip("#")


def _is_folio(line: str) -> bool:
    return len(line) < 20 and bool(_FOLIO.fullmatch(_NUMBER.sub("#", line.strip().lower())))


def _edge_keys(lines: list[str]) -> set[str]:
    edges = (*lines[:EDGE_LINES], *lines[-EDGE_LINES:])
    return {_key(line) for line in edges if len(line) <= MAX_HEAD_LENGTH} | {""}


def _edge_length(running: list[bool]) -> int:
    """A footer may be drawn before the body, next to the head."""
    return [*running[: 2 * EDGE_LINES], False].index(False)
