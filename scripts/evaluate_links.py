"""Score base nouns and classes: the default by cross-validation, and each method alone.

The scores are those of `reladj base`, whose code runs here with each fold's weights.
"""

from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path

import typer
from gold import FOLDS, check_disjoint, f_score, fold_of, learned_corpora, print_table, read_gold
from link_training import BASE_FILES, CLASS_FILES, Labels, names_own_feminine, read_labels, train

from spacy_reladj.corpus.counts import Counts
from spacy_reladj.corpus.evidence import Evidence
from spacy_reladj.corpus.learning import LISTS, RANKED, Settings, analyse_all
from spacy_reladj.morphology.candidates import Analysis
from spacy_reladj.morphology.linker import Weights, default_linker

LEXICAL = [name for name in RANKED if name not in Evidence.METHODS]
WITHOUT_CORPUS = {
    "default": [],
    **{f"without {name}": [other for other in LEXICAL if other != name] for name in LEXICAL},
    **{name: [name] for name in ("harastani-letters", "harastani-suppletive", "harastani")},
    "cartoni": ["cartoni"],
    "suffix-list": ["suffix-list"],
}
WITH_CORPUS = {
    "default": [],
    **{
        f"without {name}": [other for other in RANKED if other != name] for name in Evidence.METHODS
    },
    "no stems or lexicon": [name for name in RANKED if name not in ("suppletive", "lexicon")],
    "no stems, lexicon, paraphrase or dictionary": ["rule", "prefix", "similarity", "cooccurrence"],
    "harastani-letters": ["harastani-letters"],
    "harastani-context": ["harastani-context"],
    "harastani": ["harastani"],
    "harastani-printed": ["harastani-printed"],
    "zweigenbaum": ["zweigenbaum"],
    **{f"zweigenbaum-{point}": [f"zweigenbaum-{point}"] for point in ("short", "rules", "several")},
    "zweigenbaum, all three": ["zweigenbaum-short", "zweigenbaum-rules", "zweigenbaum-several"],
    "suffix-list": ["suffix-list"],
    "harastani-lists": ["harastani-lists"],
}
Found = dict[str, Analysis]


def analysed(
    words: Iterable[str], lang: str, counts: Counts | None, methods: list[str], folds: list[Weights]
) -> Found:
    """Each word as seen by the weights that were trained without it."""
    lemmas = {word: default_linker(lang).lemma_of(word) for word in words}
    trained = set(methods) <= set(RANKED)
    found: Found = {}
    for k in range(FOLDS if trained else 1):
        part = [word for word, lemma in lemmas.items() if not trained or fold_of(lemma) == k]
        settings = Settings(methods, weights=folds[k])
        found |= dict(
            zip(
                part,
                analyse_all(map(lemmas.__getitem__, part), lang, counts, settings),
                strict=True,
            )
        )
    return found


def link_scores(gold: list[list[str]], found: Found, lang: str) -> str:
    normalize = default_linker(lang).grammar.normalize
    answers = [(found[word].base_noun, cell) for word, cell in gold if found[word].base]
    right = sum(normalize(noun or "") in normalize(cell).split("|") for noun, cell in answers)
    return f_score(right, len(answers), len(gold))


def class_scores(gold: list[list[str]], found: Found) -> str:
    said = {word for word, _ in gold if found[word].relational}
    truth = {word for word, use in gold if use == "relational"}
    return f_score(len(said & truth), len(said), len(truth))


def fold_weights(
    lang: str, labels: Labels, evidence: list[Evidence], scored: Iterable[str], k: int
) -> Weights:
    """A word's fold is that of its lemma, in training as in scoring."""
    lemma_of = default_linker(lang).lemma_of
    kept = labels.without(lambda word: fold_of(lemma_of(word)) == k)
    held_out = (word for word in scored if fold_of(lemma_of(word)) == k)
    check_disjoint(f"fold {k}", held_out, (row[0] for row in (*kept.links, *kept.classes)))
    return train(lang, kept, evidence)


def main(lang: str, data: Path, learned: Path, only_default: bool = False) -> None:
    corpora = learned_corpora(learned, lang)
    evidence, labels = [Evidence(counts) for counts in corpora.values()], read_labels(lang, data)
    links = {name: read_gold(data / "base-nouns" / f"{name}.tsv") for name in BASE_FILES[lang]}
    for name, rows in list(links.items()):
        if len(sound := [row for row in rows if not names_own_feminine(lang, *row)]) < 0.98 * len(
            rows
        ):
            links[f"{name}, less own feminines"] = sound
    classes = read_gold(data / "classes" / f"{(CLASS_FILES[lang] or ['fr-rlfr'])[0]}.tsv")
    words = {row[0] for rows in (*links.values(), classes) for row in rows}
    folds = [fold_weights(lang, labels, evidence, words, k) for k in range(FOLDS)]

    for title, counts, variants in (
        ("No corpus", None, WITHOUT_CORPUS),
        ("The words that the medical corpus has", corpora.get("medical"), WITH_CORPUS),
    ):
        kept = words & counts.adjectives.keys() if counts else words
        table: dict[str, dict[str, str]] = defaultdict(dict)
        runs = [(name, counts, methods) for name, methods in variants.items()]
        for name, used, methods in (
            runs[:1] if only_default else runs + [("no corpus", None, [])] * bool(counts)
        ):
            found = analysed(kept, lang, used, methods, folds)
            for file, rows in links.items() if not set(methods) & set(LISTS) else ():
                rows = [row for row in rows if row[0] in kept]
                table[name][f"{file} ({len(rows)})"] = link_scores(rows, found, lang)
            rows = [row for row in classes if row[0] in kept]
            if set(methods) <= {*RANKED, *LISTS}:
                table[name][f"classes ({len(rows)})"] = class_scores(rows, found)
        print_table(f"{title}, {lang}: F1 (precision, recall)", table)


if __name__ == "__main__":
    typer.run(main)
