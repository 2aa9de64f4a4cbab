"""The one ranker: a log-linear model whose scores add up over a candidate's words."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import cache
from math import exp
from pathlib import Path

from ..lang import FOLDER, check_pair, get_lexicon
from ..lang.tables import read_rows
from ..transfer._columns import read_columns
from .candidates import Candidate

WEIGHTS_FILE = "translation.tsv"
SHARED_WEIGHTS = FOLDER / "ranker.tsv"
NO_WEIGHT = "0"
WEIGHED = "weighed"  # evidence whose value is the weight of other evidence
MAX_LOGIT = 50.0
# The fields of `Translation` as plain tuples, which a Doc stores as they are.
Ranked = tuple[tuple[str, float, str], ...]


class Ranker:
    def __init__(self, weights: Mapping[str, float]) -> None:
        self.weights = {**weights, WEIGHED: 1.0}

    @classmethod
    def read(cls, path: Path) -> "Ranker":
        return cls({name: float(weight) for name, weight, *_ in read_rows(path)})

    def weigh(self, evidence: Mapping[str, float]) -> float:
        total, weight = 0.0, self.weights.get
        for name, value in evidence.items():
            total += weight(name, 0.0) * value
        return total

    def logit(self, candidate: Candidate) -> float:
        return self.weigh(candidate.evidence) + sum(option.score for option in candidate.options)

    def rank(self, candidates: Iterable[Candidate], offset: float, top: int) -> Ranked:
        """Softmax over the candidates and the chance that none is right, whose logit is 0.

        Candidates that differ only in case, hyphens and spaces pool their probability, under the
        text and method of the best.
        """
        masses: dict[str, float] = {}
        best: dict[str, tuple[float, str, str]] = {}
        for text, method, options, evidence in candidates:
            logit = offset + self.weigh(evidence) if evidence else offset
            for option in options:
                logit += option.score
            mass = exp(min(logit, MAX_LOGIT))
            key = pooling_key(text)
            if key in masses:
                masses[key] += mass
                best[key] = max(best[key], (mass, text, method))
            else:
                masses[key], best[key] = mass, (mass, text, method)
        scale = 1000 / (1 + sum(masses.values()))
        ranked = sorted(masses, key=masses.__getitem__, reverse=True)[:top]
        return tuple(
            [(best[k][1], (int(masses[k] * scale) or 1) / 1000, best[k][2]) for k in ranked]
        )


def pooling_key(text: str) -> str:
    return text.lower().replace("-", "").replace(" ", "")


@cache
def default_ranker(source: str, target: str, corpus: bool = False) -> Ranker:
    """The shared weights, plus those of each language in its role, and of a target `corpus`."""
    check_pair(source, target)
    weights: defaultdict[str, float] = defaultdict(float)
    columns = [(SHARED_WEIGHTS, "weight"), (own_weights(source), "as_source")]
    columns += [(own_weights(target), "as_target"), *[(SHARED_WEIGHTS, "with_corpus")] * corpus]
    for path, column in columns:
        for name, weight in read_columns(path, "evidence", column) if path.exists() else ():
            if weight != NO_WEIGHT:
                weights[name] += float(weight)
    return Ranker(weights)


def own_weights(lang: str) -> Path:
    """A language that has no such file is ranked by the shared weights alone."""
    return get_lexicon(lang).folder / "weights" / WEIGHTS_FILE
