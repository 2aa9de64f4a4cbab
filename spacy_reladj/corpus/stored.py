"""Corpus counts as plain data. Entries are sorted, so equal counts give equal bytes."""

from collections import Counter
from collections.abc import Collection
from typing import Any

from ..terms.term import Part
from .counts import COUNTERS, EXAMPLES, Counts

_BY_TERM = ("terms", "spread", "coordinated", "term_examples")


def counts_to_data(counts: Counts, tables: Collection[str] = COUNTERS + EXAMPLES) -> dict[str, Any]:
    """Only the named tables are kept. Parts and sentences are stored once, and then numbered."""
    kept: dict[str, Any] = {
        name: getattr(counts, name) if name in tables else {} for name in COUNTERS + EXAMPLES
    }
    terms = [*kept["terms"], *(term for term, _ in kept["coordinated"])]
    parts = sorted({part for term in terms for part in term})
    sentences = sorted({sentence for name in EXAMPLES for sentence in kept[name].values()})
    part_number = {part: number for number, part in enumerate(parts)}.__getitem__
    sentence_number = {sentence: number for number, sentence in enumerate(sentences)}.get
    data: dict[str, Any] = {
        name: sorted((*key, count) for key, count in kept[name].items())
        for name in COUNTERS
        if name not in _BY_TERM
    }
    data["terms"] = sorted(
        (
            tuple(map(part_number, term)),
            count,
            kept["spread"].get(term, 0),
            sentence_number(kept["term_examples"].get(term)),
        )
        for term, count in kept["terms"].items()
    )
    data["coordinated"] = sorted(
        (tuple(map(part_number, term)), text, count)
        for (term, text), count in kept["coordinated"].items()
    )
    data["adjective_examples"] = sorted(
        (adjective, sentence_number(text)) for adjective, text in kept["adjective_examples"].items()
    )
    shared = {"parts": [tuple(part[:6]) for part in parts], "sentences": sentences}
    return {"lang": counts.lang, "words": counts.words, **shared, **data}


def counts_from_data(data: dict[str, Any]) -> Counts:
    counts = Counts(data["lang"], data["words"])
    part, sentences = [Part(*fields) for fields in data["parts"]].__getitem__, data["sentences"]
    for name in COUNTERS:
        if name not in _BY_TERM:
            setattr(counts, name, Counter({tuple(row[:-1]): row[-1] for row in data[name]}))
    for numbers, count, spread, sentence in data["terms"]:
        term = tuple(map(part, numbers))
        counts.terms[term], counts.spread[term] = count, spread
        if sentence is not None:
            counts.term_examples[term] = sentences[sentence]
    for numbers, text, count in data["coordinated"]:
        counts.coordinated[tuple(map(part, numbers)), text] = count
    counts.adjective_examples = {word: sentences[n] for word, n in data["adjective_examples"]}
    return counts
