"""Score term translation by cross-validation, with each method alone and left out.

The scores are those of `reladj translate`, whose code runs here with each fold's ranker.
"""

from collections import defaultdict
from pathlib import Path
from typing import Any

import typer
from gold import FOLDS, fold_of, print_table, read_gold
from translation_training import CONFIG, Case, Resources, answer_key, fit_weights, rankings

from spacy_reladj.formats.dictionaries import load_entries
from spacy_reladj.lang import get_lexicon, tags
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


def fold_rankers(resources: Resources, cases: list[Case]) -> list[Ranker]:
    """The beams are those of a ranker that has seen no public term list."""
    prior = CONFIG["prior"]
    own = [case for case in cases if case.source in ("own", "dictionary")]
    first = Ranker(fit_weights(rankings(resources, own, Ranker(prior)), prior))
    examples = list(zip(cases, rankings(resources, cases, first), strict=True))
    return [
        Ranker(fit_weights([e for case, e in examples if fold_of(case.term) != k], prior))
        for k in range(FOLDS)
    ]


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


def main(
    data: Path, learned: Path, ablate: bool = True, dictionary: list[Path] | None = None
) -> None:
    """Each --dictionary is also scored as an addition to the core dictionary."""
    resources = Resources("fr", "en", data, learned)
    rankers = fold_rankers(resources, list(resources.cases()))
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
            for k, ranker in enumerate(rankers[:1] if name in PUBLISHED else rankers):
                part = [row for row in rows if name in PUBLISHED or fold_of(row[0]) == k]
                found |= hits(
                    part, resources.translator(domain * corpora, large, ranker, **options)
                )
            table[name][f"{domain} ({len(rows)})"] = accuracy(found, [row[0] for row in rows])
            nominal += [row[0] for row in rows if needs_a_noun(*row[:2])]
        table[name][f"N Adj to N N ({len(nominal)})"] = accuracy(found, nominal)
    print_table("French to English: top 1 / top 5", table)

    # No ranker is trained on this list.
    rows = read_gold(data / "terms" / "it-fr-prefixed.tsv")
    resources, terms = Resources("it", "fr", data, learned), [row[0] for row in rows]
    variants = {"default": METHODS, "without prefix": [m for m in METHODS if m != "prefix"]}
    variants["dictionary and prefix only"] = ["dictionary", "prefix"]
    ranker, column = default_ranker("it", "fr"), f"it-fr-prefixed ({len(rows)})"
    table = {}
    for name, methods in variants.items():
        found = hits(rows, resources.translator("", True, ranker, methods=methods))
        table[name] = {column: accuracy(found, terms)}
    print_table("Italian to French: top 1 / top 5", table)


if __name__ == "__main__":
    typer.run(main)
