"""Labelled occurrences for the in-context tagger."""

import re
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import NamedTuple

import spacy
from gold import TRAINING, read_gold
from link_training import is_situated
from spacy.tokens import Doc

from spacy_reladj.corpus.counts import Counts
from spacy_reladj.corpus.paraphrases import Paraphrases
from spacy_reladj.models.fit import Choice
from spacy_reladj.morphology.linker import Linker
from spacy_reladj.morphology.occurrences import Occurrence, occurrences
from spacy_reladj.text.docs import words_of
from spacy_reladj.text.pipelines import BLANK, load_pipeline

MARK = re.compile(r"\[([^\[\]|]+)\|([RQ])\]")
WEAK_SENTENCES = 4000


class Sentence(NamedTuple):
    group: str  # the document, which cross-validation does not split
    doc: Doc
    labels: dict[int, bool]  # by the offset of an adjective's last character


def own_sentences(lang: str) -> Iterator[Sentence]:
    nlp = spacy.blank(lang)
    for line in (TRAINING / f"{lang}-sentences.txt").read_text("utf-8").splitlines()[1:]:
        labels = {
            len(MARK.sub(r"\1", line[: mark.end()])) - 1: mark[2] == "R"
            for mark in MARK.finditer(line)
        }
        yield Sentence(line, nlp(MARK.sub(r"\1", line)), labels)


def semcor_sentences(data: Path, model: str = BLANK) -> Iterator[Sentence]:
    rows = read_gold(data / "classes" / "en-semcor-in-context.tsv")
    docs = load_pipeline("en", model).pipe(row[2].replace("_", " ") for row in rows)
    for (name, adjectives, tokens), doc in zip(rows, docs, strict=True):
        ends = [match.end() - 1 for match in re.finditer(r"\S+", tokens)]
        marks = (item.split(":") for item in adjectives.split())
        yield Sentence(name.partition(".")[0], doc, {ends[int(m[0])]: m[-1] == "R" for m in marks})


def labelled(sentence: Sentence, linker: Linker) -> Iterator[tuple[Occurrence | None, bool]]:
    """Each labelled word, with None where it is not read as an adjective."""
    words, doc = words_of(sentence.doc), sentence.doc
    found = {}
    for occurrence in occurrences(words, linker):
        last = doc[words.ends[occurrence.word] - 1]
        found[last.idx + len(last) - 1] = occurrence
    return ((found.get(offset), label) for offset, label in sentence.labels.items())


def choices(sentences: list[Sentence], linker: Linker, weight: float = 1.0) -> list[Choice]:
    pairs = (pair for sentence in sentences for pair in labelled(sentence, linker))
    return [
        Choice([o.row], [label], weight, o.prior)
        for o, label in pairs
        # SemCor's classes are WordNet's.
        if o
        and (label or "degree" in o.row.evidence or not is_situated(linker.lexicon, o.row.clues[0]))
    ]


def weak_choices(counts: Counts, linker: Linker, weight: float) -> Iterator[Choice]:
    """Labels from the properties: graded or preposed is not relational, paraphrased is."""
    paraphrases = Paraphrases(counts)
    sentences = islice(sorted(set(counts.adjective_examples.values())), WEAK_SENTENCES)
    for doc in spacy.blank(counts.lang).pipe(sentences):
        for occurrence in occurrences(words_of(doc), linker):
            evidence, (lemma, head) = occurrence.row
            noun = linker.analyse(lemma).base_noun
            if "degree" in evidence or "misplaced" in evidence:
                yield Choice([occurrence.row], [False], weight, occurrence.prior)
            elif noun and head[1:] in paraphrases.shared_heads(lemma, noun):
                yield Choice([occurrence.row], [True], weight, occurrence.prior)
