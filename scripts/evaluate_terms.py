"""Score term translation by cross-validation, with each method alone and left out.

The scores are those of `reladj translate`, whose code runs here with each fold's ranker.
"""

from collections import defaultdict
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import typer
from gold import FOLDS, TRAINING, check_disjoint, fold_of, learned_corpora, print_table, read_gold
from translation_training import CONFIG, Case, Resources, answer_key, fit_weights, rankings

from spacy_reladj.files.dictionaries.reading import load_entries
from spacy_reladj.lang import get_lexicon, tags
from spacy_reladj.lang.spelling import plain
from spacy_reladj.terms.parsing import parse_term
from spacy_reladj.translation.ranking import Ranker, default_ranker
from spacy_reladj.translation.translator import METHODS, Translator

LEFT_OUT = ("cognate", "base-noun", "adjective", "prefix", "context", "learned", "lengths")
PUBLISHED: dict[str, dict[str, Any]] = {
    **{
        name: {"methods": [name]}
        for name in ("morin-daille-dictionary", "morin-daille-composition", "harastani")
    },
    "composition, then harastani": {"methods": ["morin-daille-composition", "harastani"]},
    **{
        f"morin-daille-context, {association}, {similarity}": {
            "methods": ["morin-daille-context"],
            "association": association,
            "similarity": similarity,
        }
        for association in ("pmi", "log-likelihood")
        for similarity in ("cosine", "jaccard")
    },
    "morin-daille": {"methods": ["morin-daille"]},
}
Hits = dict[str, tuple[bool, bool]]


class Fold(NamedTuple):
    ranker: Ranker
    trained_on: list[str]


def fold_rankers(resources: Resources, cases: list[Case]) -> list[Fold]:
    """The beams are those of a ranker that has seen no public term list."""
    prior = CONFIG["prior"]
    own = [case for case in cases if case.source in ("own", "dictionary")]
    first = Ranker(fit_weights(rankings(resources, own, Ranker(prior)), prior))
    examples = list(zip(cases, rankings(resources, cases, first), strict=True))
    folds = []
    for k in range(FOLDS):
        kept = [(case, e) for case, e in examples if fold_of(plain(case.term)) != k]
        ranker = Ranker(fit_weights([e for _, e in kept], prior))
        folds.append(Fold(ranker, [case.term for case in (*own, *(case for case, _ in kept))]))
    return folds


def cross_validated(
    rows: list[list[str]], folds: list[Fold], make: Callable[[Ranker], Translator]
) -> Hits:
    found: Hits = {}
    for k, (ranker, trained_on) in enumerate(folds):
        part = [row for row in rows if fold_of(plain(row[0])) == k]
        check_disjoint(f"fold {k}", (row[0] for row in part), trained_on)
        found |= hits(part, make(ranker))
    return found


def hits(rows: list[list[str]], translator: Translator) -> Hits:
    found = {}
    for term, cell, *_ in rows:
        answers = set(map(answer_key, cell.split("|")))
        right = [answer_key(t.text) in answers for t in translator.translate(term)]
        found[term] = any(right[:1]), any(right)
    return found


def accuracy(found: Hits, terms: list[str]) -> str:
    top1, top5 = (100 * sum(found[term][k] for term in terms) / len(terms) for k in (0, 1))
    return f"{top1:.1f} / {top5:.1f}"


def needs_a_noun(term: str, cell: str) -> bool:
    """A French "N Adj" whose every answer is "N N"."""
    adjectives = get_lexicon("en").adjectives
    shapes = [[part.tag for part in parse_term("en", answer)] for answer in cell.split("|")]
    nouns = all(shape == [tags.NOUN] * 2 for shape in shapes) and " of " not in cell
    modifier = cell.split()[0].lower()
    source = [part.tag for part in parse_term("fr", term)] == [tags.NOUN, tags.ADJECTIVE]
    return source and nouns and not (modifier in adjectives and modifier.endswith(("al", "ic")))


