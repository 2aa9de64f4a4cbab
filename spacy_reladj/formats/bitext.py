"""Parallel text: two files, fast_align's "|||" lines, or a TMX translation memory."""

import io
import re
from collections.abc import Iterator
from pathlib import Path
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import iterparse

from ..errors import InputError
from ..text.tokens import tokenize
from .text import file_type, read_bytes, read_text

SEPARATOR = "|||"
MAX_DEPTH = 50
_LANG = "{http://www.w3.org/XML/1998/namespace}lang"
# These hold the original file's formatting codes, not text.
_CODES = frozenset(["bpt", "ept", "it", "ph", "ut"])


class Bitext:
    """Pairs of lines. Iterating gives their tokens, and can be done again."""

    def __init__(self, first: list[str], second: list[str], pretokenized: bool = False) -> None:
        self.first, self.second, self.pretokenized = first, second, pretokenized

    def __len__(self) -> int:
        return len(self.first)

    def __iter__(self) -> Iterator[tuple[list[str], list[str]]]:
        split = str.split if self.pretokenized else tokenize
        return zip(map(split, self.first), map(split, self.second), strict=True)


def read_bitext(
    first: Path,
    second: Path | None = None,
    *,
    pretokenized: bool = False,
    languages: tuple[str, str] = ("en", "fr"),
) -> Bitext:
    """`languages` choose the two sides of a TMX file."""
    if second is not None:
        sides = read_lines(Path(first)), read_lines(Path(second))
        if len(sides[0]) != len(sides[1]):
            raise InputError(
                f"The two files must have a line for each pair, but {first} has {len(sides[0])} "
                f"lines and {second} has {len(sides[1])}."
            )
    elif file_type(Path(first)) == ".tmx":
        sides = _read_tmx(Path(first), languages)
    else:
        sides = _read_separated(Path(first))
    return Bitext(*sides, pretokenized)


def read_lines(path: Path) -> list[str]:
    text = read_text(path)
    return text.removesuffix("\n").split("\n") if text else []


def _read_separated(path: Path) -> tuple[list[str], list[str]]:
    first, second = [], []
    for number, line in enumerate(read_lines(path), start=1):
        if line.strip() and line.count(SEPARATOR) != 1:
            raise InputError(
                f"{path}, line {number}: expected one '{SEPARATOR}' between the two sentences. "
                "For two parallel files, give both."
            )
        left, _, right = line.partition(SEPARATOR)
        first.append(left)
        second.append(right)
    return first, second


def _read_tmx(path: Path, languages: tuple[str, str]) -> tuple[list[str], list[str]]:
    sides: tuple[list[str], list[str]] = [], []
    seen: set[str] = set()
    depth = 0
    try:
        for event, element in iterparse(io.BytesIO(read_bytes(path)), events=("start", "end")):
            depth += 1 if event == "start" else -1
            if depth > MAX_DEPTH:
                raise InputError(f"{path} nests its elements over {MAX_DEPTH} deep.")
            if event == "end" and _name(element) == "tu":
                segments = _segments(element)
                seen.update(segments)
                for side, lang in zip(sides, languages, strict=True):
                    side.append(segments.get(lang, ""))
                element.clear()
    except DefusedXmlException as error:
        raise InputError(f"{path} declares XML entities, which are not read.") from error
    except (ParseError, LookupError) as error:
        raise InputError(f"{path} is not well-formed XML: {error}.") from error
    if missing := [lang for lang in languages if lang not in seen]:
        raise InputError(
            f"{path} has no segment in '{missing[0]}'. "
            f"Its languages are: {', '.join(sorted(seen)) or 'none'}."
        )
    return sides


def _name(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def _segments(unit: Element) -> dict[str, str]:
    found: dict[str, str] = {}
    for variant in unit:
        lang = re.split("[-_]", variant.get(_LANG, variant.get("lang", "")).lower())[0]
        for segment in variant:
            if _name(segment) == "seg":
                found.setdefault(lang, " ".join(_text(segment).split()))
    return found


def _text(element: Element) -> str:
    inner = (("" if _name(e) in _CODES else _text(e)) + (e.tail or "") for e in element)
    return (element.text or "") + "".join(inner)
