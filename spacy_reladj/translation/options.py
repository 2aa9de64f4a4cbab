"""Pooling and weighing the translations that the methods propose for one word."""

from math import log1p
from typing import TYPE_CHECKING

from rapidfuzz.distance import Indel

from ..lang import tags
from ..lang.spelling import fold
from .candidates import Option, Word

if TYPE_CHECKING:
    from .translator import Translator

USER_MARGIN = 0.5


def scored(
    word: Word, earlier: list[Option], proposed: list[Option], translator: "Translator"
) -> list[Option]:
    """Best first. Options with the same text pool their evidence."""
    merged = {option.text: option for option in earlier}
    for option in proposed:
        first = merged.get(option.text)
        closed = translator.target.grammar.function_words.get(option.text) == tags.OTHER
        if closed and option.text not in translator.target.genders:
            continue  # a dictionary's "while" for temps
        if first:
            # A noun for an adjective is credited to the base noun, even if a dictionary gives it.
            through_base = option.method == "base-noun" and not option.adjective
            method = option.method if through_base else first.method
            merged[option.text] = Option(*first[:2], method, option.evidence | first.evidence)
        else:
            option.evidence.update(_evidence(word, option, translator))
            merged[option.text] = option
    scores = {text: translator.ranker.weigh(option.evidence) for text, option in merged.items()}
    user = translator.dictionaries.get("user")
    lift = _lift(merged, scores) if user and user.is_own(word.lemma) else 0.0
    special = translator.target.grammar.compounding_heads
    options = []
    for text, option in merged.items():
        own = 0.0 if "user" in option.evidence else lift
        plain = len(text) > 1 and text.isalpha() and text.islower() and text not in special
        options.append(Option(*option[:4], scores[text] + own, own, plain))
    return sorted(options, key=lambda option: -option.score)


def _lift(options: dict[str, Option], scores: dict[str, float]) -> float:
    """What puts the options that the user's dictionary lacks behind the best one that it has."""
    own = [scores[text] for text, option in options.items() if "user" in option.evidence]
    if not own or len(own) == len(options):
        return 0.0
    others = [scores[text] for text, option in options.items() if "user" not in option.evidence]
    return min(0.0, max(own) - max(others) - USER_MARGIN)


def _evidence(word: Word, option: Option, translator: "Translator") -> dict[str, float]:
    text = option.text.lower()
    zipf = min(map(translator.target.zipf, text.split()), default=0.0)
    likeness = Indel.normalized_similarity(fold(word.lemma), fold(text))
    evidence = {"zipf": zipf / 5, "likeness": max(0.0, likeness - 0.4)}
    if not zipf:
        evidence["unseen"] = 1.0
    if source_zipf := translator.source.zipf(word.lemma):
        evidence["rarer"] = max(0.0, source_zipf - zipf) / 2
    if " " in text:
        evidence["several_words"] = 1.0
    if word.tag in tags.MODIFIERS and not option.adjective:
        evidence["noun_for_adjective"] = 1.0
    elif word.tag == tags.NOUN and option.adjective:
        evidence["adjective_for_noun"] = 1.0
    if option.method in ("context", "learned"):
        listed = any(o.method == "dictionary" for o in translator.direct_options(word))
        evidence["corpus_only_of_listed" if listed else "corpus_only"] = 1.0
    if index := translator.index:
        count = index.frequency(option.text)
        evidence["word_count" if count else "word_absent"] = log1p(count) / 5 if count else 1.0
        if count and translator.source_corpus:
            own = translator.source_corpus.frequencies[word.lemma]
            expected = own * index.counts.words / max(translator.source_corpus.words, 1)
            evidence["word_count_gap"] = abs(log1p(count) - log1p(expected)) / 3
            spelling, last = (
                translator.source.standard_spellings[word.lemma],
                index.words_of[text][-1],
            )
            for name, space in translator.spaces.items():
                evidence[name] = space.standing(spelling, last)
    return evidence
