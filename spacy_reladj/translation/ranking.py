"""The one ranker: a log-linear model whose scores add up over a candidate's words."""

from collections.abc import Iterable, Mapping
from functools import cache
from math import exp
from pathlib import Path

from ..lang import pair_folder
from ..lang.tables import read_rows
from .candidates import Candidate

WEIGHTS_FILE = "ranker.tsv"
# The fields of `Translation` as plain tuples, which a Doc stores as they are.
Ranked = tuple[tuple[str, float, str], ...]


class Ranker:
    def __init__(self, weights: Mapping[str, float]) -> None:
        self.weights = dict(weights)

    @classmethod
    def read(cls, path: Path) -> "Ranker":
        return cls({name: float(weight) for name, weight in read_rows(path)})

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
            mass = exp(min(logit, 50.0))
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
def default_ranker(source: str, target: str) -> Ranker:
    return Ranker.read(pair_folder(source, target) / WEIGHTS_FILE)
