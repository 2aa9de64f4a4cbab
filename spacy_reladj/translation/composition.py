"""Compositional translation (Morin and Daille 2012): a term from its words' translations."""

from collections.abc import Iterator, Sequence
from heapq import nlargest
from operator import itemgetter
from typing import TYPE_CHECKING

from ..terms.phrasing import Slot, phrase
from .candidates import Candidate, Option

if TYPE_CHECKING:
    from .translator import Translator

# A candidate is credited to the most indirect method among its words'.
_INDIRECT = ("context", "learned", "prefix", "adjective", "base-noun", "cognate")
Combination = tuple[float, tuple[Option, ...]]
_SCORE = itemgetter(0)


def combinations(options: Sequence[Sequence[Option]], width: int) -> list[Combination]:
    """The best choices of one option a word. The beam keeps long terms from exploding."""
    beam: list[Combination] = [(0.0, ())]
    for choices in options:
        beam = [
            (score + option.score, (*chosen, option))
            for rank, (score, chosen) in enumerate(beam, start=1)
            for option in choices[: width // rank]
        ]
        if len(beam) > width:
            beam = nlargest(width, beam, key=_SCORE)
    return beam


def method_of(options: Sequence[Option]) -> str:
    if len(options) == 1:
        return options[0].method
    methods = [option.method for option in options]
    for method in _INDIRECT:
        if method in methods:
            return method
    return "composition"


def compose(
    source: Sequence[Slot], options: tuple[Option, ...], translator: "Translator"
) -> Iterator[Candidate]:
    """The well-formed target phrases for one choice of words."""
    target = translator.target
    grammar = target.grammar
    compound = grammar.adjective_first
    evidence: dict[str, float] = {}
    slots: list[Slot] = []
    complement = -1
    for i, (slot, option) in enumerate(zip(source, options, strict=True)):
        head = slot.head
        if head < 0:
            slots.append(Slot(option.text, option.adjective, head, "", False, slot.plural))
            if slot.adjective and not option.adjective:
                evidence["noun_for_lone_adjective"] = 1.0
        elif option.adjective:
            slots.append(Slot(option.text, True, head))
        elif compound:
            slots.append(Slot(option.text, False, head))
            if slot.adjective and options[head].text in grammar.compounding_heads:
                evidence["compounding_head"] = float(not option.lift)
            if slot.preposition and source[head].head < 0:
                complement = i
        elif slot.adjective:
            slots.append(Slot(option.text, False, head, grammar.of, True))
        else:
            link = translator.prepositions[slot.preposition]
            slots.append(Slot(option.text, False, head, link, slot.definite, slot.plural))
    if any(" " in option.text for option in options):
        slots = _without_repeats(slots, evidence)
    method = method_of(options)
    if complement < 0 or slots[complement].head >= len(slots):
        yield Candidate(phrase(target, slots), method, options, evidence)
        return
    yield from _with_complement(
        source, slots, complement, Candidate("", method, options, evidence), translator
    )


def _without_repeats(slots: list[Slot], evidence: dict[str, float]) -> list[Slot]:
    """Detach a modifier that its head's translation holds already: "lymph" of "lymph node"."""
    for i, slot in enumerate(slots):
        if 0 <= slot.head < len(slots) and all(other.head != i for other in slots):
            inner, outer = slots[slot.head].text.split(), slot.text.split()
            if len(inner) > 1 and any(word[:5] == outer[0][:5] for word in inner):
                slots[i] = slot._replace(head=len(slots))
                evidence["absorbed"] = 1.0
    return slots


def _with_complement(
    source: Sequence[Slot], slots: list[Slot], i: int, shared: Candidate, translator: "Translator"
) -> Iterator[Candidate]:
    """A prepositional complement becomes a compound, or stays a complement."""
    target, slot = translator.target, source[i]
    yield shared._replace(text=phrase(target, slots))
    siblings = [k for k, other in enumerate(slots) if other.head == slot.head and k != i]
    link = translator.prepositions[slot.preposition]
    kind = "definite" if slot.definite else "bare"
    kind = kind if link == target.grammar.of else f"other_{kind}"
    evidence = {f"phrase_{kind}": 1.0, "phrase_words": len(slots) - 2.0}
    if any(slots[k].adjective for k in siblings):
        evidence["phrase_after_adjective"] = 1.0
    slots = slots.copy()
    definite = slot.definite and not slot.plural
    slots[i] = Slot(slots[i].text, False, slot.head, link, definite, slot.plural)
    yield shared._replace(text=phrase(target, slots), evidence=evidence)
