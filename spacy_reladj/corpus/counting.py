"""One pass over a text."""

import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable
from sys import intern

from spacy.tokens import Doc

from ..lang import get_lexicon, tags
from ..lang._syntax import get_syntax
from ..lang.spelling import fold
from ..terms.coordination import coordinated_terms
from ..terms.patterns import chunks, nested_terms, term_classes
from ..terms.term import Part, build_term
from ..text.docs import read_doc, words_of
from ..text.words import Words
from .counts import Counts, better_example

CONTEXT_WORDS = 3
KIN_LETTERS = 3
KIN_WINDOWS = (10, 40, 100, 150)
MAX_EXAMPLE_LENGTH = 300
_COUNTED = re.compile(f"[{tags.NOUN}{tags.NAME}{tags.ADJECTIVE}{tags.PARTICIPLE}{tags.VERB}]")
_SENTENCE_END = re.compile(r"(?<=[.!?])\s+(?=[^a-zà-ÿ\s])|\n\s*\n\s*|\Z")


def count_docs(docs: Iterable[Doc], lang: str) -> Counts:
    counts = Counts(lang)
    parts: dict[Part, Part] = {}  # terms share their parts, which halves the memory they take
    for doc in docs:
        words = words_of(doc)
        sentences = _Sentences(doc)
        counts.words += len(words.classes) - sum(map(words.classes.count, tags.OTHER + tags.COMMA))
        _count_lemmas(counts, words)
        _count_uses(counts, words, sentences)
        _count_terms(counts, words, sentences, parts)
    return counts


class _Sentences:
    """The sentence around some words, shortened if it is long."""

    def __init__(self, doc: Doc) -> None:
        self.text = doc.text
        self.words, self.starts, self.ends = read_doc(doc)
        self.breaks = [0] + [match.end() for match in _SENTENCE_END.finditer(self.text)]

    def around(self, first: int, last: int) -> str:
        start, end = self.starts[self.words.starts[first]], self.ends[self.words.ends[last] - 1]
        left = self.breaks[bisect_left(self.breaks, start + 1) - 1]
        right = self.breaks[bisect_left(self.breaks, end)]
        opening = closing = ""
        margin = MAX_EXAMPLE_LENGTH // 2
        if right - left > MAX_EXAMPLE_LENGTH:
            if start - left > margin:
                left, opening = self.text.find(" ", start - margin, start) + 1 or start, "… "
            if right - end > margin:
                right, closing = max(self.text.rfind(" ", end, end + margin), end), " …"
        return intern(opening + " ".join(self.text[left:right].split()) + closing)


def _count_lemmas(counts: Counts, words: Words) -> None:
    classes = words.classes
    positions = [match.start() for match in _COUNTED.finditer(classes)]
    lemmas = [words.forms[i].text if classes[i] == tags.VERB else words.lemma(i) for i in positions]
    counts.lemmas.update(zip(lemmas, [classes[i] for i in positions], strict=True))
    adverbs = (f.text for f, tag in zip(words.forms, classes, strict=True) if tag in tags.ADVERBS)
    counts.lemmas.update((adverb, tags.ADVERB) for adverb in adverbs)
    for distance in range(1, CONTEXT_WORDS + 1):
        counts.neighbours.update(zip(lemmas, lemmas[distance:], strict=False))

    families: defaultdict[str, defaultdict[tuple[str, str], list[int]]]
    families = defaultdict(lambda: defaultdict(list))
    for i, lemma in zip(positions, lemmas, strict=True):
        if classes[i] in (tags.NOUN, tags.ADJECTIVE):
            families[fold(lemma[:KIN_LETTERS])][classes[i], lemma].append(i)
    for family in families.values():
        for (tag, adjective), here in family.items():
            for (other_tag, noun), there in family.items() if tag == tags.ADJECTIVE else ():
                if other_tag == tags.NOUN and noun != adjective:
                    counts.kin.update((adjective, noun, tag, w) for w in _windows(here, there))
                    counts.kin.update(
                        (adjective, noun, other_tag, w) for w in _windows(there, here)
                    )


def _windows(positions: list[int], others: list[int]) -> Iterable[int]:
    """For each position, the narrowest window that reaches one of the others."""
    for position in positions:
        after = bisect_left(others, position)
        distance = min(abs(other - position) for other in others[max(0, after - 1) : after + 1])
        if distance <= KIN_WINDOWS[-1]:
            yield KIN_WINDOWS[bisect_left(KIN_WINDOWS, distance)]


def _count_uses(counts: Counts, words: Words, sentences: _Sentences) -> None:
    syntax = get_syntax(counts.lang)
    for i in words.adjectives():
        lemma, use = words.lemma(i), syntax.use_of(words.classes, i)
        attributive = use.head >= 0 and not use.misplaced
        for name, holds in (
            ("degree", use.degree),
            ("predicate", use.predicate),
            ("misplaced", use.misplaced),
            ("attributive", attributive),
            ("adjacent", attributive and abs(use.head - i) == 1),
        ):
            if holds:
                counts.uses[lemma, name] += 1
        if attributive and use.outer >= 0 and abs(use.head - i) == 1:
            counts.stacks[lemma, words.lemma(use.outer)] += 1
        if use.conjunct >= 0:
            counts.conjuncts[lemma, words.lemma(use.conjunct)] += 1
        examples = counts.adjective_examples
        examples[lemma] = better_example(sentences.around(i, i), examples.get(lemma))


def _count_terms(
    counts: Counts, words: Words, sentences: _Sentences, parts: dict[Part, Part]
) -> None:
    lexicon = get_lexicon(counts.lang)
    classes, examples = term_classes(words, lexicon.grammar), counts.term_examples
    found = []
    for content in chunks(classes, lexicon.grammar):
        for start, end in nested_terms(classes, content, lexicon.grammar):
            term = tuple(
                [parts.setdefault(p, p) for p in build_term(words, start, end, lexicon, {})]
            )
            found.append(term)
            examples[term] = better_example(sentences.around(start, end - 1), examples.get(term))
    counts.terms.update(found)
    counts.spread.update(set(found))
    counts.coordinated.update(coordinated_terms(words, classes, lexicon))
