"""Terms as people type them."""

import pytest
from conftest import tsv

from spacy_reladj.files.tables.rows import read_entries
from spacy_reladj.lang import get_lexicon
from spacy_reladj.morphology.linker import default_linker
from spacy_reladj.text._typed import bare_term
from spacy_reladj.translation.translator import Translator


@pytest.fixture(scope="module")
def translators():
    return {"fr": Translator("fr", "en"), "it": Translator("it", "fr")}


@pytest.mark.parametrize(
    "typed",
    [
        "artère pulmonaire (AP)", "artère pulmonaire (n.f.)", "artère pulmonaire, n. f.",
        "artère (f) pulmonaire [anat.]", "artère pulmonaire nf", "artère pulmonaire – voir p. 3",
        "artère pulmonaire : à vérifier", "artère(s) pulmonaire(s)", "« artère pulmonaire »",
        "artère pulmonaire²", "artère pulmonaire*", "1. artère pulmonaire", "12) artère pulmonaire",
        "1.2.3 artère pulmonaire", "1.2 artère pulmonaire", "b) artère pulmonaire",
        "(iv) artère pulmonaire", "• artère pulmonaire", "3 - artère pulmonaire",
        "4 artère pulmonaire", "A. artère pulmonaire", "l'artère pulmonaire",
    ],
)  # fmt: skip
def test_remarks_and_numbering_are_not_words(translators, typed):
    assert translators["fr"].translate(typed) == translators["fr"].translate("artère pulmonaire")


@pytest.mark.parametrize(
    ("lang", "typed", "plain"),
    [
        *(("fr", f"patient{e} diabétiques", "patients diabétiques") for e in
          ("·e·s", "·es", ".e.s", "-e-s", "(e)s", "/e/s", "s·es", "•e•s")),
        ("fr", "infirmier·ère libéral·e", "infirmier libéral"),
        ("fr", "travailleur·euse·s social·e·s", "travailleurs sociaux"),
        ("fr", "directeur(trice) commercial(e)", "directeur commercial"),
        ("fr", "professionnel-le-s de santé", "professionnels de santé"),
        ("it", "bambini/e diabetici/che", "bambini diabetici"),
        ("it", "bambin* diabetic*", "bambini diabetici"),
    ],
)  # fmt: skip
def test_inclusive_writing(translators, pipelines, lang, typed, plain):
    assert translators[lang].translate(typed) == translators[lang].translate(plain) != ()
    docs = [pipelines[lang](text) for text in (typed, plain)]
    found = [[(s._.term_key, s._.translations) for s in d.spans["reladj_terms"]] for d in docs]
    assert found[0] == found[1] != []


@pytest.mark.parametrize(
    ("lang", "term", "expected"),
    [
        ("fr", "rayons X", "X-rays"),
        ("fr", "récepteurs T", "T receptors"),
        ("fr", "vitamine D", "vitamin D"),
        ("fr", "facteur VIII", "factor VIII"),
        ("fr", "adresse IP", "IP address"),
        ("fr", "souris blanches", "white mice"),
        ("fr", "voix nasales", "nasal voices"),
        ("fr", "insuffisance rénale et cardiaque", "renal and cardiac failure"),
        ("fr", "artères rénale, hépatique et splénique", "renal, hepatic and splenic arteries"),
        ("fr", "cancer du foie et du poumon", "liver and lung cancer"),
        ("fr", "données personnelles", "personal data"),
        ("fr", "territoire d'outre-mer", "overseas territory"),
        ("fr", "chiffre d'affaires", "turnover"),
        ("fr", "machine à traire", "milking machine"),
        ("fr", "machine à couper", "cutting machine"),
        ("it", "insufficienza renale e cardiaca", "insuffisance rénale et cardiaque"),
        ("it", "lesione del fegato e dello stomaco", "lésion du foie et de l'estomac"),
        ("it", "macchina da scrivere", "machine à écrire"),
    ],
)
def test_words_are_read_rightly(translators, lang, term, expected):
    assert translators[lang].translate(term)[0].text == expected


def test_a_word_is_not_passed_off_as_english(reladj, write):
    terms = write("t.txt", "machine à bredouiller\ncri du hérisson bougon")
    result = reladj("translate", terms, "--from", "fr", "--to", "en")
    assert [row["translation"] for row in tsv(result.out)] == ["", ""]
    assert "No translation for 2" in result.err and "bredouiller" in result.err


def test_top_only_cuts_the_list():
    terms = "cancer pulmonaire", "prise de courant", "temps de travail", "pièce", "tension moyenne"
    longest = Translator("fr", "en", top=100)
    assert len(longest.translate("prise de courant")) > 7
    for top in (1, 2, 5, 7):
        translator = Translator("fr", "en", top=top)
        for term in terms:
            assert translator.translate(term) == longest.translate(term)[:top]


def test_lists_of_adjectives(write):
    assert read_entries(write("w.txt", "1\trénal\n2\tsolaire")) == ["rénal", "solaire"]
    for typed in ("1. rénal", "rénal (adj.)", "rénal·e", "rénal(e)s"):
        assert default_linker("fr").analyse_word(typed).base_noun == "rein"


@pytest.mark.parametrize(
    "table",
    [
        "N°;Domaine;Terme\n1;droit;bail",
        "English,French\nlease,bail",
        "Domaine\tTerme en français\ndroit\tbail",
    ],
)
def test_the_column_of_terms_is_found(write, table):
    assert read_entries(write("t.csv", table), "fr") == ["bail"]


@pytest.mark.parametrize(
    "term", ["E. coli", "4 roues", "acide (9Z)-oléique", "fer (III)", "est-ce"]
)
def test_what_only_looks_like_numbering_or_a_remark(term):
    assert bare_term(term, get_lexicon("fr")) == term
