"""Train the translation rankers."""

from pathlib import Path

import typer
from translation_training import CONFIG, GOLD_FILES, Resources, train

from spacy_reladj.files.storage.atomic import text_output
from spacy_reladj.files.tables.rows import write_tsv
from spacy_reladj.translation.ranking import WEIGHTS_FILE

CREDIT = """\
# Weights learned by scripts/train_translator.py from model-written terms and from the term lists
# credited in docs/methods.md.
"""


def main(data: Path, learned: Path, output: Path) -> None:
    """Writes OUTPUT/SOURCE/to_TARGET/ranker.tsv for each pair."""
    prior = CONFIG["prior"]
    for source, target in GOLD_FILES:
        resources = Resources(source, target, data, learned)
        # Only the first pair has terms with corpora, so the second starts from its weights.
        prior = train(resources, list(resources.cases()), prior).weights
        with text_output(output / source / f"to_{target}" / WEIGHTS_FILE) as file:
            file.write(CREDIT)
            write_tsv(file, ("evidence", "weight"), sorted(prior.items()))


if __name__ == "__main__":
    typer.run(main)
