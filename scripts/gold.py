"""The labelled data that training and evaluation read."""

import csv
import sys
from collections.abc import Iterable, Mapping
from pathlib import Path
from zlib import crc32

from spacy_reladj.corpus.counts import Counts
from spacy_reladj.corpus.learned import FILE, read_learned
from spacy_reladj.lang.spelling import plain

ROOT = Path(__file__).parent.parent
TRAINING = ROOT / "assets" / "training"
FOLDS = 5


def read_gold(path: Path) -> list[list[str]]:
    """The rows of a TSV file with a header. A missing file has none."""
    if not path.exists():
        return []
    with path.open(encoding="utf-8", newline="") as file:
        rows = csv.reader(file, delimiter="\t", quoting=csv.QUOTE_NONE)
        return [row for row in rows if row and not row[0].startswith("#")][1:]


def fold_of(key: str, salt: str = "") -> int:
    return crc32(f"{key}{salt}".encode()) % FOLDS


def learned_corpora(folder: Path, lang: str) -> dict[str, Counts]:
    """The counts in the folders named DOMAIN-LANG, by domain."""
    files = sorted(folder.glob(f"*-{lang}/{FILE}"))
    return {file.parent.name.rpartition("-")[0]: read_learned(file)[0] for file in files}


def f_score(right: int, answered: int, expected: int) -> str:
    precision, recall = 100 * right / max(answered, 1), 100 * right / max(expected, 1)
    return f"{200 * right / max(answered + expected, 1):.1f} ({precision:.0f}, {recall:.0f})"


def print_table(title: str, rows: Mapping[str, Mapping[str, str]]) -> None:
    """As Markdown."""
    columns = list(dict.fromkeys(column for row in rows.values() for column in row))
    print(f"\n{title}\n\n| | {' | '.join(columns)} |\n|{'---|' * (len(columns) + 1)}")
    for name, row in rows.items():
        print(f"| {name} | {' | '.join(row.get(column, '') for column in columns)} |", flush=True)


def check_disjoint(name: str, scored: Iterable[str], trained: Iterable[str]) -> None:
    """Stop an evaluation whose model has been trained on what it is scored on."""
    if shared := sorted(set(map(plain, scored)) & set(map(plain, trained))):
        sys.exit(
            f"Error: {name}: {len(shared)} scored item(s) are in the training data, "
            f"such as {', '.join(map(repr, shared[:5]))}."
        )
