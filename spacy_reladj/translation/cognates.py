"""Cognates and neoclassical words, carried over by spelling rules."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from ..lang import Lexicon, tags
from ..lang.spelling import fold
from ..transfer.dictionary import pos_of
from .candidates import Option, Word

if TYPE_CHECKING:
    from .translator import Translator

MIN_LIKENESS_IF_LISTED = 0.87
# On the Zipf scale. A word in common use has its translation in the target's word lists.
MAX_GUESSED_ZIPF = 2.0
# Frequency lists also hold foreign words and fragments, which are much rarer there than at home.
MAX_ZIPF_DROP, MAX_ZIPF_DROP_IF_SHORT = 1.5, 0.5
MAX_SHORT_LENGTH = 7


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
            if _is_vouched_for(text, word.lemma, translator):
                found.setdefault(text, dict(evidence))
    if index := translator.index:
        for text, likeness in index.spelled_like(fold(spellings[0][0]).replace("-", "")):
            if likeness < MIN_LIKENESS_IF_LISTED and core and core.senses(word.lemma):
                continue
            found.setdefault(text, {"near_cognate": 1.0, "near_likeness": 4 * (likeness - 0.75)})
    respelled = any("cognate" in evidence for evidence in found.values())
    if not respelled and may_guess(word.lemma, translator.source):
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


def may_guess(word: str, source: Lexicon) -> bool:
    """Whether a spelling that nothing attests may be right: that of a rare learned word or loan."""
    if source.zipf(word) >= MAX_GUESSED_ZIPF or word in source.verbs:
        return False
    native = word in source.nouns or word in source.adjectives or word in source.verb_forms
    return word.endswith(source.grammar.learned_suffixes) or not native


def _is_vouched_for(text: str, word: str, translator: "Translator") -> bool:
    if translator.index and translator.index.frequency(text):
        return True
    zipf = translator.target.zipf(text)
    drop, learned = translator.source.zipf(word) - zipf, translator.source.grammar.learned_suffixes
    if len(word) > MAX_SHORT_LENGTH:
        return bool(zipf) and drop < (MAX_ZIPF_DROP if text != word else MAX_ZIPF_DROP - 0.5)
    return bool(zipf) and drop < MAX_ZIPF_DROP_IF_SHORT and (text == word or word.endswith(learned))


def _name(name: str, person: bool, translator: "Translator") -> Iterator[Option]:
    yield Option(name, False, "copy", {"copy": 1.0})
    if person and len(name) > 3 and (possessive := translator.target.grammar.possessive(name)):
        yield Option(possessive, False, "copy", {"possessive": 1.0})
