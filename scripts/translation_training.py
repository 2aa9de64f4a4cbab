"""Fitting the weights of the translation ranker."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from gold import ROOT, TRAINING, learned_corpora, read_gold
from scipy import optimize, sparse
from spacy.util import load_config

from spacy_reladj.formats.dictionaries import read_dictionary
from spacy_reladj.lang.spelling import plain
from spacy_reladj.translation.ranking import Ranker
from spacy_reladj.translation.translator import Translator

CONFIG = load_config(ROOT / "configs" / "translator.cfg")
# Each gold file, and the domain whose corpora hold its terms.
GOLD_FILES = {
    ("fr", "en"): {"medical": "medical", "medical-wiktionary": "medical", "wind": "wind"},
    ("it", "fr"): {},
}


class Case(NamedTuple):
    """A term under one set of resources."""

    term: str
    answers: frozenset[str]
    source: str
    domain: str  # of the corpora; "" for none
    large_dictionary: bool


class Ranking(NamedTuple):
    """A case's candidates: their evidence, fixed offsets, and which are right."""

    evidence: list[Mapping[str, float]]
    offsets: list[float]
    right: list[bool]
    weight: float


def answer_key(text: str) -> str:
    """Case, hyphens, spaces and a plural -s do not make an answer wrong."""
    return "".join(re.sub(r"(?<=\w{3})s$", "", word) for word in re.findall(r"\w+", plain(text)))


class Resources:
    """The dictionaries and corpora of a language pair."""

    def __init__(self, source: str, target: str, data: Path, learned: Path) -> None:
        self.pair, self.data = (source, target), data
        self.entries = read_dictionary(data / "dictionaries" / f"{source}-{target}.tsv", *self.pair)
        self.corpora = learned_corpora(learned, source), learned_corpora(learned, target)

    def cases(self) -> Iterator[Case]:
        files = {"own": (TRAINING / "{}-{}-terms.tsv".format(*self.pair), "")}
        for name, domain in GOLD_FILES[self.pair].items():
            files[name] = self.data / "terms" / f"{name}.tsv", domain
        for name, (path, domain) in files.items():
            for term, cell, *_ in read_gold(path):
                answers = frozenset(map(answer_key, cell.split("|")))
                for used in dict.fromkeys(("", domain)):
                    yield from (Case(term, answers, name, used, large) for large in (False, True))

    def translator(self, domain: str, large: bool, ranker: Ranker, **options: Any) -> Translator:
        return Translator(
            *self.pair,
            entries=self.entries if large else (),
            source_corpus=self.corpora[0].get(domain),
            target_corpus=self.corpora[1].get(domain),
            ranker=ranker,
            **options,
        )


def rankings(resources: Resources, cases: Sequence[Case], ranker: Ranker) -> list[Ranking]:
    """The candidates that the beam keeps under `ranker`."""
    settings = sorted({(case.domain, case.large_dictionary) for case in cases})
    translators = {setting: resources.translator(*setting, ranker) for setting in settings}
    found = []
    for case in cases:
        translator = translators[case.domain, case.large_dictionary]
        term = translator.parse(case.term)
        ranking = Ranking(
            [], [], [], 1.0 if case.domain else CONFIG["training"]["no_corpus_weight"]
        )
        for candidate in translator.candidates(term):
            evidence: Counter[str] = Counter()
            evidence.update(translator.term_evidence(len(term)))
            evidence.update(candidate.evidence)
            for option in candidate.options:
                evidence.update(option.evidence)
            ranking.evidence.append(evidence)
            ranking.offsets.append(sum(option.lift for option in candidate.options))
            ranking.right.append(answer_key(candidate.text) in case.answers)
        found.append(ranking)
    return found


def fit_weights(examples: Sequence[Ranking], prior: Mapping[str, float]) -> dict[str, float]:
    """Maximum likelihood with a Gaussian prior, so that a rare clue keeps its prior weight."""
    examples = [example for example in examples if example.right]
    rows = [row for example in examples for row in example.evidence]
    names = sorted({name for row in rows for name in row} | set(prior))
    column = {name: i for i, name in enumerate(names)}
    matrix = sparse.csr_matrix((
        [value for row in rows for value in row.values()],
        [column[name] for row in rows for name in row],
        np.cumsum([0, *map(len, rows)]),
    ), shape=(len(rows), len(names)))  # fmt: skip
    owner = np.repeat(np.arange(len(examples)), [len(example.right) for example in examples])
    right = np.concatenate([example.right for example in examples])
    offsets = np.concatenate([example.offsets for example in examples])
    weights = np.array([example.weight for example in examples])
    answerable = np.bincount(owner, right) > 0
    centre = np.array([prior.get(name, 0.0) for name in names])
    strength = CONFIG["training"]["prior_strength"]

    def loss(vector: Any) -> tuple[float, Any]:
        mass = np.exp(np.clip(matrix @ vector + offsets, -50, 50))
        total = np.bincount(owner, mass) + 1
        wanted = np.where(answerable, np.bincount(owner, mass * right), 1)
        errors = (mass / total[owner] - mass * right / wanted[owner]) * weights[owner]
        gap = vector - centre
        value = weights @ np.log(total / wanted) + strength * gap @ gap / 2
        return float(value), matrix.T @ errors + strength * gap

    best = optimize.minimize(loss, centre, jac=True, method="L-BFGS-B").x
    return dict(zip(names, best.round(3).tolist(), strict=True))


def train(resources: Resources, cases: Sequence[Case], prior: Mapping[str, float]) -> Ranker:
    """Two rounds, since the weights decide which candidates the beam keeps."""
    ranker = Ranker(prior)
    for _ in range(2):
        ranker = Ranker(fit_weights(rankings(resources, cases, ranker), prior))
    return ranker
