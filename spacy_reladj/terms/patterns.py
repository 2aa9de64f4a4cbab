"""Where the terms of a text are."""

import re
from collections.abc import Iterator
from functools import cache

from ..lang import Grammar, tags
from ..lang._syntax import FRESH_NOUN, PREPOSED, get_syntax
from ..text.words import Words
from .term import CONTENT

MAX_CONTENT_WORDS = 5
MAX_LINKS, MAX_LINKS_AND_ADJECTIVES = 2, 3
Bounds = tuple[int, int]

_CONTENT = re.compile(f"[{''.join(sorted(CONTENT))}]")
_TERM_WORDS = CONTENT | {PREPOSED, FRESH_NOUN}
_DEFINITE_LINKS = (tags.FUSED, tags.OF + tags.ARTICLE)


def term_pattern(grammar: Grammar) -> re.Pattern[str]:
    return get_syntax(grammar.code).term_pattern


@cache
def _special_words(grammar: Grammar) -> frozenset[str]:
    return grammar.empty_nouns.union(
        grammar.phrase_nouns,
        grammar.light_nouns,
        grammar.empty_adjectives,
        grammar.preposed_adjectives,
    )


def term_classes(words: Words, grammar: Grammar) -> str:
    """The words' classes, with those that cannot be part of a term blanked."""
    classes = words.classes + tags.OTHER
    masked = list(words.classes)
    special, forms = _special_words(grammar), words.forms
    get_syntax(grammar.code).mask(forms, classes, masked)
    for match in _CONTENT.finditer(classes):
        i, tag = match.start(), match[0]
        reading = forms[i].adjective if tag in tags.MODIFIERS else forms[i].noun
        if reading and reading.text in special:
            masked[i] = _special_class(grammar, words, classes, i)
    return "".join(masked)


def _special_class(grammar: Grammar, words: Words, classes: str, i: int) -> str:
    lemma = words.lemma(i)
    if classes[i] in tags.MODIFIERS:
        if lemma in grammar.empty_adjectives:
            return tags.OTHER
        opens = classes[i + 1] == tags.NOUN and classes[i - 1] not in CONTENT
        return PREPOSED if opens and lemma in grammar.preposed_adjectives else classes[i]
    if lemma in grammar.empty_nouns:
        return tags.OTHER
    if lemma in grammar.light_nouns and classes.startswith(_DEFINITE_LINKS, i + 1):
        return tags.OTHER
    j = i - 2 if classes[i - 1] == tags.ARTICLE else i - 1
    in_phrase = (
        lemma in grammar.phrase_nouns
        and j >= 0
        and classes[j] in tags.PREPOSITIONS
        and grammar.preposition(words.forms[j].text) != grammar.of
        and classes[i + 1] in tags.PREPOSITIONS
    )
    return tags.OTHER if in_phrase else classes[i]


def chunks(classes: str, grammar: Grammar) -> Iterator[list[int]]:
    """The content words of each longest stretch that has the shape of a term."""
    for chunk in term_pattern(grammar).finditer(classes):
        start, end = chunk.span()
        if end - start > 1:
            yield [i for i in range(start, end) if classes[i] in _TERM_WORDS]


def nested_terms(classes: str, content: list[int], grammar: Grammar) -> Iterator[Bounds]:
    """Every term within a chunk, itself included."""
    pattern = term_pattern(grammar)
    for k, start in enumerate(content):
        for last in content[k + 1 : k + MAX_CONTENT_WORDS]:
            if pattern.fullmatch(classes, start, last + 1):
                yield start, last + 1


def main_terms(words: Words, grammar: Grammar) -> list[Bounds]:
    """The two-word terms, and the longest terms that hold together, in text order."""
    classes = term_classes(words, grammar)
    fits = term_pattern(grammar).fullmatch
    found: list[Bounds] = []
    for content in chunks(classes, grammar):
        covered = 0
        for k, start in enumerate(content[:-1]):
            if start >= covered:
                for last in reversed(content[k + 2 : k + MAX_CONTENT_WORDS]):
                    if fits(classes, start, last + 1) and _holds_together(classes, start, last):
                        found.append((start, covered := last + 1))
                        break
            if fits(classes, start, content[k + 1] + 1):
                found.append((start, content[k + 1] + 1))
    return found


def _holds_together(classes: str, start: int, last: int) -> bool:
    """A chain of complements with an article describes a thing rather than names it."""
    stretch = classes[start : last + 1]
    if classes[last + 1 : last + 2] == tags.ADJECTIVE or tags.PARTICIPLE in stretch[:-1]:
        return False
    links = stretch.count(tags.OF) + stretch.count(tags.LINK) + stretch.count(tags.FUSED)
    if tags.ARTICLE in stretch or tags.FUSED in stretch:
        return links == 1 and stretch.count(tags.ADJECTIVE) == 1
    return links + stretch.count(tags.ADJECTIVE) <= MAX_LINKS_AND_ADJECTIVES and links <= MAX_LINKS
