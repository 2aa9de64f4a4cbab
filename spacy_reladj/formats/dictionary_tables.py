"""Dictionaries kept as tables: TSV, CSV or XLSX."""

import math
import re
import warnings
from collections.abc import Iterator
from functools import cached_property, lru_cache
from pathlib import Path

from ..errors import InputError, ReladjWarning
from ..lang.tables import word_classes
from ..translation.dictionary import Entry
from .headings import heading_key, language_of, language_tag, part_of_speech
from .tables import MAX_TITLE_ROWS, Rows, find_header, read_table
from .text import file_type

# An Entry's weight of 0 means that none was given, and would outrank a probability of 0.9.
LEAST_WEIGHT = 1e-9

_SIDES = word_classes({
    "source": "source term terme termine source_term terme_source headword word mot parola",
    "target": "target translation translations traduction traduzione target_term cible terme_cible",
})  # fmt: skip
_DETAILS = word_classes({
    "pos": "pos upos part_of_speech partofspeech categorie categoria nature",
    "weight": "weight probability prob count poids probabilite peso probabilita",
    "status": "status statut stato",
})  # fmt: skip
_REJECTED = ("rejected", "rejete", "rifiutato")
_MAYBE_THOUSANDS = re.compile(r"[1-9]\d{0,2}([,.])\d{3}")
_cached_pos = lru_cache(maxsize=256)(part_of_speech)


class DictionaryTable:
    """`named` says whether the header settles which language is which."""

    def __init__(self, path: Path, source: str, target: str) -> None:
        self._path, rows = path, read_table(path)
        languages = {source: "source", target: "target"}
        # Beside columns named by language, one called "source" says where a term was found.
        for sides in (languages, _SIDES | languages):
            self._header, self._rows = find_header(rows, sides | _DETAILS, ("source", "target"))
            if self._header:
                break
        self.named = bool(self._header) and sides is languages
        if not self.named:
            _check_languages(rows, source, target, path, bool(self._header))

    def __iter__(self) -> Iterator[Entry]:
        columns = self._header or _guess_columns(self._rows)
        width = len(columns) if self._header and file_type(self._path) == ".csv" else None
        incomplete, started = [], bool(self._header)
        for line, row in self._rows:
            if width and any(row[width:]):
                raise InputError(
                    f"{self._path}, line {line}: it has more cells than the header. "
                    "Put quotes around a cell that holds the separator."
                )
            cells = dict(zip(columns, row, strict=False))
            if "status" in cells and heading_key(cells["status"]) in _REJECTED:
                continue
            sources, targets = _choices(cells.get("source", "")), _choices(cells.get("target", ""))
            if sources and targets:
                started = True
                pos = _cached_pos(cells.get("pos", ""))
                weight = self._weight(cells["weight"], line) if cells.get("weight") else 0.0
                for source in sources:
                    for target in targets:
                        yield Entry(source, target, pos, weight)
            elif started and "status" not in columns:  # a glossary lists untranslated terms too
                incomplete.append(line)
        if 0 < len(incomplete) < len(self._rows):
            warnings.warn(
                f"{self._path}, line {incomplete[0]}: the term or its translation is missing. "
                f"Rows skipped for that: {len(incomplete)}.",
                ReladjWarning,
                stacklevel=2,
            )

    @cached_property
    def _has_commas(self) -> bool:
        """Beside decimal commas, a point may mark thousands."""
        return any(re.fullmatch(r"\d+,\d+", cell) for _, row in self._rows for cell in row)

    def _weight(self, cell: str, line: int) -> float:
        where = f"{self._path}, line {line}: the weight '{cell}'"
        if (match := _MAYBE_THOUSANDS.fullmatch(cell)) and (match[1] == "," or self._has_commas):
            whole, decimal = cell.replace(match[1], ""), cell.replace(",", ".") + "0"
            raise InputError(f"{where} is ambiguous. Write {whole} or {decimal}.")
        if (weight := _number(cell)) is None:
            raise InputError(f"{where} is not a number of 0 or more.")
        return max(weight, LEAST_WEIGHT)


def _number(cell: str) -> float | None:
    digits = "".join(cell.split()).replace(",", ".")
    try:
        number = float(digits.removesuffix("%"))
    except ValueError:
        return None
    return number / (100 if digits.endswith("%") else 1) if 0 <= number < math.inf else None


def _choices(cell: str) -> list[str]:
    if "|" not in cell:
        return [cell] if cell else []
    return [choice for choice in map(str.strip, cell.split("|")) if choice]


def _guess_columns(rows: Rows) -> list[str]:
    """After the two terms, a column is known by what most of its cells hold."""
    columns = ["source", "target"]
    for index in (2, 3):
        cells = [row[index] for _, row in rows[:100] if any(row[index : index + 1])]
        numeric = sum(_number(cell) is not None for cell in cells) > len(cells) / 2
        role = "weight" if numeric else "pos"
        columns.append("" if role in columns else role)
    return columns


def _check_languages(rows: Rows, source: str, target: str, path: Path, has_header: bool) -> None:
    """A header that names another pair would otherwise pass for an entry."""
    for line, row in rows[:MAX_TITLE_ROWS]:
        if sum(map(bool, row)) < 2:
            continue
        named = {language_of(cell) for cell in row} - {None}
        # Two short words, such as "en" and "in", can look like codes.
        alike = len({language_tag(cell) is None for cell in row if language_of(cell)}) == 1
        # "fr, pos" lacks a side. A lone name ("français, French") is an entry.
        lacking = len(named) == 1 and any(heading_key(cell) in _DETAILS for cell in row)
        if (lacking and not has_header) or (len(named) > 1 and alike and {source, target} - named):
            raise InputError(
                f"{path}, line {line}: the columns are {', '.join(filter(None, row))}, "
                f"where '{source}' and '{target}' are needed."
            )
        return
