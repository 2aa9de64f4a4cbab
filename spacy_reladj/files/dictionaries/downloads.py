"""The large dictionaries that `reladj download` keeps in the user's cache."""

import os
import re
import tempfile
from pathlib import Path
from typing import NamedTuple
from urllib.parse import quote

from platformdirs import user_cache_path

from ...errors import InputError, OutputError, UnsupportedLanguageError
from ...lang import FOLDER, LANGUAGES
from ...lang.tables import read_rows
from ...progress import Progress
from ...records import Entry
from ..storage.atomic import text_output
from ..storage.text import decode, read_raw, read_text
from ..tables.rows import MAX_TABLE_BYTES, write_tsv
from ._pivot import through_hub
from .wiktionary import LAYOUTS

VERSION = 1
PINS_FILE = "downloads.tsv"
HUB = "en"  # every pinned file has it on one side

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
    """The files that a pair's dictionary is made from."""
    offered = [HUB, *(lang for lang in LANGUAGES if (FOLDER / lang / PINS_FILE).exists())]
    if source == target or not {source, target} <= set(offered):
        raise UnsupportedLanguageError(
            f"There is no dictionary to download for '{source}-{target}'. Use two of "
            f"{', '.join(offered)}, as in fr-en. Or give your own with --dictionary."
        )
    return [pin for lang in _stored_pair(source, target) for pin in _pins_of(lang)]


def _pins_of(lang: str) -> list[Pin]:
    return [] if lang == HUB else [Pin(*row) for row in read_rows(FOLDER / lang / PINS_FILE)]


def _stored_pair(source: str, target: str) -> list[str]:
    """One file serves both directions."""
    return sorted((source, target), key=lambda lang: (lang == HUB, lang))


def cache_file(source: str, target: str) -> Path:
    folder = os.environ.get("RELADJ_CACHE") or user_cache_path("spacy-reladj", appauthor=False)
    return Path(folder).expanduser() / "dictionary-{}-{}.tsv".format(*_stored_pair(source, target))


def download_dictionary(
    source: str, target: str, base_url: str | None = None, progress: Progress | None = None
) -> int:
    """Replace the cached dictionary once every file is verified. Returns its size in entries."""
    pins, (first, second) = read_pins(source, target), _stored_pair(source, target)
    entries = _fetched(first, base_url, progress or Progress())
    if second != HUB:
        entries = through_hub(entries, _fetched(second, base_url, progress or Progress()))
    with text_output(cache_file(source, target)) as file:
        file.write(f"# spacy-reladj dictionary, format {VERSION}, {len(entries)} entries\n")
        file.writelines(f"# {pin.notice}\n# Converted from {pin.url}\n" for pin in pins)
        write_tsv(file, (first, second, "pos"), (entry[:3] for entry in entries))
    return len(entries)


def _fetched(lang: str, base_url: str | None, progress: Progress) -> list[Entry]:
    """From the language to the hub."""
    from ..storage.fetch import fetch  # the network modules are slow to import, and rarely needed

    entries: dict[Entry, None] = {}
    with tempfile.TemporaryDirectory() as scratch:
        for pin in _pins_of(lang):
            url, copy = _address(pin, base_url), Path(scratch) / pin.file
            progress.say(f"Fetching {url}")
            fetch(url, pin.sha256, copy)
            # The extracts differ in their apostrophes, and would repeat each other.
            entries.update(dict.fromkeys(LAYOUTS[pin.layout](read_text(copy).replace("’", "'"))))
    return list(entries)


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
    if _stored_pair(source, target)[0] != source:
        return [Entry(translation, word, pos) for word, translation, pos in rows]
    return [Entry(word, translation, pos) for word, translation, pos in rows]
