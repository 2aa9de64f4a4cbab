"""A reviewer's decisions: the review page's export, a filled-in table, or a list of pairs."""

import unicodedata
import warnings
from pathlib import Path

from ...errors import InputError, ReladjWarning
from ...records import Decision, Status
from ..tables.cells import clean, unprotect
from ..tables.headings import language_of
from ..tables.rows import Rows, find_header, read_table

_COLUMNS = {
    "term": "term", "terme": "term", "termine": "term", "source": "term",
    "translation": "translation", "traduction": "translation", "traduzione": "translation",
    "target": "translation", "status": "status", "statut": "status", "stato": "status",
}  # fmt: skip
_STATUSES: dict[str, Status] = {
    "accepted": "accepted", "edited": "edited", "rejected": "rejected", "proposed": "proposed",
    "": "proposed",
}  # fmt: skip


def read_decisions(path: Path) -> list[Decision]:
    """The decisions in the file's order. With no status column, every pair is accepted."""
    columns, rows = _columns_and_rows(path)
    decisions, untranslated = [], []
    for line, row in rows:
        cells = dict(zip(columns, row, strict=False))
        written = cells.get("status", "") if "status" in columns else "accepted"
        if (status := _STATUSES.get(written.lower())) is None:
            raise InputError(
                f"{path}, line {line}: write accepted, edited, rejected or proposed "
                f"for the status, not '{written}'."
            )
        if status == "proposed":
            continue
        term, translation = (_text(cells.get(c, "")) for c in ("term", "translation"))
        if not term:
            raise InputError(f"{path}, line {line}: the term is missing.")
        if translation or status == "rejected":
            decisions.append(Decision(term, status, translation))
        else:
            untranslated.append(line)
    if untranslated:
        warnings.warn(
            f"{path}: skipped {len(untranslated)} row(s) with no translation to accept, "
            f"the first on line {untranslated[0]}.",
            ReladjWarning,
            stacklevel=2,
        )
    return decisions


def _text(cell: str) -> str:
    return unicodedata.normalize("NFC", unprotect(clean(cell)))


def _columns_and_rows(path: Path) -> tuple[list[str], Rows]:
    table = read_table(path)
    # One heading does not make a header: "terme" and "source" are also terms.
    for required in (("term", "status"), ("term", "translation")):
        columns, rows = find_header(table, _COLUMNS, required)
        if columns:
            return columns, rows
    if find_header(table[:1], _COLUMNS, ("status", "translation"))[0]:
        raise InputError(f"{path}, line {table[0][0]}: the header names no term column.")
    if table and len({language_of(cell) for cell in table[0][1]} - {None}) == 2:  # "FR", "EN"
        table = table[1:]
    if any(any(row[2:]) for _, row in table) or (table and all(len(r) < 2 for _, r in table)):
        raise InputError(
            f"{path} needs a header line naming term, status and translation, "
            "or else exactly two columns: term and translation."
        )
    return ["term", "translation"], table
