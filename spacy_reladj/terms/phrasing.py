"""Putting a term's words in order, with agreement, prepositions and articles."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from ..lang import Grammar, Lexicon, tags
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
    links = [part.link for part in term]
    for i, part in enumerate(term):
        if part.link and part.head > i:  # in "à haute tension" the link is the noun's
            links[part.head], links[i] = part.link, ""
    slots = []
    for part, link in zip(term, links, strict=True):
        preposition, definite = _read_link(grammar, link)
        adjective = part.tag in tags.MODIFIERS
        slots.append(Slot(part.lemma, adjective, part.head, preposition, definite, part.plural))
    return slots


@lru_cache(maxsize=1024)
def _read_link(grammar: Grammar, link: str) -> tuple[str, bool]:
    classes = {grammar.function_words.get(word) for word in link.split()}
    return grammar.preposition(link), not classes.isdisjoint((tags.ARTICLE, tags.FUSED))


def phrase(lexicon: Lexicon, slots: Sequence[Slot]) -> str:
    """A slot whose head is past the last one is left out."""
    below: list[list[int]] = [[] for _ in range(len(slots) + 2)]
    for i, slot in enumerate(slots):
        below[slot.head].append(i)
    root = below[-1][0]
    return _phrase(lexicon, slots, below, root, slots[root].plural)


def _phrase(
    lexicon: Lexicon, slots: Sequence[Slot], below: list[list[int]], index: int, plural: bool
) -> str:
    grammar = lexicon.grammar
    noun = slots[index]
    text = noun.text
    if plural:
        text = grammar.agree(text, "m", True) if noun.adjective else _plural(grammar, text)
    children = below[index]
    if len(children) > 1:
        # Nearest first, but a juxtaposed noun always touches its head.
        children.sort(key=lambda i: (slots[i].adjective, i < index, abs(i - index)))
    complements = ""
    for i in children:
        child = slots[i]
        if child.preposition:
            article = lexicon.article(child.text, child.plural) if child.definite else ""
            inner = _phrase(lexicon, slots, below, i, child.plural)
            link = child.preposition
            if not grammar.adjective_first and grammar.coordinates(link):
                # It repeats the preposition: du sein et de l'ovaire.
                link = f"{link} {_shared_preposition(grammar, slots, index)}".strip()
            complements += " " + _complement(grammar, link, inner, article)
        elif grammar.adjective_first:
            word = _phrase(lexicon, slots, below, i, False)
            text = f"{text} {word}" if _follows(grammar, noun.text, word) else f"{word} {text}"
        elif not child.adjective:
            text += " " + _phrase(lexicon, slots, below, i, child.plural)
        elif child.text.partition(" ")[0] in grammar.function_words or "'" in child.text:
            complements += " " + child.text  # a dictionary's phrase for an adjective
        else:
            word = _agreeing(grammar, slots, below, i, lexicon.gender(noun.text), plural)
            preposed = i < index and child.text in grammar.preposed_adjectives
            text = f"{word} {text}" if preposed else f"{text} {word}"
    return text + complements.replace(" ,", ",")


def _agreeing(
    grammar: Grammar,
    slots: Sequence[Slot],
    below: list[list[int]],
    i: int,
    gender: str,
    plural: bool,
) -> str:
    """An adjective, and those that are coordinated with it."""
    text = grammar.agree(slots[i].text, gender, plural)
    for k in below[i]:
        text += f" {slots[k].preposition} {_agreeing(grammar, slots, below, k, gender, plural)}"
    return text.replace(" ,", ",")


def _shared_preposition(grammar: Grammar, slots: Sequence[Slot], i: int) -> str:
    while grammar.coordinates(slots[i].preposition):
        i = slots[i].head
    preposition = slots[i].preposition
    return preposition if grammar.function_words.get(preposition) in (tags.OF, tags.LINK) else ""


@lru_cache(maxsize=50_000)
def _complement(grammar: Grammar, preposition: str, words: str, article: str) -> str:
    return grammar.complement(preposition, words, article)


@lru_cache(maxsize=50_000)
def _plural(grammar: Grammar, noun: str) -> str:
    return grammar.plural(noun)


def _follows(grammar: Grammar, noun: str, word: str) -> bool:
    label = len(word) == 1 or word.isdigit() or not word.strip("IVX")
    return label and grammar.label_follows(noun, word)
