"""Every language to every other, by each way in."""

from functools import cache

import catalogue
import pytest
import spacy
from conftest import ROOT, SAMPLES, terms_in, tsv, with_components
from hypothesis import given
from hypothesis import strategies as st

from spacy_reladj import Entry, ReladjError, Translator
from spacy_reladj.lang import PAIRS
from spacy_reladj.translation.candidates import Option
from spacy_reladj.translation.registry import word_methods

TERMS = {"en": "abdominal pain", "fr": "douleur abdominale", "it": "dolore addominale"}
SENTENCES = {
    "en": "The patient has an abdominal pain.",
    "fr": "Le patient a une douleur abdominale.",
    "it": "Il paziente ha un dolore addominale.",
}
translator_of = cache(Translator)
every_pair = pytest.mark.parametrize(("source", "target"), PAIRS)


def best(direction, term):
    found = translator_of(*direction.split("-")).translate(term)
    return found[0].text if found else None


@pytest.mark.parametrize(
    ("direction", "term", "expected"),
    [
        ("en-fr", "lung cancer", "cancer du poumon|cancer pulmonaire"),
        ("en-fr", "wind turbine blade", "pale d'éolienne"),
        ("en-fr", "Crohn's disease", "maladie de Crohn"),
        ("en-fr", "crohn’s disease", "maladie de Crohn"),
        ("en-fr", "kidney disease", "maladie rénale"),
        ("en-fr", "kidney diseases", "maladies rénales"),
        ("en-fr", "economic and social policy", "politique économique et sociale"),
        ("en-fr", "genetically modified plants", "plantes génétiquement modifiées"),
        ("en-fr", "sugar-free drink", "boisson sans sucre"),
        ("en-fr", "in vitro fertilisation", "fécondation in vitro"),
        ("en-fr", "personal data", "données personnelles"),
        ("en-fr", "small business", "petite entreprise"),
        ("en-fr", "type 2 diabetes", "diabète de type 2"),
        ("en-fr", "Macular edema", "œdème maculaire"),
        ("en-fr", "fight against poverty", "lutte contre la pauvreté"),
        ("en-it", "blood vessel", "vaso sanguigno"),
        ("en-it", "blood vessels", "vasi sanguigni"),
        ("en-it", "long bones", "ossa lunghe"),
        ("en-it", "men", "uomini"),
        ("en-it", "hepatitis B", "epatite B"),
        ("fr-it", "données personnelles", "dati personali"),
        ("fr-it", "vaisseaux sanguins", "vasi sanguigni"),
        ("fr-it", "cancer de l'estomac", "cancro dello stomaco"),
        ("fr-en", "données personnelles", "personal data"),
        ("fr-en", "café sans sucre", "coffee without sugar"),
        ("it-fr", "danni causati dal gelo", "dommages causés par le gel"),
        ("en-fr", "exposure to noise", "exposition au bruit"),
        ("en-fr", "Down syndrome", "syndrome de Down"),
        ("it-en", "velocità del vento", "wind speed"),
        ("it-en", "pressione sanguigna", "blood pressure"),
    ],
)
def test_translations(direction, term, expected):
    assert best(direction, term) in expected.split("|")


@every_pair
def test_cognates_and_prefixes_need_no_table_for_the_pair(source, target):
    for words in (
        {"en": "spectrophotometric", "fr": "spectrophotométrique", "it": "spettrofotometrico"},
        {"en": "multisectoral", "fr": "multisectoriel", "it": "multisettoriale"},
    ):
        found = translator_of(source, target).translate(words[source])
        assert words[target] in [translation.text for translation in found[:2]]


def test_a_short_everyday_word_has_no_cognate():
    assert "pute" not in [found.text for found in translator_of("en", "fr").translate("put")]


def test_the_gender_is_that_of_the_sense():
    assert best("en-fr", "new tower") in ("nouvelle tour", "tour nouvelle")
    assert best("en-fr", "vertical lathe") == "tour vertical"


