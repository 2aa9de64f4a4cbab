"""The user's bilingual dictionaries."""

import warnings
from collections.abc import Iterable, Sequence
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from ...errors import InputError, ReladjWarning
from ...records import Entry
from ..storage.text import file_type
from ..tables import _memories
from . import dictd, tbx_terms
from ._columns import LANGUAGE_MARGIN, SAMPLE_ROWS, lead
from ._concepts import Concepts, Designation
from .tables import DictionaryTable

MAX_DICTIONARY_ENTRIES = 3_000_000


class Dictionaries(NamedTuple):
    """What some files hold. `reports` has a sentence for each, to say how much it gave."""

    entries: list[Entry]
    forbidden: list[Entry]
    reports: list[str]


def read_dictionaries(paths: Sequence[Path], source: str, target: str) -> Dictionaries:
    """Read tables (TSV, CSV or XLSX), termbases (TBX, MultiTerm), TMX and FreeDict files."""
    found = Dictionaries([], [], [])
    for path in paths:
        entries, forbidden = _read(path, source, target)
        found.entries.extend(entries)
        found.forbidden.extend(forbidden)
        report = f"{path}: {len(entries):,} {'entry' if len(entries) == 1 else 'entries'}"
        if banned := len({entry.target for entry in forbidden}):
            report += f" and {banned:,} forbidden term{'s' * (banned > 1)}"
        found.reports.append(report + ".")
    return found


def load_entries(paths: Sequence[Path], source: str, target: str) -> list[Entry]:
    return read_dictionaries(paths, source, target).entries


def read_dictionary(path: Path, source: str, target: str) -> list[Entry]:
    return load_entries([path], source, target)


def _read(path: Path, source: str, target: str) -> tuple[list[Entry], list[Entry]]:
    found, concepts, named = _open(path, source, target)
    entries = concepts.weighted(islice(found, MAX_DICTIONARY_ENTRIES + 1))
    if len(entries) > MAX_DICTIONARY_ENTRIES:
        raise InputError(f"{path} holds over {MAX_DICTIONARY_ENTRIES:,} entries. Split it.")
    if not entries and not concepts.forbidden:
        advice = (
            f" Give two columns, '{source}' and '{target}', separated by a tab, a comma or a "
            "semicolon."
        )
        table = isinstance(found, DictionaryTable)
        raise InputError(f"{path} holds no dictionary entry.{advice if table else ''}")
    if not named and _is_reversed(entries, source, target):
        warnings.warn(
            f"{path} seems to translate '{target}' to '{source}', and was read as '{source}' to "
            f"'{target}'. If so, swap its columns or head them '{target}' and '{source}'.",
            ReladjWarning,
            stacklevel=2,
        )
    return entries, concepts.forbidden


def _open(path: Path, source: str, target: str) -> tuple[Iterable[Entry], Concepts, bool]:
    """The entries, what reading them sets aside, and whether the file names its languages."""
    concepts = Concepts(source, target)
    if file_type(path) in tbx_terms.ENDINGS:
        return tbx_terms.read_tbx(path, source, target, concepts), concepts, True
    if file_type(path) in _memories.ENDINGS:
        units = filter(all, _memories.read_units(path, (source, target)))
        sides = ([[Designation(" ".join(text.split()))] for text in unit] for unit in units)
        return (e for one, other in sides for e in concepts.entries(one, other)), concepts, True
    if not path.name.lower().endswith(dictd.ENDINGS):
        table = DictionaryTable(path, source, target)
        return table, table.concepts, table.named
    languages, entries = dictd.named_languages(path), dictd.read_dictd(path)
    if languages == (target, source):
        return (Entry(entry.target, entry.source, entry.pos) for entry in entries), concepts, True
    if languages and languages != (source, target):
        raise InputError(
            f"By its name, {path} translates '{languages[0]}' to '{languages[1]}', "
            f"where '{source}' and '{target}' are needed."
        )
    return entries, concepts, languages is not None


def _is_reversed(entries: Sequence[Entry], source: str, target: str) -> bool:
    sample = entries[:: max(1, len(entries) // SAMPLE_ROWS)]
    leads = [lead(e.source, source, target) - lead(e.target, source, target) for e in sample]
    against = sum(value < -LANGUAGE_MARGIN for value in leads)
    return against > 2 * sum(value > LANGUAGE_MARGIN for value in leads) + len(sample) // 10
