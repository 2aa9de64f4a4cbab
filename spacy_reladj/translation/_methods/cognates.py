"""Cognates and neoclassical words, carried over by spelling rules."""

from collections.abc import Iterator

from ...lang import Lexicon, tags
from ...lang.spelling import fold
from ...transfer.dictionary import pos_of
from ...transfer.spelling import LINKING_VOWEL
from ..candidates import Option, Word
from ..resources import Resources
from ..target import MIN_LIKENESS

MIN_LIKENESS_IF_LISTED = 0.87
# On the Zipf scale. A word in common use has its translation in the target's word lists.
MAX_GUESSED_ZIPF = 2.0
MIN_EVERYDAY_ZIPF = 3.0
# Frequency lists also hold foreign words and fragments, which are much rarer there than at home.
MAX_ZIPF_DROP, MAX_ZIPF_DROP_IF_SHORT = 1.5, 0.5
MAX_SHORT_LENGTH = 7
MAX_CHANCE_LENGTH, MIN_CHANCE_ZIPF = 5, 4.0
MAX_ZIPF_DROP_IF_SAME = 1.0


def propose(word: Word, resources: Resources) -> Iterator[Option]:
    """Spellings that the target language attests or, with none, the most regular."""
    adjective = word.tag in tags.MODIFIERS
    core = "dictionary" in resources.methods and resources.dictionaries["core"]
    pos = pos_of(word.tag)
    listed = core and core.senses(word.lemma, pos)
    if word.tag == tags.NAME or resources.source.grammar.is_code_or_name(word.lemma):
        pairs = (resources.concepts.pair(word.lemma, s.target, s.pos) for s in listed or ())
        if resources.has_corpus or not any(p and p.source.text == word.lemma for p in pairs):
            yield _name(word.lemma)
        return
    if word.tag == tags.ADVERB or " " in word.lemma:
        return
    # A short everyday word that is spelled like a foreign one is so by chance.
    if len(word.lemma) <= MAX_CHANCE_LENGTH and not (listed or resources.are_kin):
        if resources.source.zipf(word.lemma) >= MIN_CHANCE_ZIPF:
            return
    if listed and not (resources.has_corpus or resources.are_kin):
        return
    rules = resources.spelling
    spellings = rules.spellings(resources.source.grammar.standard_spelling(word.lemma), pos)
    found: dict[str, dict[str, float]] = {}
    for place, (spelling, rank) in enumerate(spellings):
        evidence = {"cognate": 1.0, "cognate_rank": 1 / (rank + 1)}
        evidence["cognate_other_stem"] = float(place != rank)
        for text in rules.listed(spelling, pos):
            loose = float(fold(text) != fold(spelling))
            found.setdefault(text, {**evidence, "cognate_listed": 1.0, "cognate_loose": loose})
        for text in {spelling.replace("-", ""), rules.guess(spelling)}:
            if _is_vouched_for(text, word.lemma, resources):
                found.setdefault(text, dict(evidence))
    if index := resources.index:
        for text, likeness in index.spelled_like(fold(spellings[0][0]).replace("-", "")):
            if likeness < MIN_LIKENESS_IF_LISTED and core and core.senses(word.lemma):
                continue
            found.setdefault(
                text,
                {
                    "near_cognate": 1.0,
                    "near_likeness": (likeness - MIN_LIKENESS) / (1 - MIN_LIKENESS),
                },
            )
    respelled = any("cognate" in evidence for evidence in found.values())
    if not (respelled or listed) and may_guess(word.lemma, resources.source):
        found[rules.guess(spellings[0][0])] = {"guess": 1.0, "guess_length": len(word.lemma) / 10}
    target = resources.target
    if not adjective and word.lemma not in resources.source.nouns and word.lemma in found:
        if index and index.spellings.get(word.lemma, "").istitle():  # a name typed in lower case
            yield _name(word.lemma.title())
    known = {sense.target for sense in listed or ()}
    for text in sorted(found):
        if known and text not in known:
            found[text]["cognate_unlisted"] = 1.0  # perhaps a false friend
        if target.grammar.standard_spelling(text) != text:
            found[text]["regional"] = 1.0
        yield Option(resources.generator.written(text), adjective, "cognate", found[text])


def may_guess(word: str, source: Lexicon) -> bool:
    """Whether a spelling that nothing attests may be right: that of a rare learned word or loan."""
    if source.zipf(word) >= MAX_GUESSED_ZIPF or word in source.verbs:
        return False
    # Each half of "sugar-free" is a word to translate.
    *first, last = word.split("-")
    if any(piece in source.nouns or piece in source.adjectives for piece in first):
        if not all(source.is_bound(piece) or piece.endswith(LINKING_VOWEL) for piece in first):
            return False
    if (
        first
        and source.zipf(last) >= MIN_EVERYDAY_ZIPF
        and not last.endswith(source.grammar.learned_suffixes)
    ):
        return False
    native = word in source.nouns or word in source.adjectives or word in source.verb_forms
    return word.endswith(source.grammar.learned_suffixes) or not native


def _is_vouched_for(text: str, word: str, resources: Resources) -> bool:
    if resources.index and resources.index.frequency(text):
        return True
    zipf = resources.target.zipf(text)
    drop, learned = resources.source.zipf(word) - zipf, resources.source.grammar.learned_suffixes
    if len(word) > MAX_SHORT_LENGTH:
        return bool(zipf) and drop < (MAX_ZIPF_DROP if text != word else MAX_ZIPF_DROP_IF_SAME)
    return bool(zipf) and drop < MAX_ZIPF_DROP_IF_SHORT and (text == word or word.endswith(learned))


def _name(name: str) -> Option:
    return Option(name, False, "copy", {"copy": 1.0})
