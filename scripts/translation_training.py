"""Fitting the weights of the translation ranker."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from random import Random
from typing import Any, NamedTuple

import numpy as np
from gold import ROOT, TRAINING, learned_corpora, read_gold
from scipy import optimize, sparse
from spacy.util import load_config

from spacy_reladj.files.dictionaries.reading import read_dictionary
from spacy_reladj.lang.spelling import plain
from spacy_reladj.transfer.dictionary import core_dictionary
from spacy_reladj.transfer.prefixes import prefix_rules
from spacy_reladj.translation.ranking import Ranker
from spacy_reladj.translation.translator import Translator

CONFIG = load_config(ROOT / "configs" / "translator.cfg")
# Each gold file, and the domain whose corpora hold its terms.
GOLD_FILES = {
    ("fr", "en"): {"medical": "medical", "medical-wiktionary": "medical", "wind": "wind"},
    ("it", "fr"): {},
}
UNKNOWN_WORDS = 500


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
    texts: list[str]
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
        lists = [
            *(data / "terms").glob("*.tsv"),
            *(data / "terms").glob(f"*/{source}-{target}.tsv"),
        ]
        self._scored = {plain(row[0]) for path in lists for row in read_gold(path)}

    def cases(self) -> Iterator[Case]:
        for name, domain in GOLD_FILES[self.pair].items():
            for term, answers in _terms(self.data / "terms" / f"{name}.tsv"):
                for used in ("", domain):
                    yield from (Case(term, answers, name, used, large) for large in (False, True))
        # The public lists hold only terms that both corpora have. Terms of other fields teach
        # that a translation may be right and yet absent, and that what is there may be wrong.
        domains = sorted(self.corpora[0].keys() & self.corpora[1].keys())
        own = _terms(TRAINING / "{}-{}-terms.tsv".format(*self.pair))
        for n, (term, answers) in enumerate(
            row for row in own if plain(row[0]) not in self._scored
        ):
            yield from (Case(term, answers, "own", "", large) for large in (False, True))
            if domains:
                yield Case(term, answers, "own", domains[n % len(domains)], n % 3 > 0)
        yield from self._unknown_words()

    def _unknown_words(self) -> Iterator[Case]:
        """Words of the large dictionary, to be translated without it."""
        core, rules = core_dictionary(*self.pair), prefix_rules(*self.pair)
        answers = defaultdict(set)
        for word, translation, pos, _ in self.entries:
            if (
                pos == "ADJ"
                and word.isalpha()
                and word.islower()
                and plain(word) not in self._scored
            ):
                answers[word].add(answer_key(translation))
        unknown = [word for word in sorted(answers) if not core.senses(word)]
        prefixed = [
            w
            for w in unknown
            if any(len(c.elements[0]) > 2 and rules.is_listed(c.elements[0]) for c in rules.cuts(w))
        ]
        for words in (unknown, prefixed):
            for word in Random(0).sample(words, min(len(words), UNKNOWN_WORDS)):
                yield Case(word, frozenset(answers[word]), "dictionary", "", False)

    def translator(self, domain: str, large: bool, ranker: Ranker, **options: Any) -> Translator:
        return Translator(
            *self.pair,
            entries=self.entries if large else (),
            source_corpus=self.corpora[0].get(domain),
            target_corpus=self.corpora[1].get(domain),
            ranker=ranker,
            **options,
        )


def _terms(path: Path) -> Iterator[tuple[str, frozenset[str]]]:
    return ((row[0], frozenset(map(answer_key, row[1].split("|")))) for row in read_gold(path))


def rankings(resources: Resources, cases: Sequence[Case], ranker: Ranker) -> list[Ranking]:
    """The candidates that the beam keeps under `ranker`."""
    settings = sorted({(case.domain, case.large_dictionary) for case in cases})
    translators = {setting: resources.translator(*setting, ranker) for setting in settings}
    found = []
    for case in cases:
        translator = translators[case.domain, case.large_dictionary]
        term = translator.parse(case.term)
        public = case.domain and case.source != "own"
        ranking = Ranking([], [], [], [], 1.0 if public else CONFIG["training"]["other_weight"])
        for candidate in translator.candidates(term):
            evidence: Counter[str] = Counter()
            evidence.update(translator.term_evidence(len(term)))
            evidence.update(candidate.evidence)
            for option in candidate.options:
                evidence.update(option.evidence)
            ranking.evidence.append(evidence)
            ranking.offsets.append(sum(option.lift for option in candidate.options))
            ranking.texts.append(candidate.text)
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

    bounds = [(None, CONFIG["at_most"].get(name)) for name in names]
    best = optimize.minimize(loss, centre, jac=True, method="L-BFGS-B", bounds=bounds).x
    return dict(zip(names, best.round(3).tolist(), strict=True))


def train(resources: Resources, cases: Sequence[Case], prior: Mapping[str, float]) -> Ranker:
    """Two rounds, since the weights decide which candidates the beam keeps."""
    ranker = Ranker(prior)
    for _ in range(2):
        ranker = Ranker(fit_weights(rankings(resources, cases, ranker), prior))
    return ranker
