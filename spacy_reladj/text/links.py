"""The links that reladj_link_parser leaves on a Doc."""

from bisect import bisect_right
from collections.abc import Iterable
from typing import Any, NamedTuple

from spacy.tokens import Doc

_KEY: Any = ("._.", "links", None, None)


class Link(NamedTuple):
    """`left` and `right` are token indices, and `head` is whichever of the two governs."""

    left: int
    right: int
    label: str
    head: int

    @property
    def dependent(self) -> int:
        return self.left + self.right - self.head

    @property
    def type(self) -> str:
        """The label without its subscript: "S", "D", "A"."""
        return self.label.rstrip("abcdefghijklmnopqrstuvwxyz")


def get_links(doc: Doc) -> list[Link]:
    if not has_links(doc):
        return []
    starts = [token.idx for token in doc]
    links: dict[tuple[int, int], Link] = {}  # merged tokens may have been linked more than once
    for head_offset, offset, label in doc.user_data[_KEY]:
        head, word = bisect_right(starts, head_offset) - 1, bisect_right(starts, offset) - 1
        left, right = sorted((head, word))
        if left < right:
            links.setdefault((left, right), Link(left, right, label, head))
    return list(links.values())


def set_links(doc: Doc, links: Iterable[Any]) -> None:
    """They are kept by character offset, so that they survive the merging of tokens."""
    typed = (Link(*link) for link in links)
    doc.user_data[_KEY] = tuple((doc[k.head].idx, doc[k.dependent].idx, k.label) for k in typed)


def link_heads(doc: Doc) -> list[int] | None:
    """Each token's head, or its own index. None for a Doc without links."""
    heads = {link.dependent: link.head for link in get_links(doc)}
    return [heads.get(i, i) for i in range(len(doc))] if heads else None


def has_links(doc: Doc) -> bool:
    """Other code may keep links of its own under the same name."""
    stored = doc.user_data.get(_KEY)
    first = stored[0] if stored and isinstance(stored, list | tuple) else None
    return isinstance(first, list | tuple) and list(map(type, first)) == [int, int, str]
