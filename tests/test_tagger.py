import pytest
from conftest import unmark
from spacy.tokens import Doc


def assert_relational(nlp, marked):
    text, expected = unmark(marked)
    doc = nlp(text)
    last_parts = [
        t
        for t in doc
        if t._.is_reladj and not (t.i + 1 < len(doc) and t.nbor()._.is_reladj and not t.whitespace_)
    ]
    assert {t.idx + len(t) for t in last_parts} == expected, last_parts


@pytest.mark.parametrize(
    "marked",
    [
        "Le cancer [pulmonaire] touche le système [nerveux].",
        "Il est très nerveux.",
        "Cet enfant est nerveux.",
        "Un geste trop théâtral a surpris la salle.",
        "Il a fait une dramatique erreur.",
        "Les lésions [hépatiques] et [rénales] sont graves.",
        "Une infection [bactérienne] [pulmonaire] sévère.",
        "Les maladies [cardio-vasculaires] reculent.",
        "La douleur [post] [opératoire] diminue.",
        "LE CANCER [PULMONAIRE] ET L’ENERGIE [EOLIENNE]",
        "L’atteinte [médullaire] et le carcinome [canalaire] sont rares.",
        "La clinique a acheté une éolienne.",
        "Le scanner objective une masse [rénale].",
        "Une insuffisance\n[rénale] et une atteinte\u00a0[cutanée].",
        "Une insuffisance [re\u0301nale].",
    ],
)
def test_french(french, marked):
    assert_relational(french, marked)


@pytest.mark.parametrize(
    ("lang", "marked"),
    [
        ("it", "La cultura [aziendale] dell’impresa e il sistema [nervoso]."),
        ("it", "Marco è molto nervoso."),
        ("it", "Le complicanze [post-operatorie] sono rare."),
        ("en", "The [nervous] system controls [renal] function."),
        ("en", "She was very nervous."),
        ("en", "A [intra-abdominal] infection."),
    ],
)
def test_other_languages(pipelines, lang, marked):
    assert_relational(pipelines[lang], marked)


def test_wrong_tags_and_lemmas_are_survived(nlp):
    doc = Doc(
        nlp.vocab,
        words=["une", "atteinte", "médullaire", "bactérienne", "canalaire"],
        pos=["DET", "NOUN", "NOUN", "VERB", "ADJ"],
        lemmas=["un", "atteinte", "médullaire", "bactérienner", "canalair"],
    )
    found = [(t._.is_reladj, t._.base_noun) for t in nlp(doc)[2:]]
    assert found == [(True, "moelle"), (True, "bactérie"), (True, "canal")]


def test_the_score_follows_the_context(french):
    relational = french("le système nerveux")[2]._.reladj_score
    qualifying = french("il est très nerveux")[3]._.reladj_score
    assert 0 <= qualifying < 0.2 and 0.7 < relational <= 1


def test_a_qualifying_use_keeps_its_base_noun(french):
    assert french("il est très nerveux")[3]._.base_noun == "nerf"
