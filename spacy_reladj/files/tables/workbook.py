"""Reading the rows of an Excel workbook."""

import io
import warnings
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path

from ...errors import InputError, ReladjError, ReladjWarning
from ..storage.text import MAX_PACKING_RATIO, MEGABYTE, SMALL_BYTES

MAX_UNPACKED_BYTES = 200 * MEGABYTE
MAX_SHEET_ROWS = 2**20

_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
# openpyxl has no error of its own for a damaged file. XML errors are SyntaxErrors.
_DAMAGE = (
    zipfile.BadZipFile, zlib.error, EOFError, OSError, LookupError, ValueError, TypeError,
    AttributeError, SyntaxError, RuntimeError,
)  # fmt: skip


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _OLD_OFFICE))


def workbook_rows(data: bytes, path: Path) -> Iterator[tuple[int, list[str]]]:
    """The numbered rows of the first visible sheet that holds anything."""
    first = None
    for sheet, number, row in sheet_rows(data, path):
        first = first or sheet
        if sheet != first:
            warnings.warn(
                f"{path}: only the sheet '{first}' was read, and not '{sheet}' or any after it. "
                "Move the sheet that you want to the front.",
                ReladjWarning,
                stacklevel=2,
            )
            return
        yield number, row


def sheet_rows(data: bytes, path: Path) -> Iterator[tuple[str, int, list[str]]]:
    """The rows of every visible sheet that hold anything, with their sheet and number."""
    if data.startswith(_OLD_OFFICE):
        raise InputError(
            f"Cannot read {path}: it is an old or password-protected Office file. "
            "Save it as .xlsx or .csv, without a password."
        )
    try:
        _check_unpacked_size(data, path)
        yield from _rows(data)
    except ReladjError:
        raise
    except _DAMAGE as error:
        raise InputError(
            f"Cannot read {path}: it is damaged, or not an Excel workbook. "
            "Save it again as .xlsx or .csv."
        ) from error


def _check_unpacked_size(data: bytes, path: Path) -> None:
    """The stated sizes can be trusted, since zipfile never gives more than they say."""
    limit = min(MAX_UNPACKED_BYTES, max(SMALL_BYTES, MAX_PACKING_RATIO * len(data)))
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        # Excel uses no other method, and zipfile unpacks the others without a limit.
        if any(member.compress_type > zipfile.ZIP_DEFLATED for member in archive.infolist()):
            raise zipfile.BadZipFile
        if sum(member.file_size for member in archive.infolist()) > limit:
            raise InputError(
                f"Cannot read {path}: it unpacks to over {limit // MEGABYTE} MB. Save it as .csv."
            )


def _rows(data: bytes) -> Iterator[tuple[str, int, list[str]]]:
    # Slow to import. With defusedxml installed, it refuses XML entities.
    from openpyxl import load_workbook

    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # about styles and extensions, which are not read
        book = load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
    with closing(book):
        for sheet in book.worksheets:
            if sheet.sheet_state != "visible":
                continue
            sheet.reset_dimensions()  # some programs state a wrong size
            for number, values in enumerate(sheet.iter_rows(values_only=True), start=1):
                row = ["" if value is None else str(value).replace("\n", " ") for value in values]
                if any(row):
                    yield sheet.title, number, row
                elif number > MAX_SHEET_ROWS:
                    raise ValueError("More rows than Excel has.")
