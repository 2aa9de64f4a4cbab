"""Giving a tree of content words the shape of a French Link Grammar linkage."""

from . import classes as c
from .english_trees import UNATTACHED, Tree
from .linkage import WALL

_GOVERNS_WITH = {c.PREPOSITION: "J", c.SUBORDINATOR: "C", c.COORDINATOR: "CJ"}
_AUXILIARY_LINKS = ("I", "PP", "P")
COMMA_LINK = "X"


def children_of(heads: list[int]) -> dict[int, list[int]]:
    children: dict[int, list[int]] = {word: [] for word in range(UNATTACHED, len(heads))}
    for word, head in enumerate(heads):
        children[head].append(word)
    return children


def extent(word: int, children: dict[int, list[int]]) -> tuple[int, int]:
    """The first and last token under a word."""
    below = [word]
    for member in below:
        below += children[member]
    return min(below), max(below)


def with_function_heads(tree: Tree, classes: str) -> Tree:
    """Prepositions, conjunctions and modal verbs govern what they introduce."""
    heads, labels = list(tree.heads), list(tree.labels)
    children, preposition = children_of(heads), {}
    for word in range(len(heads)):
        top, before = word, [child for child in children[word] if child < word]
        if classes[word] in c.CONNECTIVES:
            continue
        # A child that has itself been put under a function word is reached through that.
        before = sorted(_below(child, word, heads) for child in before)
        for k, child in reversed(list(enumerate(before))):
            if child not in children[word]:
                continue
            modal = (
                classes[child] in c.VERBS
                and classes[word] in c.VERBS + c.AUXILIARIES
                and labels[child] in _AUXILIARY_LINKS
            )
            if not modal and classes[child] not in c.CONNECTIVES:
                continue
            heads[child], heads[top] = heads[top], child
            labels[child], labels[top] = labels[top], _GOVERNS_WITH.get(classes[child], "I")
            for other in before[:k]:
                heads[other] = child
            if classes[child] == c.PREPOSITION:
                preposition[word] = child
            top = child
    # In "de Paul et de Marie", the second preposition is coordinated with the first.
    for word, first in preposition.items():
        last = max((k for k, head in enumerate(heads) if head == word), default=-1)
        if (
            last > word
            and classes[last] == c.COORDINATOR
            and classes[last + 1 : last + 2] == c.PREPOSITION
        ):
            heads[last] = first
    return Tree(heads, labels)


def _below(word: int, head: int, heads: list[int]) -> int:
    while heads[word] not in (head, WALL, UNATTACHED):
        word = heads[word]
    return word


def with_commas(tree: Tree, classes: str) -> Tree:
    """A comma belongs to the phrase that it sets off from that phrase's head."""
    heads, labels = list(tree.heads), list(tree.labels)
    children = children_of(heads)
    for word, head in enumerate(tree.heads):
        if head >= 0:
            first, last = extent(word, children)
            comma = first - 1 if head < word else last + 1
            if classes[comma] == c.COMMA and heads[comma] == UNATTACHED:
                heads[comma], labels[comma] = word, COMMA_LINK
    return Tree(heads, labels)
