"""A glossary as TBX-Basic (ISO 30042:2008), the form of TBX that most CAT tools import.

TBX-Basic has no place for a score or a doubtful term, so those go into notes: a tool would offer
any other `term` element to the translator as a translation.
"""

from pathlib import Path
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from ...records import Glossary, GlossaryEntry
from ..storage.atomic import text_output
from ..tables.cells import clean
from .table import SEPARATOR, list_candidates

PREFERRED = "preferredTerm-admn-sts"
ADMITTED = "admittedTerm-admn-sts"


def write_tbx(path: Path, glossary: Glossary) -> None:
    # No DOCTYPE: some importers stop when the DTD that it names is not beside the file.
    root = Element("martif", {"type": "TBX-Basic", "xml:lang": glossary.source})
    _add_header(root, glossary)
    body = SubElement(SubElement(root, "text"), "body")
    for rank, entry in enumerate(glossary.entries, 1):
        if entry.status != "rejected":
            concept = SubElement(body, "termEntry", id=f"c{rank}")
            _add_source(concept, entry, glossary.source)
            if entry.suggestions:
                _add_target(concept, entry, glossary.target)
    if not len(body):
        # TBX needs an entry, with a language and a term. A blank one gives a tool nothing to offer.
        blank = SubElement(body, "termEntry", id="c0")
        _add(blank, "note", "This glossary is empty.")
        _add(
            SubElement(SubElement(blank, "langSet", {"xml:lang": glossary.source}), "tig"),
            "term",
            "",
        )
    indent(root)
    with text_output(path) as file:
        file.write(f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root, "unicode")}\n')


def _add_header(root: Element, glossary: Glossary) -> None:
    header = SubElement(root, "martifHeader")
    description = SubElement(header, "fileDesc")
    title = f"Glossary {glossary.source}-{glossary.target}"
    _add(SubElement(description, "titleStmt"), "title", title)
    _add(SubElement(description, "sourceDesc"), "p", "Extracted from two corpora by spacy-reladj.")
    _add(SubElement(header, "encodingDesc"), "p", "TBXBasicXCSV02.xcs", type="XCSURI")


def _add_source(concept: Element, entry: GlossaryEntry, lang: str) -> None:
    terms = SubElement(concept, "langSet", {"xml:lang": lang})
    note = f"frequency: {entry.frequency}; pattern: {entry.pattern}; termhood: {entry.termhood:.3f}"
    if longer := [variant.text for variant in entry.variants if not variant.is_synonym]:
        note += f"; also within other terms: {SEPARATOR.join(longer)}"
    _add_term(terms, entry.term, PREFERRED, note, example=entry.example)
    for variant in entry.variants:
        if variant.is_synonym and clean(variant.text) not in ("", clean(entry.term)):
            note = f"variant: {variant.kind}; frequency: {variant.frequency}"
            _add_term(terms, variant.text, ADMITTED, note, is_variant=True)


def _add_target(concept: Element, entry: GlossaryEntry, lang: str) -> None:
    best, *others = entry.suggestions
    note = (
        f"status: {entry.status}; score: {best.score:.3f}; method: {best.method}; "
        f"frequency: {best.frequency}"
    )
    if others:
        note += f"; other candidates, not approved: {list_candidates(others)}"
    status = ADMITTED if entry.status == "proposed" else PREFERRED
    terms = SubElement(concept, "langSet", {"xml:lang": lang})
    _add_term(terms, best.text, status, note, example=best.example)


def _add_term(
    terms: Element, text: str, status: str, note: str, example: str = "", is_variant: bool = False
) -> None:
    tig = SubElement(terms, "tig")
    _add(tig, "term", text)
    _add(tig, "termNote", "noun", type="partOfSpeech")
    if is_variant:
        _add(tig, "termNote", "variant", type="termType")
    _add(tig, "termNote", status, type="administrativeStatus")
    if example:
        _add(tig, "descrip", example, type="context")
    _add(tig, "note", note)


def _add(parent: Element, tag: str, text: str, **attributes: str) -> None:
    SubElement(parent, tag, attributes).text = clean(text)
