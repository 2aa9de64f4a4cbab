"""Train the default weights of reladj_tagger for a language."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import typer
from gold import ROOT, learned_corpora
from spacy.util import load_config, registry
from tagger_training import choices, own_sentences, semcor_sentences, weak_choices
from thinc.api import Model

from spacy_reladj.files.storage.atomic import write_bytes
from spacy_reladj.models.fit import Choice, fit
from spacy_reladj.models.network import Inputs
from spacy_reladj.models.weights import network_to_bytes
from spacy_reladj.morphology.linker import Linker, Weights

# English has SemCor too, which is far larger, and has little technical text.
OWN_WEIGHT = {"fr": 1.0, "it": 1.0, "en": 3.0}
WEAK_WEIGHT = {"fr": 0.1, "it": 0.1, "en": 0.4}


def own_choices(linker: Linker, learned: Path) -> list[Choice]:
    lang = linker.grammar.code
    found = choices(list(own_sentences(lang)), linker, OWN_WEIGHT[lang])
    for counts in learned_corpora(learned, lang).values():
        found += weak_choices(counts, linker, WEAK_WEIGHT[lang])
    return found


def fitted_tagger(examples: Sequence[Choice]) -> Model[Inputs, Any]:
    config = load_config(ROOT / "configs" / "tagger.cfg")
    section = {"model": config["components"]["reladj_tagger"]["model"]}
    network: Model[Inputs, Any] = registry.resolve(section)["model"]
    fit(network, examples, **config["default_weights"])
    return network


def main(lang: str, data: Path, learned: Path, output: Path) -> None:
    """OUTPUT must hold the linker's weights already."""
    linker = Linker(lang, weights=Weights.read(output))
    examples = own_choices(linker, learned)
    if lang == "en":
        examples += choices(list(semcor_sentences(data)), linker)
    write_bytes(output / "tagger.bin", network_to_bytes(fitted_tagger(examples)))


if __name__ == "__main__":
    typer.run(main)