def unseen_fields(
    resources: Resources, folds: list[Fold], learned: Path
) -> dict[str, dict[str, str]]:
    """Training reads neither these lists nor these corpora."""
    source, target = (learned_corpora(learned / "unseen", lang)["law"] for lang in resources.pair)
    law = {"entries": resources.entries, "source_corpus": source, "target_corpus": target}
    settings: dict[tuple[str, str], dict[str, Any]] = {
        ("default", "law"): law,
        ("morin-daille", "law"): {**law, "methods": ["morin-daille"]},
        ("no corpus, core dictionary only", "law"): {},
        ("no corpus, core dictionary only", "eurovoc"): {},
    }
    table: dict[str, dict[str, str]] = defaultdict(dict)
    for (name, field), options in settings.items():
        rows = read_gold(resources.data / "terms" / field / "fr-en.tsv")
        found = cross_validated(rows, folds, partial(_translator, options))
        table[name][f"{field} ({len(rows)})"] = accuracy(found, list(found))
    return table


def _translator(options: dict[str, Any], ranker: Ranker) -> Translator:
    return Translator("fr", "en", ranker=ranker, **options)


def main(
    data: Path, learned: Path, ablate: bool = True, dictionary: list[Path] | None = None
) -> None:
    """Each --dictionary is also scored as an addition to the core dictionary."""
    resources = Resources("fr", "en", data, learned)
    folds = fold_rankers(resources, list(resources.cases()))
    settings: dict[str, tuple[bool, bool, dict[str, Any]]] = {
        "default": (True, True, {}),
        "core dictionary only": (True, False, {}),
        "no corpus": (False, True, {}),
        "no corpus, core dictionary only": (False, False, {}),
    }
    for path in dictionary or ():
        added = {"general_entries": load_entries([path], "fr", "en")}
        settings[f"core dictionary and {path.name}"] = True, False, added
        settings[f"no corpus, core dictionary and {path.name}"] = False, False, added
    for name in LEFT_OUT if ablate else ():
        settings[f"without {name}"] = True, True, {"methods": [m for m in METHODS if m != name]}
    settings |= {name: (True, True, options) for name, options in PUBLISHED.items() if ablate}

    table: dict[str, dict[str, str]] = defaultdict(dict)
    for name, (corpora, large, options) in settings.items():
        found: Hits = {}
        nominal = []
        for domain in ("medical", "wind"):
            rows = read_gold(data / "terms" / f"{domain}.tsv")
            make: Any = partial(resources.translator, domain * corpora, large, **options)
            untrained = name in PUBLISHED
            found |= (
                hits(rows, make(folds[0].ranker))
                if untrained
                else cross_validated(rows, folds, make)
            )
            table[name][f"{domain} ({len(rows)})"] = accuracy(found, [row[0] for row in rows])
            nominal += [row[0] for row in rows if needs_a_noun(*row[:2])]
        table[name][f"N Adj to N N ({len(nominal)})"] = accuracy(found, nominal)
    print_table("French to English: top 1 / top 5", table)

    print_table("Unseen fields: top 1 / top 5", unseen_fields(resources, folds, learned))

    rows = read_gold(data / "terms" / "it-fr-prefixed.tsv")
    resources, terms = Resources("it", "fr", data, learned), [row[0] for row in rows]
    check_disjoint(
        "it-fr-prefixed", terms, (row[0] for row in read_gold(TRAINING / "it-fr-terms.tsv"))
    )
    trained_on = [case.term for case in resources.cases()]
    check_disjoint("it-fr-prefixed", terms, trained_on)
    variants = {"default": METHODS, "without prefix": [m for m in METHODS if m != "prefix"]}
    variants["dictionary and prefix only"] = ["dictionary", "prefix"]
    ranker, column = default_ranker("it", "fr"), f"it-fr-prefixed ({len(rows)})"
    table = {}
    for name, methods in variants.items():
        found = hits(rows, resources.translator("", True, ranker, methods=methods))
        table[name] = {column: accuracy(found, terms)}
    rows = read_gold(data / "terms" / "eurovoc" / "it-fr.tsv")
    check_disjoint("eurovoc/it-fr", (row[0] for row in rows), trained_on)
    found = hits(rows, resources.translator("", False, ranker))
    table["core dictionary only"] = {f"eurovoc ({len(rows)})": accuracy(found, list(found))}
    print_table("Italian to French: top 1 / top 5", table)


if __name__ == "__main__":
    typer.run(main)
