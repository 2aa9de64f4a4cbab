"""Putting a term's words in order, with agreement, prepositions and articles."""

from collections.abc import Sequence
from typing import NamedTuple

from ..lang import Grammar, Lexicon, tags
from ..lang import _relations as relations
from ..lang._generation import ROOTS, Phrase, get_generator
from ..lang._syntax import get_syntax
from ._analysis import read_link
from .term import Term


class Slot(NamedTuple):
    """A lemma in a term's tree. A noun with no preposition is juxtaposed to its head."""

    text: str
    adjective: bool
    head: int
    preposition: str = ""
    definite: bool = False
    plural: bool = False


def slots_of(term: Term, grammar: Grammar) -> list[Slot]:
    """The slots that `phrase` turns back into the term."""
    slots = []
    for part, link in zip(term, get_syntax(grammar.code).links(term), strict=True):
        preposition, article = read_link(grammar, link)
        definite = article == relations.DEFINITE
        slots.append(
            Slot(part.lemma, part.adjective, part.head, preposition, definite, part.plural)
        )
    return slots


def phrase(lexicon: Lexicon, slots: Sequence[Slot]) -> str:
    """A slot whose head is past the last one is left out."""
    generator = get_generator(lexicon.grammar.code)

    def build(i: int) -> Phrase:
        text, adjective, head, preposition, definite, plural = slots[i]
        if head < 0:
            construction = ROOTS[plural]
        elif adjective and not preposition:
            construction = generator.adjective_as_said(text, i < head)
        else:
            construction = generator.said_as(preposition, relations.DEFINITE * definite, plural)
        below = [k for k, slot in enumerate(slots) if slot.head == i]
        below.sort(key=lambda k: (abs(k - i), k > i))
        word = generator.lexemes[text, tags.ADJECTIVE if adjective else tags.NOUN]
        return Phrase(word, construction, tuple(map(build, below)))

    return generator.realise(build(next(i for i, slot in enumerate(slots) if slot.head < 0)))


def singular(term: Term, lexicon: Lexicon) -> str:
    return in_number(term, False, lexicon)


def in_number(term: Term, plural: bool, lexicon: Lexicon) -> str:
    slots = slots_of(term, lexicon.grammar)
    return phrase(lexicon, [s._replace(plural=plural) if s.head < 0 else s for s in slots])
