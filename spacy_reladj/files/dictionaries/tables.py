"""Dictionaries kept as tables: TSV, CSV or XLSX."""

import html
import math
import re
import warnings
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property, lru_cache
from pathlib import Path

from ...errors import InputError, ReladjWarning
from ...lang.tables import words
from ...records import Entry
from ..storage.text import file_type
from ..tables.headings import check_languages, heading_key, language_code, part_of_speech
from ..tables.rows import read_sheets
from ._columns import Layout, find_layout
from ._concepts import Concepts, Designation, Standing, is_ban, standing_of, strictest

# An Entry's weight of 0 means that none was given, and would outrank a probability of 0.9.
LEAST_WEIGHT = 1e-9

_REJECTED = ("rejected", "rejete", "rifiutato")
_YES = words("true yes y x 1 vrai oui vero si ja wahr forbidden interdit")
_NO = words("false no n 0 faux non falso nein falsch")
_YES_OR_NO = _YES | _NO | {""}
_MAYBE_THOUSANDS = re.compile(r"[1-9]\d{0,2}([,.])\d{3}")
# Not within brackets, which hold a remark.
_ALTERNATIVES = re.compile(r"\||(?:;| / )(?![^()]{0,80}\))")
_ENTITY = re.compile(r"&#?\w+;")
_cached_pos = lru_cache(maxsize=256)(part_of_speech)


class DictionaryTable:
    """`named` says whether the file settles which language is which.

    Once the entries have been read, `concepts` holds the forbidden terms.
    """

    def __init__(self, path: Path, source: str, target: str) -> None:
        self.concepts, self._sheets, errors = Concepts(source, target), [], []
        sheets = read_sheets(path)
        for name, rows in sheets.items():
            where = f"{path}, sheet '{name}'" if len(sheets) > 1 else str(path)
            try:
                layout = find_layout(rows, source, target, where)
                self._sheets.append(_Sheet(layout, where, (source, target), file_type(path)))
            except InputError as error:
                errors.append(error)
        if errors and not any(sheet.has_pairs for sheet in self._sheets):
            raise InputError(" ".join(map(str, errors)))
        for unread in errors:
            _warn(f"{unread} The sheet was skipped.")
        if any(sheet.layout.headings for sheet in self._sheets):  # the others are covers and notes
            for sheet in self._sheets:
                if not sheet.layout.headings and sheet.has_pairs:
                    _warn(f"{sheet.where} was skipped: head its columns '{source}' and '{target}'.")
            self._sheets = [sheet for sheet in self._sheets if sheet.layout.headings]
        self.named = all(sheet.layout.named for sheet in self._sheets)

    def __iter__(self) -> Iterator[Entry]:
        for sheet in self._sheets:
            for sources, targets, weight in sheet.concepts():
                yield from self.concepts.entries(sources, targets, weight)


_Concept = tuple[list[Designation], list[Designation], float]


