"""The folder that `reladj learn` writes."""

from pathlib import Path

from ..corpus.counts import Counts
from ..morphology.candidates import Analysis
from .atomic import write_bytes
from .counts import counts_from_data, counts_to_data
from .lexicon import analyses_from_data
from .text import read_raw
from .versioned import pack, unpack

# Counts and lexicon share one file, so that one rename replaces both.
FILE = "corpus.reladj"
KIND, VERSION = "a learned corpus", 1


def learned_file(path: Path) -> Path | None:
    if path.is_dir():
        return path / FILE if (path / FILE).exists() else None
    return path if path.suffix == Path(FILE).suffix else None


def write_learned(folder: Path, counts: Counts, analyses: list[Analysis]) -> None:
    content = {"counts": counts_to_data(counts), "analyses": analyses}
    write_bytes(folder / FILE, pack(KIND, VERSION, content))


def read_learned(file: Path) -> tuple[Counts, list[Analysis]]:
    with unpack(KIND, VERSION, read_raw(file), file) as content:
        return counts_from_data(content["counts"]), analyses_from_data(content["analyses"])
