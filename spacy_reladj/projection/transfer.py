"""Carrying an English tree through a sentence's alignment, and completing it in French.

A first pass projects what the links allow. Words left over, such as an article that English lacks
or the "ne" of "ne ... pas", are then attached the way their class was in the rest of the bitext.
"""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..alignment.cells import Floats, Ints, kernel
from ..alignment.links import Link
from . import classes as c
from .english_trees import UNATTACHED, Tree
from .linkage import WALL

MIN_PROJECTED = 0.5
PROJECTED_BONUS = 4.0
LETTERS = 27  # a to z, and the wall
_DISTANCES = np.array([1, 2, 3, 4, 6, 10])
# Of several French words for one English word, the first in this order stands for it.
_WEIGHT = c.VERBS + c.NOMINALS + c.ADJECTIVE + c.AUXILIARIES + c.ADVERB


class Partial(NamedTuple):
    """A French sentence without its punctuation, and what was projected onto it."""

    words: list[str]
    classes: str
    tree: Tree


def project(
    english: Tree, links: Sequence[Link], tokens: Sequence[str], classes: str
) -> Partial | None:
    """None where too little of the sentence is reached."""
    kept = [j for j, tag in enumerate(classes) if tag != c.PUNCTUATION]
    place = {j: k for k, j in enumerate(kept) if classes[j] != c.COMMA}
    image: dict[int, int] = {}
    for i, j, _ in sorted(
        links, key=lambda link: (_WEIGHT.find(classes[link.j]) % 100, -link.mass)
    ):
        if j in place:
            image.setdefault(i, place[j])
    heads, labels = [UNATTACHED] * len(kept), [""] * len(kept)
    for i, word in sorted(image.items()):
        head = english.heads[i]
        # "will survive" is one French word, which takes the place of the higher of the two.
        if head != UNATTACHED and image.get(head) != word and heads[word] == UNATTACHED:
            if head == WALL or head in image:
                heads[word], labels[word] = image.get(head, WALL), english.labels[i]
    if not place or sum(head != UNATTACHED for head in heads) < MIN_PROJECTED * len(place):
        return None
    words = [c.spelling(tokens[j]) for j in kept]
    return Partial(words, "".join(classes[j] for j in kept), Tree(heads, labels))


def _situations(classes: str) -> Ints:
    """For each head (the wall first) and dependent, a number for their classes and distance."""
    letters = np.array([LETTERS - 1] + [ord(tag) - ord("a") for tag in classes])
    gaps = np.arange(len(letters))[None, :] - np.arange(len(letters))[:, None]
    buckets = np.searchsorted(_DISTANCES, np.abs(gaps)) * 2 + (gaps > 0)
    buckets[0] = 0
    situations: Ints = (letters[:, None] * LETTERS + letters[None, :]) * 2 * (
        len(_DISTANCES) + 1
    ) + buckets
    return situations


class Completer:
    """Knows how often each kind of pair was linked, where the dependent's head was projected."""

    def __init__(self, partials: Sequence[Partial]) -> None:
        linked, possible = [], []
        votes: dict[tuple[str, str, bool], Counter[str]] = {}
        for _, classes, (heads, labels) in partials:
            situations = _situations(classes)
            known = [d for d, head in enumerate(heads) if head != UNATTACHED]
            columns = np.array(known) + 1
            linked.append(situations[np.array(heads)[known] + 1, columns])
            possible.append(situations[:, columns].ravel())
            for d in known:
                votes.setdefault(_kind(classes, heads[d], d), Counter())[labels[d]] += 1
        size = LETTERS * LETTERS * 2 * (len(_DISTANCES) + 1)
        hits, trials = (
            np.bincount(np.concatenate(found), minlength=size) for found in (linked, possible)
        )
        self._scores = (2 * np.log((hits + 0.02) / (trials + 2))).astype(np.float32)
        # A label that is rare for its classes is more often noise than a construction.
        self._labels = {
            kind: [label for label, n in seen.most_common() if n >= 0.15 * seen.total()]
            or [seen.most_common(1)[0][0]]
            for kind, seen in votes.items()
        }

    def complete(self, partial: Partial) -> Tree:
        """The best projective tree. Commas are left unattached."""
        kept = [k for k, tag in enumerate(partial.classes) if tag != c.COMMA]
        place = {k: n for n, k in enumerate([WALL, *kept])}
        scores = self._scores[_situations(partial.classes)][
            np.ix_(*[np.array(list(place)) + 1] * 2)
        ]
        for d in kept:
            if partial.tree.heads[d] != UNATTACHED:
                scores[place[partial.tree.heads[d]], place[d]] += PROJECTED_BONUS
        heads, labels = [UNATTACHED] * len(partial.classes), [""] * len(partial.classes)
        for d, found in zip(kept, _best_tree(scores)[1:].tolist(), strict=True):
            heads[d] = kept[found - 1] if found else WALL
            usual = self._labels.get(_kind(partial.classes, heads[d], d), ["Z"])
            own = partial.tree.labels[d] if heads[d] == partial.tree.heads[d] else ""
            labels[d] = own if own in usual else usual[0]
        return Tree(heads, labels)


def _kind(classes: str, head: int, dependent: int) -> tuple[str, str, bool]:
    return "" if head == WALL else classes[head], classes[dependent], head < dependent


@kernel
def _best_tree(scores: Floats) -> NDArray[np.int64]:
    """Eisner's algorithm, with one word under the wall. Spans are indexed [head, far end]."""
    n = len(scores)
    whole, part = np.zeros((n, n), np.float32), np.zeros((n, n), np.float32)
    whole_split, part_split = np.zeros((n, n), np.int64), np.zeros((n, n), np.int64)
    for width in range(1, n - 1):
        for s in range(1, n - width):
            t = s + width
            best, split = -1e30, s
            for k in range(s, t):
                if whole[s, k] + whole[t, k + 1] > best:
                    best, split = whole[s, k] + whole[t, k + 1], k
            part[s, t], part[t, s] = best + scores[s, t], best + scores[t, s]
            part_split[s, t] = part_split[t, s] = split
            for head, end in ((s, t), (t, s)):
                best = -1e30
                for k in range(s, t + 1):
                    if k != head and part[head, k] + whole[k, end] > best:
                        best, split = part[head, k] + whole[k, end], k
                whole[head, end], whole_split[head, end] = best, split
    root = 1 + int(np.argmax(scores[0, 1:] + whole[1:, 1] + whole[1:, n - 1]))
    heads, waiting = np.zeros(n, np.int64), [(root, 1), (root, n - 1)]
    while waiting:
        head, end = waiting.pop()
        if head != end:
            word = whole_split[head, end]
            heads[word], k = head, part_split[head, word]
            waiting.extend([(word, end), (min(head, word), k), (max(head, word), k + 1)])
    return heads
