"""Suffix rules with stem changes, learned from adjective-noun pairs."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from math import log1p
from os.path import commonprefix
from pathlib import Path
from typing import TYPE_CHECKING

from ..lang.tables import read_rows
from .candidates import Proposal

if TYPE_CHECKING:
    from .linker import Linker

Rule = tuple[str, str]  # the adjective's ending, the noun's ending

MAX_CONTEXT = 9
MIN_STEM = 2
# A rule or an ending that few words show would be a copy of those words.
MIN_RULE_WORDS = 2
MIN_ENDING_WORDS = 3
UNATTESTED_PROPOSALS = 3


def rule_of(adjective: str, noun: str) -> Rule:
    stem = len(commonprefix([adjective, noun]))
    return adjective[stem:], noun[stem:]


class SuffixRules:
    """For each ending of adjectives, how many words take each rule."""

    def __init__(self, counts: dict[str, dict[Rule, int]]) -> None:
        self.counts = counts
        self._totals = {ending: sum(rules.values()) for ending, rules in counts.items()}

    @classmethod
    def learn(cls, pairs: Iterable[tuple[str, Sequence[str]]]) -> "SuffixRules":
        seen = []
        for adjective, nouns in pairs:
            rules = [rule_of(adjective, noun.lower()) for noun in nouns if noun != adjective]
            rule = min(rules, key=lambda r: len(r[0]) + len(r[1]), default=(adjective, ""))
            if rule[0] and len(adjective) - len(rule[0]) >= MIN_STEM:
                seen.append((adjective, rule))
        support = Counter(rule for _, rule in seen)
        counts: defaultdict[str, Counter[Rule]] = defaultdict(Counter)
        for adjective, rule in seen:
            if support[rule] >= MIN_RULE_WORDS:
                for length in range(len(rule[0]), min(MAX_CONTEXT, len(adjective) - 1) + 1):
                    counts[adjective[-length:]][rule] += 1
        own = {rule[0] for rule, words in support.items() if words >= MIN_RULE_WORDS}
        return cls({
            ending: dict(rules.most_common())
            for ending, rules in sorted(counts.items())
            if rules.total() >= MIN_ENDING_WORDS or ending in own
        })  # fmt: skip

    @classmethod
    def read(cls, path: Path) -> "SuffixRules":
        counts: defaultdict[str, dict[Rule, int]] = defaultdict(dict)
        for ending, old, new, words in read_rows(path):
            counts[ending][old, new] = int(words)
        return cls(dict(counts))

    def rows(self) -> Iterator[tuple[str, str, str, int]]:
        for ending, rules in self.counts.items():
            for (old, new), words in rules.items():
                yield ending, old, new, words

    def apply(self, adjective: str) -> dict[str, tuple[float, float, int]]:
        """Each possible noun, with its rule's probability, count and longest context.

        Longer endings are more telling and rarer, so each refines the estimate of the shorter
        ones in proportion to its count (Witten-Bell smoothing).
        """
        chances: dict[Rule, float] = {}
        support: dict[Rule, tuple[int, int]] = {}
        remaining = 1.0
        for length in range(min(MAX_CONTEXT, len(adjective) - 1), 0, -1):
            rules = self.counts.get(adjective[-length:])
            if rules:
                share = remaining / (self._totals[adjective[-length:]] + 2 * len(rules))
                for rule, words in rules.items():
                    chances[rule] = chances.get(rule, 0.0) + share * words
                    support[rule] = (words, support[rule][1] if rule in support else length)
                remaining = share * 2 * len(rules)
        found: dict[str, tuple[float, float, int]] = {}
        for rule in sorted(chances, key=chances.__getitem__):
            stem = adjective[: -len(rule[0])]
            if len(stem) >= MIN_STEM:
                found[stem + rule[1]] = (chances[rule], *support[rule])
        return found

    @cached_property
    def _common(self) -> list[Rule]:
        own = {rule: n for end, rules in self.counts.items() for rule, n in rules.items()
               if rule[0] == end}  # fmt: skip
        return sorted(own, key=own.__getitem__, reverse=True)[:120]

    def reverse(self, noun: str) -> list[str]:
        """The adjectives that the commoner rules would make of a noun."""
        return [noun.removesuffix(new) + old for old, new in self._common if noun.endswith(new)]


def propose(adjective: str, linker: "Linker") -> Iterator[Proposal]:
    """Every attested noun that a rule reaches, and the likeliest nouns that no list has."""
    found = linker.rules.apply(adjective)
    unattested = 0
    for noun in sorted(found, key=found.__getitem__, reverse=True):
        chance, words, context = found[noun]
        spelling = linker.vocabulary.attested(noun)
        if spelling is None:
            unattested += 1
            if unattested > UNATTESTED_PROPOSALS or chance < 0.02:
                continue
        evidence = {
            "rule": 1.0,
            "rule_chance": chance,
            "rule_log_chance": log1p(chance * 1000) / 7,
            "rule_words": log1p(words) / 6,
            "rule_context": context / MAX_CONTEXT,
        }
        yield Proposal(spelling or noun, "", "rule", evidence)
