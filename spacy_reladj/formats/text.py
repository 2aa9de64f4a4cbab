"""Decoding text files. Every reader gets its text here."""

import codecs
import gzip
import io
import sys
import zlib
from pathlib import Path
from typing import BinaryIO

from ..errors import InputError

_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
STANDARD_INPUT = Path("-")
MEGABYTE = 2**20
MAX_TEXT_BYTES = 2048 * MEGABYTE
# Text packs about 4 to 1. A small file may pack as well as it likes.
MAX_PACKING_RATIO, SMALL_BYTES = 100, 32 * MEGABYTE


def read_raw(path: Path, limit: int = MAX_TEXT_BYTES) -> bytes:
    try:
        if path == STANDARD_INPUT:
            data = _read_up_to(sys.stdin.buffer, limit)
        elif path.stat().st_size > limit:
            data = None
        else:
            with path.open("rb") as file:
                data = _read_up_to(file, limit)
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from error
    if data is None:
        raise InputError(f"Cannot read {path}: it is over {limit // MEGABYTE} MB. Split it.")
    return data


def _read_up_to(file: BinaryIO | gzip.GzipFile, limit: int) -> bytes | None:
    """In blocks, since `read(limit)` would reserve that much memory for any file."""
    content = io.BytesIO()
    while block := file.read(MEGABYTE):
        content.write(block)
        if content.tell() > limit:
            return None
    return content.getvalue()


def read_bytes(path: Path, limit: int = MAX_TEXT_BYTES) -> bytes:
    data = read_raw(path, limit)
    if data[:2] != b"\x1f\x8b":
        return data
    limit = min(limit, max(SMALL_BYTES, MAX_PACKING_RATIO * len(data)))
    try:
        unpacked = _read_up_to(gzip.GzipFile(fileobj=io.BytesIO(data)), limit)
    except (OSError, EOFError, zlib.error) as error:
        raise InputError(f"Cannot read {path}: its gzip data is damaged ({error}).") from error
    if unpacked is None:
        raise InputError(
            f"Cannot read {path}: it unpacks to over {limit // MEGABYTE} MB. Unpack or split it."
        )
    return unpacked


def decode(data: bytes, source: object) -> str:
    """UTF-8, UTF-16, or else Windows-1252, with "\\n" line ends."""
    marked = [encoding for mark, encoding in _MARKS if data.startswith(mark)]
    for encoding in marked or _unmarked_utf16(data) or ("utf-8", "cp1252"):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError as error:
            if encoding == "utf-8" and _is_mostly_utf8(data):
                line = data.count(b"\n", 0, error.start) + 1
                raise InputError(
                    f"{source}, line {line}: byte 0x{data[error.start]:02X} is not UTF-8, unlike "
                    "the rest of the file. Retype that character."
                ) from error
            continue
        if "\0" not in text:
            return text.replace("\r\n", "\n").replace("\r", "\n")
    raise InputError(f"Cannot read {source}: it is not text. Save it as UTF-8.")


def _is_mostly_utf8(data: bytes) -> bool:
    """Reading such a file as Windows-1252 would garble every accent for one stray byte."""
    text = data.decode("utf-8", "replace")
    accented = len(text) - len(text.encode("ascii", "ignore"))
    return accented > 2 * text.count("\ufffd")


def _unmarked_utf16(data: bytes) -> list[str]:
    """In the Latin script, nearly every second byte of UTF-16 is zero."""
    halves = {"utf-16-le": data[1:2000:2], "utf-16-be": data[:2000:2]}
    return [name for name, half in halves.items() if half.count(0) > 0.7 * len(half) > 1]


def read_text(path: Path) -> str:
    return decode(read_bytes(path), path)


def file_type(path: Path) -> str:
    """The ending that tells a file's format, in lower case: ".txt" for "a.TXT.gz"."""
    return Path(path.name.lower().removesuffix(".gz")).suffix
