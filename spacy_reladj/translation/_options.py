"""Pooling and weighing the translations that the methods propose for one word."""

from math import log1p

from rapidfuzz.distance import Indel

from ..lang import tags
from ..lang.spelling import fold
from ._fields import as_evidence, fields_of
from .candidates import Option, Word
from .resources import Resources

USER_MARGIN = 0.5
CHANCE_LIKENESS = 0.4


def scored(
    word: Word, earlier: list[Option], proposed: list[Option], resources: Resources
) -> list[Option]:
    """Best first. Options with the same text pool their evidence, unless their class matters."""
    by_class = not resources.generator.compounds_freely
    merged = {(option.text, by_class and option.adjective): option for option in earlier}
    for option in proposed:
        first = merged.get(key := (option.text, by_class and option.adjective))
        closed = resources.target.grammar.function_words.get(option.text) == tags.OTHER
        if closed and option.text not in resources.target.genders:
            continue  # a dictionary's "while" for temps
        if first:
            # A noun for an adjective is credited to the base noun, even if a dictionary gives it.
            through_base = option.method == "base-noun" and not option.adjective
            method = option.method if through_base else first.method
            merged[key] = first._replace(method=method, evidence=_pooled(first, option))
        else:
            option.evidence.update(_evidence(word, option, resources))
            merged[key] = option
    scores = [(resources.ranker.weigh(option.evidence), option) for option in merged.values()]
    user = resources.dictionaries.get("user")
    lift = _lift(scores) if user and user.is_own(word.lemma) else 0.0
    options = []
    for score, option in scores:
        own = 0.0 if "user" in option.evidence else lift
        options.append(option._replace(score=score + own, lift=own))
    return sorted(options, key=lambda option: -option.score)


def _pooled(first: Option, other: Option) -> dict[str, float]:
    """The fields are those of the first way to the word."""
    later = as_evidence(fields_of(other)) if fields_of(first) else ()
    return {k: value for k, value in other.evidence.items() if k not in later} | first.evidence


def _lift(scores: list[tuple[float, Option]]) -> float:
    """What puts the options that the user's dictionary lacks behind the best one that it has."""
    own = [score for score, option in scores if "user" in option.evidence]
    if not own or len(own) == len(scores):
        return 0.0
    others = [score for score, option in scores if "user" not in option.evidence]
    return min(0.0, max(own) - max(others) - USER_MARGIN)


def _evidence(word: Word, option: Option, resources: Resources) -> dict[str, float]:
    text = option.text.lower()
    zipf = min(map(resources.target.zipf, text.split()), default=0.0)
    likeness = Indel.normalized_similarity(fold(word.lemma), fold(text))
    evidence = {"zipf": zipf / 5, "likeness": max(0.0, likeness - CHANCE_LIKENESS)}
    evidence[f"word={text}"] = 1.0
    if resources.are_kin:
        evidence["kin_likeness"] = evidence["likeness"]
    if not zipf:
        evidence["unseen"] = 1.0
    if source_zipf := resources.source.zipf(word.lemma):
        evidence["rarer"] = max(0.0, source_zipf - zipf) / 2
    if " " in text:
        evidence["several_words"] = 1.0
    if word.tag in tags.MODIFIERS and not option.adjective:
        evidence["noun_for_adjective"] = 1.0
    elif word.tag == tags.NOUN and option.adjective:
        evidence["adjective_for_noun"] = 1.0
    if option.method in ("context", "learned"):
        listed = any(o.method == "dictionary" for o in resources.direct_options(word))
        evidence["corpus_only_of_listed" if listed else "corpus_only"] = 1.0
    if index := resources.index:
        count = index.frequency(option.text)
        evidence["word_count" if count else "word_absent"] = log1p(count) / 5 if count else 1.0
        if count and resources.source_corpus:
            own = resources.source_corpus.frequencies[word.lemma]
            expected = own * index.counts.words / max(resources.source_corpus.words, 1)
            evidence["word_count_gap"] = abs(log1p(count) - log1p(expected)) / 3
            spelling, last = (
                resources.source.standard_spellings[word.lemma],
                index.head_of(text),
            )
            for name, space in resources.spaces.items():
                evidence[name] = space.standing(spelling, last)
    return evidence
