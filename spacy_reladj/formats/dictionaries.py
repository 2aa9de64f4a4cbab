"""The user's bilingual dictionaries."""

from collections.abc import Sequence
from pathlib import Path

from ..errors import InputError
from ..lang import get_grammar
from ..translation.dictionary import Entry
from .tables import find_header, read_table

_POS = {
    "noun": "NOUN", "n": "NOUN", "nom": "NOUN", "adj": "ADJ", "adjective": "ADJ", "a": "ADJ",
    "adjectif": "ADJ", "verb": "VERB", "v": "VERB", "adv": "ADV", "adverb": "ADV",
}  # fmt: skip


def load_entries(paths: Sequence[Path], source: str, target: str) -> list[Entry]:
    return [entry for path in paths for entry in read_dictionary(path, source, target)]


def read_dictionary(path: Path, source: str, target: str) -> list[Entry]:
    names = {"source": "source", "term": "source", "target": "target", "translation": "target"}
    names |= {"pos": "pos", "weight": "weight"}
    for role, code in (("source", source), ("target", target)):
        names |= dict.fromkeys((code, get_grammar(code).name.lower()), role)
    columns, rows = find_header(read_table(path), names, required=["source", "target"])
    entries = []
    for line, row in rows:
        cells = dict(zip(columns or ("source", "target", "pos"), row, strict=False))
        try:
            weight = float(cells.get("weight") or 0)
        except ValueError as error:
            raise InputError(f"{path}, line {line}: the weight is not a number.") from error
        pos = _POS.get(cells.get("pos", "").lower(), "")
        if cells.get("source") and cells.get("target"):
            entries += [Entry(cells["source"], t, pos, weight) for t in cells["target"].split("|")]
    if not entries:
        raise InputError(
            f"{path} holds no dictionary entry. Give two columns, '{source}' and '{target}', "
            "separated by a tab, a comma or a semicolon."
        )
    return entries
