"""Decoding text files. Every reader gets its text here."""

import codecs
import gzip
import sys
import zlib
from pathlib import Path

from ..errors import InputError

_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
STANDARD_INPUT = Path("-")


def read_raw(path: Path) -> bytes:
    try:
        return sys.stdin.buffer.read() if path == STANDARD_INPUT else path.read_bytes()
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from error


def read_bytes(path: Path) -> bytes:
    data = read_raw(path)
    try:
        return gzip.decompress(data) if data[:2] == b"\x1f\x8b" else data
    except (OSError, EOFError, zlib.error) as error:
        raise InputError(f"Cannot read {path}: its gzip data is damaged ({error}).") from error


def decode(data: bytes, source: object) -> str:
    """UTF-8, UTF-16 with a byte-order mark, or else Windows-1252, with "\\n" line ends."""
    marked = [encoding for mark, encoding in _MARKS if data.startswith(mark)]
    for encoding in marked or ("utf-8", "cp1252"):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text.replace("\r\n", "\n").replace("\r", "\n")
    raise InputError(f"Cannot read {source}: it is not text. Save it as UTF-8.")


def read_text(path: Path) -> str:
    return decode(read_bytes(path), path)


def file_type(path: Path) -> str:
    """The ending that tells a file's format, in lower case: ".txt" for "a.TXT.gz"."""
    return Path(path.name.lower().removesuffix(".gz")).suffix
