"""Outputs that appear whole or not at all."""

import os
import shutil
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TextIO

from ...errors import OutputError


@contextmanager
def _staging(path: Path) -> Iterator[Path]:
    """A scratch folder on the same file system as `path`, so that a rename can finish the job."""
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        scratch = Path(tempfile.mkdtemp(prefix=f".{path.name}.", dir=path.parent))
        try:
            yield scratch
        finally:
            shutil.rmtree(scratch, ignore_errors=True)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise OutputError(f"Cannot write {path}: {error.strerror or error}.") from error


def _sync(path: Path) -> None:
    with path.open("rb+") as file:
        os.fsync(file.fileno())


def check_writable(*paths: Path | None) -> None:
    """Fail before a long job, not after it."""
    for path in filter(None, paths):
        if path.is_dir():
            raise OutputError(f"Cannot write {path}: it is a folder.")
        parent = next(folder for folder in path.resolve().parents if folder.exists())
        if not parent.is_dir():
            raise OutputError(f"Cannot write {path}: {parent} is not a folder.")
        if sys.platform == "win32" and path.is_file():  # where an open file cannot be replaced
            try:
                path.open("rb+").close()
            except OSError as error:
                raise OutputError(
                    f"Cannot write {path}: it is read-only, or open in another program. Close it."
                ) from error


@contextmanager
def atomic_file(path: Path) -> Iterator[Path]:
    """Yield a path to write. It replaces `path` if the block ends without an error."""
    check_writable(path)
    if path.exists() and not path.is_file():  # a device or a pipe cannot be replaced
        yield path
        return
    path = path.resolve()
    with _staging(path) as scratch:
        draft = scratch / path.name
        yield draft
        _sync(draft)
        if path.exists():
            shutil.copymode(path, draft)
        draft.replace(path)


@contextmanager
def text_output(path: Path | None, encoding: str = "utf-8") -> Iterator[TextIO]:
    """A text file written atomically, or standard output where there is no path."""
    if path is None:
        yield sys.stdout
        return
    with atomic_file(path) as draft, draft.open("w", encoding=encoding, newline="") as file:
        yield file


def write_bytes(path: Path, data: bytes) -> None:
    with atomic_file(path) as draft:
        draft.write_bytes(data)
