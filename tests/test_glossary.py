"""Terms, translation against corpora, and the glossary."""

import pytest
import spacy
from conftest import ROOT, tsv

from spacy_reladj.corpus.counting import count_docs
from spacy_reladj.corpus.termhood import ranked_terms
from spacy_reladj.errors import ReladjError
from spacy_reladj.loading.corpora import open_corpus
from spacy_reladj.morphology.linker import default_linker
from spacy_reladj.records import Entry
from spacy_reladj.terms.term import text_of
from spacy_reladj.translation.translator import Translator

FRENCH, ENGLISH = ROOT / "assets" / "demo" / "fr", ROOT / "assets" / "demo" / "en"
PAIR = ("--from", "fr", "--to", "en", "--model", "blank", "--target-model", "blank")


def counts_of(lang, *texts):
    return count_docs(spacy.blank(lang).pipe(texts), lang)


def best(translator, term):
    return translator.translate(term)[0]


@pytest.fixture(scope="module")
def corpora():
    source, target = (open_corpus(p, p.name, model="blank").counts for p in (FRENCH, ENGLISH))
    return {"source_corpus": source, "target_corpus": target}


def test_variants_are_grouped_by_kind(corpora):
    groups = {
        text_of(g.term): g for g in ranked_terms(corpora["source_corpus"], default_linker("fr"))
    }
    assert {(v.text, v.kind) for v in groups["cancer du sein"].variants} == {
        ("cancers du sein", "inflection"),
        ("cancer mammaire", "derivation"),
        ("cancer primitif du sein", "insertion"),
        ("cancer des ovaires et du sein", "coordination"),
    }
    (spelled,) = (g for text, g in groups.items() if text.startswith("complications"))
    assert [variant.kind for variant in spelled.variants] == ["spelling"]


def test_termhood_sinks_fragments():
    text = "La fosse iliaque droite, la maladie des voies biliaires."
    ranked = [
        text_of(g.term) for g in ranked_terms(counts_of("fr", *[text] * 5), default_linker("fr"))
    ]
    assert ranked.index("maladie des voies biliaires") < ranked.index("maladie des voies")
    assert ranked.index("fosse iliaque droite") < ranked.index("fosse iliaque")


@pytest.mark.parametrize(
    ("lang", "text", "term"),
    [
        ("it", "Una grave insufficienza renale cronica. " * 2, "insufficienza renale cronica"),
        ("en", "The magnetic resonance imaging of it. " * 2, "magnetic resonance imaging"),
    ],
)
def test_the_terms_command(reladj, write, lang, text, term):
    rows = tsv(reladj("terms", write("a.txt", text), "--lang", lang, "--model", "blank").out)
    assert (rows[0]["term"], rows[0]["frequency"]) == (term, "2")


@pytest.mark.parametrize(
    ("term", "expected"),
    [
        ("concentration plasmatique", "plasma concentration"),
        ("curage ganglionnaire", "lymph node dissection"),
        ("antécédent familial", "family history"),
        ("biopsie rénale", "kidney biopsy"),
    ],
)
def test_the_default_with_corpora(corpora, term, expected):
    assert best(Translator("fr", "en", **corpora), term).text == expected


@pytest.mark.parametrize(
    ("english", "term", "expected", "method"),
    [
        ("a mammary cancer", "cancer du sein", "mammary cancer", "adjective"),
        ("a cerebral oedema", "œdème cérébral", "cerebral oedema", "composition"),
        ("a zorbanic tumour", "tumeur zorbanique", "zorbanic tumour", "cognate"),
        ("the bandwidth", "bande utile", "bandwidth", "lengths"),
        ("a wind power plant", "usine éolienne", "wind power plant", None),
    ],
)
def test_what_a_target_corpus_makes_possible(english, term, expected, method):
    translator = Translator(
        "fr", "en", target_corpus=counts_of("en", *[f"We saw {english}."] * 9), top=10
    )
    found = {t.text: t.method for t in translator.translate(term)}
    assert expected in found and method in (None, found[expected]), found


def test_an_essential_preposition_is_kept():
    assert best(Translator("fr", "en"), "migraine sans aura").text == "migraine without aura"


def test_backing_off_to_a_sub_term():
    entries = [Entry("ganglion sentinelle", "guard node")]
    target = counts_of("en", "It is a guard node technique.")
    for options in ({}, {"methods": ["morin-daille-composition"], "target_corpus": target}):
        translator = Translator("fr", "en", entries=entries, **options)
        assert best(translator, "technique du ganglion sentinelle").text == "guard node technique"


