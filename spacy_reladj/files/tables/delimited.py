"""Cutting text into rows and cells."""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from ...errors import InputError

SAMPLE_LENGTH = 50_000

_DECLARED = re.compile(r'"?sep=([\t;,])"?[\t;,]*\n', re.IGNORECASE)  # Excel's first line
_QUOTED = re.compile(r'(?<![^\t;,\n ])"[^"\t]*(?:""[^"\t]*)*"(?= *(?:[\t;,\n]|$))')
# A cell that is quoted from end to end. Any other quote mark in a TSV is part of its text.
_QUOTED_CELL = re.compile(r'(?<![^\t\n])"([^"\t]*(?:""[^"\t]*)*)"(?![^\t\n])')
_QUOTED_LINE = re.compile(r'^"([^"\n]*(?:""[^"\n]*)*)"$', re.MULTILINE)
_RULE = re.compile(r"^[-|: ]+$", re.MULTILINE)  # under the header of a Markdown table
_LINE_BREAK = "\0"  # which decoded text never holds


def is_comment(row: list[str]) -> bool:
    """A lone "#" before other cells heads a column of numbers."""
    return row[0].startswith("#") and not (row[0] == "#" and any(row[1:]))


def find_delimiter(text: str) -> str | None:
    """A tab if half the lines have one, or else the mark that gives most lines one width."""
    if declared := _DECLARED.match(text):
        return declared[1]
    sample = _QUOTED.sub("x", text[:SAMPLE_LENGTH]).split("\n")
    lines = [line for line in sample if line.strip() and not line.startswith("#")]
    if lines and sum("\t" in line for line in lines) >= len(lines) / 2:
        return "\t"

    # IATE's mark. Elsewhere it separates alternatives, which a first line has beside another mark.
    if lines and "|" in lines[0] and not re.search("[;,]", lines[0]) and "\t" not in text:
        if sum("|" in line for line in lines) > len(lines) / 2:
            return "|"

    def agreement(mark: str) -> int:
        widths = Counter(line.count(mark) for line in lines if mark in line)
        return max(widths.values(), default=0)

    best = max("\t;,", key=agreement)
    return best if agreement(best) else "\t" if "\t" in text else None


def split_rows(text: str, delimiter: str | None, path: Path) -> Iterator[tuple[int, list[str]]]:
    """Each row with the line it starts on. Without a delimiter, a line is one cell."""
    if declared := _DECLARED.match(text):
        text = text[declared.end() - 1 :]
    if delimiter in (";", ","):
        return _split_csv(text, delimiter, path)
    if delimiter == "|":
        text = _RULE.sub("", text).replace("\t", " ").replace("|", "\t")
    return _split_tsv(text, _QUOTED_CELL if delimiter else _QUOTED_LINE)


def _split_tsv(text: str, quoted: re.Pattern[str]) -> Iterator[tuple[int, list[str]]]:
    if '"' in text:
        text = quoted.sub(lambda cell: cell[1].replace('""', '"').replace("\n", _LINE_BREAK), text)
    number = 1
    for line in text.split("\n"):
        yield number, line.replace(_LINE_BREAK, " ").split("\t")
        number += 1 + line.count(_LINE_BREAK)


def _split_csv(text: str, delimiter: str, path: Path) -> Iterator[tuple[int, list[str]]]:
    start = 1

    def lines() -> Iterator[str]:
        for number, line in enumerate(text.split("\n"), start=1):
            # A quote mark in a comment must not open a cell.
            comment = number == start and is_comment(line.split(delimiter, 1))
            yield "" if comment else line.rstrip(" ") + "\n"

    reader = csv.reader(lines(), delimiter=delimiter, skipinitialspace=True, strict=True)
    try:
        for row in reader:
            yield start, [cell.replace("\n", " ") for cell in row]
            start = reader.line_num + 1
    except csv.Error as error:
        raise InputError(
            f"{path}, line {start}: a quoted cell does not end where it should ({error}). "
            "Close its quotes, and double those inside it."
        ) from error