@pytest.mark.parametrize(
    ("direction", "term", "named"),
    [
        ("en-fr", "thimble factory", "thimble"),
        ("en-fr", "loss of all teeth", "of all"),
        ("fr-it", "croissance malgré la crise", "malgré la"),
    ],
)
def test_what_cannot_be_said_is_refused_and_named(direction, term, named):
    assert best(direction, term) is None
    assert translator_of(*direction.split("-")).unknown_words(term) == [named]


def test_the_user_s_words_are_inflected_too():
    entries = [Entry("widget", "bidule électronique"), Entry("gearbox oil", "huile de boîte")]
    translator = Translator("en", "fr", entries=entries)
    assert translator.translate("small widgets")[0].text == "petits bidules électroniques"
    assert "huile de boîte" in translator.translate("gearbox oil filter")[0].text


@given(
    st.sampled_from(PAIRS),
    st.lists(
        st.sampled_from(
            "of de di and et e , 's - 2 B the non very wind vent rénal alto in".split()
        ),
        max_size=7,
    ),
)
def test_any_words_give_clean_text(pair, words):
    for text, score, _ in translator_of(*pair).translate(" ".join(words)):
        assert text and text == " ".join(text.split()) and 0 < score <= 1


@every_pair
def test_the_component(source, target):
    nlp = with_components(spacy.blank(source), translator={"target": target})
    assert terms_in(nlp(SENTENCES[source]))[0]._.translations[0].text == TERMS[target]


@pytest.mark.parametrize(("source", "target"), [("fr", "en"), ("it", "fr"), ("en", "fr")])
def test_the_default_target(source, target):
    assert with_components(spacy.blank(source)).get_pipe("reladj_translator").target == target


def test_a_saved_pipeline_keeps_its_direction(reladj, write, tmp_path):
    released = spacy.load(SAMPLES / "v1" / "pipeline", exclude=["tokenizer", "vocab"])
    assert released.config["components"]["reladj_translator"]["target"] is None
    assert released.get_pipe("reladj_translator").target == "en"
    with_components(spacy.blank("fr")).to_disk(saved := tmp_path / "saved")
    text = write("a.txt", SENTENCES["fr"])
    assert TERMS["it"] in reladj("annotate", text, "-l", "fr", "--to", "it", "--model", saved).out


@every_pair
def test_the_commands(reladj, write, source, target):
    pair, blank = ("--from", source, "--to", target), ("--model", "blank")
    ours, theirs = (write(f"{lang}.txt", f"{SENTENCES[lang]}\n\n" * 3) for lang in (source, target))
    assert TERMS[target] in reladj("translate", write("terms.txt", TERMS[source]), *pair).out
    table = reladj("annotate", ours, "--lang", source, "--to", target, *blank).out
    assert TERMS[target] in table
    made = reladj("glossary", ours, theirs, *pair, *blank, "--target-model", "blank", "-j", 1)
    assert (TERMS[source], TERMS[target]) in [(e["term"], e["translation"]) for e in tsv(made.out)]


@pytest.mark.parametrize(("source", "target"), [("fr", "fr"), ("fr", "xx"), ("xx", "en")])
def test_an_unknown_pair(source, target):
    with pytest.raises(ReladjError, match="two different languages of: en, fr, it"):
        Translator(source, target)


def test_a_package_adds_a_method(monkeypatch):
    monkeypatch.setattr("catalogue.REGISTRY", dict(catalogue.REGISTRY))

    @word_methods.register("acme.thimbles.v1")
    def thimbles(word, resources):
        if word.lemma == "thimble" and resources.target.grammar.code == "fr":
            yield Option("dé à coudre", False, "thimbles", {})

    found = Translator("en", "fr").translate("small thimbles")[0]
    assert (found.text, found.method) == ("petits dés à coudre", "thimbles")
    assert not Translator("en", "fr", methods=["dictionary", "composition"]).translate("thimble")


def test_the_demo_from_english(reladj):
    demo = ROOT / "assets" / "demo"
    made = reladj("glossary", demo / "en", demo / "fr", "--from", "en", "--to", "fr", "-j", 1)
    found = {entry["term"]: entry["translation"] for entry in tsv(made.out)}
    assert found["lung cancer"] in ("cancer du poumon", "cancer pulmonaire")
