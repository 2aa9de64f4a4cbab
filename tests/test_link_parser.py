"""The reladj_link_parser component."""

import shutil

import pytest
import spacy
from conftest import ROOT, run_python
from spacy.tokens import DocBin

from spacy_reladj.errors import ReladjError
from spacy_reladj.files.documents.bitext import read_bitext
from spacy_reladj.projection.building import Options, project_grammar
from spacy_reladj.text.links import Link
from spacy_reladj.view import link_arcs, render_links

BITEXT = ROOT / "assets" / "demo" / "bitext.txt"
TEXT = "Le médecin traite une maladie rénale. Le chien dort."


@pytest.fixture(scope="module")
def folder(link_grammar, tmp_path_factory):
    path = tmp_path_factory.mktemp("grammar")
    project_grammar(read_bitext(BITEXT), path, Options(model="fr_core_news_sm"), jobs=1)
    return path


def with_links(nlp, folder):
    nlp.add_pipe("reladj_link_parser", config={"grammar": str(folder)})
    return nlp


@pytest.fixture(scope="module")
def nlp(folder):
    return with_links(spacy.blank("fr"), folder)


def typed(doc):
    return [(doc[k.head].text, k.type, doc[k.dependent].text) for k in doc._.links]


@pytest.mark.parametrize("model", ["blank:fr", "fr_core_news_sm"])
def test_links_are_typed_and_stay_in_their_sentence(folder, model):
    doc = with_links(spacy.load(model), folder)(TEXT)
    assert {("médecin", "D", "Le"), ("traite", "O", "maladie"), ("dort", "S", "chien")} <= set(
        typed(doc)
    )
    assert not any(link.left <= 6 < link.right for link in doc._.links)


@pytest.mark.parametrize("text", ["", " \n\n ", "...", "chien " * 300])
def test_a_text_with_no_parse_has_no_links(nlp, text):
    assert nlp(text)._.links == []


def test_white_space_is_not_linked(nlp):
    assert typed(nlp("Le  chien\ndort.")) == typed(nlp("Le chien dort."))


def test_the_view_draws_a_doc_or_a_span(nlp):
    doc = nlp(TEXT)
    assert render_links(doc).count('class="displacy-arrow"') == len(doc._.links)
    assert {"start": 0, "end": 1, "label": "D", "dir": "left"} in link_arcs(doc[7:])["arcs"]


def test_links_survive_a_docbin(nlp):
    doc = nlp(TEXT)
    data = DocBin(docs=[doc], store_user_data=True).to_bytes()
    (loaded,) = DocBin().from_bytes(data).get_docs(nlp.vocab)
    assert loaded._.links == doc._.links != []


def test_a_saved_pipeline_needs_no_folder(nlp, folder, tmp_path):
    copy = shutil.copytree(folder, tmp_path / "grammar")
    with_links(spacy.blank("fr"), copy).to_disk(tmp_path / "pipeline")
    shutil.rmtree(copy)
    code = "import spacy, sys; print(spacy.load(sys.argv[1])(sys.argv[2])._.links)"
    assert run_python(code, tmp_path / "pipeline", TEXT) == str(nlp(TEXT)._.links)


def test_two_processes_agree_with_one(nlp):
    texts = [TEXT, "Il dort.", ""] * 2
    expected = [doc._.links for doc in nlp.pipe(texts)]
    assert [doc._.links for doc in nlp.pipe(texts, n_process=2, batch_size=2)] == expected


def test_links_follow_merged_tokens(nlp):
    doc = nlp(TEXT)
    with doc.retokenize() as retokenizer:
        retokenizer.merge(doc[4:6])
    assert {("traite", "O", "maladie rénale"), ("dort", "S", "chien")} <= set(typed(doc))
    doc = nlp("Le patient ne dort pas.")
    with doc.retokenize() as retokenizer:
        retokenizer.merge(doc[1:3])
    assert [(link.left, link.right) for link in doc._.links].count((1, 2)) == 1


@pytest.mark.parametrize("noun", [0, 2])
def test_terms_attach_an_adjective_where_the_links_do(pipelines, noun):
    nlp = pipelines["fr"]
    doc = nlp.make_doc("traitement du cancer pulmonaire")
    doc._.links = [Link(0, 1, "M", 0), Link(1, 2, "J", 1), Link(noun, 3, "A", noun)]
    found = nlp.get_pipe("reladj_terms").find(nlp(doc))
    term = max((term for *_, term in found), key=len)
    assert term[term[-1].head].form == doc[noun].text


def test_a_wrong_set_up_is_explained(folder, tmp_path):
    with pytest.raises(ReladjError, match="parses French"):
        with_links(spacy.blank("it"), folder)
    with pytest.raises(ReladjError, match="not a grammar"):
        with_links(spacy.blank("fr"), tmp_path)
    project_grammar(read_bitext(BITEXT), tmp_path, Options("PE-main"))
    with pytest.raises(ReladjError, match="default variant"):
        with_links(spacy.blank("fr"), tmp_path)
    nlp = spacy.blank("fr")
    nlp.add_pipe("reladj_link_parser")
    with pytest.raises(ReladjError, match="no grammar"):
        nlp(TEXT)
