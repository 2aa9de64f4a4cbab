"""What users stored with a release opens whole in every later one.

The samples were written by the release that introduced each format. Never rewrite one: a new
format version gets a new folder.
"""

import pytest
import spacy
from conftest import SAMPLES, terms_in
from spacy.tokens import DocBin

from spacy_reladj.alignment.store import load_aligner
from spacy_reladj.files.dictionaries.downloads import downloaded_entries
from spacy_reladj.loading.corpora import open_corpus
from spacy_reladj.models.network import Row, logits
from spacy_reladj.models.weights import load_network
from spacy_reladj.projection.parser import Parser
from spacy_reladj.terms.term import text_of


def versions(sample):
    """The folders that have this sample."""
    found = sorted(path.parent for path in SAMPLES.glob(f"*/{sample}"))
    return pytest.mark.parametrize("folder", found, ids=lambda folder: folder.name)


@versions("learned")
def test_a_learned_corpus(folder):
    corpus = open_corpus(folder / "learned", "fr")
    terms = {text_of(term): term for term in corpus.counts.terms}
    assert corpus.counts.terms[terms["curage ganglionnaire"]] == 2
    assert "curage" in corpus.counts.term_examples[terms["curage ganglionnaire"]]
    assert {a.adjective: a.base_noun for a in corpus.analyses}["plasmatique"] == "plasma"


@versions("pipeline")
def test_a_pipeline(folder):
    nlp = spacy.load(folder / "pipeline", exclude=["tokenizer", "vocab"])
    doc = nlp("Le patient a une tumeur cérébrale. Une biopsie rénale.")
    best = [term._.translations[0].text for term in doc.spans["reladj_terms"]]
    assert best == ["brain growth", "kidney biopsy"]
    assert doc[5]._.is_reladj and doc[5]._.base_noun == "encéphale" and doc._.links


@versions("docs.spacy")
def test_a_doc(folder):
    (doc,) = DocBin().from_disk(folder / "docs.spacy").get_docs(spacy.blank("fr").vocab)
    (term,) = doc.spans["reladj_terms"]
    assert doc[5]._.is_reladj and doc[5]._.base_candidates[0].noun == doc[5]._.base_noun == "poumon"
    assert (term._.term_key, term._.paraphrases) == ("cancer poumon", ["cancer du poumon"])
    assert term._.translations[0].text == "lung cancer"
    assert (4, 5) in [(link.head, link.dependent) for link in doc._.links]


@versions("alignment.bin")
def test_an_alignment_model(folder):
    pair = "the dog sleeps .".split(), "le chien dort .".split()
    links = load_aligner(folder / "alignment.bin").align([pair]).alignment()
    assert list(links.lines()) == ["0-0 1-1 2-2 3-3"]


@versions("cache")
def test_a_downloaded_dictionary(folder, monkeypatch):
    monkeypatch.setenv("RELADJ_CACHE", str(folder / "cache"))
    assert [entry[:3] for entry in downloaded_entries("fr", "en")] == [("poumon", "lung", "NOUN")]


@versions("tagger.bin")
def test_network_weights(folder):
    network = load_network(folder / "tagger.bin")
    plain, graded = logits(network, [Row({}, ("", "")), Row({"degree": 1.0}, ("", ""))])
    assert graded < plain


@versions("grammar")
def test_a_grammar(folder):
    with Parser(folder / "grammar") as parser:
        assert parser.parse(["le", "chien", "dort"], "dnv").heads == [1, 2, -1]


def test_the_forbidden_terms_of_a_pipeline():
    nlp = spacy.load(SAMPLES / "v2" / "pipeline", exclude=["tokenizer", "vocab"])
    (term,) = terms_in(nlp("cancer pulmonaire"))
    assert term._.translations and "lung cancer" not in [t.text for t in term._.translations]
