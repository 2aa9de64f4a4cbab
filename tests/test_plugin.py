"""Installed, the package leaves other code alone. In use, a pipeline knows what its parts know."""

import json
import pickle
import shutil

import numpy as np
import pytest
import spacy
from conftest import COMPONENTS, SAMPLES, run_python, terms_in, with_components
from spacy.tokens import Doc, DocBin
from spacy.training import Example

from spacy_reladj.errors import InputError

TEXT = "dosage sérique"


def make(**configs):
    return with_components(spacy.blank("fr"), **configs)


def noun(nlp):
    return nlp(TEXT)[1]._.base_noun


def best(nlp):
    return terms_in(nlp(TEXT))[0]._.translations[0].text


@pytest.fixture
def corrected(write):
    def config(row="true\tzorglub", name="c.tsv"):
        return {
            "corrections": str(write(name, f"adjective\trelational\tbase_noun\nsérique\t{row}"))
        }

    return config


@pytest.fixture
def reloaded(tmp_path):
    def reload(nlp, **components):
        nlp.to_disk(tmp_path / "saved", exclude=["tokenizer"])
        (tmp_path / "c.tsv").unlink(missing_ok=True)
        config = {"components": components} if components else {}
        return spacy.load(tmp_path / "saved", exclude=["tokenizer"], config=config)

    return reload


def test_other_code_keeps_its_names_until_a_component_is_added():
    code = """import warnings, spacy
from spacy.tokens import Doc, Span, Token
nlp = spacy.blank("it")
assert not hasattr(nlp("x")._, "links")
for owner, name in [(Doc, "links"), (Token, "base_noun"), (Token, "base_candidates"),
                    (Span, "term_key"), (Span, "paraphrases"), (Span, "translations")]:
    owner.set_extension(name, default="mine")
doc = nlp("un tumore polmonare")
doc._.links = ["https://example.org"]
doc[2]._.is_reladj = True
nlp.add_pipe("reladj_tagger")
print(nlp(doc)._.links, doc[2]._.base_noun, doc[:]._.translations)
with warnings.catch_warnings(record=True) as caught:
    nlp.add_pipe("reladj_linker")
print(nlp(doc)[2]._.base_noun, str(caught[0].message).split(",")[0])"""
    assert run_python(code).splitlines() == [
        "['https://example.org'] mine mine",
        "polmone Token._.base_noun was registered by other code",
    ]


@pytest.mark.parametrize("components", [2, 4])
@pytest.mark.parametrize("how", ["docbin", "json"])
def test_a_stored_doc_opens_with_no_component(nlp, write, how, components):
    doc = nlp("le cancer pulmonaire", disable=COMPONENTS[components:])
    names = ["is_reladj", "base_noun", *["translations"] * (components > 2)]
    if how == "json":
        data, opening = json.dumps(doc.to_json(names)), "Doc(vocab).from_json(json.loads(data))"
    else:
        data = DocBin(docs=[doc], store_user_data=True).to_bytes()
        opening = "next(DocBin().from_bytes(data).get_docs(vocab))"
    code = f"""import json, spacy, sys
from spacy.tokens import Doc, DocBin
vocab, data = spacy.blank("xx").vocab, open(sys.argv[1], "rb").read()
doc = {opening}
print(doc[2]._.base_noun, [t.text for t in doc[1:]._.translations[:1]])"""
    expected = "poumon ['lung cancer']" if components > 2 else "poumon []"
    assert run_python(code, write("doc", data)) == expected


@pytest.mark.parametrize(
    "restore",
    [
        lambda doc: Doc(doc.vocab).from_bytes(doc.to_bytes()),
        lambda doc: next(
            DocBin()
            .from_bytes(DocBin(store_user_data=True, docs=[doc]).to_bytes())
            .get_docs(doc.vocab)
        ),
        lambda doc: pickle.loads(pickle.dumps(doc)),
        lambda doc: doc.copy(),
    ],
    ids=["bytes", "docbin", "pickle", "copy"],
)
def test_terms_stay_on_their_words_in_a_restored_doc(nlp, restore):
    doc = restore(nlp("Ce matin, le cancer pulmonaire recule."))
    with doc.retokenize() as retokenizer:
        retokenizer.merge(doc[0:2])
    assert [(s.text, s._.term_key) for s in terms_in(doc)] == [
        ("cancer pulmonaire", "cancer poumon")
    ]
    with doc.retokenize() as retokenizer:
        retokenizer.split(doc[0], ["Ce ", "matin"], heads=[(doc[0], 1), doc[1]])
    assert doc.spans["reladj_terms"][0].text == "cancer pulmonaire"


