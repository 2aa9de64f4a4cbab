"""The folder that `reladj learn` writes."""

from itertools import count
from pathlib import Path

from ..errors import InputError, OutputError
from ..files.storage.atomic import text_output, write_bytes
from ..files.storage.text import read_raw
from ..files.storage.versioned import pack, unpack
from ..files.tables.rows import inert, write_tsv
from ..morphology.candidates import Analysis
from ..morphology.stored import analyses_from_data, read_corrections
from .adjective_lists import AdjectiveLists
from .counts import Counts
from .review import COLUMNS, review_rows
from .stored import counts_from_data, counts_to_data

# Counts and lexicon share one file, so that one rename replaces both.
FILE = "corpus.reladj"
REVIEW_FILE, ROOTS_FILE = "review.tsv", "roots.tsv"
KIND, VERSION = "a learned corpus", 1


def learned_file(path: Path) -> Path | None:
    if path.is_dir():
        return path / FILE if (path / FILE).exists() else None
    return path if path.suffix == Path(FILE).suffix else None


def check_folder(folder: Path) -> None:
    if folder.exists() and not folder.is_dir():
        raise OutputError(f"Cannot write the folder {folder}: a file has that name.")


def write_learned(folder: Path, counts: Counts, analyses: list[Analysis]) -> Path | None:
    """Returns where an earlier review table was moved, if the user had edited it."""
    content = {"counts": counts_to_data(counts), "analyses": analyses}
    write_bytes(folder / FILE, pack(KIND, VERSION, content))
    with text_output(folder / ROOTS_FILE) as file:
        write_tsv(
            file, ("root", "relational_bases_only"), sorted(AdjectiveLists(counts).roots.items())
        )
    review, kept = folder / REVIEW_FILE, None
    if _is_edited(review, counts.lang):
        names = (review.with_stem(f"{review.stem}.edited{n or ''}") for n in count())
        kept = next(name for name in names if not name.exists())
        write_bytes(kept, read_raw(review))
    # With a byte-order mark, since this table is for a spreadsheet.
    with text_output(review, "utf-8-sig") as file:
        write_tsv(file, COLUMNS, (map(inert, row) for row in review_rows(counts, analyses)))
    return kept


def _is_edited(review: Path, lang: str) -> bool:
    try:
        return review.exists() and bool(read_corrections(review, lang))
    except InputError:
        return True


def read_learned(file: Path) -> tuple[Counts, list[Analysis]]:
    with unpack(KIND, VERSION, read_raw(file), file) as content:
        return counts_from_data(content["counts"]), analyses_from_data(content["analyses"])
