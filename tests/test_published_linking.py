"""The papers' own examples."""

import pytest
import spacy
from conftest import tsv

from spacy_reladj.corpus.adjective_lists import AdjectiveLists
from spacy_reladj.corpus.cooccurrence import Cooccurrences
from spacy_reladj.corpus.counting import count_docs
from spacy_reladj.corpus.learning import ALL_METHODS, Settings, analyse_all
from spacy_reladj.corpus.stepwise import StepwiseLinker
from spacy_reladj.errors import ReladjError
from spacy_reladj.morphology.candidates import BaseCandidate

FILLER = "Il pleut sur la ville. " * 60


def counts_of(*texts):
    return count_docs(spacy.blank("fr").pipe(texts), "fr")


def link(adjective, counts, *methods, lang="fr"):
    return analyse_all([adjective], lang, counts, Settings(methods))[0].base_noun


def test_roots():
    lists = AdjectiveLists(counts_of(
        "une masse tumorale, une barrière hématotumorale, un corps dégradable, un sac "
        "biodégradable, une glande thyroïdienne, un état hypothyroïdien"
    ))  # fmt: skip
    assert lists.roots == {"hémato": True, "bio": False}


def test_the_four_lists():
    lists = AdjectiveLists(counts_of(
        "une masse tumorale, un effet antitumoral et préventif, un tissu osseux tumoral, "
        "une lésion cutanée osseuse, une zone dangereuse tumorale, une zone très dangereuse, "
        "une forme rapide tumorale qui évolue rapidement"
    ))  # fmt: skip
    assert lists.lists == {
        1: {"antitumoral"},
        2: {"tumoral"},
        3: {"osseux", "cutané"},
        4: {"préventif"},
    }
    assert "dangereux" in lists.baseline and "rapide" not in lists.baseline


def test_context_takes_serique_to_serum():
    counts = counts_of(
        "la concentration sérique, la concentration du sérum, le dosage sérique, le dosage du "
        "sérum, le début de la série, une voiture rouge, le moteur de la voiture"
    )
    assert link("sérique", counts, "harastani-letters") != "sérum"
    assert link("sérique", counts, "harastani-context") == "sérum"


def test_the_linking_steps():
    counts = counts_of(
        "un effet oncogénique de cet oncogène, un gène, une thérapie génique, la clinique"
    )
    assert link("hépatique", counts, "harastani-suppletive") == "foie"
    assert link("oncogénique", counts, "harastani-prefix") == "oncogène"
    assert link("clinique", counts, "harastani-consistency") == "clinique"


def test_one_stem_with_two_nouns_loses_its_links():
    links = {"costal": "côte", "costier": "coste", "basal": "base", "basique": "base"}
    linker = StepwiseLinker("fr")
    linker.link = lambda adjective: [BaseCandidate(links[adjective], 1.0, "")]
    assert [word for word, found in linker.link_all(links).items() if found] == ["basal", "basique"]


@pytest.fixture(scope="module")
def anatomy():
    near = [
        "le kyste et la masse kystique", "une aorte et sa valve aortique",
        "le lipide et son taux lipidique",
        "une artère et sa paroi artérielle", "une industrie et sa zone industrielle",
        "le pharynx et le mur pharyngien", "le pharynx et le mur pharyngé",
        "le larynx et le nerf laryngien", "le larynx et le nerf laryngé",
        "le caractère et un trouble caractériel",
    ]  # fmt: skip
    apart = ["le spasme", "un état spasmique", "la pierre et le pierrier", FILLER]
    return counts_of(*near, *apart, *["le cortex et l'os cortical. " + FILLER * 4] * 20)


def test_rules_are_induced_from_cooccurrence(anatomy):
    found = {d.adjective: d for d in Cooccurrences(anatomy).derivations()}
    assert found["kystique"][1:4] == ("kyste", ("ique", "e"), 3)
    assert found["cortical"].stems == 1 and found["cortical"].association > 50
    assert "industriel" not in found  # its rule is seen once, with a weak association


def test_the_open_points(anatomy):
    assert link("artériel", anatomy, "zweigenbaum") is None
    assert link("artériel", anatomy, "zweigenbaum-short") == "artère"
    assert link("spasmique", anatomy, "zweigenbaum") is None
    assert link("spasmique", anatomy, "zweigenbaum-rules") == "spasme"
    both = ("pharyngien", "pharyngé")
    assert {link(a, anatomy, "zweigenbaum") for a in both} == {"pharynx", None}
    assert {link(a, anatomy, "zweigenbaum-several") for a in both} == {"pharynx"}


@pytest.mark.parametrize(
    ("adjective", "noun"), [("aziendale", "azienda"), ("creditizio", "credito"), ("rosso", None)]
)
def test_cartonis_lexicon_extension(adjective, noun):
    assert link(adjective, None, "cartoni", lang="it") == noun


@pytest.mark.parametrize("method", ALL_METHODS)
def test_every_method_runs_by_name(reladj, write, method):
    words, corpus = write("w.txt", "kystique\n"), write("c.txt", "Le kyste est une masse kystique.")
    arguments = ("--lang", "fr", "--model", "blank", "--corpus", corpus, "--method", method)
    (row,) = tsv(reladj("base", words, *arguments).out)
    assert row["adjective"] == "kystique" and row["base_noun"] in ("kyste", "")


@pytest.mark.parametrize(
    ("methods", "message"),
    [
        (["magic"], "Use: lexicon"),
        (["zweigenbaum"], "needs a corpus"),
        (["rule", "cartoni"], "alone"),
    ],
)
def test_bad_choices_of_method(methods, message):
    with pytest.raises(ReladjError, match=message):
        analyse_all(["rénal"], "fr", None, Settings(methods))
