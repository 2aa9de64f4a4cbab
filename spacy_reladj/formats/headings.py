"""What people call columns, languages and parts of speech."""

import re
from functools import cache

from ..lang import FOLDER
from ..lang.spelling import fold
from ..lang.tables import alternatives, read_rows, word_classes

MAX_HEADING_LENGTH = 60

_TAG = re.compile(r"([a-z]{2})(?:[-_](?:[a-z]{2}|\d{3}))?")
_COLUMN_WORDS = {"term", "terms", "terme", "termes", "termine", "source", "target", "translation"}
_POS = word_classes({
    "NOUN": "noun n nom nm nf s m f masc fem substantif sostantivo nome propernoun propn pn",
    "ADJ": "adj adjective a adjectif agg aggettivo",
    "VERB": "verb v vt vi vr verbe verbo",
    "ADV": "adv adverb adverbe avv avverbio",
})  # fmt: skip


@cache
def language_names() -> dict[str, str]:
    """The two-letter code for each code and name."""
    rows = read_rows(FOLDER / "language_names.tsv")
    return {fold(n): code for code, long, cell in rows for n in (code, long, *alternatives(cell))}


def _words(heading: str) -> list[str]:
    return re.findall(r"[^\W_]+", fold(heading.lower()))


def heading_key(cell: str) -> str:
    """Lower case, with no accent, punctuation or remark: "Base noun (optional):" is base_noun."""
    return "_".join(_words(cell.partition("(")[0])) if len(cell) <= MAX_HEADING_LENGTH else ""


def language_tag(text: str) -> str | None:
    """The language of "fr" or "fr-CA"."""
    match = _TAG.fullmatch(text.lower())
    return match[1] if match else None


def language_of(heading: str) -> str | None:
    """The language named by "fr-FR", "Français", "French (Canada)" or "Term (fr)"."""
    if len(heading) > MAX_HEADING_LENGTH:
        return None
    names = language_names()
    if tag := language_tag(heading):
        return names.get(tag)
    for text in (heading.partition("(")[0], heading):
        words = [word for word in _words(text) if word not in _COLUMN_WORDS]
        if len(words) == 1 and words[0] in names:
            return names[words[0]]
    return None


def part_of_speech(label: str) -> str:
    """The universal tag for "noun", "adj." or "n, masc"; "" for any other class."""
    if known := _POS.get(label.lower()):
        return known
    return _POS.get(next(iter(_words(label)), ""), "")
