"""Saving a component, with everything that it read from the user's files."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any, TypeVar

from spacy.language import Language

from ..formats.atomic import write_bytes
from ..formats.text import read_raw
from ..formats.versioned import pack, unpack

VERSION = 1
_FILE = "state.bin"
Self = TypeVar("Self", bound="Stored")


class Stored:
    """spaCy's four serialization methods, over a component's state as plain data."""

    kind: str

    def get_state(self) -> dict[str, Any]:
        raise NotImplementedError

    def set_state(self, state: dict[str, Any]) -> None:
        raise NotImplementedError

    def to_bytes(self, *, exclude: Iterable[str] = ()) -> bytes:
        return pack(self.kind, VERSION, self.get_state())

    def from_bytes(self: Self, data: bytes, *, exclude: Iterable[str] = ()) -> Self:
        return self._restore(data, f"The saved {self.kind}")

    def to_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> None:
        write_bytes(Path(path) / _FILE, self.to_bytes())

    def from_disk(self: Self, path: str | Path, *, exclude: Iterable[str] = ()) -> Self:
        return self._restore(read_raw(Path(path) / _FILE), Path(path) / _FILE)

    def _restore(self: Self, data: bytes, source: object) -> Self:
        with unpack(self.kind, VERSION, data, source) as state:
            self.set_state(state)
        return self


def is_carried(nlp: Language, name: str, files: list[str | None]) -> bool:
    """Whether a saved pipeline is being loaded, whose state holds what these files said.

    spaCy calls the factory again with the paths of the machine that the pipeline was made on.
    The pipeline's meta, which is there by then, records that they need not be read.
    """
    named = [file for file in files if file]
    if not named:
        return False
    return bool(nlp.meta.get("reladj_files", {}).get(name) == named)


def record_carried(nlp: Language, name: str, files: list[str | None]) -> None:
    if named := [file for file in files if file]:
        nlp.meta.setdefault("reladj_files", {})[name] = named
