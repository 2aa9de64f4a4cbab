"""Backing off to sub-terms that a dictionary has whole: technique + ganglion sentinelle."""

from collections.abc import Iterator

from ...lang import tags
from ...terms.phrasing import singular
from ...terms.term import Part, Term, text_of
from ..resources import Resources
from .dictionary import may_start_entry


def splits(term: Term, resources: Resources) -> Iterator[Term]:
    """The term with one or more such sub-terms as single words."""
    yield from _splits(term, 0, resources)


def _splits(term: Term, first: int, resources: Resources) -> Iterator[Term]:
    for start in range(first, len(term) - 1):
        if not may_start_entry(term[start], resources):
            continue
        for end in range(start + 2, len(term) + 1):
            if end - start < len(term) and (joined := _joined(term, start, end, resources)):
                yield joined
                yield from _splits(joined, start + 1, resources)


def _joined(term: Term, start: int, end: int, resources: Resources) -> Term | None:
    inside = range(start, end)
    roots = [part for part in term[start:end] if part.head not in inside]
    if len(roots) != 1 or roots[0].adjective and roots[0].head < 0:
        return None
    # Only its root may have other modifiers, or they would be given to the wrong word.
    outside = (*term[:start], *term[end:])
    if any(part.head in inside and term[part.head] != roots[0] for part in outside):
        return None
    inner = tuple(
        p._replace(head=p.head - start if p.head in inside else -1) for p in term[start:end]
    )
    inner = (inner[0]._replace(link=""), *inner[1:])
    for text, plural in (
        (singular(inner, resources.source), roots[0].plural),
        (text_of(inner), False),
    ):
        if any(dictionary.senses(text) for dictionary in resources.dictionaries.values()):
            tag = tags.ADJECTIVE if roots[0].adjective else tags.NOUN
            whole = Part(text, text, tag, term[start].link, roots[0].head, plural)
            removed = end - start - 1
            return tuple(
                p._replace(head=p.head if p.head < start else max(start, p.head - removed))
                for p in (*term[:start], whole, *term[end:])
            )
    return None
