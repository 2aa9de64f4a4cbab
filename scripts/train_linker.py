"""Train the suffix rules, the base-noun ranker and the adjective classifier of a language."""

from pathlib import Path

import typer
from gold import learned_corpora
from link_training import read_labels, train

from spacy_reladj.corpus.evidence import Evidence
from spacy_reladj.files.storage.atomic import text_output, write_bytes
from spacy_reladj.files.tables.rows import write_tsv
from spacy_reladj.models.weights import network_to_bytes

CREDIT = """\
# Suffix rules and their counts, learned by scripts/train_linker.py from model-labelled words and
# from the sources credited in docs/methods.md: MorphyNet, Littré, WordNet and MultiWordNet.
"""


def main(lang: str, data: Path, learned: Path, output: Path) -> None:
    corpora = [Evidence(counts) for counts in learned_corpora(learned, lang).values()]
    weights = train(lang, read_labels(lang, data), corpora)
    assert weights.ranker and weights.classifier
    with text_output(output / "rules.tsv") as file:
        file.write(CREDIT)
        write_tsv(file, ("ending", "from", "to", "words"), weights.rules.rows())
    write_bytes(output / "ranker.bin", network_to_bytes(weights.ranker))
    write_bytes(output / "classifier.bin", network_to_bytes(weights.classifier))


if __name__ == "__main__":
    typer.run(main)
