"""Score term translation by cross-validation, with each method alone and left out.

The scores are those of `reladj translate`, whose code runs here with each fold's ranker.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path
from typing import Any

import typer
from gold import FOLDS, check_disjoint, learned_corpora, print_table
from translation_cases import Case, Data, Pair, answer_key
from translation_training import Examples, Weights, fit, prepare, ranker_for

from spacy_reladj.files.dictionaries.reading import load_entries
from spacy_reladj.lang import PAIRS, get_lexicon, tags
from spacy_reladj.parallel import available_cores, in_forks, relax_collector
from spacy_reladj.terms.parsing import parse_term
from spacy_reladj.translation._methods import published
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


Table = dict[str, dict[str, str]]
# Whether there are corpora, whether there is a large dictionary, and any other arguments.
Setting = tuple[bool, bool, dict[str, Any]]


def fold_weights(data: Data, examples: list[Examples], centre: Weights) -> list[Weights]:
    """Each without one fold of the gold lists, in any direction."""
    cases, found = [case for group in examples for case in group.cases], []
    for k in range(FOLDS):

        def keep(case: Case, k: int = k) -> bool:
            return not case.is_gold or data.fold(case.term) != k

        scored = (case.term for case in cases if not keep(case))
        check_disjoint(f"fold {k}", scored, (case.term for case in cases if keep(case)))
        found.append(fit(examples, centre, keep))
    return found


def hits(rows: list[list[str]], translator: Translator) -> Hits:
    def outcome(row: list[str]) -> tuple[str, tuple[bool, bool]]:
        answers = set(map(answer_key, row[1].split("|")))
        right = [answer_key(t.text) in answers for t in translator.translate(row[0])]
        return row[0], (any(right[:1]), any(right))

    return dict(in_forks(outcome, rows, available_cores()))


def cross_validated(
    data: Data, folds: list[Weights], name: str, pair: Pair, setting: Setting
) -> Hits:
    corpora, large, options = setting
    rows, domain = data.gold_rows(name), name.partition("/")[0] * corpora
    make: Callable[..., Translator] = partial(
        data.translator, pair, domain, large, jobs=available_cores(), **options
    )
    if options.get("methods", [""])[0] in published.NAMES:  # nothing is trained
        return hits(rows, make(None))
    found: Hits = {}
    for k, weights in enumerate(folds):
        part = [row for row in rows if data.fold(row[0]) == k]
        found |= hits(part, make(ranker_for(weights, pair, corpora)))
    return found


def accuracy(found: Hits, terms: Iterable[str] | None = None) -> str:
    terms = list(found if terms is None else terms)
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


def eurovoc(data: Data, folds: list[Weights], untrained: Weights) -> Table:
    """`untrained` has seen no EuroVoc term, so it tells what to expect of another termbase."""
    table: Table = defaultdict(dict)
    for pair in PAIRS:
        direction = "-".join(pair)
        name, download = f"eurovoc/{direction}", {"general_entries": data.download(*pair)}
        for row, options in (("cross-validated", {}), ("with the download", download)):
            found = cross_validated(data, folds, name, pair, (False, False, options))
            table[row][direction] = accuracy(found)
        translator = Translator(*pair, ranker=ranker_for(untrained, pair, False))
        table["not trained on EuroVoc"][direction] = accuracy(
            hits(data.gold_rows(name), translator)
        )
    return table


def with_corpora(data: Data, folds: list[Weights], ablate: bool, dictionaries: list[Path]) -> Table:
    settings: dict[str, Setting] = {
        "default": (True, True, {}),
        "concept lexicon only": (True, False, {}),
        "no corpus": (False, True, {}),
        "no corpus, concept lexicon only": (False, False, {}),
    }
    both_ways = set(settings)
    for path in dictionaries:
        added = {"general_entries": load_entries([path], "fr", "en")}
        settings[f"concept lexicon and {path.name}"] = True, False, added
        settings[f"no corpus, concept lexicon and {path.name}"] = False, False, added
    for name in LEFT_OUT if ablate else ():
        settings[f"without {name}"] = True, True, {"methods": [m for m in METHODS if m != name]}
    settings |= {name: (True, True, options) for name, options in PUBLISHED.items() if ablate}

    table: Table = defaultdict(dict)
    for name, setting in settings.items():
        found: Hits = {}
        nominal = []
        for gold in ("medical", "wind"):
            found |= (own := cross_validated(data, folds, gold, ("fr", "en"), setting))
            table[name][f"{gold} ({len(own)})"] = accuracy(own)
            nominal += [row[0] for row in data.gold_rows(gold) if needs_a_noun(*row[:2])]
        table[name][f"N Adj to N N ({len(nominal)})"] = accuracy(found, nominal)
        if name in both_ways:
            own = cross_validated(data, folds, "wind/en-fr", ("en", "fr"), setting)
            table[name][f"wind, en-fr ({len(own)})"] = accuracy(own)
    return table


def unseen_lists(data: Data) -> dict[str, Table]:
    """With the shipped weights, whose training reads neither these lists nor the law corpora."""
    trained_on = [case.term for case in data.cases()]

    def score(name: str, translator: Translator) -> str:
        rows = data.gold_rows(name)
        check_disjoint(name, (row[0] for row in rows), trained_on)
        return accuracy(hits(rows, translator))

    law: Table = defaultdict(dict)
    for pair in PAIRS:
        direction = "-".join(pair)
        ours, theirs = (learned_corpora(data.learned / "unseen", lang).get("law") for lang in pair)
        if ours and theirs and data.gold_rows(f"law/{direction}"):
            given = partial(data.translator, pair, "", True, None, corpora=(ours, theirs))
            for name, translator in (
                ("default", given()),
                ("morin-daille", given(methods=["morin-daille"])),
                ("no corpus, concept lexicon only", Translator(*pair)),
            ):
                law[name][direction] = score(f"law/{direction}", translator)

    variants = {"default": METHODS, "without prefix": [m for m in METHODS if m != "prefix"]}
    variants["dictionary and prefix only"] = ["dictionary", "prefix"]
    italian = partial(data.translator, ("it", "fr"), "", True, None)
    prefixed = {
        name: {"it-fr": score("it-fr-prefixed", italian(methods=methods))}
        for name, methods in variants.items()
    }
    return {"Law": law, "Prefixed adjectives": prefixed}


def main(
    data: Path,
    learned: Path,
    trained: bool = True,
    unseen: bool = True,
    ablate: bool = True,
    dictionary: list[Path] | None = None,
) -> None:
    """Each --dictionary is also scored as an addition to the concept lexicon."""
    relax_collector()
    found = Data(data, learned)
    for title, table in unseen_lists(found).items() if unseen else ():
        print_table(f"{title}: top 1 / top 5", table)
    if trained:
        examples, centre = prepare(found)
        folds = fold_weights(found, examples, centre)
        untrained = fit(examples, centre, lambda case: not case.origin.startswith("eurovoc"))
        print_table("EuroVoc, no corpus: top 1 / top 5", eurovoc(found, folds, untrained))
        table = with_corpora(found, folds, ablate, dictionary or [])
        print_table("French to English, cross-validated: top 1 / top 5", table)


if __name__ == "__main__":
    typer.run(main)
