"""The segments of translation memories and bilingual files: TMX, and XLIFF 1.2 and 2."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from xml.etree.ElementTree import Element

from ..storage.text import read_bytes
from ._xml import children, language_attribute, records, root_tag
from .headings import check_languages, language_code

ENDINGS = (".tmx", ".xlf", ".xliff", ".sdlxliff", ".mqxliff", ".mxliff")
ROOTS = ("tmx", "xliff")

# These hold or stand for the original file's formatting codes, not text.
_PAIRED_CODES = frozenset(["bpt", "ept", "it", "bx", "ex", "sc", "ec", "sm", "em"])
_LONE_CODES = frozenset(["ph", "ut", "x"])
# A lone code between two letters that only guides hyphenation, or marks a place.
_INSIDE_WORD = re.compile(r"shy|soft.?hyphen|\\-|wbr|bookmark|index", re.IGNORECASE)
_BREAK = re.compile(r"\b(br|lb|cr|p|par|li|td|tab|line|break|linebreak)\b|\\n|\n", re.IGNORECASE)


def read_units(path: Path, languages: Sequence[str]) -> Iterator[list[str]]:
    """Each unit's text in these languages, "" where it has none. A line-break code is "\\n"."""
    data, seen = read_bytes(path), set[str]()
    if root_tag(data) == "xliff":
        units = (_xliff_unit(*found) for found in records(data, path, ("trans-unit", "unit")))
    else:
        units = (_tmx_unit(unit) for unit, _ in records(data, path, ("tu",)))
    for unit in units:
        seen.update(language for language, text in unit.items() if text.strip())
        yield [unit.get(language, "") for language in languages]
    check_languages(languages, seen, path, "segment")


def _tmx_unit(unit: Element) -> dict[str, str]:
    found: dict[str, str] = {}
    for variant in unit:
        for segment in children(variant, "seg"):
            found.setdefault(language_attribute(variant), _text(segment))
    return found


def _xliff_unit(unit: Element, ancestors: list[Element]) -> dict[str, str]:
    """Suggestions in `alt-trans` and `matches` are not the unit's own text."""
    declared = {name: value for ancestor in ancestors for name, value in ancestor.items()}
    parts = children(unit, "segment", "ignorable") or [unit]
    found: dict[str, str] = {}
    for tag, version_2 in (("source", "srcLang"), ("target", "trgLang")):
        if elements := [element for part in parts for element in children(part, tag)]:
            code = declared.get(f"{tag}-language") or declared.get(version_2, "")
            language = language_attribute(elements[0]) or language_code(code)
            found.setdefault(language, " ".join(map(_text, elements)))
    return found


def _text(element: Element) -> str:
    parts = [element.text or ""]
    for child in element:
        code = " ".join([*child.itertext(), *child.attrib.values()])
        if child.tag not in _PAIRED_CODES | _LONE_CODES:
            deleted = child.get("mtype") == "x-sdl-deleted"
            parts.append("" if deleted else _text(child))
        elif _BREAK.search(code):
            parts.append("\n")
        elif child.tag in _LONE_CODES and not _INSIDE_WORD.search(code):
            parts.append(" ")
        parts.append(child.tail or "")
    return "".join(parts)
