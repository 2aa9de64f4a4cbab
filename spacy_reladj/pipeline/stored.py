"""Saving a component, with everything that it read from the user's files."""

import warnings
from collections.abc import Iterable
from pathlib import Path
from typing import Any, TypeVar

from spacy.language import Language
from spacy.util import load_config

from ..files.storage.atomic import write_bytes
from ..files.storage.text import read_raw
from ..files.storage.versioned import pack, unpack
from ._files import Files

VERSION = 2
_FILE = "state.bin"
Self = TypeVar("Self", bound="Stored")


class Stored:
    """spaCy's four serialization methods, over a component's state as plain data."""

    kind: str
    files: Files | None = None

    def get_state(self) -> dict[str, Any]:
        raise NotImplementedError

    def set_state(self, state: dict[str, Any]) -> None:
        raise NotImplementedError

    def _read_files(self) -> None:
        """Read those of `files` that are unread, in place of what the component holds."""

    def to_bytes(self, *, exclude: Iterable[str] = ()) -> bytes:
        paths = self.files.paths if self.files else {}
        return pack(self.kind, VERSION, {**self.get_state(), "files": paths})

    def from_bytes(self: Self, data: bytes, *, exclude: Iterable[str] = ()) -> Self:
        return self._restore(data, None)

    def to_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> None:
        write_bytes(Path(path) / _FILE, self.to_bytes())

    def from_disk(self: Self, path: str | Path, *, exclude: Iterable[str] = ()) -> Self:
        return self._restore(read_raw(Path(path) / _FILE), Path(path))

    def _restore(self: Self, data: bytes, folder: Path | None) -> Self:
        source = folder / _FILE if folder else f"The saved {self.kind}"
        with unpack(self.kind, VERSION, data, source) as state:
            self.set_state(state)
        if self.files:
            saved = state["files"] if "files" in state else _saved_config(folder)
            # Bytes come without their config, and are often given to a pipeline that names no file.
            self.files.unread = self.files.overridden(saved, by_nothing=folder is not None)
            self._read_files()
        return self


def _saved_config(folder: Path | None) -> dict[str, Any]:
    """Version 1 does not name its files, but the config that was saved beside it does."""
    if folder is None or not (config := folder.parent / "config.cfg").is_file():
        return {}
    return dict(load_config(config, interpolate=True).get("components", {}).get(folder.name, {}))


def is_carried(nlp: Language, name: str, files: list[str | None]) -> bool:
    """Deprecated: whether `record_carried` has put these files in the pipeline's meta."""
    warnings.warn("Components no longer use is_carried.", DeprecationWarning, stacklevel=2)
    named = [file for file in files if file]
    return bool(named and nlp.meta.get("reladj_files", {}).get(name) == named)


def record_carried(nlp: Language, name: str, files: list[str | None]) -> None:
    """Deprecated: a component's state names its own files."""
    warnings.warn("Components no longer use record_carried.", DeprecationWarning, stacklevel=2)
    if named := [file for file in files if file]:
        nlp.meta.setdefault("reladj_files", {})[name] = named
