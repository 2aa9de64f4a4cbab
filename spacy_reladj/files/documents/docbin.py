"""The texts of a spaCy DocBin."""

import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ...errors import InputError, ReladjError
from ..storage.text import MEGABYTE, read_bytes, too_large_unpacked, unpacked_limit
from ..storage.versioned import plain_data
from .records import Record

MAX_DOCBIN_BYTES = 1024 * MEGABYTE


def read_docbin(path: Path, name: str) -> Iterator[Record]:
    """Not through `DocBin`, which unpacks without a limit and decodes user data as well."""
    data = read_bytes(path, MAX_DOCBIN_BYTES)
    limit = unpacked_limit(min(len(data), path.stat().st_size), MAX_DOCBIN_BYTES)
    try:
        unpacked = zlib.decompressobj().decompress(data, limit + 1)
        if len(unpacked) > limit:
            raise too_large_unpacked(path, limit)
        texts = list(_texts(plain_data(unpacked), limit, path))
    except ReladjError:
        raise
    except (zlib.error, ValueError, LookupError, TypeError, AttributeError) as error:
        raise InputError(f"Cannot read {path}: it is damaged, or not a spaCy DocBin.") from error
    for number, text in enumerate(texts, start=1):
        yield f"{name}:{number}", text


def _texts(stored: dict[str, Any], limit: int, path: Path) -> Iterator[str]:
    import numpy as np
    from spacy.attrs import ORTH
    from spacy.strings import StringStore

    strings, attrs = StringStore(stored["strings"]), stored["attrs"]
    keys = np.frombuffer(stored["tokens"], "uint64").reshape(-1, len(attrs))[:, attrs.index(ORTH)]
    spaces, lengths = np.frombuffer(stored["spaces"], bool), np.frombuffer(stored["lengths"], "i4")
    if not len(keys) == len(spaces) == lengths.sum() or (lengths < 0).any():
        raise ValueError("The lengths disagree.")
    distinct, counts = (array.tolist() for array in np.unique(keys, return_counts=True))
    words = {key: strings[key] for key in distinct}
    # One long string, used by many tokens, is another way of packing.
    if sum(len(words[key]) * count for key, count in zip(distinct, counts, strict=True)) > limit:
        raise too_large_unpacked(path, limit)
    start = 0
    for end in lengths.cumsum().tolist():
        tokens = zip(keys[start:end].tolist(), spaces[start:end].tolist(), strict=True)
        yield "".join(words[key] + " " * space for key, space in tokens)
        start = end
