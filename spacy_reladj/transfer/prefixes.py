"""Prefix rules between any two languages, and cutting a word into first elements and a rest."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from ..lang import check_pair, get_lexicon
from ..lang.lexicon import MAX_WORD_LENGTH
from ..lang.spelling import fold
from ..lang.tables import alternatives
from ._columns import FOLDER, read_columns
from .spelling import LINKING_VOWEL

MIN_REST = 4
MIN_SURE = 3  # a shorter prefix starts many words by chance
MIN_ELEMENT = 4
MAX_ELEMENTS = 3
VOWELS = frozenset("aeiou")


class PrefixRule(NamedTuple):
    """A row of prefixes.tsv as one language sees it in another. Its comments say more."""

    targets: tuple[str, ...]
    rare: tuple[str, ...]
    bases: tuple[str, ...]
    meaning: str
    gloss: str


class Cut(NamedTuple):
    """`elements` are prefixes or neoclassical first elements. `known` is said of the rest."""

    elements: tuple[str, ...]
    rest: str
    known: bool
    mended: bool  # a letter was lost or doubled at a joint


def _read_rules(source: str, target: str) -> dict[str, list[PrefixRule]]:
    check_pair(source, target)
    placed: defaultdict[str, defaultdict[int, list[PrefixRule]]]
    placed = defaultdict(lambda: defaultdict(list))
    columns = read_columns(FOLDER / "prefixes.tsv", "meaning", "bases", source, target)
    for meaning, bases, ours, theirs in columns:
        cell, _, gloss = theirs.partition(" / ")
        written = [prefix.partition("=")[0] for prefix in alternatives(cell)]
        usual = tuple(prefix for prefix in written if prefix[0] != "(")
        rare = tuple(prefix[1:-1] for prefix in written if prefix[0] == "(")
        rule = PrefixRule(usual, rare, alternatives(bases), meaning, gloss)
        for place, prefix in enumerate(alternatives(ours.partition(" / ")[0])):
            for spelling in prefix.split("=") if prefix[0] != "(" else ():
                placed[spelling][place].append(rule)
    return {prefix: _earliest(rules) for prefix, rules in placed.items()}


def _earliest(by_place: dict[int, list[PrefixRule]]) -> list[PrefixRule]:
    """A later place counts only for the bases that the earlier ones lack."""
    found: list[PrefixRule] = []
    for place in sorted(by_place):
        served = {base for rule in found for base in rule.bases}
        for rule in by_place[place]:
            if bases := tuple(base for base in rule.bases if base not in served):
                found.append(rule._replace(bases=bases))
    return found


class PrefixRules:
    def __init__(self, source: str, target: str) -> None:
        self._lexicon = get_lexicon(source)
        self.by_prefix = rules = _read_rules(source, target)
        listed = [*sorted(self._lexicon.roots), *rules]
        self._listed = {fold(e): e for e in listed} | {e: e for e in listed}
        self._clipped = defaultdict(list)
        for prefix in rules:
            if len(prefix) > MIN_SURE:
                self._clipped[prefix[:-1]].append(prefix)

    def is_listed(self, element: str) -> bool:
        return element in self._listed

    def cuts(self, word: str) -> list[Cut]:
        """The readings of a word. One with an unknown rest is kept for want of a sure one."""
        if len(word) > MAX_WORD_LENGTH or not word.replace("-", "").isalpha():
            return []
        found = list(self._cuts(word, MAX_ELEMENTS))
        if any(cut.known and len(cut.elements[-1]) >= MIN_SURE for cut in found):
            return [cut for cut in found if cut.known]
        longest = max((len(cut.elements[0]) for cut in found), default=0)
        return [cut for cut in found if cut.known or len(cut.elements[0]) == longest]

    def _cuts(self, word: str, depth: int) -> Iterator[Cut]:
        for first, rest, mended in self._joints(word):
            known = self._is_word(rest)
            if not known and mended:
                continue
            sure = len(first) >= MIN_SURE and (first in self._listed or "-" in word)
            if known or (sure and "-" not in rest):
                yield Cut((first,), rest, known, mended)
            if depth > 1 and ("-" in rest or (sure and not known)):
                for inner in self._cuts(rest, depth - 1):
                    if "-" in rest or len(inner.elements[0]) >= MIN_SURE:
                        yield inner._replace(elements=(first, *inner.elements))

    def _joints(self, word: str) -> Iterator[tuple[str, str, bool]]:
        start, hyphen, after = word.partition("-")
        if hyphen and start and len(after) >= MIN_REST - 1:
            if start in self._listed:
                yield self._listed[start], after, False
                return
            if start.endswith(LINKING_VOWEL):
                yield start, after, False
        for i in range(1, min(len(start), len(word) - MIN_REST + 1)):
            first, rest = word[:i], word[i:]
            if first in self._listed:
                yield self._listed[first], rest, False
                if rest[0] == rest[1] and first[-1] in VOWELS:
                    yield first, rest[1:], True  # sovra-p-popolato
                elif i >= MIN_SURE:
                    yield first, first[-1] + rest, True  # ant-i-ncendio
            elif first[-1] == LINKING_VOWEL and i >= MIN_ELEMENT and len(rest) > MIN_REST:
                yield first, rest, False
            if first in self._clipped and fold(rest[0]) in VOWELS:
                for prefix in self._clipped[first]:
                    if prefix[-1] in VOWELS and prefix[-1] != rest[0]:
                        yield prefix, rest, True  # sovr-umano

    def _is_word(self, text: str) -> bool:
        lexicon = self._lexicon
        listed = text in lexicon.adjectives or text in lexicon.nouns or text in lexicon.verbs
        return listed or lexicon.is_participle(text)


@cache
def prefix_rules(source: str, target: str) -> PrefixRules:
    return PrefixRules(source, target)
