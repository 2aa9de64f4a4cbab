"""What people call columns, languages and parts of speech."""

import re
from collections.abc import Iterable, Set
from functools import cache

from ...errors import InputError
from ...lang import FOLDER
from ...lang.spelling import fold
from ...lang.tables import alternatives, read_rows, word_classes, words

MAX_HEADING_LENGTH = 60

_TAG = re.compile(r"([a-z]{2})(?:[-_](?:[a-z]{2}|\d{3}))?")
_REGION = re.compile(r"(?<![a-z])([a-z]{2,3})[-_](?:[a-z]{2}|\d{3})(?![a-z])")
# What may stand beside a language's name over a column of its terms.
_COLUMN_WORDS = words("""
    term terms terme termes termine termini source target cible translation traduction traduzione
    equivalent equivalente text texte testo name nom label libelle word mot entry entree expression
    synonym synonyms synonyme synonymes sinonimo preferred language langue lingua l in en
    united states kingdom us usa uk gb canada canadian canadien france belgium belgique switzerland
    suisse italy italia british american americain britannique
""") | {""}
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


def language_code(text: str) -> str:
    """The two-letter code for "fr-CA", "FRA", "fre" or "French". Any other is left as it is."""
    first = re.split(r"[-_ (]", fold(text.strip().lower()))[0]
    return language_names().get(first, first)


def split_heading(heading: str) -> tuple[str | None, str]:
    """The language that a heading names, and the key of the rest: "Status [en-US]"."""
    if len(heading) > MAX_HEADING_LENGTH:
        return None, ""
    names, text = language_names(), heading.lower()
    found = _words(_REGION.sub(lambda tag: tag[1] if tag[1] in names else tag[0], text))
    # In "Terme en français", the longer word is the language.
    name = max(reversed([word for word in found if word in names]), key=len, default=None)
    if name:
        found.remove(name)
    return names[name] if name else None, "_".join(found)


def language_of(heading: str) -> str | None:
    """The language of a column of terms: "fr-FR", "French (Canada)" or "Terme en français"."""
    if tag := language_tag(heading):
        return language_names().get(tag)
    for text in (heading.partition("(")[0], heading):
        language, rest = split_heading(text)
        if language and all(w.rstrip("0123456789") in _COLUMN_WORDS for w in rest.split("_")):
            return language
    return None


def part_of_speech(label: str) -> str:
    """The universal tag for "noun", "adj." or "n, masc"; "" for any other class."""
    if known := _POS.get(label.lower()):
        return known
    return _POS.get(next(iter(_words(label)), ""), "")


def check_languages(wanted: Iterable[str], seen: Set[str], where: object, unit: str) -> None:
    """Refuse a file that has no `unit`, such as a term, in one of the wanted languages."""
    if missing := [language for language in wanted if language not in seen]:
        raise InputError(
            f"{where} has no {unit} in '{missing[0]}'. "
            f"Its languages are: {', '.join(sorted(filter(None, seen))) or 'none'}."
        )
