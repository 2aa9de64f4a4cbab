"""Score reladj_tagger in context: SemCor by cross-validation over documents, RL-fr as it is."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

import numpy as np
import typer
from gold import FOLDS, check_disjoint, f_score, fold_of, print_table, read_gold
from tagger_training import Sentence, choices, labelled, own_sentences, semcor_sentences
from thinc.api import Model
from train_tagger import fitted_tagger, own_choices

from spacy_reladj.lang.spelling import plain
from spacy_reladj.models.network import Inputs, logits
from spacy_reladj.models.weights import load_network
from spacy_reladj.morphology.linker import Linker, default_linker
from spacy_reladj.text.pipelines import BLANK, best_pipeline, load_pipeline


def tally(sentences: Iterable[Sentence], linker: Linker, network: Model[Inputs, Any] | None) -> Any:
    """Right, answered and expected. With no network, the word's class out of context decides."""
    pairs = [pair for sentence in sentences for pair in labelled(sentence, linker)]
    found = [(occurrence, label) for occurrence, label in pairs if occurrence]
    scores = np.array([occurrence.prior for occurrence, _ in found])
    if network:
        scores += logits(network, [occurrence.row for occurrence, _ in found])
    right = sum(bool(score >= 0 and label) for score, (_, label) in zip(scores, found, strict=True))
    return np.array([right, (scores >= 0).sum(), sum(label for _, label in pairs)])


def texts(sentences: Iterable[Sentence]) -> list[str]:
    return [plain(sentence.doc.text) for sentence in sentences]


def rlfr_sentences(data: Path, model: str) -> list[Sentence]:
    rows = read_gold(data / "classes" / "fr-rlfr-in-context.tsv")
    docs = load_pipeline("fr", model).pipe(row[4] for row in rows)
    return [
        Sentence("", doc, {int(row[2]) - 1: row[0] == "relational"})
        for row, doc in zip(rows, docs, strict=True)
    ]


def main(data: Path, learned: Path) -> None:
    table: dict[str, dict[str, str]] = {}

    linker = default_linker("fr")
    shipped = load_network(linker.lexicon.folder / "weights" / "tagger.bin")
    for model in dict.fromkeys((best_pipeline("fr"), BLANK)):
        sentences = rlfr_sentences(data, model)
        check_disjoint("RL-fr", texts(sentences), texts(own_sentences("fr")))
        table[f"RL-fr, {model}"] = {
            "in context": f_score(*tally(sentences, linker, shipped)),
            "word alone": f_score(*tally(sentences, linker, None)),
        }

    linker = default_linker("en")
    training, own = list(semcor_sentences(data)), own_choices(linker, learned)
    networks = []
    for k in range(FOLDS):
        # A sentence may stand in several documents.
        held_out = set(texts(s for s in training if fold_of(s.group) == k))
        kept = [s for s in training if plain(s.doc.text) not in held_out]
        check_disjoint(f"SemCor, fold {k}", held_out, texts([*kept, *own_sentences("en")]))
        networks.append(fitted_tagger(own + choices(kept, linker)))
    for model in dict.fromkeys((best_pipeline("en"), BLANK)):
        sentences = training if model == BLANK else list(semcor_sentences(data, model))
        folds = ([s for s in sentences if fold_of(s.group) == k] for k in range(FOLDS))
        total: Any = sum(
            tally(part, linker, net) for part, net in zip(folds, networks, strict=True)
        )
        table[f"SemCor, {model}"] = {
            "in context": f_score(*total),
            "word alone": f_score(*tally(sentences, linker, None)),
        }
    print_table("Relational uses: F1 (precision, recall)", table)


if __name__ == "__main__":
    typer.run(main)
