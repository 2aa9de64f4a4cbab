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

    def rank(self, candidates: Iterable[Candidate], offset: float, top: int) -> Ranked:
        """Softmax over the candidates and the chance that none is right, whose logit is 0.

        Candidates with the same text pool their probability, under the method of the best.
        """
        masses: dict[str, float] = {}
        best: dict[str, tuple[float, str]] = {}
        for text, method, options, evidence in candidates:
            logit = offset + self.weigh(evidence) if evidence else offset
            for option in options:
                logit += option.score
            mass = exp(min(logit, 50.0))
            if text in masses:
                masses[text] += mass
                best[text] = max(best[text], (mass, method))
            else:
                masses[text], best[text] = mass, (mass, method)
        scale = 1000 / (1 + sum(masses.values()))
        ranked = sorted(masses, key=masses.__getitem__, reverse=True)[:top]
        return tuple([
            (text, (int(masses[text] * scale) or 1) / 1000, best[text][1])
            for text in ranked
        ])  # fmt: skip


@cache
def default_ranker(source: str, target: str) -> Ranker:
    return Ranker.read(pair_folder(source, target) / WEIGHTS_FILE)
