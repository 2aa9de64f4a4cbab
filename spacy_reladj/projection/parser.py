"""Parsing French with a grammar folder."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from . import thesis
from .brackets import brackets, rooted
from .english_trees import UNATTACHED, content_tree
from .french_trees import with_function_heads
from .grammar import Grammar
from .linkage import WALL, Linkage
from .search import MAX_NULLS, Searcher
from .store import load_grammar


class Parse(NamedTuple):
    """`heads` has each token's head: WALL for a root, and less for an unlinked token."""

    tokens: Sequence[str]
    classes: str
    linkage: Linkage
    heads: list[int]

    def brackets(self) -> str:
        return brackets(self.tokens, self.classes, self.heads)

    def record(self) -> dict[str, object]:
        """As plain data. The wall is token -1."""
        links, nulls, cost = self.linkage
        found = [link._asdict() for link in links]
        return {"links": found, "nulls": nulls, "cost": cost, "brackets": self.brackets()}


class Parser:
    """A default grammar is searched exactly. Any other folder is given to the library."""

    def __init__(
        self, grammar: str | Path | Grammar, *, max_nulls: int = MAX_NULLS, seconds: float = 1.0
    ) -> None:
        """`seconds` bound the library's time on a sentence."""
        self.max_nulls = max_nulls
        costs = grammar if isinstance(grammar, Grammar) else load_grammar(Path(grammar))
        self._searcher = Searcher(costs) if costs else None
        self._library = None
        if not costs and not isinstance(grammar, Grammar):
            self._library = thesis.open_parser(
                Path(grammar).resolve(), max_nulls=max_nulls, seconds=seconds
            )

    def __enter__(self) -> "Parser":
        return self

    def __exit__(self, *_: object) -> None:
        if self._library:
            self._library.close()

    def parse(self, tokens: Sequence[str], classes: str) -> Parse | None:
        """`classes` come from `classes.tag_sentences`. The library's search does not use them."""
        if self._searcher:
            linkage = self._searcher.parse(tokens, classes, self.max_nulls)
            return linkage and Parse(tokens, classes, linkage, rooted(linkage, len(tokens)).heads)
        assert self._library
        linkage = thesis.parse_tokens(self._library, tokens) if tokens else None
        return linkage and from_english_links(tokens, classes, linkage)


def from_english_links(tokens: Sequence[str], classes: str, linkage: Linkage) -> Parse:
    """The linkages of the thesis's variants have English link types, and cycles."""
    heads = with_function_heads(content_tree(linkage.links, len(tokens)), classes).heads
    heads = [WALL if h == UNATTACHED and i not in linkage.nulls else h for i, h in enumerate(heads)]
    return Parse(tokens, classes, linkage, heads)
