"""Suffix rules with stem changes, learned from adjective-noun pairs."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from math import log1p
from os.path import commonprefix
from pathlib import Path
from typing import NamedTuple

from ..cache import Memo
from ..lang.tables import read_rows
from .candidates import LinkerView, Proposal

Rule = tuple[str, str]  # the adjective's ending, the noun's ending

MAX_CONTEXT = 9
MIN_STEM = 2
# A rule or an ending that few words show would be a copy of those words.
MIN_RULE_WORDS = 2
MIN_ENDING_WORDS = 3
MIN_PRODUCTIVE_WORDS = 8
UNATTESTED_PROPOSALS = 3
RARE_CHANCE = 0.02
MIN_CHANCE = 0.0005


class Estimate(NamedTuple):
    chance: float
    words: int  # that take the rule
    context: int  # the length of the longest ending that it is seen with


def rule_of(adjective: str, noun: str) -> Rule:
    stem = len(commonprefix([adjective, noun]))
    return adjective[stem:], noun[stem:]


class SuffixRules:
    """For each ending of adjectives, how many words take each rule."""

    def __init__(self, counts: dict[str, dict[Rule, int]]) -> None:
        self.counts = counts
        self._estimates = Memo(self._estimate)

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

    def apply(self, adjective: str) -> list[tuple[str, Estimate]]:
        """Each possible noun, the likeliest first."""
        length = min(MAX_CONTEXT, len(adjective) - 1)
        while length > 0 and adjective[-length:] not in self.counts:
            length -= 1
        longest = len(adjective) - MIN_STEM
        return [
            (adjective[: -len(old)] + new, estimate)
            for (old, new), estimate in self._estimates[adjective[len(adjective) - length :]]
            if len(old) <= longest
        ]

    def _estimate(self, ending: str) -> list[tuple[Rule, Estimate]]:
        """Longer endings are more telling and rarer, so each refines the estimate of the shorter
        ones in proportion to its count (Witten-Bell smoothing)."""
        found: dict[Rule, Estimate] = {}
        remaining = 1.0
        for length in range(len(ending), 0, -1):
            rules = self.counts.get(ending[-length:])
            if rules:
                share = remaining / (sum(rules.values()) + 2 * len(rules))
                for rule, words in rules.items():
                    chance, _, context = found.get(rule, (0.0, 0, length))
                    found[rule] = Estimate(chance + share * words, words, context)
                remaining = share * 2 * len(rules)
        likely = [item for item in found.items() if item[1].chance >= MIN_CHANCE]
        return sorted(likely, key=lambda item: item[1], reverse=True)

    @cached_property
    def _productive(self) -> dict[str, list[str]]:
        """The adjective endings of the rules that many words take, by the noun's ending."""
        found = defaultdict(list)
        for ending, old, new, words in self.rows():
            if ending == old and words >= MIN_PRODUCTIVE_WORDS:
                found[new].append(old)
        return dict(found)

    def reverse(self, noun: str) -> list[str]:
        """The adjectives that the productive rules would make of a noun."""
        cuts = range(max(MIN_STEM, len(noun) - 4), len(noun) + 1)
        return [noun[:cut] + old for cut in cuts for old in self._productive.get(noun[cut:], ())]


def propose(adjective: str, linker: LinkerView) -> Iterator[Proposal]:
    """Every attested noun that a rule reaches, and the likeliest nouns that no list has."""
    lexicon, unattested = linker.lexicon, 0
    # A hyphen joins two adjectives far more often than it survives from a noun, and a participle
    # of an unlisted verb is likelier than the adjective of an unlisted noun.
    may_invent = "-" not in adjective and not adjective.endswith(
        lexicon.grammar.participle_suffixes[0]
    )
    for noun, (chance, words, context) in linker.rules.apply(adjective):
        spelling = linker.vocabulary.attested(noun)
        if spelling is None:
            unattested += 1
            if unattested > UNATTESTED_PROPOSALS or chance < RARE_CHANCE or not may_invent:
                continue
        elif not linker.vocabulary.is_sure(spelling) and (
            chance < RARE_CHANCE or spelling in lexicon.verb_forms
        ):
            continue
        evidence = {
            "rule": 1.0,
            "rule_chance": chance,
            "rule_log_chance": log1p(chance * 1000) / 7,
            "rule_words": log1p(words) / 6,
            "rule_context": context / MAX_CONTEXT,
        }
        yield Proposal(spelling or noun, "", "rule", evidence)
