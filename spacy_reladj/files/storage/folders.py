"""Finding the files under a folder."""

import os
import unicodedata
from collections.abc import Iterator
from pathlib import Path

from ...errors import InputError

MAX_FOLDER_DEPTH = 100

_HIDDEN = (".", "~$")  # "~$" starts the lock file of an open Office document
_SYSTEM_FILES = ("thumbs.db", "desktop.ini")


def walk(folder: Path) -> Iterator[Path | InputError]:
    """Each file once, however many links lead to it, and an error for a folder left unread."""
    return _walk(folder, 0, {os.path.realpath(folder)})


def _walk(folder: Path, depth: int, seen: set[str]) -> Iterator[Path | InputError]:
    if depth > MAX_FOLDER_DEPTH:
        yield InputError(f"Cannot read {folder}: it is over {MAX_FOLDER_DEPTH} folders deep.")
        return
    try:
        # Paths sort without regard to case on Windows, and macOS decomposes accents.
        paths = sorted(folder.iterdir(), key=lambda p: (unicodedata.normalize("NFC", p.name), p))
        for path in paths:
            if path.name.startswith(_HIDDEN) or path.name.lower() in _SYSTEM_FILES:
                continue
            if (real := os.path.realpath(path)) in seen:
                continue
            seen.add(real)
            if not path.is_dir():
                if path.is_file() or not os.path.lexists(real):  # a broken link is reported
                    yield path
            elif not (path.is_symlink() and folder.resolve().is_relative_to(real)):
                yield from _walk(path, depth + 1, seen)
    except OSError as error:
        yield InputError(f"Cannot read {folder}: {error.strerror}.")
