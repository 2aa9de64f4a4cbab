"""Reading term pairs from TBX: version 2 (martif) and version 3, with or without a namespace."""

import io
import re
from collections.abc import Iterator
from pathlib import Path
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import iterparse

from ..errors import InputError, ReladjError
from ..translation.dictionary import Entry
from .headings import language_names, part_of_speech
from .tables import MAX_ROWS, MAX_TABLE_BYTES
from .text import read_bytes

ENDINGS = (".tbx", ".xml")
MAX_CONCEPT_ELEMENTS = 100_000
MAX_DEPTH = 50

_LANG = "{http://www.w3.org/XML/1998/namespace}lang"
_UNWANTED = ("deprecated", "superseded", "rejected", "notrecommended", "obsolete")


def read_tbx(path: Path, source: str, target: str) -> Iterator[Entry]:
    seen: set[str] = set()
    for concept in _concepts(path):
        if _status(concept).startswith("rejected"):
            continue
        groups: dict[str, list[Element]] = {}
        for section in _children(concept, "langSet", "langSec"):
            tag = re.split("[-_]", section.get(_LANG, section.get("lang", "")).lower())[0]
            found = groups.setdefault(language_names().get(tag, tag), [])
            found += _children(section, "tig", "ntig", "termSec")
        seen.update(groups)
        # A deprecated source term still occurs in texts, but none should be proposed.
        wanted = [g for g in groups.get(target, ()) if not _status(g).startswith(_UNWANTED)]
        wanted.sort(key=lambda group: not _status(group).startswith("preferred"))
        targets = [(text, _pos(group)) for group in wanted if (text := _term(group))]
        shared_pos = _pos(concept)
        for group in groups.get(source, ()):
            if term := _term(group):
                pos = _pos(group) or shared_pos
                yield from (Entry(term, text, pos or its_pos) for text, its_pos in targets)
    if missing := [code for code in (source, target) if code not in seen]:
        raise InputError(
            f"{path} has no term in '{missing[0]}'. "
            f"Its languages (xml:lang) are: {', '.join(sorted(filter(None, seen))) or 'none'}."
        )


def _concepts(path: Path) -> Iterator[Element]:
    """One at a time, so that the whole tree is never in memory."""
    data = read_bytes(path, MAX_TABLE_BYTES)
    open_elements: list[Element] = []
    held = concepts = 0
    try:
        # Bytes, since XML declares its own encoding.
        for event, element in iterparse(io.BytesIO(data), events=("start", "end")):
            if event == "start":
                element.tag = element.tag.rpartition("}")[2]
                if not open_elements and element.tag.lower() not in ("martif", "tbx"):
                    raise InputError(f"{path} is not TBX: it starts with <{element.tag}>.")
                open_elements.append(element)
                held += 1
                _check_size(len(open_elements), held, concepts, path)
            elif open_elements.pop().tag in ("termEntry", "conceptEntry"):
                yield element
                open_elements[-1].clear()
                held, concepts = 0, concepts + 1
    except ReladjError:
        raise
    except DefusedXmlException as error:
        raise InputError(
            f"Cannot read {path}: it declares XML entities, which are refused. "
            "Export it without them."
        ) from error
    except ParseError as error:
        cause = str(error).partition(": line")[0]
        raise InputError(f"{path}, line {error.position[0]}: bad XML ({cause}).") from error
    except (LookupError, ValueError) as error:
        raise InputError(f"{path}, line 1: {error}. Save it as UTF-8.") from error


def _check_size(depth: int, held: int, concepts: int, path: Path) -> None:
    if depth > MAX_DEPTH or held > MAX_CONCEPT_ELEMENTS or concepts > MAX_ROWS:
        raise InputError(
            f"Cannot read {path}: TBX is read up to {MAX_ROWS:,} concepts, each of "
            f"{MAX_CONCEPT_ELEMENTS:,} elements and {MAX_DEPTH} levels at most."
        )


def _children(element: Element, *tags: str) -> list[Element]:
    return [child for child in element if child.tag in tags]


def _text(element: Element) -> str:
    return " ".join("".join(element.itertext()).split())


def _term(group: Element) -> str:
    return next(map(_text, group.iter("term")), "")


def _notes(element: Element) -> Iterator[tuple[str, str]]:
    """An element's own data categories, as <termNote type="x"> or as <x>."""
    for child in element:
        if child.tag.endswith("Grp"):
            yield from _notes(child)
        elif not len(child):
            yield child.get("type", child.tag).lower(), _text(child)


def _pos(element: Element) -> str:
    return next((part_of_speech(v) for kind, v in _notes(element) if kind == "partofspeech"), "")


def _status(element: Element) -> str:
    kinds = ("administrativestatus", "normativeauthorization", "usagestatus", "status")
    return next((value.lower() for kind, value in _notes(element) if kind in kinds), "")
