import pytest
from conftest import terms_in


def terms(nlp, text):
    return {span.text: span for span in terms_in(nlp(text))}


def test_terms_are_labelled_with_their_pattern(french):
    found = terms(french, "Le cancer pulmonaire primitif et la vitesse du vent sont étudiés.")
    assert {text: span.label_ for text, span in found.items()} == {
        "cancer pulmonaire primitif": "N Adj Adj",
        "cancer pulmonaire": "N Adj",
        "vitesse du vent": "N Prep N",
    }


def test_set_phrases_and_empty_words_make_no_term(french):
    assert not terms(
        french, "Une douleur au niveau de la main, la semaine suivante, un autre signe."
    )


@pytest.mark.parametrize(
    ("lang", "variants"),
    [
        ("fr", ["le cancer pulmonaire", "les cancers du poumon", "LE CANCER DES POUMONS"]),
        ("fr", ["un cancer primitif du sein", "un cancer mammaire primitif"]),
        ("fr", ["la maladie cardio-vasculaire", "les maladies cardiovasculaires"]),
        ("fr", ["l’œdème cérébral", "l'oedème du cerveau"]),
        ("it", ["la cultura aziendale", "la cultura dell’azienda"]),
        ("en", ["a renal tumour", "the kidney tumors", "a tumor of the kidney"]),
    ],
)
def test_variants_share_a_key(pipelines, lang, variants):
    keys = {terms_in(pipelines[lang](text))[0]._.term_key for text in variants}
    assert len(keys) == 1, keys


def test_different_terms_have_different_keys(nlp):
    found = terms(nlp, "le cancer pulmonaire, le cancer du foie, le poumon cancéreux")
    assert len({span._.term_key for span in found.values()}) == 3


@pytest.mark.parametrize(
    ("lang", "text", "paraphrase"),
    [
        ("fr", "le cancer pulmonaire", "cancer du poumon"),
        ("fr", "des ulcères gastriques", "ulcères de l'estomac"),
        ("fr", "une infection cutanée", "infection de la peau"),
        ("fr", "le climat alpin", "climat des Alpes"),
        ("fr", "le métro parisien", "métro de Paris"),
        ("fr", "des lésions du foie", "lésions hépatiques"),
        ("fr", "une tumeur du rein", "tumeur rénale"),
        ("fr", "une injection intraveineuse", "injection dans la veine"),
        ("it", "la cultura aziendale", "cultura dell'azienda"),
        ("it", "l'ulcera gastrica", "ulcera dello stomaco"),
        ("en", "a renal disease", "kidney disease"),
        ("en", "a liver disease", "hepatic disease"),
    ],
)
def test_paraphrases_are_well_formed(pipelines, lang, text, paraphrase):
    assert paraphrase in terms_in(pipelines[lang](text))[0]._.paraphrases
