"""From an English linkage to a tree in which content words govern.

Function words differ most between languages, so they hang from the word that they introduce.
"""

import re
from typing import NamedTuple

from .linkage import WALL, Link

UNATTACHED = -2
_TYPE = re.compile("[A-Z]+")
# The link types whose right word governs. The left word governs in the others.
_HEAD_RIGHT = frozenset(
    """A AA AL AN CO D DD DG DP DT E EA EC EE EI EN EZ G GN ND NN NS RS S SF SX TA TD TM
    YP YS""".split()
)
# The left word is a function word of the right one: a preposition, "to", an auxiliary, "that".
_INTRODUCES = frozenset("J JG JQ JT IN ON I PP CV".split())
_CONJUNCTS = frozenset("AJ CJ MJ QJ RJ SJ VJ".split())
# These close a cycle, or carry no syntax.
_LAST_RESORT = frozenset("B C IV R W WV X XJ PH RW ZZZ".split())


class Tree(NamedTuple):
    """Each token's head (WALL for the root, UNATTACHED for none), and the type of that link."""

    heads: list[int]
    labels: list[str]


def link_type(label: str) -> str:
    if label.startswith("_"):
        return "G"  # an idiom, whose words hold together as a name's do
    return match[0] if (match := _TYPE.search(label)) else ""


def _introduces(link: Link) -> bool:
    return link_type(link.label) in _INTRODUCES or link.label.startswith(("Pv", "Pg", "Mgp"))


def content_tree(links: tuple[Link, ...], size: int) -> Tree:
    content = list(range(size))  # the word that each one stands for

    def resolve(word: int) -> int:
        while word >= 0 and content[word] != word:
            word = content[word]
        return word

    heads, labels = [UNATTACHED] * size, [""] * size
    first_conjunct = {}
    for link in links:
        kind = link_type(link.label)
        if kind in _CONJUNCTS and link.label[2:3] == "l":
            function, word = link.right, link.left
            first_conjunct[function] = word
        elif link.left != WALL and _introduces(link):
            function, word = link.left, link.right
        else:
            continue
        if content[function] == function and resolve(word) != function:
            content[function], labels[function] = word, kind
    for function in range(size):
        if content[function] != function:
            heads[function] = resolve(function)

    def attach(word: int, head: int, label: str) -> None:
        ancestor = head
        while ancestor >= 0 and ancestor != word:
            ancestor = heads[ancestor]
        if word >= 0 and heads[word] == UNATTACHED and ancestor != word:
            heads[word], labels[word] = head, label

    for link in sorted(links, key=_priority):
        kind, left, right = link_type(link.label), resolve(link.left), resolve(link.right)
        if kind in _CONJUNCTS and link.left in first_conjunct and link.label[2:3] != "l":
            attach(right, left, kind)
            heads[link.left] = right if right != link.left else heads[link.left]
        elif kind == "CO" and heads[right] >= 0 and labels[right].startswith("S"):
            attach(left, heads[right], kind)  # an opener links to the subject, but is the clause's
        elif kind in _HEAD_RIGHT:
            attach(left, right, kind)
        else:
            attach(right, left, kind)
    return Tree(heads, labels)


def _priority(link: Link) -> tuple[int, int]:
    kind = link_type(link.label)
    return 3 if kind in _LAST_RESORT else 2 if kind == "CO" else 1, kind in ("W", "C", "R")
