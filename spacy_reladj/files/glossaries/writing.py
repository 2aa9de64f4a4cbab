"""A glossary as a file, in the format that its ending names."""

from collections.abc import Callable
from pathlib import Path

from ...errors import OutputError
from ...records import Glossary
from ..storage.atomic import check_writable
from .review import write_review_page
from .table import write_csv_table, write_tsv_table
from .tbx import write_tbx
from .workbook import write_workbook

WRITERS: dict[str, Callable[[Path, Glossary], None]] = {
    ".tsv": write_tsv_table,
    ".csv": write_csv_table,
    ".xlsx": write_workbook,
    ".tbx": write_tbx,
    ".html": write_review_page,
}


def check_glossary_path(path: Path | None) -> None:
    """Refuse now what `write_glossary` would refuse after the long work."""
    if path is None:
        return
    check_writable(path)
    if path.suffix.lower() not in WRITERS:
        *others, last = WRITERS
        raise OutputError(
            f"Cannot write {path}: a glossary's name must end in {', '.join(others)} or {last}."
        )


def write_glossary(path: Path | None, glossary: Glossary) -> None:
    """Write the file whole or not at all. With no path, print TSV."""
    check_glossary_path(path)
    if path is None:
        write_tsv_table(None, glossary)
    else:
        WRITERS[path.suffix.lower()](path, glossary)
