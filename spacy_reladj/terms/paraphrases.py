"""The other ways to say a term: a noun for a relational adjective, and the reverse."""

from ..lang import tags
from ..lang._generation import get_generator
from ..lang._syntax import get_syntax
from ..morphology.linker import Linker
from ._concepts import is_paraphrased_by
from .phrasing import Slot, phrase, slots_of
from .term import Term

MAX_ADJECTIVES = 2


def paraphrases_of(term: Term, linker: Linker) -> tuple[str, ...]:
    """Each paraphrase changes one word."""
    changes = []
    for i, part in enumerate(term):
        if part.head >= 0 and (part.base or part.tag == tags.NOUN):
            changes += [(i, slot) for slot in _alternatives(term, i, linker)]
    if not changes:
        return ()
    slots = slots_of(term, linker.grammar)
    found = [phrase(linker.lexicon, [*slots[:i], slot, *slots[i + 1 :]]) for i, slot in changes]
    return tuple(dict.fromkeys(found))


def _alternatives(term: Term, i: int, linker: Linker) -> list[Slot]:
    grammar, part = linker.grammar, term[i]
    generator = get_generator(grammar.code)
    if part.base:
        if not generator.can_become_noun(term, i):
            return []
        preposition = grammar.prefixes.get(part.prefix, "")
        if not preposition and (
            part.prefix or not is_paraphrased_by(part.lemma, part.base, linker)
        ):
            return []
        links = generator.paraphrasing(preposition)
        return [Slot(part.base, False, part.head, *link) for link in links]
    if term[part.head].head >= 0 or any(other.head == i for other in term):
        return []
    found, links = [], generator.paraphrasing("")
    preposition = grammar.preposition(get_syntax(grammar.code).links(term)[i])
    if any(preposition == neutral for neutral, _ in links):
        adjectives = linker.adjectives_of(part.lemma)[:MAX_ADJECTIVES]
        usable = (a for a in adjectives if is_paraphrased_by(a, part.lemma, linker))
        found += [Slot(adjective, True, part.head) for adjective in usable]
        if not preposition:
            found += [Slot(part.lemma, False, part.head, *link) for link in links if link[0]]
    return found
