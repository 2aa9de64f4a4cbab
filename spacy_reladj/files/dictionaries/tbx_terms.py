"""Reading term pairs from TBX, version 2 (martif) or 3, and from MultiTerm's XML."""

from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from xml.etree.ElementTree import Element

from ...errors import InputError
from ...records import Entry
from ..storage.text import read_bytes
from ..tables._xml import children, language_attribute, records, root_tag
from ..tables.headings import check_languages, heading_key, language_code, part_of_speech
from ..tables.rows import MAX_ROWS, MAX_TABLE_BYTES
from ._concepts import Concepts, Designation, is_ban, standing_of, strictest

ENDINGS = (".tbx", ".xml")

_CONCEPTS = ("termEntry", "conceptEntry", "conceptGrp")
_STATUS_KINDS = ("status", "statut", "stato", "normativeauthorization", "usage", "evaluation")
# Our own first release wrote these as terms, though they name other concepts.
_NOT_TERMS = ("variant: insertion;", "variant: coordination;")


def read_tbx(
    path: Path, source: str, target: str, concepts: Concepts | None = None
) -> Iterator[Entry]:
    """Forbidden terms are left in `concepts`."""
    data, concepts = read_bytes(path, MAX_TABLE_BYTES), concepts or Concepts(source, target)
    if (root := root_tag(data)) not in ("martif", "tbx", "mtf", ""):
        raise InputError(f"{path} is not TBX: it starts with <{root}>.")
    seen: set[str] = set()
    for number, (concept, _) in enumerate(records(data, path, _CONCEPTS), 1):
        if number > MAX_ROWS:
            raise InputError(f"Cannot read {path}: it has over {MAX_ROWS:,} concepts. Split it.")
        terms: defaultdict[str, list[Designation]] = defaultdict(list)
        for section in children(concept, "langSet", "langSec", "languageGrp"):
            groups = children(section, "tig", "ntig", "termSec", "termGrp")
            terms[_language(section)] += filter(None, (_term(g, section, concept) for g in groups))
        seen.update(terms)
        if not any(value.lower().startswith("rejected") for value in _statuses(concept)):
            yield from concepts.entries(terms[source], terms[target])
    check_languages((source, target), seen, path, "term")


def _language(section: Element) -> str:
    for named in children(section, "language"):
        return language_attribute(named) or language_code(named.get("type", ""))
    return language_attribute(section)


def _text(element: Element) -> str:
    return " ".join("".join(element.itertext()).split())


def _term(group: Element, section: Element, concept: Element) -> Designation | None:
    """What is said of the language section or of the concept holds for each of its terms."""
    text = next(map(_text, group.iter("term")), "")
    if not text or any(value.startswith(_NOT_TERMS) for _, value in _notes(group)):
        return None
    levels = group, section, concept
    standing = strictest([standing_of(value) for level in levels for value in _statuses(level)])
    labels = (value for level in levels for kind, value in _notes(level) if kind == "partofspeech")
    return Designation(text, standing, part_of_speech(next(labels, "")))


def _notes(element: Element) -> Iterator[tuple[str, str]]:
    """An element's own data categories, as <termNote type="x"> or as <x>."""
    for child in element:
        if child.tag in ("descripGrp", "adminGrp", "termNoteGrp") or (
            child.tag == "termGrp" and element.tag == "ntig"
        ):
            yield from _notes(child)
        elif not len(child) and child.tag != "term":
            yield heading_key(child.get("type", child.tag)).replace("_", ""), _text(child)


def _statuses(element: Element) -> Iterator[str]:
    """Some tools write a status as a flag: <termNote type="forbidden">true</termNote>."""
    for kind, value in _notes(element):
        if any(name in kind for name in _STATUS_KINDS) and "note" not in kind:
            yield value
        elif value.lower() in ("true", "yes", "1"):
            yield kind.removeprefix("x").removeprefix("is")
        elif kind != "context" and is_ban(value):
            yield value
