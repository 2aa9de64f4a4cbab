"""Derivations learned from co-occurrence, with no rules (Zweigenbaum, Hadouche and Grabar 2003)."""

from collections import Counter, defaultdict
from os.path import commonprefix
from typing import NamedTuple

import numpy as np

from ..lang import tags
from ..lang.spelling import fold
from ..morphology.rules import Rule, rule_of
from .association import log_likelihood
from .counts import Counts

SINGLE_RULE_SCORE = 50
MAX_SHORTER, MAX_LONGER = 1, 5
MIN_RULE_STEMS = 3  # for a rule to be applied to words that never co-occur


class Derivation(NamedTuple):
    adjective: str
    noun: str
    rule: Rule
    stems: int  # on which the rule is seen
    association: float


class Cooccurrences:
    """The paper has `letters=4`. With 3, accents are ignored as well (artère, artériel)."""

    def __init__(self, counts: Counts, *, window: int = 100, letters: int = 4) -> None:
        self.counts = counts
        self.association = _associations(counts, window, letters)
        self.rules = Counter(rule_of(*pair) for pair in self.association if _lengths_fit(*pair))
        self._nouns: defaultdict[str, list[str]] = defaultdict(list)
        for adjective, noun in self.association:
            self._nouns[adjective].append(noun)
        self._rewrites: defaultdict[str, list[str]] = defaultdict(list)
        for (old, new), stems in sorted(self.rules.items()):
            if stems >= MIN_RULE_STEMS and old:
                self._rewrites[old].append(new)

    def derivation(self, adjective: str, noun: str) -> Derivation:
        rule = rule_of(adjective, noun)
        association = self.association.get((adjective, noun), 0.0)
        return Derivation(adjective, noun, rule, self.rules[rule], association)

    def of_adjective(self, adjective: str, *, apply_rules: bool) -> list[Derivation]:
        """Its nouns, best first. `apply_rules` adds those that it never occurs near."""
        nouns = [noun for noun in self._nouns.get(adjective, ()) if _lengths_fit(adjective, noun)]
        for cut in range(3, len(adjective)) if apply_rules else ():
            made = (adjective[:cut] + new for new in self._rewrites.get(adjective[cut:], ()))
            nouns += [noun for noun in made if noun in self.counts.nouns]
        found = [self.derivation(adjective, noun) for noun in dict.fromkeys(nouns)]
        kept = [d for d in found if d.stems > 1 or d.association >= SINGLE_RULE_SCORE]
        return sorted(kept, key=_strength, reverse=True)

    def derivations(self, *, apply_rules: bool = False, several: bool = False) -> list[Derivation]:
        """Each noun's best adjective or, with `several`, each adjective's best noun."""
        best: dict[str, Derivation] = {}
        for adjective in self.counts.adjectives:
            for found in self.of_adjective(adjective, apply_rules=apply_rules):
                key = found.adjective if several else found.noun
                best[key] = max(best.get(key, found), found, key=_strength)
        return sorted(best.values(), key=_strength, reverse=True)


def _strength(derivation: Derivation) -> tuple[int, float]:
    return derivation.stems, derivation.association


def _lengths_fit(adjective: str, noun: str) -> bool:
    return -MAX_SHORTER <= len(adjective) - len(noun) <= MAX_LONGER


def _associations(counts: Counts, window: int, letters: int) -> dict[tuple[str, str], float]:
    """The larger of the two directions' log-likelihood ratios, for pairs that attract."""
    near: Counter[tuple[str, str, str]] = Counter()
    for (adjective, noun, side, narrowest), count in counts.kin.items():
        pair = [adjective, noun] if letters > 3 else [fold(adjective), fold(noun)]
        if narrowest <= window and len(commonprefix(pair)) >= letters:
            near[adjective, noun, side] += count
    scores: dict[tuple[str, str], float] = {}
    for (adjective, noun, side), both in sorted(near.items()):
        own, other = counts.adjectives[adjective], counts.nouns[noun]
        if side == tags.NOUN:
            own, other = other, own
        # The chance that a word drawn at random has the other within the window.
        covered = counts.words * -np.expm1(-other * 2 * window / counts.words)
        table = np.array([both, own, max(covered, both)], dtype=np.float64)
        score = float(log_likelihood(table[0], table[1], table[2], counts.words))
        attracts = both * counts.words > own * covered
        scores[adjective, noun] = max(scores.get((adjective, noun), 0.0), score * attracts)
    return scores
