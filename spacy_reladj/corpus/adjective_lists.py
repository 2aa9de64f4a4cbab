"""Roots and lists of relational adjectives (Harastani, Daille and Morin 2013)."""

from collections import defaultdict
from functools import cached_property

from ..lang import get_grammar, tags
from .counts import Counts

MIN_ROOT = 3
MIN_BASE = 4


class AdjectiveLists:
    def __init__(self, counts: Counts) -> None:
        self.counts, self.grammar = counts, get_grammar(counts.lang)
        self.adjectives = {w for w, tag in counts.lemmas if tag in tags.MODIFIERS}
        self.after_noun = {w for w, use in counts.uses if use == "adjacent"}

    @cached_property
    def baseline(self) -> set[str]:
        """Every adjective next to a noun that has a relational suffix."""
        return {a for a in self.after_noun if a.endswith(self.grammar.relational_suffixes)}

    @cached_property
    def _compounds(self) -> list[tuple[str, str, str]]:
        """Each adjective that is an element plus an adjective seen next to a noun."""
        return [
            (word, word[:cut].rstrip("-"), word[cut:])
            for word in sorted(self.adjectives)
            for cut in range(2, len(word) - MIN_BASE + 1)
            if word[cut:] in self.after_noun
        ]

    @cached_property
    def roots(self) -> dict[str, bool]:
        """Each root, and whether it takes relational bases only (micro-, but not bio-)."""
        bases = defaultdict(list)
        for _, element, base in self._compounds:
            prefix = element in self.grammar.false_roots
            if element.endswith("o") and len(element) >= MIN_ROOT and not prefix:
                bases[element].append(base)
        suffixes = self.grammar.relational_suffixes
        return {root: all(b.endswith(suffixes) for b in found) for root, found in bases.items()}

    @cached_property
    def lists(self) -> dict[int, set[str]]:
        """1: prefixed. 2: their bases. 3: stacked inside a listed one. 4: coordinated with 1."""
        grammar = self.grammar
        found: dict[int, set[str]] = {1: set(), 2: set(), 3: set(), 4: set()}
        for word, element, base in self._compounds:
            if base in self.baseline and (element in self.roots or element in grammar.prefixes):
                only_relational = self.roots.get(element) or element in grammar.relational_prefixes
                if only_relational or not base.endswith(grammar.deverbal_suffixes):
                    found[1].add(word)
                    found[2].add(base)
        inside = defaultdict(list)
        for inner, outer in self.counts.stacks:
            inside[outer].append(inner)
        listed = found[1] | found[2]
        waiting = list(listed)
        while waiting:
            outer = waiting.pop()
            for inner in inside[outer] if self._ungraded(outer) else ():
                if inner not in listed and self._passes(inner):
                    listed.add(inner)
                    found[3].add(inner)
                    waiting.append(inner)
        for pair in self.counts.conjuncts:
            for known, other in (pair, pair[::-1]):
                if known in found[1] and other not in listed and self._passes(other):
                    found[4].add(other)
        return found

    def _ungraded(self, adjective: str) -> bool:
        """Property P1."""
        return (adjective, "degree") not in self.counts.uses

    def _passes(self, adjective: str) -> bool:
        """Properties P1 and P3."""
        adverbs = self.grammar.adverbs(adjective)
        has_adverb = any((adverb, tags.ADVERB) in self.counts.lemmas for adverb in adverbs)
        return self._ungraded(adjective) and not has_adverb
