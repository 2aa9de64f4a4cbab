"""Seeded property tests."""

import json

import spacy
from conftest import summary
from hypothesis import given
from hypothesis import strategies as st
from spacy.tokens import DocBin

from spacy_reladj.corpus.counting import count_docs
from spacy_reladj.corpus.counts import Counts
from spacy_reladj.corpus.stored import counts_from_data, counts_to_data
from spacy_reladj.files.documents.reading import split_text
from spacy_reladj.morphology.linker import default_linker
from spacy_reladj.translation.translator import Translator
from spacy_reladj.view import render

WORDS = """le l’ la du de d' des à et non très est cancer Cancers pulmonaire rénales poumon haute
    tension cardio post anti - -- , . sans Crohn B 12 ŒDÈME sistema nervoso della di renal of the
    kidney failure { } {0} İ ß ﬁ""".split()
PIECES = st.sampled_from(WORDS) | st.sampled_from(WORDS) | st.text(max_size=6)
GAPS = st.sampled_from([" ", " ", " ", " ", "", "-", "\n", "\u00a0", "\n\n"])
TEXTS = st.lists(st.tuples(PIECES, GAPS).map("".join), max_size=25).map("".join)
TRANSLATORS = [Translator("fr", "en"), Translator("it", "fr")]
BLANK = spacy.blank("fr")


@given(TEXTS, st.sampled_from(["fr", "it", "en", "trained"]))
def test_any_text_passes_through_and_round_trips(pipelines, text, name):
    doc = pipelines[name](text)
    (copy,) = (
        DocBin().from_bytes(DocBin(docs=[doc], store_user_data=True).to_bytes()).get_docs(doc.vocab)
    )
    assert doc.text == text and summary(copy) == summary(doc)
    assert "<script" not in render(doc)


@given(TEXTS)
def test_any_text_is_a_term_or_a_word(text):
    for translator in TRANSLATORS:
        scores = [translation.score for translation in translator.translate(text)]
        assert scores == sorted(scores, reverse=True) and all(0 < score <= 1 for score in scores)
    for lang in ("fr", "it", "en"):
        assert 0 <= default_linker(lang).analyse_word(text).score <= 1


@given(st.lists(st.lists(TEXTS, max_size=2), max_size=3))
def test_merged_shards_equal_one_pass_and_read_back(shards):
    whole = count_docs(BLANK.pipe(text for shard in shards for text in shard), "fr")
    merged = Counts("fr")
    for shard in reversed(shards):
        merged.merge(count_docs(BLANK.pipe(shard), "fr"))
    assert merged == whole == counts_from_data(json.loads(json.dumps(counts_to_data(merged))))


@given(TEXTS, st.integers(2, 40))
def test_a_long_document_is_split_without_loss(text, length):
    pieces = list(split_text(text, length))
    assert "".join(pieces) == text and max(map(len, pieces)) <= length
