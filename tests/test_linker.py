import pytest

from spacy_reladj.errors import UnknownMethodError
from spacy_reladj.lang import get_lexicon
from spacy_reladj.morphology.linker import Linker, default_linker
from spacy_reladj.morphology.rules import SuffixRules
from spacy_reladj.morphology.similarity import edit_distance, lcs_similarity


@pytest.mark.parametrize(
    ("lang", "adjective", "noun", "prefix"),
    [
        ("fr", "pulmonaire", "poumon", None),
        ("fr", "forestier", "forêt", None),
        ("fr", "Hépatiques", "foie", None),
        ("fr", "rénaux", "rein", None),
        ("fr", "anticonstitutionnel", "constitution", "anti"),
        ("fr", "intra-vésical", "vessie", "intra"),
        ("fr", "péripancréatique", "pancréas", "péri"),
        ("fr", "canadienne", "Canada", None),
        ("fr", "statorique", "stator", None),
        ("fr", "blorfologique", "blorfologie", None),
        ("it", "aziendale", "azienda", None),
        ("it", "epatiche", "fegato", None),
        ("it", "anticostituzionale", "costituzione", "anti"),
        ("en", "renal", "kidney", None),
        ("en", "intrahepatic", "liver", "intra"),
        ("en", "cartographic", "cartography", None),
    ],
)
def test_base_nouns(lang, adjective, noun, prefix):
    analysis = default_linker(lang).analyse_word(adjective)
    assert (analysis.base_noun, analysis.prefix) == (noun, prefix)


@pytest.mark.parametrize("word", ["petit", "rapide", "rouge", "lavable", "xqzt", "", "a" * 500])
def test_it_abstains(word):
    assert default_linker("fr").analyse_word(word).base_noun is None


def test_candidates_are_ranked_and_typed(nlp):
    candidates = nlp("une lésion kystique")[2]._.base_candidates
    assert candidates[0].noun == "kyste" and candidates[0].method == "rule"
    assert [c.score for c in candidates] == sorted((c.score for c in candidates), reverse=True)


@pytest.mark.parametrize(
    ("noun", "adjective"),
    [
        ("foie", "hépatique"),
        ("Poumons", "pulmonaire"),
        ("kyste", "kystique"),
        ("Canada", "canadien"),
    ],
)
def test_a_nouns_adjectives(nlp, noun, adjective):
    assert adjective in nlp.get_pipe("reladj_linker").adjectives_of(noun)


def test_letter_similarity_matches_the_paper():
    assert lcs_similarity("forestier", "forêt") == pytest.approx(16 / 45)
    assert edit_distance("forestier", "foret") == 4
    assert edit_distance("sportif", "sportiv") == edit_distance("été", "ètè") / 2 == 0.5


def test_rules_generalise_and_do_not_copy_single_words():
    pairs = [("kystique", ["kyste"]), ("aortique", ["aorte"]), ("forestier", ["forêt"])]
    rules = SuffixRules.learn(pairs)
    assert [noun for noun, _ in rules.apply("lipidique")] == ["lipide"]
    assert rules.apply("forestier") == []


def test_methods_are_selected_by_name():
    assert Linker("fr", methods=["suppletive"]).analyse("hépatique").base.method == "suppletive"
    with pytest.raises(UnknownMethodError, match="similarity"):
        Linker("fr", methods=["magic"])


@pytest.mark.parametrize("lang", ["fr", "it", "en"])
def test_each_language_has_hundreds_of_stems(lang):
    assert len(get_lexicon(lang).suppletive_stems) > 500


@pytest.mark.parametrize(
    "adjective",
    "postoperative preoperative intravenous prenatal contralateral multilateral bronchial".split(),
)
def test_an_antonym_does_not_make_an_adjective_qualifying(pipelines, adjective):
    assert default_linker("en").analyse(adjective).relational
    assert pipelines["en"](f"The {adjective} treatment was given.")[1]._.is_reladj
