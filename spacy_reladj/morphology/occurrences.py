"""The evidence that one occurrence of an adjective is relational."""

from math import log
from typing import NamedTuple

from ..lang import tags
from ..lang._syntax import get_syntax
from ..models.network import Row
from ..text.words import Words
from .linker import Linker

FEATURES = (
    "prior", "doubt", "misplaced", "predicate", "attributive", "degree", "adverb", "person",
    "inner", "inner_score", "outer", "outer_score", "conjunct", "conjunct_score", "denominal",
    "person_subject",
)  # fmt: skip


class Occurrence(NamedTuple):
    """The tagger adds its verdict on `row` to `prior`, the logit of the word out of context."""

    word: int
    prior: float
    row: Row
    fixed: float | None  # the score that a correction dictates


def occurrences(words: Words, linker: Linker) -> list[Occurrence]:
    grammar, analyses, classes = linker.grammar, linker.analyses, words.classes
    corrections, syntax = linker.corrections, get_syntax(words.lang)
    scores, lemmas = {}, {}
    for i in words.adjectives():
        lemma, scores[i] = words.lemma(i), 0.0
        if classes[i] == tags.ADJECTIVE or lemma in corrections:
            lemmas[i], scores[i] = lemma, analyses[lemma].score
    found = []
    for i, lemma in lemmas.items():
        use = syntax.use_of(classes, i)
        score = min(max(scores[i], 0.005), 0.995)
        prior = log(score / (1 - score))
        evidence = {"prior": prior / 4, "doubt": 4 * score * (1 - score)}
        head = words.lemma(use.head) if use.head >= 0 else ""
        if use.misplaced:
            evidence["misplaced"] = 1.0
        elif use.predicate:
            evidence["predicate"] = 1.0
        elif head:
            evidence["attributive"] = 1.0
        if use.degree:
            evidence["degree"] = 1.0
        elif classes[i - 1] == tags.ADVERB:
            evidence["adverb"] = 1.0
        if head in grammar.person_nouns:
            evidence["person"] = 1.0
        elif use.subject >= 0 and (
            classes[use.subject] in (tags.SUBJECT, tags.NAME)
            or words.lemma(use.subject) in grammar.person_nouns
        ):
            evidence["person"] = evidence["person_subject"] = 1.0
        if use.inner >= 0:
            evidence["inner"], evidence["inner_score"] = 1.0, scores[use.inner]
        if use.outer >= 0:
            evidence["outer"], evidence["outer_score"] = 1.0, scores[use.outer]
        if use.conjunct >= 0:
            evidence["conjunct"], evidence["conjunct_score"] = 1.0, scores[use.conjunct]
        if analyses[lemma].base:
            evidence["denominal"] = 1.0
        row = Row(evidence, (lemma, "^" + head))
        corrected = lemma in corrections and corrections[lemma].relational is not None
        found.append(Occurrence(i, prior, row, scores[i] if corrected else None))
    return found
