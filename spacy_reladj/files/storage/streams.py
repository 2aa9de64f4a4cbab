"""Text files that may be too large to hold."""

import gzip
import zlib
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from ...errors import InputError
from .text import (
    GZIP_MARK,
    MEGABYTE,
    STANDARD_INPUT,
    decode_blocks,
    read_bytes,
    too_large_unpacked,
    unpacked_limit,
)

MAX_STREAMED_BYTES = 100 * 1024 * MEGABYTE
MAX_LINE_LENGTH = 100_000_000
BLOCK_BYTES = MEGABYTE


def read_blocks(path: Path) -> Iterator[str]:
    if path != STANDARD_INPUT and path.is_file():
        return decode_blocks(partial(_file_blocks, path), path)
    data = read_bytes(path)  # a pipe cannot be read twice
    starts = range(0, len(data), BLOCK_BYTES)
    return decode_blocks(lambda: (data[i : i + BLOCK_BYTES] for i in starts), path)


def _file_blocks(path: Path) -> Iterator[bytes]:
    try:
        if (size := path.stat().st_size) > MAX_STREAMED_BYTES:
            raise InputError(
                f"Cannot read {path}: it is over {MAX_STREAMED_BYTES // MEGABYTE} MB. Split it."
            )
        with path.open("rb") as raw:
            packed = raw.peek(2).startswith(GZIP_MARK)
            file = gzip.GzipFile(fileobj=raw) if packed else raw
            limit = unpacked_limit(size, MAX_STREAMED_BYTES)
            while block := file.read(BLOCK_BYTES):
                if file.tell() > limit:
                    raise too_large_unpacked(path, limit)
                yield block
    except (gzip.BadGzipFile, EOFError, zlib.error) as error:
        raise InputError(f"Cannot read {path}: its gzip data is damaged ({error}).") from error
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from error


def read_lines(path: Path) -> Iterator[tuple[int, str]]:
    """Numbered lines, without their ends. The last one may be empty."""
    number, length = 1, 0
    parts: list[str] = []
    for block in read_blocks(path):
        first, *others = block.split("\n")
        parts.append(first)
        if (length := length + len(first)) > MAX_LINE_LENGTH:
            raise InputError(
                f"{path}, line {number}, has over {MAX_LINE_LENGTH:,} characters. Split it."
            )
        for line in others:
            yield number, "".join(parts)
            number, parts, length = number + 1, [line], len(line)
    yield number, "".join(parts)
