"""The terms that the translation ranker is trained on, each with its resources."""

import os
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import chain
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple
from unittest.mock import patch

from gold import ROOT, TRAINING, fold_of, learned_corpora, read_gold
from spacy.util import load_config

from spacy_reladj.corpus.counts import Counts
from spacy_reladj.files.dictionaries.downloads import download_dictionary, downloaded_entries
from spacy_reladj.files.dictionaries.reading import read_dictionary
from spacy_reladj.lang import LANGUAGES, PAIRS, get_grammar
from spacy_reladj.lang.spelling import plain
from spacy_reladj.records import Entry
from spacy_reladj.transfer._concepts import core_dictionary
from spacy_reladj.transfer.prefixes import prefix_rules
from spacy_reladj.translation.ranking import Ranker
from spacy_reladj.translation.translator import Translator

CONFIG = load_config(ROOT / "configs" / "translator.cfg")
SETTINGS = CONFIG["training"]
Pair = tuple[str, str]
Concept = dict[str, list[str]]  # each language's labels, the preferred one first
# The gold lists that are trained on: their languages, and the domain of their corpora.
GOLD_LISTS = {
    "medical": (("fr", "en"), "medical"),
    "medical-wiktionary": (("fr", "en"), "medical"),
    "wind": (("fr", "en"), "wind"),
    "wind/en-fr": (("en", "fr"), "wind"),
    **{f"eurovoc/{source}-{target}": ((source, target), "") for source, target in PAIRS},
}
MEDICAL_TERMBASES = ("anatomy", "hpo")
_PLAIN_TERM = re.compile(r"[\w' -]+")


class Case(NamedTuple):
    """A term under one set of resources."""

    pair: Pair
    term: str
    answers: frozenset[str]
    origin: str
    domain: str = ""  # of the corpora
    large_dictionary: bool = False

    @property
    def is_gold(self) -> bool:
        return self.origin in GOLD_LISTS


def answer_key(text: str) -> str:
    """Case, hyphens, spaces and a plural -s do not make an answer wrong."""
    return "".join(re.sub(r"(?<=\w{3})s$", "", word) for word in re.findall(r"\w+", plain(text)))


