"""A weighted dictionary of words and terms, from an aligned bitext."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from ..files.storage.atomic import text_output
from ..files.tables.rows import write_tsv
from ..lang import get_lexicon, tags
from ..lang._syntax import get_syntax
from ..terms.patterns import main_terms
from ..terms.phrasing import phrase, slots_of
from ..terms.term import CONTENT, build_term, root_of, text_of
from ..text.forms import form_memo
from ..text.words import Words, join_words
from .encoding import SentencePair
from .links import Link

MIN_SHARE = 0.05
MAX_TARGET_WORDS = 5
_POS = {tags.NOUN: "NOUN", tags.ADJECTIVE: "ADJ", tags.PARTICIPLE: "ADJ"}


class Translated(NamedTuple):
    """`weight` is the translation's share of the source's aligned occurrences."""

    source: str
    target: str
    pos: str
    weight: float
    frequency: int


def extract_pairs(
    bitext: Iterable[SentencePair],
    links: Iterable[Sequence[Link]],
    languages: tuple[str, str],
    min_count: int = 2,
) -> tuple[list[Translated], list[Translated]]:
    """Nouns and adjectives, and then terms, from the second language to the first, as lemmas."""
    source = get_lexicon(languages[1])
    words: Counter[tuple[str, str, str]] = Counter()
    terms: Counter[tuple[str, str, str]] = Counter()
    for (first, second), found in zip(bitext, links, strict=True):
        if not found:
            continue
        theirs, ours = _read(languages[0], first), _read(languages[1], second)
        their_word, our_word = _word_of_token(theirs), _word_of_token(ours)
        pairs = {(our_word.get(j, -1), their_word.get(i, -1)) for i, j, _ in found}
        for i, tag in enumerate(ours.classes):
            if tag in _POS and (span := _counterpart(pairs, i, i + 1, theirs)):
                words[ours.lemma(i), _POS[tag], _wording(theirs, span, singular=True)] += 1
        for start, end in main_terms(ours, source.grammar):
            span = _counterpart(pairs, start, end, theirs)
            if span and _renders(pairs, range(start, end), ours, span, theirs):
                term = build_term(ours, start, end, source, {})
                plural = root_of(term).plural
                slots = [
                    s._replace(plural=False) if s.head < 0 else s
                    for s in slots_of(term, source.grammar)
                ]
                text = phrase(source, slots) if plural else text_of(term)
                terms[text, "NOUN", _wording(theirs, span, singular=plural)] += 1
    return list(_weighted(words, min_count)), list(_weighted(terms, min_count))


def write_pairs(path: Path, pairs: Iterable[Translated], languages: tuple[str, str]) -> None:
    with text_output(path) as file:
        write_tsv(file, (languages[1], languages[0], "pos", "weight", "count"), pairs)


def _read(lang: str, tokens: Sequence[str]) -> Words:
    keys = [(token, "") for token in tokens]
    return join_words(
        lang, list(map(form_memo(lang).__getitem__, keys)), keys.__getitem__, [True] * len(keys)
    )


def _word_of_token(words: Words) -> dict[int, int]:
    return {
        token: i for i, start in enumerate(words.starts) for token in range(start, words.ends[i])
    }


def _counterpart(pairs: set[tuple[int, int]], start: int, end: int, theirs: Words) -> range | None:
    """The stretch of content that these words link to, if no other word links into it."""
    linked = [i for word, i in pairs if start <= word < end and i >= 0 and theirs.forms[i].noun]
    if not linked:
        return None
    span = range(min(linked), max(linked) + 1)
    shared = any(i in span and not start <= word < end for word, i in pairs)
    broken = any(theirs.classes[i] in (tags.OTHER, tags.COMMA) for i in span)
    return None if shared or broken or len(span) > MAX_TARGET_WORDS else span


def _renders(
    pairs: set[tuple[int, int]], term: range, ours: Words, span: range, theirs: Words
) -> bool:
    """Whether the stretch is a noun phrase with a counterpart for each content word of the term."""
    linked = {word for word, i in pairs if i in span and theirs.forms[i].noun}
    nominal = any(theirs.classes[i] == tags.NOUN for i in span)
    return nominal and all(word in linked for word in term if ours.classes[word] in CONTENT)


def _wording(words: Words, span: range, singular: bool) -> str:
    """The stretch's text, with its head in the form that a dictionary gives."""
    texts = [words.lemma(i) if words.classes[i] == tags.NAME else words.forms[i].text for i in span]
    if singular:
        grammar = get_lexicon(words.lang).grammar
        end = next((i for i in span if words.classes[i] in tags.PREPOSITIONS), span.stop)
        for i in get_syntax(words.lang).inflected_words(span.start, end):
            lemma, gender, _, _ = words.reading(i)
            texts[i - span.start] = grammar.agree(lemma, gender, False) if i > span.start else lemma
    return " ".join(texts).replace("' ", "'").replace(" '", "'")


def _weighted(counts: Counter[tuple[str, str, str]], min_count: int) -> Iterator[Translated]:
    totals: Counter[tuple[str, str]] = Counter()
    for (source, pos, _), count in counts.items():
        totals[source, pos] += count
    for (source, pos, target), count in sorted(
        counts.items(), key=lambda i: (i[0][:2], -i[1], i[0])
    ):
        share = count / totals[source, pos]
        if count >= min_count and share >= MIN_SHARE:
            yield Translated(source, target, pos, share, count)
