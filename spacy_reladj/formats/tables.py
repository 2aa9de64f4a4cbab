"""Tables and word lists."""

import csv
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import TextIO

from ..errors import InputError
from .text import read_text

MAX_TITLE_ROWS = 10


def read_table(path: Path) -> list[tuple[int, list[str]]]:
    """The rows that hold anything, each with its line number. Lines starting "#" are comments."""
    lines = read_text(path).split("\n")
    sample = [line for line in lines[:200] if not line.startswith("#")]
    delimiter = max("\t;,", key=lambda mark: sum(mark in line for line in sample))
    reader = csv.reader(
        lines,
        delimiter=delimiter,
        quoting=csv.QUOTE_NONE if delimiter == "\t" else csv.QUOTE_MINIMAL,
    )
    try:
        rows = [(reader.line_num, [cell.strip() for cell in row]) for row in reader]
    except csv.Error as error:
        raise InputError(f"Cannot read {path}, line {reader.line_num}: {error}.") from error
    return [(line, row) for line, row in rows if any(row) and not row[0].startswith("#")]


def read_entries(path: Path) -> list[str]:
    """The words or terms of a list, one a line."""
    cells = (line.partition("\t")[0].strip() for line in read_text(path).split("\n"))
    return [cell for cell in cells if cell]


def write_tsv(file: TextIO, header: Sequence[str], rows: Iterable[Iterable[object]]) -> None:
    file.write("\t".join(header) + "\n")
    for row in rows:
        file.write("\t".join(map(cell_text, row)) + "\n")


def inert(value: object) -> object:
    """Text that a spreadsheet would run as a formula, or read as quoted, gets an apostrophe."""
    risky = isinstance(value, str) and value.lstrip().startswith(("=", "+", "-", "@", '"'))
    return f"'{value}" if risky else value


def cell_text(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float):
        return f"{value:.3f}"
    return "" if value is None else " ".join(str(value).splitlines()).replace("\t", " ")


def find_header(
    rows: list[tuple[int, list[str]]], names: Mapping[str, str], required: Sequence[str]
) -> tuple[list[str], list[tuple[int, list[str]]]]:
    """The role of each column and the rows under the header; no roles where there is none.

    `names` gives the role that a heading stands for. A title may stand above the header.
    """
    for index, (_, row) in enumerate(rows[:MAX_TITLE_ROWS]):
        roles = [names.get(cell.lower().replace(" ", "_"), "") for cell in row]
        if all(role in roles for role in required):
            return roles, rows[index + 1 :]
    return [], rows
