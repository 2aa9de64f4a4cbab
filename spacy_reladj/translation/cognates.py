"""Cognates and neoclassical words, carried over by spelling rules."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from ..lang import tags
from ..lang.spelling import fold
from .candidates import Option, Word
from .dictionary import pos_of

if TYPE_CHECKING:
    from .translator import Translator

MIN_LIKENESS_IF_LISTED = 0.87


def propose(word: Word, translator: "Translator") -> Iterator[Option]:
    """Spellings that the target language attests or, with none, the most regular."""
    adjective = word.tag in tags.MODIFIERS
    core = "dictionary" in translator.methods and translator.dictionaries["core"]
    if core and not translator.thorough and core.senses(word.lemma, pos_of(word.tag)):
        return
    if not word.lemma.islower():
        yield from _name(word.lemma, word.tag == tags.NAME, translator)
        return
    rules, pos = translator.spelling, pos_of(word.tag)
    spellings = rules.spellings(word.lemma, pos)
    found: dict[str, dict[str, float]] = {}
    for spelling, rank in spellings:
        evidence = {"cognate": 1.0, "cognate_rank": 1 / (rank + 1)}
        for text in rules.listed(spelling, pos):
            found.setdefault(text, {**evidence, "cognate_listed": 1.0})
        for text in {spelling.replace("-", ""), rules.guess(spelling)}:
            if translator.attests(text):
                found.setdefault(text, dict(evidence))
    if index := translator.index:
        for text, likeness in index.spelled_like(fold(spellings[0][0]).replace("-", "")):
            if likeness < MIN_LIKENESS_IF_LISTED and core and core.senses(word.lemma):
                continue
            found.setdefault(text, {"near_cognate": 1.0, "near_likeness": 4 * (likeness - 0.75)})
    if not any("cognate" in evidence for evidence in found.values()):
        found[rules.guess(spellings[0][0])] = {"guess": 1.0, "guess_length": len(word.lemma) / 10}
    target = translator.target
    if not adjective and word.lemma not in translator.source.nouns and word.lemma in found:
        if index and index.spellings.get(word.lemma, "").istitle():  # a name typed in lower case
            yield from _name(word.lemma.title(), True, translator)
    for text in sorted(found):
        if target.grammar.standard_spelling(text) != text:
            found[text]["regional"] = 1.0
        named = target.grammar.adjective_first and text in target.listed
        proper = named and target.listed[text].method == "name"
        yield Option(text.title() if proper else text, adjective, "cognate", found[text])


def _name(name: str, person: bool, translator: "Translator") -> Iterator[Option]:
    yield Option(name, False, "copy", {"copy": 1.0})
    if person and len(name) > 3 and (possessive := translator.target.grammar.possessive(name)):
        yield Option(possessive, False, "copy", {"possessive": 1.0})
