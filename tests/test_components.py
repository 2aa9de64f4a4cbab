"""The components behave as spaCy's own do."""

import pickle

import pytest
import spacy
from conftest import COMPONENTS, run_python, summary, terms_in, with_components
from spacy.tokens import Doc, DocBin

from spacy_reladj.errors import InputError, MissingComponentError, UnsupportedLanguageError

TEXT = "Marie Curie a étudié le cancer pulmonaire et les maladies cardio-vasculaires."
ATTRIBUTES = [
    "is_reladj", "reladj_score", "base_noun", "base_candidates", "reladj_prefix", "term_key",
    "paraphrases", "translations",
]  # fmt: skip


def test_a_saved_pipeline_loads_elsewhere_without_its_files(tmp_path, write):
    dictionary = write("own.tsv", "fr\ten\ncancer pulmonaire\tpulmonic carcinoma\n")
    nlp = with_components(spacy.blank("fr"), translator={"dictionary": str(dictionary)})
    nlp.to_disk(tmp_path / "saved")
    dictionary.unlink()
    code = """import spacy, sys
doc = spacy.load(sys.argv[1])("le cancer pulmonaire")
print(doc[2]._.base_noun, doc.spans["reladj_terms"][0]._.translations[0].text)"""
    assert run_python(code, tmp_path / "saved") == "poumon pulmonic carcinoma"


def test_to_bytes(write):
    dictionary = write("own.tsv", "cancer\tneoplasia\n")
    nlp = with_components(spacy.blank("fr"), translator={"dictionary": str(dictionary)})
    copy = with_components(spacy.blank("fr")).from_bytes(nlp.to_bytes())
    assert summary(copy(TEXT)) == summary(nlp(TEXT))
    assert "neoplasia" in terms_in(copy(TEXT))[0]._.translations[0].text


def test_docbin_round_trip(french):
    doc = french(TEXT)
    data = DocBin(docs=[doc], store_user_data=True).to_bytes()
    (copy,) = DocBin().from_bytes(data).get_docs(spacy.blank("fr").vocab)
    assert summary(copy) == summary(doc)
    assert copy.spans["reladj_terms"][0]._.translations[0].text == "lung cancer"


def test_json_round_trip(french):
    import json

    doc = french(TEXT)
    data = json.loads(json.dumps(doc.to_json(underscore=ATTRIBUTES)))
    assert summary(Doc(french.vocab).from_json(data)) == summary(doc)


def test_json_of_a_doc_with_no_adjective(nlp):
    assert nlp("Bonjour.").to_json(underscore=ATTRIBUTES[:5])["underscore_token"]


def test_copies_and_pickles(nlp):
    doc = nlp(TEXT)
    assert summary(doc.copy()) == summary(pickle.loads(pickle.dumps(doc))) == summary(doc)


@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_several_processes(method, nlp):
    code = f"""import multiprocessing, spacy
multiprocessing.set_start_method({method!r})
nlp = spacy.blank("fr")
for name in {COMPONENTS!r}:
    nlp.add_pipe(name)
nlp("une lésion rénale")
docs = nlp.pipe([{TEXT!r}] * 6, n_process=2, batch_size=2)
print([(d[6]._.base_noun, d.spans["reladj_terms"][0]._.translations[0].text) for d in docs])"""
    assert run_python(code) == str([("poumon", "lung cancer")] * 6)


def test_two_pipelines_keep_their_own_settings(write, nlp, pipelines):
    corrections = write("own.tsv", "adjective\tbase_noun\npulmonaire\tbronche\n")
    other = with_components(spacy.blank("fr"), linker={"corrections": str(corrections)})
    assert other("un cancer pulmonaire")[2]._.base_noun == "bronche"
    assert nlp("un cancer pulmonaire")[2]._.base_noun == "poumon"
    assert pipelines["it"]("un tumore polmonare")[2]._.base_noun == "polmone"


