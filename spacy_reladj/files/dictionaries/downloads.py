"""The large dictionaries that `reladj download` keeps in the user's cache."""

import os
import re
import tempfile
from pathlib import Path
from typing import NamedTuple
from urllib.parse import quote

from platformdirs import user_cache_path

from ...errors import InputError, OutputError, UnsupportedLanguageError
from ...lang import PAIRS, pair_folder
from ...lang.tables import read_rows
from ...progress import Progress
from ...records import Entry
from ..storage.atomic import text_output
from ..storage.text import decode, read_raw, read_text
from ..tables.rows import MAX_TABLE_BYTES, write_tsv
from .wiktionary import LAYOUTS

VERSION = 1
PINS_FILE = "downloads.tsv"

_FIRST_LINE = re.compile(r"# spacy-reladj dictionary, format (\d+), (\d+) entries")


class Pin(NamedTuple):
    file: str
    layout: str
    url: str
    sha256: str
    credit: str
    licence: str

    @property
    def notice(self) -> str:
        return f"{self.credit}. Licence: {self.licence}"


def read_pins(source: str, target: str) -> list[Pin]:
    offered = [pair for pair in PAIRS if (pair_folder(*pair) / PINS_FILE).exists()]
    if (source, target) not in offered:
        raise UnsupportedLanguageError(
            f"There is no dictionary to download for '{source}-{target}'. "
            f"Use one of: {', '.join(map('-'.join, offered))}. Or give your own with --dictionary."
        )
    return [Pin(*row) for row in read_rows(pair_folder(source, target) / PINS_FILE)]


def cache_file(source: str, target: str) -> Path:
    folder = os.environ.get("RELADJ_CACHE") or user_cache_path("spacy-reladj", appauthor=False)
    return Path(folder).expanduser() / f"dictionary-{source}-{target}.tsv"


def download_dictionary(
    source: str, target: str, base_url: str | None = None, progress: Progress | None = None
) -> int:
    """Replace the cached dictionary once every file is verified. Returns its size in entries."""
    from ..storage.fetch import fetch  # the network modules are slow to import, and rarely needed

    pins, entries = read_pins(source, target), {}
    with tempfile.TemporaryDirectory() as scratch:
        for pin in pins:
            url, copy = _address(pin, base_url), Path(scratch) / pin.file
            (progress or Progress()).say(f"Fetching {url}")
            fetch(url, pin.sha256, copy)
            # The extracts differ in their apostrophes, and would repeat each other.
            entries.update(dict.fromkeys(LAYOUTS[pin.layout](read_text(copy).replace("’", "'"))))
    with text_output(cache_file(source, target)) as file:
        file.write(f"# spacy-reladj dictionary, format {VERSION}, {len(entries)} entries\n")
        file.writelines(f"# {pin.notice}\n# Converted from {pin.url}\n" for pin in pins)
        write_tsv(file, (source, target, "pos"), (entry[:3] for entry in entries))
    return len(entries)


def _address(pin: Pin, base_url: str | None) -> str:
    if not base_url:
        return pin.url
    if "://" in base_url:
        return f"{base_url.rstrip('/')}/{quote(pin.file)}"
    return str(Path(base_url).expanduser() / pin.file)


def remove_dictionary(source: str, target: str) -> bool:
    """Returns whether there was one."""
    path = cache_file(source, target)
    try:
        path.unlink()
    except FileNotFoundError:
        return False
    except OSError as error:
        raise OutputError(f"Cannot remove {path}: {error.strerror}.") from error
    return True


def downloaded_entries(source: str, target: str) -> list[Entry]:
    """The entries of the pair's downloaded dictionary; none if there is none."""
    path = cache_file(source, target)
    if not os.access(path, os.F_OK):  # Path.exists raises where a service has no home to enter
        return []
    remedy = f"Run `reladj download {source}-{target}` again, or with --remove."
    try:
        first, *lines = decode(read_raw(path, MAX_TABLE_BYTES), path).split("\n")
    except InputError as error:
        raise InputError(f"{path} is unreadable or damaged. {remedy}") from error
    stated = _FIRST_LINE.fullmatch(first)
    if stated and int(stated[1]) != VERSION:
        raise InputError(
            f"{path} has format version {stated[1]}, and this spacy-reladj reads {VERSION}. "
            + remedy
        )
    # The last piece follows the final line end: it is empty, or a row that was cut.
    rows = [line.split("\t") for line in lines[:-1] if "\t" in line][1:]
    if not stated or int(stated[2]) != len(rows) or any(len(row) != 3 for row in rows):
        raise InputError(f"{path} is truncated or damaged. {remedy}")
    return [Entry(word, translation, pos) for word, translation, pos in rows]
