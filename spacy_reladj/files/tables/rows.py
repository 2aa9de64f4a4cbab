"""Tables and word lists."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import groupby
from operator import itemgetter
from pathlib import Path
from typing import TextIO

from ...errors import InputError
from ..storage.text import MEGABYTE, decode, file_type, read_bytes
from .delimited import find_delimiter, is_comment, split_rows
from .headings import heading_key, language_of, language_tag
from .workbook import is_workbook, sheet_rows, workbook_rows

MAX_TITLE_ROWS = 10
MAX_TABLE_BYTES = 100 * MEGABYTE
MAX_ROWS = 2_000_000
MAX_CELLS = 20_000_000

Rows = list[tuple[int, list[str]]]

_RISKY_STARTS = ("=", "+", "-", "@", '"')
_RUNNABLE = re.compile(r"""^[\s"]*[=@]|\w\(|[|!]""")
_LIST_HEADINGS = re.compile(
    r"(source_)?(terme?s?|termin[ei]|adjecti(ve|f)s?|aggettiv[oi]|(base_)?nouns?|words?)"
)
_BEFORE_TERMS = ("", "id", "no", "n", "rank", "ref", "domain", "domaine", "dominio", "subject")
_NUMBER = re.compile(r"[\d.)]+|[a-z][.)]|[•*–-]")


def read_table(path: Path) -> Rows:
    """The rows that hold anything, each with its line number. Lines starting "#" are comments."""
    data = read_bytes(path, MAX_TABLE_BYTES)
    if is_workbook(data):
        return _tidy(workbook_rows(data, path), path)
    return _text_rows(data, path)


def read_sheets(path: Path) -> dict[str, Rows]:
    """As `read_table`, for each visible sheet of a workbook. Any other table is one sheet."""
    data = read_bytes(path, MAX_TABLE_BYTES)
    if not is_workbook(data):
        return {"": _text_rows(data, path)}
    sheets = groupby(_bounded_sheet_rows(data, path), itemgetter(0))
    return {name: _tidy((row[1:] for row in rows), path) for name, rows in sheets}


def _bounded_sheet_rows(data: bytes, path: Path) -> Iterator[tuple[str, int, list[str]]]:
    """The limits hold for the sheets together."""
    cells = 0
    for count, (sheet, line, row) in enumerate(sheet_rows(data, path), 1):
        cells += len(row)
        _check_size(count, cells, path)
        yield sheet, line, row


def _text_rows(data: bytes, path: Path) -> Rows:
    text = _table_text(data, path)
    return _tidy(split_rows(text, find_delimiter(text), path), path)


def read_entries(path: Path, lang: str | None = None) -> list[str]:
    """The words or terms of a list, one a line, or a column of a table.

    That is the one headed by `lang`, or else as a list is, or else the first.
    """
    data = read_bytes(path, MAX_TABLE_BYTES)
    if is_workbook(data):
        rows = _tidy(workbook_rows(data, path), path)
    else:
        rows = _list_rows(_table_text(data, path), path)
    start, column = _list_start(rows)
    if start and lang and lang in (languages := list(map(language_of, rows[start - 1][1]))):
        column = languages.index(lang)
    return [row[column] for _, row in rows[start:] if any(row[column : column + 1])]


def _table_text(data: bytes, path: Path) -> str:
    text = decode(data, path)
    _check_size(text.count("\n"), max(map(text.count, "\t;,")), path)
    return text


def _check_size(rows: int, cells: int, path: Path) -> None:
    if rows > MAX_ROWS or cells > MAX_CELLS:
        excess = f"{MAX_ROWS:,} rows" if rows > MAX_ROWS else f"{MAX_CELLS:,} cells"
        raise InputError(f"Cannot read {path}: it has over {excess}. Split it.")


def _tidy(rows: Iterable[tuple[int, list[str]]], path: Path) -> Rows:
    kept, cells = [], 0
    for line, row in rows:
        cells += len(row)
        _check_size(line, cells, path)
        row = [_revive(cell) if cell[:1] == "'" else cell for cell in map(str.strip, row)]
        if any(row) and not is_comment(row):
            kept.append((line, row))
    if kept and not any(row[0] for _, row in kept):  # a sheet need not start in column A
        margin = min(next(i for i, cell in enumerate(row) if cell) for _, row in kept)
        return [(line, row[margin:]) for line, row in kept]
    return kept


def _revive(cell: str) -> str:
    """Undo `inert`."""
    return cell[1:].lstrip() if cell[1:].lstrip().startswith(_RISKY_STARTS) else cell