@pytest.mark.parametrize(
    ("method", "term", "expected"),
    [
        ("harastani", "insuffisance rénale", "renal failure"),
        ("harastani", "biopsie rénale", "kidney biopsy"),
        ("morin-daille-composition", "perte de poids", "weight loss"),
        ("morin-daille", "traitement hormonal", "hormonal treatment"),
    ],
)
def test_published_methods(corpora, method, term, expected):
    assert best(Translator("fr", "en", methods=[method], **corpora), term).text == expected


@pytest.fixture(scope="module")
def unknown_word():
    """Only its company shows that a "zibule" is a "wibble"."""
    french = [
        "Le zibule hépatique et le sang.",
        "Le zibule rénal et la fièvre.",
        "La route et le camion.",
    ]
    english = [
        "The hepatic wibble and the blood.",
        "The renal wibble and the fever.",
        "The road toll and the truck.",
    ]
    return {
        "source_corpus": counts_of("fr", *french * 5),
        "target_corpus": counts_of("en", *english * 5),
    }


@pytest.mark.parametrize("association", ["pmi", "log-likelihood"])
@pytest.mark.parametrize("similarity", ["cosine", "jaccard"])
def test_context_vectors(unknown_word, association, similarity):
    options = {"association": association, "similarity": similarity, **unknown_word}
    translator = Translator("fr", "en", methods=["morin-daille"], **options)
    assert best(translator, "zibule hépatique")[::2] == ("hepatic wibble", "morin-daille-context")


def test_confident_terms_teach_word_pairs(unknown_word):
    translator = Translator("fr", "en", **unknown_word)
    assert best(translator, "zibule hépatique")[::2] == ("hepatic wibble", "context")
    assert ("wibble", False) in translator.resources.learned_pairs["zibule"]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"methods": ["magic"]}, "no translation method 'magic'"),
        ({"similarity": "dice"}, "cosine, jaccard"),
        ({"methods": ["harastani"]}, "need a target corpus"),
        ({"methods": ["harastani", "cognate"]}, "decides alone"),
    ],
)
def test_bad_choices_of_method(options, message):
    with pytest.raises(ReladjError, match=message):
        Translator("fr", "en", **options)


def test_the_glossary_command(reladj, tmp_path):
    reladj("glossary", FRENCH, ENGLISH, *PAIR, "-o", tmp_path / "g.tsv", "-o", tmp_path / "g.html")
    rows = {row["term"]: row for row in tsv((tmp_path / "g.tsv").read_text("utf-8-sig"))}
    row = rows["cancer du sein"]
    assert (row["translation"], row["frequency"]) == ("breast cancer", "3")
    assert "cancer mammaire" in row["variants"] and int(row["target_frequency"]) > 2
    assert "cancer du sein" in row["source_example"] and "reast cancer" in row["target_example"]
    assert "lymph node dissection" in (tmp_path / "g.html").read_text("utf-8")


def test_a_review_is_taken_as_corrections(reladj, write):
    review = write(
        "review.tsv",
        "term\tstatus\ttranslation\ncancer mammaire\tedited\tmammary carcinoma\n"
        "perte de poids\trejected\t\nmot absent\taccepted\tmissing word\n",
    )
    rows = tsv(reladj("glossary", FRENCH, ENGLISH, *PAIR, "--corrections", review).out)
    found = {row["term"]: (row["translation"], row["status"]) for row in rows}
    assert found["cancer mammaire"] == ("mammary carcinoma", "edited")
    assert found["mot absent"] == ("missing word", "accepted")
    assert "perte de poids" not in found and "cancer du sein" not in found


def test_learned_folders_are_not_tagged_again(reladj, tmp_path):
    for corpus in (FRENCH, ENGLISH):
        reladj(
            "learn", corpus, "--lang", corpus.name, "--model", "blank", "-o", tmp_path / corpus.name
        )
    again = reladj("glossary", tmp_path / "fr", tmp_path / "en", *PAIR)
    assert "Tagging" not in again.err
    assert again.out == reladj("glossary", FRENCH, ENGLISH, *PAIR).out


def test_mistakes_show_before_any_tagging(reladj, tmp_path):
    for arguments in ((ENGLISH, "-o", tmp_path / "g.pdf"), (tmp_path / "nowhere",)):
        assert "Tagging" not in reladj("glossary", FRENCH, *arguments, *PAIR, code=1).err
