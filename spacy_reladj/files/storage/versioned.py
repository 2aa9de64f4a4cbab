"""The envelope of stored data: gzipped MessagePack with a kind and a version, never a pickle."""

import gzip
import io
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import srsly

from ...errors import InputError, ReladjError
from .text import MEGABYTE, gunzip, unpacked_limit

MAX_STORED_BYTES = 2048 * MEGABYTE


def plain_data(data: bytes) -> Any:
    """Read MessagePack without srsly's decoders, to which any installed package may add."""
    try:
        # A dry run, since room is reserved for an array as soon as its length is claimed.
        srsly.msgpack.Unpacker(io.BytesIO(data)).skip()
    except srsly.msgpack.UnpackException as error:
        raise ValueError("Incomplete MessagePack data.") from error
    return srsly.msgpack.unpackb(data, use_list=False, raw=False, object_pairs_hook=dict)


def pack(kind: str, version: int, content: dict[str, Any]) -> bytes:
    data = srsly.msgpack_dumps({"kind": kind, "version": version, "content": content})
    packed = gzip.compress(data, compresslevel=3, mtime=0)
    if len(data) > unpacked_limit(len(packed), len(data)):  # `unpack` would refuse it
        return gzip.compress(data, compresslevel=0, mtime=0)
    return packed


@contextmanager
def unpack(kind: str, version: int, data: bytes, source: object) -> Iterator[dict[str, Any]]:
    """Yield the content. Content that the block cannot use is reported as damage too."""
    try:
        limit = unpacked_limit(len(data), MAX_STORED_BYTES)
        if (unpacked := gunzip(data, limit)) is None:
            raise InputError(f"{source} unpacks to over {limit // MEGABYTE} MB. Rebuild it.")
        stored = plain_data(unpacked)
        if stored["kind"] != kind:
            raise InputError(f"{source} holds {stored['kind']}, where {kind} was expected.")
        if stored["version"] > version:
            raise InputError(
                f"{source} has format version {stored['version']}, and this spacy-reladj reads up "
                f"to {version}. Upgrade the package."
            )
        yield stored["content"]
    except ReladjError:
        raise
    except (OSError, EOFError, zlib.error, ValueError, LookupError, TypeError) as error:
        raise InputError(f"{source} is truncated or damaged. Restore or rebuild it.") from error
