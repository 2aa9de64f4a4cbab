"""The other ways to say a term: a noun for a relational adjective, and the reverse."""

from ..lang import tags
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
    found = []
    if part.base:
        if abs(part.head - i) > 1 and not grammar.adjective_first:
            return []  # an outer adjective qualifies the whole of what comes before it
        if not part.prefix and not is_paraphrased_by(part.lemma, part.base, linker):
            return []
        preposition = grammar.prefixes.get(part.prefix, "") if part.prefix else grammar.of
        if preposition:
            found.append(Slot(part.base, False, part.head, preposition, True))
        if grammar.adjective_first and not part.prefix:
            found.append(Slot(part.base, False, part.head))
    elif term[part.head].head < 0 and all(other.head != i for other in term):
        compound = grammar.adjective_first and not part.link
        if compound or grammar.preposition(part.link) == grammar.of:
            adjectives = linker.adjectives_of(part.lemma)[:MAX_ADJECTIVES]
            usable = (a for a in adjectives if is_paraphrased_by(a, part.lemma, linker))
            found += [Slot(adjective, True, part.head) for adjective in usable]
        if compound:
            found.append(Slot(part.lemma, False, part.head, grammar.of, True))
    return found
