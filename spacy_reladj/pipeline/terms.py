"""The reladj_terms component."""

from functools import lru_cache, partial
from typing import NamedTuple
from weakref import WeakKeyDictionary

from spacy.tokens import Doc, Span

from ..cache import Memo
from ..morphology.linker import Linker
from ..terms.paraphrases import paraphrases_of
from ..terms.parsing import parse_term
from ..terms.patterns import main_terms
from ..terms.term import Term, build_term, key_of, pattern_of, with_bases
from ..text.docs import read_doc
from .extensions import SPANS_KEY, mark_done, require, values_of
from .knowledge import Knowledge
from .spans import AnchoredSpans

# The terms of a Doc by character offsets, for the translator, while the Doc is in this process.
_FOUND: WeakKeyDictionary[Doc, dict[tuple[int, int], Term]] = WeakKeyDictionary()


class FoundTerm(NamedTuple):
    start: int
    end: int
    term: Term


class TermFinder:
    """Finds multi-word terms, and gives each its variant key and its paraphrases."""

    kind = "reladj_terms"

    def __init__(self, name: str, *, knowledge: Knowledge) -> None:
        self.name, self.knowledge = name, knowledge

    def __call__(self, doc: Doc) -> Doc:
        require(doc, self.name, "reladj_tagger", "reladj_linker")
        self.set_annotations(doc, self.find(doc))
        return doc

    def find(self, doc: Doc) -> list[FoundTerm]:
        lexicon = self.knowledge.linker.lexicon
        (words, offsets, _), read = read_doc(doc), values_of(doc).get
        bases = {}
        for i in words.adjectives():
            offset = offsets[words.ends[i] - 1]
            if read(("._.", "is_reladj", offset, None)) and (
                noun := read(("._.", "base_noun", offset, None))
            ):
                bases[i] = noun, read(("._.", "reladj_prefix", offset, None)) or ""
        return [
            FoundTerm(words.starts[i], words.ends[j - 1], build_term(words, i, j, lexicon, bases))
            for i, j in main_terms(words, lexicon.grammar)
        ]

    def set_annotations(self, doc: Doc, found: list[FoundTerm]) -> None:
        descriptions, data = _descriptions(self.knowledge.linker), values_of(doc)
        _, starts, ends = read_doc(doc)
        spans, terms = [], {}
        for start, end, term in found:
            pattern, key, paraphrases = descriptions[term]
            first, last = starts[start], ends[end - 1]
            spans.append(Span(doc, start, end, pattern))
            data["._.", "term_key", first, last] = key
            data["._.", "paraphrases", first, last] = paraphrases
            terms[first, last] = term
        doc.spans[SPANS_KEY] = AnchoredSpans(doc, name=SPANS_KEY, spans=spans)
        _FOUND[doc] = terms
        mark_done(doc, self.kind)


@lru_cache(maxsize=4)
def _descriptions(linker: Linker) -> Memo[Term, tuple[str, str, tuple[str, ...]]]:
    return Memo(partial(_describe, linker))


def _describe(linker: Linker, term: Term) -> tuple[str, str, tuple[str, ...]]:
    return pattern_of(term), key_of(term, linker.lexicon, linker), paraphrases_of(term, linker)


def terms_of(doc: Doc, linker: Linker) -> dict[tuple[int, int], Term]:
    """The term of each span in the group. One that was loaded or added is read from its text."""
    found, terms = _FOUND.get(doc, {}), {}
    group = doc.spans.get(SPANS_KEY, ())
    if isinstance(group, AnchoredSpans) and group.untouched:
        return found
    for span in group:
        where = span.start_char, span.end_char
        terms[where] = found.get(where) or with_bases(parse_term(doc.lang_, span.text), linker)
    return terms
