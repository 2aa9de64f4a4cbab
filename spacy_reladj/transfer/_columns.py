"""The tables that have a column for each language."""

from collections.abc import Iterator
from operator import itemgetter
from pathlib import Path

FOLDER = Path(__file__).parent


def read_columns(path: Path, *names: str) -> Iterator[tuple[str, ...]]:
    """Only the named columns, of which there must be two or more."""
    lines = (line for line in path.read_text("utf-8").splitlines() if not line.startswith("#"))
    header = next(lines).split("\t")
    wanted = itemgetter(*map(header.index, names))
    return (wanted(line.split("\t")) for line in lines)
