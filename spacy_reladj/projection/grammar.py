"""A French dictionary with costs, estimated from projected trees.

An entry is a choice of senses. A sense is the connector to the word's head, with a choice of
connector lists for its dependents on each side. A cost is the negative log of a probability.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import log
from string import ascii_lowercase
from typing import NamedTuple, TypeVar

from . import classes as c
from .english_trees import UNATTACHED, Tree
from .french_trees import COMMA_LINK, children_of
from .linkage import WALL

MARKED_WORDS = 25  # function words that connectors name, so that a head can choose among them
MIN_OWN_SHARE = 0.0004  # of all tokens, for a word to have an entry of its own
MIN_SENSE_SHARE = 0.002
MAX_LISTS = 80
BACK_OFF = 20  # the weight, in observations, of the more general estimate
WORD_OFFSET = 3.0  # keeps the costs of a word's senses from being negative
LENGTHS = (1, 2, 3, 4, 6, 9, 14)
LONGEST_USUAL = 25  # gives the last bucket of lengths a width
_MARKED_CLASSES = c.PREPOSITION + c.SUBORDINATOR + c.CLITIC + c.RELATIVE
Connectors = tuple[str, ...]  # nearest first
Table = tuple[tuple[Connectors, float], ...]
Item = TypeVar("Item", str, Connectors)


class Sense(NamedTuple):
    connector: str  # ends in "-" if the head is on the left
    cost: float
    left: int  # numbers of tables in `Grammar.lists`
    right: int


@dataclass
class Grammar:
    """`entries` has a key for each class, and "word.class" for the commonest words."""

    entries: dict[str, list[Sense]]
    lists: list[list[tuple[Connectors, float]]]
    roots: dict[str, float]  # the wall's connectors
    lengths: dict[str, list[float]]  # the cost of a link's length, by a sense's connector
    words: dict[str, dict[str, float]]  # the cost of each class of each word seen

    def key(self, word: str, tag: str) -> str:
        own = f"{word}.{tag}"
        return own if own in self.entries else tag if tag in self.entries else c.NOUN


class Sentence(NamedTuple):
    words: Sequence[str]
    classes: str
    tree: Tree


def length_bucket(length: int) -> int:
    return sum(length > limit for limit in LENGTHS)


class _Observed:
    """Counts by entry key."""

    def __init__(self) -> None:
        self.senses: defaultdict[str, Counter[str]] = defaultdict(Counter)
        self.lists: defaultdict[tuple[str, str, int], Counter[Connectors]] = defaultdict(Counter)
        self.lengths: defaultdict[str, Counter[int]] = defaultdict(Counter)
        self.roots: Counter[str] = Counter()

    def add(self, sentence: Sentence, marks: dict[str, str], own: set[str]) -> None:
        words, classes, (heads, labels) = sentence
        children = children_of(heads)
        keys = [f"{word}.{tag}" for word, tag in zip(words, classes, strict=True)]
        # The link's type, then the dependent's class, its mark, and whether a comma sets it off.
        names = [
            ("W" if heads[i] == WALL else labels[i])
            + classes[i]
            + marks.get(key, "a")
            + ("c" if any(labels[child] == COMMA_LINK for child in children[i]) else "n")
            for i, key in enumerate(keys)
        ]
        for i, head in enumerate(heads):
            if head == UNATTACHED:
                continue
            sense = names[i] + ("-" if head < i else "+")
            left = tuple(names[child] for child in reversed(children[i]) if child < i)
            right = tuple(names[child] for child in children[i] if child > i)
            for key in (classes[i], keys[i]) if keys[i] in own else (classes[i],):
                if key != classes[i] or keys[i] not in marks:
                    self.senses[key][sense] += 1
                    self.lists[key, sense, 0][left] += 1
                    self.lists[key, sense, 1][right] += 1
            if head == WALL:
                self.roots[names[i]] += 1
            else:
                self.lengths[sense][length_bucket(abs(head - i))] += 1


def estimate(sentences: Sequence[Sentence], vocabulary: Iterable[tuple[str, str]]) -> Grammar:
    """`vocabulary` is every tagged token of the bitext, projected or not."""
    marks, own = _distinguished_words(sentences)
    seen = _Observed()
    for sentence in sentences:
        seen.add(sentence, marks, own)
    tables: dict[Table, int] = {}
    entries = {key: _senses(seen, key, marks, tables) for key in sorted(seen.senses)}
    return Grammar(
        entries=entries,
        lists=[list(table) for table in tables],
        roots=_costs(_shares(seen.roots)),
        lengths={sense: _length_costs(counts) for sense, counts in seen.lengths.items()},
        words=_word_classes(vocabulary),
    )


def _distinguished_words(sentences: Sequence[Sentence]) -> tuple[dict[str, str], set[str]]:
    """The letter of each marked word, and the words that have an entry of their own."""
    counts = Counter(f"{w}.{t}" for s in sentences for w, t in zip(s.words, s.classes, strict=True))
    ranked = sorted(counts, key=lambda key: (-counts[key], key))
    closed = [key for key in ranked if key[-1] in _MARKED_CLASSES and counts[key] > BACK_OFF]
    marks = dict(zip(closed[:MARKED_WORDS], ascii_lowercase[1:], strict=False))
    least = max(BACK_OFF, MIN_OWN_SHARE * counts.total())
    common = {key for key in ranked if counts[key] >= least and key[-1] != c.COMMA}
    return marks, common | set(marks)


def _senses(
    seen: _Observed, key: str, marks: dict[str, str], tables: dict[Table, int]
) -> list[Sense]:
    """One entry. Its tables of lists are numbered in `tables`, which all entries share."""
    tag, counts = key[-1], seen.senses[key]
    leans_on_class = key != tag and key not in marks
    usual = _shares(seen.senses[tag] if leans_on_class else counts)
    shares = _shares(counts, usual) if leans_on_class else usual
    senses = []
    for sense, share in sorted(shares.items()):
        if share < MIN_SENSE_SHARE and not sense.startswith("W"):
            continue
        source = tag if leans_on_class and counts[sense] < BACK_OFF else key
        left, right = (
            tables.setdefault(_lists(seen, source, sense, side, marks), len(tables))
            for side in (0, 1)
        )
        # The head has paid for the connector, so the word pays for how it prefers it.
        cost = WORD_OFFSET - log(share / usual[sense]) if leans_on_class else 0.0
        senses.append(Sense(sense, round(max(cost, 0.0), 2), left, right))
    return senses


def _length_costs(counts: Counter[int]) -> list[float]:
    """The cost of one length in each bucket."""
    smoothed = [counts[bucket] + 0.5**bucket for bucket in range(len(LENGTHS) + 1)]
    widths = [b - a for a, b in pairwise((0, *LENGTHS, LONGEST_USUAL))]
    return [round(-log(n / sum(smoothed) / w), 2) for n, w in zip(smoothed, widths, strict=True)]


def _lists(seen: _Observed, key: str, sense: str, side: int, marks: dict[str, str]) -> Table:
    """A word's own lists lean on its class's, and those on all of the class's like senses."""
    tag = key if key in marks else key[-1]
    alike: Counter[Connectors] = Counter()
    for other in seen.senses[tag]:
        if _ends_in_comma(other, side) == _ends_in_comma(sense, side):
            alike.update(seen.lists[tag, other, side])
    shares = _shares(seen.lists[tag, sense, side], _shares(alike))
    if key != tag:
        shares = _shares(seen.lists[key, sense, side], shares)
    best = sorted(shares, key=lambda connectors: (-shares[connectors], connectors))[:MAX_LISTS]
    return tuple(sorted(_costs({connectors: shares[connectors] for connectors in best}).items()))


def _ends_in_comma(sense: str, side: int) -> bool:
    return sense.endswith("c" + "-+"[side])


def _shares(counts: Counter[Item], general: dict[Item, float] | None = None) -> dict[Item, float]:
    total = counts.total() + (BACK_OFF if general else 0)
    shares = {item: BACK_OFF * share / total for item, share in (general or {}).items()}
    for item, count in counts.items():
        shares[item] = shares.get(item, 0.0) + count / total
    return shares


def _costs(shares: dict[Item, float]) -> dict[Item, float]:
    return {item: round(-log(share), 2) + 0.0 for item, share in sorted(shares.items())}


def _word_classes(vocabulary: Iterable[tuple[str, str]]) -> dict[str, dict[str, float]]:
    counts: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for word, tag in vocabulary:
        counts[word][tag] += 1
    return {
        word: _costs({tag: share for tag, share in _shares(counts[word]).items() if share >= 0.02})
        for word in sorted(counts)
    }