def test_analyze_pipes(french):
    analysis = french.analyze_pipes()
    assert not any(analysis["problems"].values())
    assert "token._.base_noun" in analysis["summary"]["reladj_linker"]["assigns"]
    partial = spacy.blank("fr")
    partial.add_pipe("reladj_terms")
    assert "token._.is_reladj" in partial.analyze_pipes()["problems"]["reladj_terms"]


@pytest.mark.parametrize("place", [{"before": "reladj_tagger"}, {"last": True}])
def test_merge_entities(place, nlp):
    merging = with_components(spacy.blank("fr"))
    ruler = merging.add_pipe("entity_ruler", first=True)
    ruler.add_patterns([{"label": "PER", "pattern": "Marie Curie"}])
    merging.add_pipe("merge_entities", **place)
    doc = merging(TEXT)
    assert doc[0].text == "Marie Curie" and doc[5]._.base_noun == "poumon"
    assert summary(doc)[1] == summary(nlp(TEXT))[1]
    assert summary(Doc(doc.vocab).from_bytes(doc.to_bytes())) == summary(doc)


@pytest.mark.parametrize("text", ["", " ", "\n\n", "-"])
def test_empty_docs(french, text):
    assert terms_in(french(text)) == []


def test_the_users_annotations_are_untouched(pipelines):
    def annotations(doc):
        return doc.to_array(
            ["ORTH", "POS", "TAG", "LEMMA", "MORPH", "DEP", "HEAD", "ENT_TYPE"]
        ).tolist()

    trained = pipelines["trained"]
    assert annotations(trained(TEXT)) == annotations(trained(TEXT, disable=COMPONENTS))


def test_a_value_set_between_components_is_used(nlp):
    doc = nlp("le cancer pulmonaire", disable=COMPONENTS[2:])
    doc[2]._.base_noun = "bronche"
    assert terms_in(nlp.get_pipe("reladj_terms")(doc))[0]._.term_key == "cancer bronche"


def test_a_span_added_by_the_user_is_translated(nlp):
    doc = nlp("la vitesse", disable=COMPONENTS[3:])
    doc.spans["reladj_terms"].append(doc[1:])
    assert nlp.get_pipe("reladj_translator")(doc)[1:]._.translations[0].text == "speed"


def test_an_unsupported_language():
    with pytest.raises(UnsupportedLanguageError, match="'de'.*en, fr, it"):
        spacy.blank("de").add_pipe("reladj_tagger")
    with pytest.raises(UnsupportedLanguageError, match="'fr' to 'de'"):
        spacy.blank("fr").add_pipe("reladj_translator", config={"target": "de"})


def test_a_missing_component():
    nlp = spacy.blank("fr")
    nlp.add_pipe("reladj_translator")
    with pytest.raises(MissingComponentError, match=r'add_pipe\("reladj_terms"'):
        nlp(TEXT)


@pytest.mark.parametrize("content", [None, b"\x00\x01\x02", "one column\nonly\n"])
def test_an_unreadable_dictionary(tmp_path, write, content):
    path = tmp_path / "own.tsv" if content is None else write("own.tsv", content)
    with pytest.raises(InputError, match="own.tsv"):
        spacy.blank("fr").add_pipe("reladj_translator", config={"dictionary": str(path)})


def test_pipelines_without_the_components_import_next_to_nothing():
    code = """import sys, spacy
spacy.blank("fr")
print(sorted({m.split(".")[0] for m in sys.modules} & {"wordfreq", "rapidfuzz", "scipy", "numba"}))
print(sum(m.startswith("spacy_reladj") for m in sys.modules))"""
    heavy, modules = run_python(code).splitlines()
    assert heavy == "[]" and int(modules) < 12


def test_another_packages_attribute_is_left_alone():
    code = """import spacy
spacy.tokens.Doc.set_extension("links", default="mine")
nlp = spacy.blank("fr")
nlp.add_pipe("reladj_tagger")
print(nlp("un cancer pulmonaire")._.links)"""
    assert run_python(code) == "mine"