@pytest.mark.filterwarnings("ignore:.*W101")
def test_joined_docs_go_on_through_the_pipeline(nlp):
    docs = [nlp(text, disable=COMPONENTS[2:]) for text in (f"{TEXT}.", "cancer pulmonaire.")]
    doc = nlp.get_pipe("reladj_terms")(Doc.from_docs(docs))
    doc = nlp.get_pipe("reladj_translator")(Doc.from_docs([doc, doc]))
    assert [term._.translations[0].text for term in terms_in(doc)][1::2] == ["lung cancer"] * 2


def test_overrides_at_load(corrected, reloaded, write):
    dictionary = {"dictionary": str(write("d.tsv", f"fr\ten\n{TEXT}\tMINE"))}
    saved = make(linker=corrected())
    nlp = reloaded(saved, reladj_translator=dictionary)
    assert (noun(nlp), best(nlp)) == ("zorglub", "MINE")
    assert noun(reloaded(saved, reladj_linker=corrected("true\tother", "o.tsv"))) == "other"
    assert noun(reloaded(saved, reladj_linker={"corrections": None})) == "sérum"
    with pytest.raises(InputError, match="absent.tsv"):
        reloaded(saved, reladj_linker={"corrections": "absent.tsv"})


def test_an_override_of_a_first_version_pipeline(write, tmp_path):
    folder = shutil.copytree(SAMPLES / "v1" / "pipeline", tmp_path / "old")
    dictionary = {"dictionary": str(write("d.tsv", "fr\ten\ntumeur cérébrale\tMINE"))}
    config = {"components": {"reladj_translator": dictionary}}
    doc = spacy.load(folder, exclude=["tokenizer", "vocab"], config=config)("tumeur cérébrale")
    assert (terms_in(doc)[0]._.translations[0].text, doc[1]._.base_noun) == ("MINE", "encéphale")


def test_sourced_or_renamed_and_then_saved(corrected, reloaded):
    source, nlp = make(linker=corrected()), spacy.blank("fr")
    for name in COMPONENTS:
        nlp.add_pipe(name, source=source)
    source.rename_pipe("reladj_linker", "linker")
    assert noun(reloaded(nlp)) == noun(reloaded(source)) == "zorglub"


def test_config_and_bytes_need_no_file(corrected, tmp_path):
    nlp = make(linker=corrected())
    assert noun(type(nlp).from_config(nlp.config)) == "zorglub"
    (tmp_path / "c.tsv").unlink()
    assert noun(type(nlp).from_config(nlp.config).from_bytes(nlp.to_bytes())) == "zorglub"


def test_a_sourced_component_follows_the_pipeline_that_calls_it(corrected):
    source, nlp = make(), spacy.blank("fr")
    nlp.add_pipe("reladj_tagger", source=source)
    nlp.add_pipe("reladj_linker", config=corrected("false\tzorglub"))
    assert (noun(source), source(TEXT)[1]._.is_reladj) == ("sérum", True)
    assert (noun(nlp), nlp(TEXT)[1]._.is_reladj) == ("zorglub", False)
    tagger_only, with_linker = spacy.blank("fr"), spacy.blank("fr")
    tagger_only.add_pipe("reladj_tagger", source=nlp)
    with_linker.add_pipe("reladj_tagger")
    with_linker.add_pipe("reladj_linker", source=nlp)
    assert tagger_only(TEXT)[1]._.is_reladj and not with_linker(TEXT)[1]._.is_reladj


def test_knowledge_goes_with_its_component(corrected):
    nlp = make(tagger=corrected())
    assert noun(nlp) == "zorglub"
    nlp.replace_pipe("reladj_tagger", "reladj_tagger")
    assert noun(nlp) == "sérum"
    outside = nlp.create_pipe("reladj_linker", config=corrected())
    assert (outside(nlp.make_doc(TEXT))[1]._.base_noun, noun(nlp)) == ("zorglub", "sérum")


def test_get_loss_agrees_with_update():
    nlp = spacy.blank("fr")
    tagger, gold = nlp.add_pipe("reladj_tagger"), nlp.make_doc("le système nerveux")
    gold.spans["reladj"] = []
    examples = [Example(nlp.make_doc(gold.text), gold)]
    loss, gradient = tagger.get_loss(examples, tagger.predict([examples[0].predicted]))
    assert gradient.shape == (1, 1) and np.isclose(loss, gradient[0, 0] ** 2) and loss > 0.5
    assert np.isclose(tagger.update(examples)["reladj_tagger"], loss, atol=0.2)
