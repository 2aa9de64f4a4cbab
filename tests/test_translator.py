import pytest
import spacy
from conftest import terms_in, with_components

from spacy_reladj.records import Entry
from spacy_reladj.translation.translator import Translator


@pytest.fixture(scope="module")
def translators():
    return {"fr": Translator("fr", "en"), "it": Translator("it", "fr")}


@pytest.mark.parametrize(
    ("lang", "term", "expected"),
    [
        ("fr", "cancer pulmonaire", "lung cancer"),
        ("fr", "embolie pulmonaire", "pulmonary embolism"),
        ("fr", "système nerveux", "nervous system"),
        ("fr", "concentrations plasmatiques", "plasma concentrations"),
        ("fr", "vitesse du vent", "wind speed"),
        ("fr", "cancer primitif du sein", "primary breast cancer"),
        ("fr", "mammographique", "mammographic"),
        ("fr", "maladie de Crohn", "Crohn disease"),
        ("fr", "hépatite B", "hepatitis B"),
        ("fr", "ganglion lymphatique", "lymph node"),
        ("fr", "zorbanose cryogénique", "cryogenic zorbanosis"),
        ("it", "dolori addominali", "douleurs abdominales"),
        ("it", "cultura aziendale", "culture de l'entreprise"),
        ("it", "velocità del vento", "vitesse du vent"),
        ("it", "parete dello stomaco", "paroi de l'estomac"),
        ("it", "alta tensione", "haute tension"),
        ("it", "spettrofotometrico", "spectrophotométrique"),
    ],
)
def test_translations(translators, lang, term, expected):
    found = [translation.text for translation in translators[lang].translate(term)]
    assert expected in found[: 2 if "Crohn" in term else 1], found


def test_the_component_gives_ranked_scored_candidates(french):
    found = terms_in(french("Le cancer pulmonaire progresse."))[0]._.translations
    assert (found[0].text, found[0].method) == ("lung cancer", "base-noun")
    scores = [translation.score for translation in found]
    assert scores == sorted(scores, reverse=True) and 0 < sum(scores) <= 1


def test_the_users_entries_come_first():
    entries = [Entry("vent", "breeze"), Entry("pomme de terre", "potato")]
    translator = Translator("fr", "en", entries=entries)
    assert translator.translate("vitesse du vent")[0].text == "breeze speed"
    assert translator.translate("Pommes de terre")[0][::2] == ("potatoes", "dictionary")


def test_a_target_corpus_reranks_and_raises_the_score(write):
    corpus = write(
        "en.txt", "The patient had a kidney biopsy. A second kidney biopsy was done. " * 5
    )
    config = {"target_corpus": str(corpus)}
    checked = with_components(spacy.blank("fr"), translator=config)("une biopsie rénale")
    alone = with_components(spacy.blank("fr"))("une biopsie rénale")
    best, unchecked = (d.spans["reladj_terms"][0]._.translations[0] for d in (checked, alone))
    assert (best.text, unchecked.text) == ("kidney biopsy", "renal biopsy")
    assert best.score > unchecked.score


@pytest.mark.parametrize("text", ["", "...", "de la", "mot " * 200])
def test_odd_input_gives_no_error(translators, text):
    assert len(translators["fr"].translate(text)) <= 5


@pytest.mark.parametrize(
    ("term", "expected"),
    [
        ("creditizio", "de crédit"),
        ("congressuale", "de congrès"),
        ("sistema creditizio", "système de crédit"),
        ("riunioni precongressuali", "réunions précongrès"),
        ("antileucemico", "antileucémie"),
    ],
)
def test_where_french_has_no_adjective(translators, term, expected):
    assert expected in [translation.text for translation in translators["it"].translate(term)]
