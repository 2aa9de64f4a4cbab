"""The envelope of stored data: gzipped MessagePack with a kind and a version, never a pickle."""

import gzip
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import srsly

from ..errors import InputError, ReladjError


def pack(kind: str, version: int, content: dict[str, Any]) -> bytes:
    data = srsly.msgpack_dumps({"kind": kind, "version": version, "content": content})
    return gzip.compress(data, compresslevel=3, mtime=0)


@contextmanager
def unpack(kind: str, version: int, data: bytes, source: object) -> Iterator[dict[str, Any]]:
    """Yield the content. Content that the block cannot use is reported as damage too."""
    try:
        stored = srsly.msgpack.unpackb(
            gzip.decompress(data), use_list=False, raw=False, object_pairs_hook=dict
        )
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