def _list_rows(text: str, path: Path) -> Rows:
    """Terms may hold commas, so one divides columns only where the file shows that it does."""
    delimiter = find_delimiter(text)
    lines = _tidy(split_rows(text, "\t" if "\t" in text else None, path), path)
    if delimiter in ("\t", None):
        return lines
    named_csv = file_type(path) == ".csv"
    try:
        rows = _tidy(split_rows(text, delimiter, path), path)
    except InputError:
        if named_csv:
            raise
        return lines
    if start := _list_start(rows)[0]:
        return rows if len(rows[start - 1][1]) > 1 else lines
    divided = sum(len(row) > 1 for _, row in rows)
    return rows if named_csv and divided > len(rows) / 2 else lines


def _list_start(rows: Rows) -> tuple[int, int]:
    """The row and column of the first entry."""
    for index, (line, row) in enumerate(rows[:MAX_TITLE_ROWS]):
        column = _headed_column(row)
        following = [cells[0] for _, cells in rows[index + 1 : index + 4]]
        below = rows[index + 1][1] if following else []
        if len(row) < len(below) and _is_list_heading(below, []):
            continue  # a title, such as "Terms"
        if _is_list_heading(row[column:], following):
            # "terme" further down is an entry, unless all that is above it looks like a title.
            above = [cells for _, cells in rows[:index]]
            set_apart = index > 0 and line > rows[index - 1][0] + 1 and not above[0][0].islower()
            if set_apart or all(_is_title(cells, row) for cells in above):
                return index + 1, column
    numbered = rows and all(len(row) > 1 and _NUMBER.fullmatch(row[0]) for _, row in rows)
    return 0, int(bool(numbered))


def _headed_column(row: list[str]) -> int:
    """The first may hold numbers or a field: "Domaine", "Terme"."""
    if len(row) > 1 and heading_key(row[0]) in _BEFORE_TERMS:
        return next((i for i in range(1, len(row)) if _is_list_heading(row[i:], [])), 1)
    return 0


def _is_list_heading(row: list[str], following: list[str]) -> bool:
    if _LIST_HEADINGS.fullmatch(heading_key(row[0])):
        return True
    if not (language := language_of(row[0])):
        return False
    # "français" is an adjective too: it needs another language beside it, or a telling capital.
    return (
        language_tag(row[0]) is not None
        or heading_key(row[0]).startswith("term")
        or any(language_of(cell) not in (None, language) for cell in row[1:])
        or (row[0][0].isupper() and bool(following) and all(c[:1].islower() for c in following))
    )


def _is_title(row: list[str], header: list[str]) -> bool:
    narrower = sum(map(bool, row)) < sum(map(bool, header))
    return narrower or (row[0][:1].isupper() and (" " in row[0] or row[0].endswith(":")))


def write_tsv(file: TextIO, header: Sequence[str], rows: Iterable[Iterable[object]]) -> None:
    file.write("\t".join(header) + "\n")
    for row in rows:
        file.write("\t".join(map(cell_text, row)) + "\n")


def inert(value: object) -> object:
    """Text that a spreadsheet would run as a formula, or read as quoted, gets an apostrophe."""
    risky = isinstance(value, str) and value.lstrip().startswith(_RISKY_STARTS)
    return f"'{value}" if risky else value


def inert_row(row: Sequence[object]) -> tuple[object, ...]:
    """The first cell repeats the user's entry, so it stays as given unless it could run."""
    given, *found = row
    return (inert(given) if _RUNNABLE.search(str(given)) else given, *map(inert, found))


def cell_text(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float):
        return f"{value:.3f}"
    return "" if value is None else " ".join(str(value).splitlines()).replace("\t", " ")


def find_header(
    rows: Rows, names: Mapping[str, str], required: Sequence[str]
) -> tuple[list[str], Rows]:
    """The role of each column and the rows under the header; no roles where there is none.

    `names` gives the role that a heading stands for, by its `heading_key` or the code of the
    language it names. Of two columns with one role, the first counts. A title may stand above.
    """
    for index, (_, row) in enumerate(rows[:MAX_TITLE_ROWS]):
        roles: list[str] = []
        for cell in row:
            keys = (cell.lower().replace(" ", "_"), language_of(cell), heading_key(cell))
            role = next((names[key] for key in keys if key and key in names), "")
            roles.append("" if role and role in roles else role)
        if all(role in roles for role in required):
            return roles, rows[index + 1 :]
    return [], rows
