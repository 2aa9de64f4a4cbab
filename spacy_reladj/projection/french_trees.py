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
    result = Tree(list(tree.heads), list(tree.labels))
    children, prepositions = children_of(tree.heads), {}
    for word, tag in enumerate(classes):
        if tag not in c.CONNECTIVES:
            for raised in _raise_function_words(result, word, children[word], classes):
                if classes[raised] == c.PREPOSITION:
                    prepositions[word] = raised
    _coordinate_prepositions(result.heads, prepositions, classes)
    return result


def _raise_function_words(tree: Tree, word: int, children: list[int], classes: str) -> list[int]:
    """Put each function word before `word` above it, the nearest first, and return them."""
    heads, labels = tree
    # A child that has itself been put under a function word is reached through that.
    before = sorted(_below(child, word, heads) for child in children if child < word)
    raised: list[int] = []
    for k, child in reversed(list(enumerate(before))):
        if child in children and _introduces(classes[child], labels[child], classes[word]):
            top = raised[-1] if raised else word
            heads[child], heads[top] = heads[top], child
            labels[child], labels[top] = labels[top], _GOVERNS_WITH.get(classes[child], "I")
            for other in before[:k]:  # or their links would cross the new one
                heads[other] = child
            raised.append(child)
    return raised


def _introduces(tag: str, label: str, head_tag: str) -> bool:
    modal = tag in c.VERBS and head_tag in c.VERBS + c.AUXILIARIES and label in _AUXILIARY_LINKS
    return modal or tag in c.CONNECTIVES


def _coordinate_prepositions(heads: list[int], prepositions: dict[int, int], classes: str) -> None:
    """In "de Paul et de Marie", the second preposition is coordinated with the first."""
    for word, preposition in prepositions.items():
        last = max((k for k, head in enumerate(heads) if head == word), default=-1)
        if last > word and classes[last : last + 2] == c.COORDINATOR + c.PREPOSITION:
            heads[last] = preposition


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
