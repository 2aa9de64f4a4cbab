"""How an adjective is used in its sentence: the properties P1, P2, P4, P9 and P10."""

from . import tags
from ._records import Use

JOINS = frozenset(tags.CONJUNCTION + tags.COMMA)
_NOUNS = frozenset(tags.NOUN + tags.NAME)
_WITHIN_PHRASE = JOINS | tags.MODIFIERS | tags.ADVERBS
_REACH = 8


def adjective_use(classes: str, i: int, step: int) -> Use:
    """`step` leads from an adjective in its usual place to its noun."""
    size = len(classes)
    before = classes[i - 1] if i else tags.OTHER
    after = classes[i + 1] if i + 1 < size else tags.OTHER
    inward, outward = (after, before) if step > 0 else (before, after)

    head = i + step if inward in _NOUNS else _skip_phrase(classes, i, step)
    if head < 0 or classes[head] not in _NOUNS:
        head = -1
    misplaced = head < 0 and outward == tags.NOUN and step < 0
    predicate, subject = False, -1
    if head < 0 and not misplaced:
        verb = _skip_phrase(classes, i, -1)
        predicate = verb >= 0 and classes[verb] in (tags.COPULA, tags.VERB)
        subject = _skip_phrase(classes, verb, -1) if predicate else -1

    conjunct = -1
    if before in JOINS and i > 1 and classes[i - 2] in tags.MODIFIERS:
        conjunct = i - 2
    elif after in JOINS and i + 2 < size and classes[i + 2] in tags.MODIFIERS:
        conjunct = i + 2
    return Use(
        before == tags.DEGREE,
        predicate,
        misplaced,
        i - step if misplaced else head,
        i + step if inward in tags.MODIFIERS else -1,
        i - step if outward in tags.MODIFIERS else -1,
        conjunct,
        subject,
    )


def _skip_phrase(classes: str, i: int, step: int) -> int:
    """The first word past the adjectives, adverbs and conjunctions next to `i`, or -1."""
    for j in range(i + step, i + step * _REACH, step):
        if not 0 <= j < len(classes):
            break
        if classes[j] not in _WITHIN_PHRASE:
            return j
    return -1
