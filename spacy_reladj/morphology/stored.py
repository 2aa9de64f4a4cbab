"""Learned lexicons as plain data, and the user's table of corrections."""

import unicodedata
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..files.tables.rows import find_header, read_table
from ..lang import get_grammar, get_lexicon
from .candidates import Analysis, BaseCandidate, Correction

_COLUMNS = {
    "adjective": "adjective", "adjectif": "adjective", "aggettivo": "adjective",
    "base_noun": "noun", "noun": "noun", "nouns": "noun", "base": "noun", "nom": "noun",
    "nome": "noun", "relational": "class", "class": "class", "classe": "class", "prefix": "prefix",
    "proposed": "proposed",
}  # fmt: skip
_CLASSES = dict.fromkeys(("true", "yes", "1", "relational", "vrai", "oui", "vero", "sì"), True)
_CLASSES |= dict.fromkeys(("false", "no", "0", "qualifying", "faux", "non", "falso"), False)
NO_NOUN = "-"
BASE_COLUMNS = ("adjective", "relational", "base_noun", "prefix", "score", "method")


def analyses_from_data(rows: Iterable[Any]) -> list[Analysis]:
    return [
        Analysis(
            word, score, base and BaseCandidate(*base), tuple(BaseCandidate(*c) for c in found)
        )
        for word, score, base, found in rows
    ]


def corrections_from_data(rows: Iterable[Any]) -> list[Correction]:
    return [Correction(*row) for row in rows]


def base_row(word: str, analysis: Analysis) -> tuple[object, ...]:
    noun, score, method, prefix = analysis.base or (None,) * 4
    return word, analysis.relational, noun, prefix, score, method


def is_adjective_table(path: Path) -> bool:
    return bool(find_header(read_table(path), _COLUMNS, required=["adjective"])[0])


def read_corrections(path: Path, lang: str) -> list[Correction]:
    """An empty cell changes nothing, and "-" for the noun removes the link.

    In the table that `learn` writes for review, only the edited cells count.
    """
    columns, rows = find_header(read_table(path), _COLUMNS, required=["adjective"])
    if not columns and find_header(rows[:1], _COLUMNS, required=["noun", "class"])[0]:
        raise InputError(f"{path}, line {rows[0][0]}: the header names no adjective column.")
    normalize = get_grammar(lang).normalize
    corrections = []
    for line, row in rows:
        cells = dict(zip(columns or _guess_columns(row), row, strict=False))
        use, noun = cells.get("class", "").lower(), cells.get("noun", "").partition("|")[0]
        if use and use not in _CLASSES:
            raise InputError(
                f"{path}, line {line}: write true or false for the class, not '{use}'."
            )
        if not cells.get("adjective"):
            raise InputError(f"{path}, line {line}: the adjective is missing.")
        relational = _CLASSES.get(use)
        if "/" in cells.get("proposed", ""):
            was_use, _, was_noun = cells["proposed"].partition("/")
            relational = None if relational == _CLASSES.get(was_use.lower()) else relational
            noun = "" if noun.lower() == was_noun.lower() else noun or NO_NOUN
        if noun or relational is not None:
            base = "" if noun == NO_NOUN else _noun_spelling(noun, lang) or None
            prefix = normalize(cells.get("prefix", "")).strip("-") or None
            corrections.append(Correction(normalize(cells["adjective"]), relational, base, prefix))
    if rows and not corrections and "proposed" not in columns:
        raise InputError(f"{path} corrects nothing. Give it a base_noun or a relational column.")
    return corrections


def _guess_columns(row: list[str]) -> list[str]:
    second_is_class = len(row) > 1 and row[1].lower() in _CLASSES
    return ["adjective", *(("class", "noun") if second_is_class else ("noun", "class")), "prefix"]


def _noun_spelling(noun: str, lang: str) -> str:
    """A name keeps its capital, and a common noun typed with capitals loses them."""
    lexicon = get_lexicon(lang)
    plain = lexicon.grammar.normalize(noun)
    common = noun.islower() or (plain in lexicon.nouns and not lexicon.is_name(noun))
    return plain if common else unicodedata.normalize("NFC", noun)