class _Sheet:
    def __init__(self, layout: Layout, where: str, pair: tuple[str, str], ending: str) -> None:
        self.layout, self.where, self._pair = layout, where, pair
        self.has_pairs = any(sum(map(bool, row)) > 1 for _, row in layout.rows)
        self._width = len(layout.columns) if layout.headings and ending == ".csv" else None
        self._terms = [(i, c.side) for i, c in enumerate(layout.columns) if c.role == "term"]
        self._details = {i: self._details_of(i, side) for i, side in self._terms}
        self._unknown_statuses: dict[str, int] = {}
        # In a table of ours, a rejected row is a bad source term. Its translation may be good.
        self._is_glossary = {"term", "translation"} <= set(layout.headings)

    def _details_of(self, term: int, side: str) -> list[tuple[int, str]]:
        """Where a language has several term columns, each has the details that follow it."""
        starts = [i for i, other in self._terms if other == side]
        end = next((i for i in starts if i > term), math.inf)
        start = term if term != starts[0] else -1
        return [
            (i, role)
            for i, (role, owner) in enumerate(self.layout.columns)
            if role not in ("", "term") and (not owner or (owner == side and start < i < end))
        ]

    def concepts(self) -> Iterator[_Concept]:
        by_row = all(side for _, side in self._terms)
        yield from self._concept_a_row() if by_row else self._term_a_row()
        if unknown := self._unknown_statuses:
            _warn(
                f"{self.where}, line {min(unknown.values())}: terms with the status "
                f"{', '.join(map(repr, list(unknown)[:5]))} are used. "
                "Write 'forbidden' for any that must not be."
            )

    def _rows(self) -> Iterator[tuple[int, list[str]]]:
        for line, row in self.layout.rows:
            if self._width and any(row[self._width :]):
                raise InputError(
                    f"{self.where}, line {line}: it has more cells than the header. "
                    "Put quotes around a cell that holds the separator."
                )
            yield line, row + [""] * (len(self.layout.columns) - len(row))

    def _concept_a_row(self) -> Iterator[_Concept]:
        layout = self.layout
        weight, status = layout.column("weight"), layout.column("status")
        incomplete, started = [], bool(layout.headings)
        for line, row in self._rows():
            if self._is_glossary and status is not None and heading_key(row[status]) in _REJECTED:
                continue
            terms: dict[str, list[Designation]] = {"source": [], "target": [], "other": []}
            for column, side in self._terms:
                terms[side] += self._designations(row, column, line, side == "target")
            if terms["source"] and terms["target"]:
                started = True
            elif started and status is None:  # a glossary lists untranslated terms too
                if not any(term.standing is Standing.FORBIDDEN for term in terms["target"]):
                    incomplete.append(line)
            cell = row[weight] if weight is not None and terms["source"] and terms["target"] else ""
            yield terms["source"], terms["target"], self._weight(cell, line) if cell else 0.0
        if 0 < len(incomplete) < len(layout.rows):
            _warn(
                f"{self.where}, line {incomplete[0]}: the term or its translation is missing. "
                f"Rows skipped for that: {len(incomplete)}."
            )

    def _term_a_row(self) -> Iterator[_Concept]:
        concept, language = self.layout.column("concept") or 0, self.layout.column("language") or 0
        found: defaultdict[str, _Concept] = defaultdict(lambda: ([], [], 0.0))
        seen, key = set(), ""
        for line, row in self._rows():
            key, code = row[concept] or key, language_code(row[language])
            seen.add(code)
            if code in self._pair:
                is_target = code == self._pair[1]
                terms = found[key][1] if is_target else found[key][0]
                terms += self._designations(row, self._terms[0][0], line, is_target)
        check_languages(self._pair, seen, self.where, "term")
        yield from found.values()

    def _designations(
        self, row: list[str], column: int, line: int, is_target: bool
    ) -> list[Designation]:
        standings, pos, banned = set(), "", []
        for i, role in self._details[column]:
            if not (cell := row[i]):
                continue
            if role in ("pos", "remark"):
                # A comment may start as a label does: "a large site".
                pos = pos or (_cached_pos(cell) if role == "pos" or " " not in cell else "")
            if not is_target:
                continue
            if role == "status":
                standings.add(standing := standing_of(cell))
                if standing is None and any(map(str.isalpha, cell)):
                    self._unknown_statuses.setdefault(cell, line)
            elif role == "forbidden" and heading_key(cell) not in _YES_OR_NO:
                banned += _choices(cell)
            elif role in ("forbidden", "preferred") and heading_key(cell) in _YES:
                standings.add(Standing(role))
            elif role == "allowed" and heading_key(cell) in _NO:
                standings.add(Standing.FORBIDDEN)
            elif role in ("note", "remark", "flags") and any(map(is_ban, cell.split(";"))):
                standings.add(Standing.FORBIDDEN)
        found = [Designation(text, strictest(standings), pos) for text in _choices(row[column])]
        return found + [Designation(text, Standing.FORBIDDEN) for text in banned]

    def _weight(self, cell: str, line: int) -> float:
        where = f"{self.where}, line {line}: the weight '{cell}'"
        if (match := _MAYBE_THOUSANDS.fullmatch(cell)) and (match[1] == "," or self._has_commas):
            whole, decimal = cell.replace(match[1], ""), cell.replace(",", ".") + "0"
            raise InputError(f"{where} is ambiguous. Write {whole} or {decimal}.")
        if (weight := _number(cell)) is None:
            raise InputError(f"{where} is not a number of 0 or more.")
        return max(weight, LEAST_WEIGHT)

    @cached_property
    def _has_commas(self) -> bool:
        """Beside decimal commas, a point may mark thousands."""
        return any(re.fullmatch(r"\d+,\d+", cell) for _, row in self.layout.rows for cell in row)


def _warn(message: str) -> None:
    warnings.warn(message, ReladjWarning, stacklevel=3)


def _number(cell: str) -> float | None:
    digits = "".join(cell.split()).replace(",", ".")
    try:
        number = float(digits.removesuffix("%"))
    except ValueError:
        return None
    return number / (100 if digits.endswith("%") else 1) if 0 <= number < math.inf else None


def _choices(cell: str) -> list[str]:
    if cell.isalpha():
        return [cell]
    # The semicolon of "&nbsp;" separates nothing.
    choices = _ALTERNATIVES.split(_ENTITY.sub(lambda entity: html.unescape(entity[0]), cell))
    return [choice for choice in map(str.strip, choices) if choice]
