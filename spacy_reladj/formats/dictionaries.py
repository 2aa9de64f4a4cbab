"""The user's bilingual dictionaries."""

import warnings
from collections.abc import Iterable, Sequence
from itertools import islice
from pathlib import Path

from ..errors import InputError, ReladjWarning
from ..lang import Lexicon, get_lexicon
from ..translation.dictionary import Entry
from . import dictd, tbx_terms
from .dictionary_tables import DictionaryTable
from .text import file_type

MAX_DICTIONARY_ENTRIES = 3_000_000
DIRECTION_SAMPLE = 200
# On the Zipf scale: a pair counts once it is a hundred times likelier one way than the other.
DIRECTION_MARGIN = 2.0


def load_entries(paths: Sequence[Path], source: str, target: str) -> list[Entry]:
    return [entry for path in paths for entry in read_dictionary(path, source, target)]


def read_dictionary(path: Path, source: str, target: str) -> list[Entry]:
    """Read a table (TSV, CSV or XLSX), a TBX termbase or a FreeDict dictionary."""
    found, named = _open(path, source, target)
    entries = list(islice(found, MAX_DICTIONARY_ENTRIES + 1))
    if len(entries) > MAX_DICTIONARY_ENTRIES:
        raise InputError(f"{path} holds over {MAX_DICTIONARY_ENTRIES:,} entries. Split it.")
    if not entries:
        advice = (
            f" Give two columns, '{source}' and '{target}', separated by a tab, a comma or a "
            "semicolon."
        )
        table = isinstance(found, DictionaryTable)
        raise InputError(f"{path} holds no dictionary entry.{advice if table else ''}")
    if not named and _is_reversed(entries, get_lexicon(source), get_lexicon(target)):
        warnings.warn(
            f"{path} seems to translate '{target}' to '{source}', and was read as '{source}' to "
            f"'{target}'. If so, swap its columns or head them '{target}' and '{source}'.",
            ReladjWarning,
            stacklevel=2,
        )
    return entries


def _open(path: Path, source: str, target: str) -> tuple[Iterable[Entry], bool]:
    """The entries, and whether the file says which language is which."""
    if file_type(path) in tbx_terms.ENDINGS:
        return tbx_terms.read_tbx(path, source, target), True
    if not path.name.lower().endswith(dictd.ENDINGS):
        table = DictionaryTable(path, source, target)
        return table, table.named
    languages, entries = dictd.named_languages(path), dictd.read_dictd(path)
    if languages == (target, source):
        return (Entry(entry.target, entry.source, entry.pos) for entry in entries), True
    if languages and languages != (source, target):
        raise InputError(
            f"By its name, {path} translates '{languages[0]}' to '{languages[1]}', "
            f"where '{source}' and '{target}' are needed."
        )
    return entries, languages is not None


def _is_reversed(entries: Sequence[Entry], source: Lexicon, target: Lexicon) -> bool:
    def lead(text: str) -> float:
        words = text.lower().split()
        return sum(source.zipf(word) - target.zipf(word) for word in words) / len(words)

    sample = entries[:: max(1, len(entries) // DIRECTION_SAMPLE)]
    leads = [lead(entry.source) - lead(entry.target) for entry in sample]
    against = sum(value < -DIRECTION_MARGIN for value in leads)
    return against > 2 * sum(value > DIRECTION_MARGIN for value in leads) + len(sample) // 10
