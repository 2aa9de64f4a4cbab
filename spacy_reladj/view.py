"""A displaCy-style view of annotated Docs, for notebooks and for HTML pages."""

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from spacy import displacy
from spacy.tokens import Doc, Span
from spacy.util import filter_spans

from .files.html import template
from .pipeline.annotations import adjectives_in
from .pipeline.extensions import SPANS_KEY
from .text.links import get_links


class Html(str):
    """Markup that a notebook shows as such."""

    def _repr_html_(self) -> str:
        return str(self)


class Piece(NamedTuple):
    text: str
    adjective: Span | None = None


class Stretch(NamedTuple):
    pieces: list[Piece]
    term: Span | None = None


def render(docs: Doc | Iterable[Doc], *, page: bool = False) -> Html:
    """Terms with their best translation, and adjectives with their base noun."""
    named = ((doc, "") for doc in ([docs] if isinstance(docs, Doc) else docs))
    return Html("".join(render_parts(named, page=page)))


def link_arcs(doc: Doc | Span) -> dict[str, Any]:
    """The links as `displacy.render(..., style="dep", manual=True)` takes them."""
    span = doc[:]
    arcs = [
        {
            "start": link.left - span.start,
            "end": link.right - span.start,
            "label": link.type,
            "dir": "right" if link.head == link.left else "left",
        }
        for link in get_links(span.doc)
        if span.start <= link.left and link.right < span.end
    ]
    return {"words": [{"text": token.text, "tag": token.pos_} for token in span], "arcs": arcs}


def render_links(doc: Doc | Span, *, page: bool = False) -> Html:
    """The links of reladj_link_parser, drawn by displaCy."""
    options = {"compact": True, "distance": 100}
    return Html(
        displacy.render(
            link_arcs(doc), "dep", page=page, manual=True, jupyter=False, options=options
        )
    )


def render_parts(docs: Iterable[tuple[Doc, str]], *, page: bool) -> Iterator[str]:
    """The markup of Docs with their titles, a little at a time."""
    sections = ((title, doc.lang_, _stretches(doc)) for doc, title in docs)
    return template("annotations.html").generate(sections=sections, page=page)


def _stretches(doc: Doc) -> Iterator[Stretch]:
    adjectives = {span.start_char: span for span in adjectives_in(doc)}
    text, position = doc.text, 0

    def pieces(start: int, end: int) -> list[Piece]:
        found = []
        for offset in filter(adjectives.__contains__, range(start, end)):
            found += [Piece(text[start:offset]), Piece(adjectives[offset].text, adjectives[offset])]
            start = adjectives[offset].end_char
        return [*found, Piece(text[start:end])]

    for term in filter_spans(doc.spans.get(SPANS_KEY, ())):
        yield Stretch(pieces(position, term.start_char))
        yield Stretch(pieces(term.start_char, term.end_char), term)
        position = term.end_char
    yield Stretch(pieces(position, len(text)))
