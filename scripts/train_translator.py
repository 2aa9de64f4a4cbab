"""Train the translation ranker."""

from collections.abc import Iterable, Sequence
from pathlib import Path

import typer
from translation_cases import Data
from translation_training import CORPUS, SHARED, Weights, fit, prepare, tables

from spacy_reladj.files.storage.atomic import text_output
from spacy_reladj.files.tables.rows import write_tsv
from spacy_reladj.lang import LANGUAGES
from spacy_reladj.parallel import relax_collector
from spacy_reladj.translation.ranking import SHARED_WEIGHTS, WEIGHTS_FILE

CREDIT = """\
# Weights learned by scripts/train_translator.py from model-written terms and from the termbases and
# term lists credited in docs/methods.md.
"""
ROLES = ("as_source", "as_target")


def _write(path: Path, columns: Sequence[str], rows: Iterable[list[object]]) -> None:
    with text_output(path) as file:
        file.write(CREDIT)
        write_tsv(file, ("evidence", *columns), rows)


def save(weights: Weights, output: Path) -> None:
    _write(output / SHARED_WEIGHTS.name, (SHARED, CORPUS), tables(weights, SHARED, CORPUS))
    for lang in LANGUAGES:
        own = tables(weights, *(f"{lang} {role}" for role in ROLES))
        _write(output / lang / "weights" / WEIGHTS_FILE, ROLES, own)


def main(data: Path, learned: Path, output: Path) -> None:
    """Writes OUTPUT/ranker.tsv, and OUTPUT/LANG/weights/translation.tsv for each language."""
    relax_collector()
    save(fit(*prepare(Data(data, learned))), output)


if __name__ == "__main__":
    typer.run(main)
