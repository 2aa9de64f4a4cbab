"""A glossary as an Excel workbook."""

from contextlib import closing
from pathlib import Path
from typing import Any, get_args

from ...records import Glossary, Status
from ..storage.atomic import atomic_file
from ..tables.cells import protect
from .table import COLUMNS, Cell, fit_cell, table_rows

_WIDTHS = {
    "term": 34, "translation": 34, "score": 10, "method": 16, "target_frequency": 20,
    "variants": 45, "candidates": 45, "source_example": 70, "target_example": 70,
}  # fmt: skip
_DEFAULT_WIDTH = 14


def write_workbook(path: Path, glossary: Glossary) -> None:
    # Imported here, so that commands which write no workbook start sooner.
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell

    with atomic_file(path) as draft:
        book = Workbook(write_only=True)
        sheet = book.create_sheet(f"{glossary.source}-{glossary.target}")
        with closing(sheet):  # left open by an error, it prints a traceback of its own at exit
            _lay_out(sheet, rows=len(glossary.entries))
            for row in table_rows(glossary):
                sheet.append(
                    _fill(WriteOnlyCell(sheet), column, value) if value not in (None, "") else None
                    for column, value in zip(COLUMNS, row, strict=True)
                )
        book.save(draft)


def _lay_out(sheet: Any, rows: int) -> None:
    """Widths, the header, its filter and a list of statuses to choose from."""
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font, PatternFill
    from openpyxl.utils import get_column_letter
    from openpyxl.worksheet.datavalidation import DataValidation

    letters = {column: get_column_letter(index) for index, column in enumerate(COLUMNS, 1)}
    for column, letter in letters.items():
        sheet.column_dimensions[letter].width = _WIDTHS.get(column, _DEFAULT_WIDTH)
    sheet.freeze_panes = "B2"
    sheet.auto_filter.ref = f"A1:{letters[COLUMNS[-1]]}{rows + 1}"
    statuses = DataValidation(type="list", formula1=f'"{",".join(get_args(Status))}"')
    statuses.add(f"{letters['status']}2:{letters['status']}{max(rows + 1, 2)}")
    sheet.data_validations.append(statuses)
    header = [WriteOnlyCell(sheet, column) for column in COLUMNS]
    for cell in header:
        cell.font, cell.fill = Font(bold=True), PatternFill("solid", fgColor="E3F0FB")
    sheet.append(header)


def _fill(cell: Any, column: str, value: Cell) -> Any:
    if isinstance(value, str):
        text = fit_cell(value)
        # `read_decisions` would take these for a comment, or drop an apostrophe of their own.
        misread = column in ("term", "translation") and text.startswith(("#", "'"))
        cell.value = protect(text) if misread else text
        cell.data_type = "s"  # openpyxl guesses a formula from "=" and an error from "#N/A"
        if text.startswith(("=", "+", "-", "@")):
            cell.quotePrefix = True  # stays text after it is edited, too
    elif isinstance(value, float):
        cell.value, cell.number_format = round(value, 3), "0.000"
    else:
        cell.value = value
    return cell
