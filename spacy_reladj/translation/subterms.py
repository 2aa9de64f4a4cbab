"""Backing off to sub-terms that a dictionary has whole: technique + ganglion sentinelle."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from ..lang import tags
from ..terms.term import Part, Term, text_of

if TYPE_CHECKING:
    from .translator import Translator


def splits(term: Term, translator: "Translator") -> Iterator[Term]:
    """The term with one or more such sub-terms as single words."""
    yield from _splits(term, 0, translator)


def _splits(term: Term, first: int, translator: "Translator") -> Iterator[Term]:
    for start in range(first, len(term) - 1):
        if not translator.may_start_entry(term[start]):
            continue
        for end in range(start + 2, len(term) + 1):
            if end - start < len(term) and (joined := _joined(term, start, end, translator)):
                yield joined
                yield from _splits(joined, start + 1, translator)


def _joined(term: Term, start: int, end: int, translator: "Translator") -> Term | None:
    inside = range(start, end)
    roots = [part for part in term[start:end] if part.head not in inside]
    if len(roots) != 1:
        return None
    inner = tuple(
        p._replace(head=p.head - start if p.head in inside else -1) for p in term[start:end]
    )
    inner = (inner[0]._replace(link=""), *inner[1:])
    for text, plural in ((translator.singular(inner), roots[0].plural), (text_of(inner), False)):
        if any(dictionary.senses(text) for dictionary in translator.dictionaries.values()):
            whole = Part(text, text, tags.NOUN, term[start].link, roots[0].head, plural)
            removed = end - start - 1
            return tuple(
                p._replace(head=p.head if p.head < start else max(start, p.head - removed))
                for p in (*term[:start], whole, *term[end:])
            )
    return None
