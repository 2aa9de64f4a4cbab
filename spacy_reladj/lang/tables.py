"""Reading the tables that ship with the package, and the word lists of spacy-lookups-data."""

from importlib.util import find_spec
from pathlib import Path
from typing import Any

import srsly


def read_rows(path: Path) -> list[list[str]]:
    """The rows of one of the package's TSV files, without its comments and header."""
    lines = path.read_text("utf-8").splitlines()
    return [line.split("\t") for line in lines if line and not line.startswith("#")][1:]


def read_mapping(path: Path) -> dict[str, str]:
    return {row[0]: row[1] for row in read_rows(path)}


def alternatives(cell: str) -> tuple[str, ...]:
    return () if cell in ("", "-") else tuple(cell.split("|"))


def read_lookups(name: str) -> Any:
    # The package is located, not imported: its import is slow and only lists these files.
    spec = find_spec("spacy_lookups_data")
    if spec is None or spec.origin is None:
        raise ModuleNotFoundError("Install the word lists: pip install spacy-lookups-data")
    return srsly.read_gzip_json(Path(spec.origin).parent / "data" / f"{name}.json.gz")


def words(text: str) -> frozenset[str]:
    return frozenset(text.split())


def word_classes(lists: dict[str, str]) -> dict[str, str]:
    """Turn `{tag: "word word ..."}` into `{word: tag}`."""
    return {word: tag for tag, text in lists.items() for word in text.split()}