class Data:
    """The benchmark data, and the corpora that were learned from it."""

    def __init__(self, folder: Path, learned: Path) -> None:
        self.folder, self.learned = folder, learned
        self.corpora = cache(self._corpora)
        self.large_dictionary = cache(self._large_dictionary)
        lists = (read_gold(path) for path in (folder / "terms").rglob("*.tsv"))
        cells = (cell for rows in lists for row in rows for cell in row[:2])
        self._scored = {answer_key(label) for cell in cells for label in cell.split("|")}
        self._concept_of = _concept_keys(self.gold_rows(name) for name in GOLD_LISTS)
        # The law lists are a part of EuroVoc, and stay out of training.
        unseen = (*folder.glob("terms/law/*.tsv"), folder / "terms" / "it-fr-prefixed.tsv")
        self._unseen = {self._concept(row[0]) for path in unseen for row in read_gold(path)}

    def gold_rows(self, name: str) -> list[list[str]]:
        return read_gold(self.folder / "terms" / f"{name}.tsv")

    def fold(self, term: str) -> int:
        """A term and its translations share a fold, whatever the list and the direction."""
        return fold_of(self._concept(term))

    def _concept(self, term: str) -> str:
        return self._concept_of.get(answer_key(term), term)

    def _corpora(self, lang: str) -> dict[str, Counts]:
        return learned_corpora(self.learned, lang)

    def _large_dictionary(self, source: str, target: str) -> list[Entry]:
        """The benchmark's own, in either direction, or else the download."""
        if (path := self.folder / "dictionaries" / f"{source}-{target}.tsv").exists():
            return read_dictionary(path, source, target)
        if (self.folder / "dictionaries" / f"{target}-{source}.tsv").exists():
            return [Entry(e.target, e.source, e.pos) for e in self.large_dictionary(target, source)]
        return self.download(source, target)

    def download(self, source: str, target: str) -> list[Entry]:
        with TemporaryDirectory() as scratch, patch.dict(os.environ, RELADJ_CACHE=scratch):
            download_dictionary(source, target, str(self.folder / "upstream"))
            return downloaded_entries(source, target)

    def translator(
        self, pair: Pair, domain: str, large: bool, ranker: Ranker | None, **options: Any
    ) -> Translator:
        known = (self.corpora(lang)[domain] if domain else None for lang in pair)
        ours, theirs = options.pop("corpora", known)
        if large:  # the benchmark's own dictionaries are given as a user would give them
            own = (self.folder / "dictionaries" / "{}-{}.tsv".format(*pair)).exists()
            options["entries" if own else "general_entries"] = self.large_dictionary(*pair)
        return Translator(*pair, source_corpus=ours, target_corpus=theirs, ranker=ranker, **options)

    def cases(self) -> Iterator[Case]:
        yield from self._gold_cases()
        termbases = {path.stem: _concepts(path) for path in sorted(self.folder.glob("termbases/*"))}
        termbases["own"] = [
            c for path in sorted(TRAINING.glob("*-terms.tsv")) for c in _concepts(path)
        ]
        for name, concepts in termbases.items():
            unscored = [c for c in concepts if not any(map(self._is_scored, chain(*c.values())))]
            for pair in PAIRS:
                yield from self._termbase_cases(name, unscored, pair)
        for pair in PAIRS:
            yield from self._unknown_words(pair)

    def _is_scored(self, label: str) -> bool:
        return answer_key(label) in self._scored

    def _gold_cases(self) -> Iterator[Case]:
        for name, (pair, domain) in GOLD_LISTS.items():
            rows = [(row[0], row[1].split("|")) for row in self.gold_rows(name)]
            rows = [row for row in rows if self._concept(row[0]) not in self._unseen]
            directions = {pair: rows}
            if domain == "medical":  # the wind lists have both directions already
                directions[pair[1], pair[0]] = [(answers[0], [term]) for term, answers in rows]
            for direction, terms in directions.items():
                for term, answers in terms:
                    keys = _answer_keys(answers, domain == "medical")
                    yield (case := Case(direction, term, keys, name))
                    for large in (False, True) if domain else ():
                        yield case._replace(domain=domain, large_dictionary=large)

    def _termbase_cases(self, name: str, concepts: list[Concept], pair: Pair) -> Iterator[Case]:
        source, target = pair
        usable = [c for c in concepts if c.get(target) and _is_short(c.get(source), source)]
        # The gold lists hold only terms that both corpora have. Other terms teach that a
        # translation may be right and yet absent, and that what is there may be wrong.
        shared = sorted(self.corpora(source).keys() & self.corpora(target).keys())
        domains = shared if name == "own" else ["medical"] * (name in MEDICAL_TERMBASES)
        sample = Random(0).sample(usable, min(len(usable), SETTINGS["max_terms"]))
        for n, concept in enumerate(sample):
            answers = _answer_keys(concept[target], name in MEDICAL_TERMBASES)
            case = Case(pair, concept[source][0], answers, name, "", n % 4 == 0)
            yield case
            if domains and n < SETTINGS["max_terms_with_corpora"] * len(domains):
                yield case._replace(domain=domains[n % len(domains)], large_dictionary=n % 3 > 0)

    def _unknown_words(self, pair: Pair) -> Iterator[Case]:
        """Words of the large dictionary, to be translated without it."""
        core, rules = core_dictionary(*pair), prefix_rules(*pair)
        answers = defaultdict(set)
        for word, translation, pos, _ in self.large_dictionary(*pair):
            if pos == "ADJ" and word.isalpha() and word.islower() and not self._is_scored(word):
                answers[word].add(answer_key(translation))
        unknown = [word for word in sorted(answers) if not core.senses(word)]
        prefixed = [
            w
            for w in unknown
            if any(len(c.elements[0]) > 2 and rules.is_listed(c.elements[0]) for c in rules.cuts(w))
        ]
        for words in (unknown, prefixed):
            for word in Random(0).sample(words, min(len(words), SETTINGS["unknown_words"])):
                yield Case(pair, word, frozenset(answers[word]), "dictionary")


def _answer_keys(labels: list[str], nomenclature: bool) -> frozenset[str]:
    """A nomenclature's "head of pancreas" should not teach that articles are dropped."""
    worded = [label.replace(" of ", " of the ") for label in labels if nomenclature]
    return frozenset(map(answer_key, [*labels, *worded]))


def _concepts(path: Path) -> list[Concept]:
    lines = (line for line in path.read_text("utf-8").splitlines() if not line.startswith("#"))
    header = next(lines).split("\t")
    return [
        {
            lang: cell.replace("’", "'").split("|")
            for lang, cell in zip(header, line.split("\t"), strict=False)
            if cell and lang in LANGUAGES
        }
        for line in lines
    ]


def _is_short(labels: list[str] | None, lang: str) -> bool:
    if not labels or not _PLAIN_TERM.fullmatch(labels[0]):
        return False
    content = [w for w in labels[0].lower().split() if w not in get_grammar(lang).function_words]
    return bool(len(content) <= SETTINGS["max_words"])


def _concept_keys(lists: Iterable[list[list[str]]]) -> dict[str, str]:
    """For each label, the least of those that any chain of rows joins it to."""
    groups: dict[str, set[str]] = {}
    for term, cell, *_ in chain.from_iterable(lists):
        labels = set(map(answer_key, [term, *cell.split("|")]))
        joined = labels.union(*(groups.get(label, ()) for label in labels))
        groups.update(dict.fromkeys(joined, joined))
    return {label: min(group) for label, group in groups.items()}
