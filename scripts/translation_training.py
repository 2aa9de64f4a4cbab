"""Fitting the weights of the translation ranker.

A weight is the sum of a shared part, a part for the source language, a part for the target and,
with a target corpus, a part for that. Evidence about one word belongs to its language alone.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import groupby
from math import inf, isinf
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import optimize, sparse
from translation_cases import CONFIG, SETTINGS, Case, Data, Pair, answer_key

from spacy_reladj.parallel import available_cores, in_forks
from spacy_reladj.translation._beam import NARROW
from spacy_reladj.translation._gathering import Gatherer
from spacy_reladj.translation.ranking import MAX_LOGIT, Ranker

# Wider than in use, so that the ranker learns what to keep out of the beam.
EFFORT = NARROW._replace(words=10, wordings=24, gap=7.0)
WRONG_FOR_RIGHT = 10
SHARED, CORPUS = "weight", "with_corpus"
# How often a list can be answered at all, and its own style, are fitted apart and not shipped.
ORIGIN = "origin="
UNLIKE_TERMS = ("anatomy", "cpv", "hpo", "dictionary", "own")
_OF_SOURCE_WORD = ("inner=", "inner_head=", "outer_head=")
_OF_TARGET_WORD = ("word=", "head=")
Weights = dict[tuple[str, str], float]  # by owner and evidence
Setting = tuple[Pair, bool]  # and whether there is a target corpus


class Examples(NamedTuple):
    """The candidates of some cases that share a setting, a row for each."""

    setting: Setting
    cases: list[Case]
    names: list[str]
    evidence: sparse.csr_matrix
    owner: NDArray[np.int_]  # the case of each row
    offsets: NDArray[np.float64]
    right: NDArray[np.bool_]


def owners(name: str, setting: Setting) -> list[str]:
    (source, target), corpus = setting
    if name.startswith(_OF_SOURCE_WORD):
        return [f"{source} as_source"]
    if name.startswith(_OF_TARGET_WORD):
        return [f"{target} as_target"]
    if name.startswith(ORIGIN):
        return [SHARED, *[CORPUS] * corpus]
    return [SHARED, f"{source} as_source", f"{target} as_target", *[CORPUS] * corpus]


def ranker_for(weights: Weights, pair: Pair, corpus: bool) -> Ranker:
    """What `default_ranker` reads from the files."""
    wanted, summed = owners("", (pair, corpus)), defaultdict[str, float](float)
    for (owner, name), weight in weights.items():
        if owner in wanted and not name.startswith(ORIGIN):
            summed[name] += weight
    return Ranker(summed)


def gather(data: Data, cases: Sequence[Case], weights: Weights) -> list[Examples]:
    """The candidates that the beams keep under these weights."""

    def resources(case: Case) -> tuple[Pair, str, bool]:
        return case.pair, case.domain, case.large_dictionary

    groups = groupby(sorted(cases, key=resources), resources)
    return [_examples(data, list(group), weights) for _, group in groups]


def _examples(data: Data, cases: list[Case], weights: Weights) -> Examples:
    pair, _, _, _, domain, large = cases[0]
    cores = available_cores()
    ranker = ranker_for(weights, pair, bool(domain))
    translator = data.translator(pair, domain, large, ranker, jobs=cores)
    gatherer = Gatherer(translator.resources)

    def rows_of(case: Case) -> list[tuple[Counter[str], float, bool]]:
        term, rows = translator.parse(case.term), []
        shared = translator.term_evidence(len(term))
        if case.origin in UNLIKE_TERMS:
            shared[ORIGIN + case.origin] = 1.0
        for candidate in gatherer.candidates(term, EFFORT):
            evidence: Counter[str] = Counter()
            for more in (shared, candidate.evidence, *(o.evidence for o in candidate.options)):
                evidence.update(more)
            if case.origin in UNLIKE_TERMS:
                style = {n: value for n, value in candidate.evidence.items() if n.startswith(">")}
                evidence.update({ORIGIN + case.origin + n: value for n, value in style.items()})
            lift = sum(option.lift for option in candidate.options)
            rows.append((evidence, lift, answer_key(candidate.text) in case.answers))
        return rows

    found = list(in_forks(rows_of, cases, cores))
    rows = [row for rows in found for row in rows]
    column: defaultdict[str, int] = defaultdict(lambda: len(column))
    indices = [column[name] for evidence, _, _ in rows for name in evidence]
    values = [value for evidence, _, _ in rows for value in evidence.values()]
    ends = np.cumsum([0, *(len(evidence) for evidence, _, _ in rows)])
    return Examples(
        (pair, bool(domain)),
        cases,
        list(column),
        sparse.csr_matrix((values, indices, ends), shape=(len(rows), len(column))),
        np.repeat(np.arange(len(cases)), list(map(len, found))),
        np.array([lift for _, lift, _ in rows]),
        np.array([right for _, _, right in rows], dtype=bool),
    )


def _is_of_word(name: str) -> bool:
    return name.startswith(_OF_SOURCE_WORD + _OF_TARGET_WORD)


def _strength(owner: str, name: str) -> float:
    kind = "word" if _is_of_word(name) else "shared" if owner == SHARED else "own"
    return float(SETTINGS[f"{kind}_strength"])


def _bounds(owner: str, name: str) -> tuple[float, float]:
    """A bound is on the shared weight, and the other parts may not undo it."""
    low, high = CONFIG["at_least"].get(name, -inf), CONFIG["at_most"].get(name, inf)
    return (
        (low, high) if owner == SHARED else (low if isinf(low) else 0, high if isinf(high) else 0)
    )


def _witnessed(examples: Sequence[Examples], keep: Callable[[Case], bool]) -> set[tuple[str, str]]:
    """The evidence that enough cases have to say anything of it."""
    support: defaultdict[tuple[str, str], float] = defaultdict(float)
    for e in examples:
        kept = np.array(list(map(keep, e.cases)))[e.owner]
        shape, rows = (len(e.cases), len(e.owner)), np.arange(len(e.owner))
        right, every = (
            (sparse.csr_matrix((chosen * 1.0, (e.owner, rows)), shape) @ e.evidence > 0).sum(0).A1
            for chosen in (kept & e.right, kept)
        )
        for name, count in zip(e.names, right + (every - right) / WRONG_FOR_RIGHT, strict=True):
            support[owners(name, e.setting)[0], name] += count
    return {key for key, count in support.items() if count >= SETTINGS["min_word_cases"]}


def fit(
    examples: Sequence[Examples],
    centre: Weights,
    keep: Callable[[Case], bool] = lambda case: True,
) -> Weights:
    """Maximum likelihood with a Gaussian prior, so that a rare clue keeps its weight in `centre`.

    A case with no right candidate teaches that none is right. That calibrates the scores, but it
    blurs the ranking, so it is only a share of the loss.
    """
    place: defaultdict[tuple[str, str], int] = defaultdict(lambda: len(place))
    place.update({key: i for i, key in enumerate(centre)})
    witnessed = _witnessed(examples, keep)
    sums = [
        [
            (i, place[owner, name])
            for i, name in enumerate(e.names)
            for owner in owners(name, e.setting)
            if not _is_of_word(name) or (owner, name) in witnessed
        ]
        for e in examples
    ]
    parts = [_Part(e, cells, len(place), keep) for e, cells in zip(examples, sums, strict=True)]
    start = np.array([centre.get(key, 0.0) for key in place])
    strength = np.array([_strength(*key) for key in place])
    # Common evidence is scaled down, which evens out the curvature and saves most iterations.
    scale = 1 / np.sqrt(strength + sum(part.curvature() for part in parts))

    def loss(scaled: Any) -> tuple[float, Any]:
        vector = scaled * scale
        pull = strength * (vector - start)
        values, slopes = zip(*(part.loss(vector) for part in parts), strict=True)
        return sum(values) + pull @ (vector - start) / 2, (sum(slopes) + pull) * scale

    bounds = np.array([_bounds(*key) for key in place]) / scale[:, None]
    options = {"maxiter": SETTINGS["iterations"]}
    best = optimize.minimize(loss, start / scale, jac=True, bounds=bounds, options=options).x
    return {
        key: weight
        for key, weight in zip(place, (best * scale).round(2).tolist(), strict=True)
        if abs(weight) >= (SETTINGS["min_word_weight"] if _is_of_word(key[1]) else 0.01)
    }


class _Part:
    """The loss of one group of examples."""

    def __init__(
        self,
        examples: Examples,
        cells: list[tuple[int, int]],
        size: int,
        keep: Callable[[Case], bool],
    ) -> None:
        self.examples, count = examples, len(examples.cases)
        rows, columns = zip(*cells, strict=True) if cells else ((), ())
        shape = len(examples.names), size
        self.sums = sparse.csr_matrix((np.ones(len(cells)), (rows, columns)), shape=shape)
        self.answerable = np.bincount(examples.owner, examples.right, count) > 0
        self.weights = np.array([
            keep(case) * (1.0 if case.is_gold and case.domain else SETTINGS["other_weight"])
            for case in examples.cases
        ])  # fmt: skip

    def curvature(self) -> Any:
        owner = self.examples.owner
        share = (self.weights / np.maximum(np.bincount(owner, None, len(self.weights)), 1))[owner]
        return self.sums.T @ (self.examples.evidence.power(2).T @ share) / 8

    def loss(self, vector: Any) -> tuple[float, Any]:
        _, cases, _, evidence, owner, offsets, right = self.examples
        mass = np.exp(np.clip(evidence @ (self.sums @ vector) + offsets, -MAX_LOGIT, MAX_LOGIT))
        proposed = np.bincount(owner, mass, len(cases))
        wanted = np.where(self.answerable, np.bincount(owner, mass * right, len(cases)), 1)
        # The same, among the candidates alone.
        chosen, share = np.where(self.answerable, proposed, 1), SETTINGS["calibration_share"]
        values = share * np.log(proposed + 1) + (1 - share) * np.log(chosen) - np.log(wanted)
        pushed = share / (proposed + 1) + (1 - share) * self.answerable / chosen
        errors = mass * (pushed[owner] - right / wanted[owner]) * self.weights[owner]
        return float(self.weights @ values), self.sums.T @ (evidence.T @ errors)


def _less_words(weights: Weights) -> Weights:
    return {key: weight for key, weight in weights.items() if not _is_of_word(key[1])}


def prepare(data: Data) -> tuple[list[Examples], Weights]:
    """Every case's examples, and where to start fitting them. Neither has seen a gold list.

    The weights decide what the beams keep, so a first round on a part of the cases finds them.
    """
    cases = list(data.cases())
    first = [case for case in cases if not case.is_gold and not case.domain]
    prior: Weights = {(SHARED, name): weight for name, weight in CONFIG["prior"].items()}
    centre = prior
    for start in range(SETTINGS["first_rounds"]):
        centre = _less_words(fit(gather(data, first[start::5], centre), centre))
    return gather(data, cases, centre), centre


def tables(weights: Mapping[tuple[str, str], float], *owners: str) -> Iterator[list[object]]:
    """Rows of a weights file, with a column for each owner."""
    names = {name for owner, name in weights if owner in owners and not name.startswith(ORIGIN)}
    for name in sorted(names):
        yield [name, *(weights.get((owner, name), 0) for owner in owners)]
