"""Decoding text files. Every reader gets its text here."""

import codecs
import gzip
import io
import re
import sys
import zlib
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import BinaryIO

from ...errors import InputError

_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),  # starts as the next but one does
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# The "é" of DOS and of old Macs, which Windows-1252 would read as "‚" and "Ž".
_OTHER_CODE_PAGE = re.compile("[\u201a\u017d](?<=[a-z].)[a-z]")
GZIP_MARK = b"\x1f\x8b"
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


def unpacked_limit(packed: int, limit: int) -> int:
    return min(limit, max(SMALL_BYTES, MAX_PACKING_RATIO * packed))


def too_large_unpacked(source: object, limit: int) -> InputError:
    return InputError(
        f"Cannot read {source}: it unpacks to over {limit // MEGABYTE} MB. Unpack or split it."
    )


def gunzip(data: bytes, limit: int) -> bytes | None:
    """None where there is more than `limit`."""
    return _read_up_to(gzip.GzipFile(fileobj=io.BytesIO(data)), limit)


def read_bytes(path: Path, limit: int = MAX_TEXT_BYTES) -> bytes:
    data = read_raw(path, limit)
    if not data.startswith(GZIP_MARK):
        return data
    limit = unpacked_limit(len(data), limit)
    try:
        unpacked = gunzip(data, limit)
    except (OSError, EOFError, zlib.error) as error:
        raise InputError(f"Cannot read {path}: its gzip data is damaged ({error}).") from error
    if unpacked is None:
        raise too_large_unpacked(path, limit)
    return unpacked


def decode(data: bytes, source: object) -> str:
    """UTF-8, UTF-16, or else Windows-1252, with "\\n" line ends."""
    return "".join(decode_blocks(lambda: [data], source))


def decode_blocks(blocks: Callable[[], Iterable[bytes]], source: object) -> Iterator[str]:
    """As `decode`. A first pass settles the encoding, so no text comes from a bad file."""
    return _decoded(blocks(), _find_encoding(blocks, source))


def _decoded(blocks: Iterable[bytes], encoding: str, errors: str = "strict") -> Iterator[str]:
    decoder = io.IncrementalNewlineDecoder(codecs.getincrementaldecoder(encoding)(errors), True)
    yield from map(decoder.decode, blocks)
    if rest := decoder.decode(b"", final=True):
        yield rest


def _find_encoding(blocks: Callable[[], Iterable[bytes]], source: object) -> str:
    start = next(iter(blocks()), b"")
    marked = [encoding for mark, encoding in _MARKS if start.startswith(mark)]
    for encoding in marked[:1] or _unmarked_utf16(start) or ("utf-8", "cp1252"):
        try:
            if not any(_is_garbled(text, encoding) for text in _decoded(blocks(), encoding)):
                return encoding
        except UnicodeDecodeError as error:
            if encoding.startswith("utf-8") and (line := _stray_byte_line(blocks())):
                raise InputError(
                    f"{source}, line {line}: byte 0x{error.object[error.start]:02X} is not UTF-8, "
                    "unlike the rest of the file. Retype that character."
                ) from error
    raise InputError(
        f"Cannot read {source}: it is not text in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8."
    )


def _is_garbled(text: str, encoding: str) -> bool:
    return "\0" in text or (encoding == "cp1252" and bool(_OTHER_CODE_PAGE.search(text)))


def _stray_byte_line(blocks: Iterable[bytes]) -> int | None:
    """The first bad line of a file that is mostly UTF-8, which Windows-1252 would garble."""
    line, accented, stray = 1, 0, 0
    for text in _decoded(blocks, "utf-8", "replace"):
        if not stray:
            line += text.partition("\ufffd")[0].count("\n")
        accented += len(text) - len(text.encode("ascii", "ignore"))
        stray += text.count("\ufffd")
    return line if accented > 2 * stray else None


def _unmarked_utf16(data: bytes) -> list[str]:
    """In the Latin script, nearly every second byte of UTF-16 is zero."""
    halves = {"utf-16-le": data[1:2000:2], "utf-16-be": data[:2000:2]}
    return [name for name, half in halves.items() if half.count(0) > 0.7 * len(half) > 1]


def read_text(path: Path) -> str:
    return decode(read_bytes(path), path)


def file_type(path: Path) -> str:
    """The ending that tells a file's format, in lower case: ".txt" for "a.TXT.gz"."""
    return Path(path.name.lower().removesuffix(".gz")).suffix
