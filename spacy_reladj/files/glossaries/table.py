"""A glossary as a table, one term a row."""

import csv
import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from ...records import Glossary, Suggestion, Variant
from ..storage.atomic import text_output
from ..tables.cells import clean, protect
from ..tables.rows import cell_text, write_tsv

COLUMNS = (
    "term", "translation", "score", "method", "status", "frequency", "target_frequency",
    "pattern", "termhood", "variants", "candidates", "source_example", "target_example",
)  # fmt: skip
SEPARATOR = " | "
# Excel holds 32,767 UTF-16 units in a cell. This leaves room for an apostrophe.
MAX_CELL = 32_766
# A French or Italian Excel splits CSV at semicolons, so a cell can begin after any of them.
_FORMULA_AFTER_SEMICOLON = re.compile(r';(?=[=+\-@"])')

Cell = str | int | float | None


def table_rows(glossary: Glossary) -> Iterator[list[Cell]]:
    for entry in glossary.entries:
        best = entry.suggestions[0] if entry.suggestions else None
        row: tuple[Cell, ...] = (
            entry.term,
            best.text if best else None,
            float(best.score) if best else None,
            best.method if best else None,
            entry.status,
            entry.frequency,
            best.frequency if best else None,
            entry.pattern,
            float(entry.termhood),
            SEPARATOR.join(map(_variant_text, entry.variants)),
            list_candidates(entry.suggestions[1:]),
            entry.example,
            best.example if best else None,
        )
        yield [clean(cell) if isinstance(cell, str) else cell for cell in row]


def _variant_text(variant: Variant) -> str:
    kind = "" if variant.is_synonym else f", {variant.kind}"
    return f"{variant.text} ({variant.frequency}{kind})"


def list_candidates(suggestions: Sequence[Suggestion]) -> str:
    return SEPARATOR.join(f"{found.text} ({found.score:.3f})" for found in suggestions)


def fit_cell(text: str) -> str:
    if len(text) <= MAX_CELL // 2 or len(units := text.encode("utf-16-le")) <= 2 * MAX_CELL:
        return text
    return units[: 2 * (MAX_CELL - 1)].decode("utf-16-le", "ignore") + "…"


def write_tsv_table(path: Path | None, glossary: Glossary) -> None:
    rows = (
        [protect(cell) if isinstance(cell, str) else cell for cell in row]
        for row in table_rows(glossary)
    )
    with text_output(path) as file:
        write_tsv(file, COLUMNS, rows)


def write_csv_table(path: Path, glossary: Glossary) -> None:
    with text_output(path, encoding="utf-8-sig") as file:  # Excel needs the mark to see UTF-8
        writer = csv.writer(file)
        writer.writerow(COLUMNS)
        writer.writerows(map(_csv_cell, row) for row in table_rows(glossary))


def _csv_cell(cell: Cell) -> str:
    if isinstance(cell, str):
        return protect(fit_cell(_FORMULA_AFTER_SEMICOLON.sub("; ", cell)))
    return cell_text(cell)
