import pytest
import spacy
from conftest import ROOT, tsv

import spacy_reladj
from spacy_reladj import ReladjError, Translator, extract_terms, load_translator, make_glossary
from spacy_reladj.glossary.building import build_glossary

DEMO = ROOT / "assets" / "demo"
BLANK = {"model": "blank", "target_model": "blank"}
ENGLISH = ["A <b>lung cancer was found.", "The lung cancer grew."]
FRENCH = ["Un cancer du poumon est trouvé.", "Le cancer du poumon progresse."]


@pytest.fixture(scope="module")
def glossary():
    return make_glossary(str(DEMO / "en"), DEMO / "fr", source="en", target="fr", **BLANK)


def test_the_supported_names():
    assert all(getattr(spacy_reladj, name).__name__ == name for name in spacy_reladj.__all__)
    assert set(spacy_reladj.__all__) <= set(dir(spacy_reladj))
    assert spacy_reladj.Linker("fr").analyse("pulmonaire").base_noun == "poumon"
    assert not hasattr(spacy_reladj, "nothing")


def test_it_saves_what_the_command_writes(glossary, reladj, tmp_path):
    glossary.save(str(tmp_path / "ours.tsv"))
    models = ("--model", "blank", "--target-model", "blank", "-j", 1)
    printed = reladj("glossary", DEMO / "en", DEMO / "fr", "--from", "en", "--to", "fr", *models)
    saved = tsv((tmp_path / "ours.tsv").read_text("utf-8-sig"))
    assert saved == tsv(printed.out)
    assert [row["translation"] for row in saved] == [entry.translation for entry in glossary]


@pytest.mark.parametrize("ending", [".csv", ".xlsx", ".tbx", ".html"])
def test_each_format(glossary, tmp_path, ending):
    glossary.save(path := tmp_path / f"glossary{ending}")
    assert path.stat().st_size > 500


def test_texts_and_docs_are_corpora_too():
    made = make_glossary(ENGLISH, spacy.blank("fr").pipe(FRENCH), **BLANK)
    assert [(entry.term, entry.translation) for entry in made] == [
        ("lung cancer", "cancer du poumon")
    ]
    assert repr(made) == "<Glossary from 'en' to 'fr', 1 entries>"


def test_the_notebook_display(glossary):
    assert glossary._repr_html_().count("<tr>") == min(len(glossary), 25) + 1
    page = make_glossary(["The lung cancer <script>x."] * 2, FRENCH, **BLANK)._repr_html_()
    assert "cancer du poumon" in page and "<script>" not in page


def test_extract_terms():
    texts = ["Le cancer pulmonaire progresse.", *FRENCH]
    (term,) = extract_terms(texts, "fr", model="blank")
    assert (term.term, term.frequency) == ("cancer du poumon", 3)
    assert [variant.text for variant in term.variants] == ["cancer pulmonaire"]


def test_a_translator_from_files(write):
    path = write("mine.tsv", "en\tfr\nwind\tbrise\n")
    assert "brise" in load_translator("en", "fr", dictionaries=path).translate("wind speed")[0].text


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: make_glossary("nowhere", FRENCH), "no such file"),
        (lambda: make_glossary("The lung cancer grew. " * 9, FRENCH), "put it in a list"),
        (lambda: make_glossary([], FRENCH, **BLANK), "no text in the English texts"),
        (lambda: make_glossary([3], FRENCH, **BLANK), "Item 1 .* int"),
        (lambda: make_glossary([str(ROOT / "README.md")], FRENCH, **BLANK), "name of a file"),
        (lambda: make_glossary(ENGLISH, None), "both"),
        (lambda: make_glossary(ENGLISH, 3), "not a int"),
        (lambda: make_glossary(ENGLISH, FRENCH, target="xx"), "cannot translate"),
        (lambda: make_glossary(ENGLISH, FRENCH, limit=0), "limit must be"),
        (lambda: make_glossary(ENGLISH, FRENCH, **BLANK).save("a.doc"), "must end in"),
        (lambda: Translator("en", "fr", target_corpus="folder"), "load_translator"),
        (lambda: build_glossary(Translator("en", "fr")), "no source corpus"),
    ],
)
def test_bad_arguments(call, message):
    with pytest.raises(ReladjError, match=message):
        call()
