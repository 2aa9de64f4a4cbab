"""Compositional translation (Morin and Daille 2012): a term from its words' translations."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from math import inf
from operator import itemgetter
from typing import TYPE_CHECKING

from ..cache import Memo
from ..lang import Lexicon
from ..terms.phrasing import Slot, phrase, slots_of
from ..terms.term import Part, Term
from .candidates import Candidate, Option

if TYPE_CHECKING:
    from .translator import Translator

# A candidate is credited to the most indirect method among its words'.
_INDIRECT = ("context", "learned", "prefix", "adjective", "base-noun", "cognate")
Combination = tuple[float, tuple[Option, ...]]
Shape = tuple[tuple[str, str, int, bool], ...]  # each part's class, link, head and number
Layout = tuple[Callable[..., str], list[int], dict[str, float]]
_new_candidate = partial(tuple.__new__, Candidate)
_SCORE = itemgetter(0)


def combinations(
    options: Sequence[Sequence[Option]], width: int, gap: float = inf
) -> list[Combination]:
    """The best choices of one option a word, none of them more than `gap` behind the first.

    The beam keeps long terms from exploding.
    """
    beam: list[Combination] = [(0.0, ())]
    for choices in options:
        if not choices:
            return []
        floor, wider = beam[0][0] + choices[0].score - gap, []
        for rank, (score, chosen) in enumerate(beam, start=1):
            for option in choices[: width // rank]:
                if (total := score + option.score) < floor:
                    break
                wider.append((total, (*chosen, option)))
        if len(beam) > 1:
            wider.sort(key=_SCORE, reverse=True)
        beam = wider[:width]
    return beam


def method_of(options: Sequence[Option]) -> str:
    return _METHODS[tuple([option.method for option in options])]


def _method_of(methods: tuple[str, ...]) -> str:
    if len(methods) == 1:
        return methods[0]
    return next((method for method in _INDIRECT if method in methods), "composition")


_METHODS = Memo(_method_of)


class Composer:
    """Composes terms, reusing the word order of earlier terms of the same shape.

    That is sound where the target has no agreement, and the words are plain ones.
    """

    def __init__(self, translator: "Translator") -> None:
        self._translator = translator
        self._grammar = translator.target.grammar
        self._layouts = Memo[Shape, Memo[tuple[bool, ...], list[Layout]]](
            lambda shape: Memo(partial(self._lay_out, shape))
        )
        self._plurals = Memo(self._grammar.plural)

    def compose(self, term: Term, beam: Sequence[Combination]) -> list[Candidate]:
        layouts = self._layouts[tuple([part[2:6] for part in term])]
        found: list[Candidate] = []
        for _, options in beam:
            texts, adjectives, methods, _, _, _, plain = zip(*options, strict=False)
            if not (self._grammar.adjective_first and all(plain)):
                slots = slots_of(term, self._translator.source.grammar)
                found += compose(slots, options, self._translator)
                continue
            for template, plurals, evidence in layouts[adjectives]:
                words = (
                    texts + tuple([self._plurals[texts[i]] for i in plurals]) if plurals else texts
                )
                found.append(
                    _new_candidate((template(*words), _METHODS[methods], options, evidence))
                )
        return found

    def _lay_out(self, shape: Shape, adjectives: tuple[bool, ...]) -> list[Layout]:
        """Compose placeholders, which gives format strings."""
        slots = slots_of(
            tuple(Part("", "", *part) for part in shape), self._translator.source.grammar
        )
        marks = tuple(Option(f"{{{i}}}", kind, "", {}) for i, kind in enumerate(adjectives))
        layouts = []
        for text, _, _, evidence in compose(slots, marks, self._translator):
            plurals = [i for i, mark in enumerate(marks) if self._plurals[mark.text] in text]
            for extra, i in enumerate(plurals, start=len(marks)):
                text = text.replace(self._plurals[marks[i].text], f"{{{extra}}}")
            layouts.append((text.format, plurals, evidence))
        return layouts


def compose(
    source: Sequence[Slot], options: tuple[Option, ...], translator: "Translator"
) -> Iterator[Candidate]:
    """The well-formed target phrases for one choice of words."""
    target = translator.target
    grammar = target.grammar
    compound = grammar.adjective_first
    if len(source) == 1 and source[0].adjective and not compound and _is_base_noun(options[0]):
        yield from _phrases_for_adjective(options[0], target)
        return
    evidence: dict[str, float] = {}
    slots: list[Slot] = []
    complement = -1
    for i, (slot, option) in enumerate(zip(source, options, strict=True)):
        head = slot.head
        if head < 0:
            slots.append(Slot(option.text, option.adjective, head, "", False, slot.plural))
            if slot.adjective and not option.adjective:
                evidence["noun_for_lone_adjective"] = 1.0
        elif source[head].head >= 0 and translator.source.grammar.coordinates(slot.preposition):
            if option.adjective != options[head].adjective:
                if not compound:
                    return
                evidence["mixed_conjuncts"] = 1.0
            link = translator.prepositions[slot.preposition]
            definite = not compound and (slot.definite or slot.adjective)
            plural = slot.plural and not (compound or slot.adjective)
            slots.append(Slot(option.text, option.adjective, head, link, definite, plural))
        elif option.adjective:
            if translator.source.grammar.coordinates(slot.preposition):
                return  # the noun that is coordinated with the head is no modifier
            slots.append(Slot(option.text, True, head))
        elif "infinitive" in option.evidence and grammar.before_infinitive:
            slots.append(Slot(option.text, False, head, grammar.before_infinitive))
        elif (
            compound
            and translator.prepositions[slot.preposition] not in grammar.essential_prepositions
        ):
            slots.append(Slot(option.text, False, head))
            if slot.adjective and options[head].text in grammar.compounding_heads:
                evidence["compounding_head"] = float(not (option.lift or options[head].lift))
            if slot.preposition and source[head].head < 0:
                complement = i
        elif slot.adjective:
            # A prefixed noun is apposed (réunion précongrès), and any other is a complement.
            link = "" if option.method == "prefix" else grammar.of
            slots.append(Slot(option.text, False, head, link, True))
        else:
            link = translator.prepositions[slot.preposition]
            slots.append(Slot(option.text, False, head, link, slot.definite, slot.plural))
    if any(" " in option.text for option in options):
        slots = _without_repeats(slots, evidence)
    method = method_of(options)
    if not compound and any(
        s.adjective and _is_base_noun(o) for s, o in zip(source, options, strict=True)
    ):
        bare = [
            t._replace(definite=t.definite and not s.adjective)
            for s, t in zip(source, slots, strict=True)
        ]
        yield Candidate(phrase(target, bare), method, options, evidence | {"no_article": 1.0})
    if complement < 0 or slots[complement].head >= len(slots):
        yield Candidate(phrase(target, slots), method, options, evidence)
        return
    yield from _with_complement(
        source, slots, complement, Candidate("", method, options, evidence), translator
    )


def _is_base_noun(option: Option) -> bool:
    return not option.adjective and option.method == "base-noun"


def _phrases_for_adjective(noun: Option, target: Lexicon) -> Iterator[Candidate]:
    """Where the target has no adjective: "du congrès" for congressuale, "de crédit"."""
    for article, evidence in ((target.article(noun.text), {}), ("", {"no_article": 1.0})):
        text = target.grammar.complement(target.grammar.of, noun.text, article)
        yield Candidate(text, noun.method, (noun,), evidence)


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
    if definite and len(slots) == 2:  # nomenclatures drop the article: "head of pancreas"
        slots[i] = slots[i]._replace(definite=False)
        yield shared._replace(text=phrase(target, slots), evidence=evidence | {"no_article": 1.0})
