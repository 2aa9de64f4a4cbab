import pytest
from conftest import pairs

from spacy_reladj.lang import get_grammar, get_lexicon

FRENCH = get_grammar("fr")


def test_plurals():
    forms = pairs("""
        cancer>cancers, cheval>chevaux, festival>festivals, travail>travaux, vitrail>vitraux,
        détail>détails, tuyau>tuyaux, réseau>réseaux, feu>feux, pneu>pneus, bijou>bijoux,
        trou>trous, œil>yeux, prix>prix, gaz>gaz, virus>virus, ADN>ADN, sous-produit>sous-produits,
        chef-lieu>chefs-lieux, arc-en-ciel>arcs-en-ciel, porte-avions>porte-avions,
        pare-brise>pare-brise, vaisseau sanguin>vaisseaux sanguins, pomme de terre>pommes de terre,
        centrale nucléaire>centrales nucléaires, petite entreprise>petites entreprises,
        conseil général de l'ordre>conseils généraux de l'ordre, cellule B>cellules B,
        volant d'inertie>volants d'inertie, moteur à explosion>moteurs à explosion
    """)
    assert {singular: FRENCH.plural(singular) for singular in forms} == forms


@pytest.mark.parametrize(
    "forms",
    [
        "rénal rénale rénaux rénales",
        "naval navale navals navales",
        "nerveux nerveuse nerveux nerveuses",
        "public publique publics publiques",
        "annuel annuelle annuels annuelles",
        "éolien éolienne éoliens éoliennes",
        "financier financière financiers financières",
        "actif active actifs actives",
        "aigu aiguë aigus aiguës",
        "moteur motrice moteurs motrices",
        "porteur porteuse porteurs porteuses",
        "supérieur supérieure supérieurs supérieures",
        "nouveau nouvelle nouveaux nouvelles",
        "bénin bénigne bénins bénignes",
        "complet complète complets complètes",
        "tiers tierce tiers tierces",
        "sous-marin sous-marine sous-marins sous-marines",
        "vidéo vidéo vidéo vidéo",
        "standard standard standard standard",
        "de_nuit de_nuit de_nuit de_nuit",
        "in_vitro in_vitro in_vitro in_vitro",
        "peu_profond peu_profonde peu_profonds peu_profondes",
    ],
)
def test_adjectives(forms):
    forms = [form.replace("_", " ") for form in forms.split()]
    assert [FRENCH.agree(forms[0], g, p) for p in (False, True) for g in "mf"] == forms


@pytest.mark.parametrize(
    ("preposition", "noun", "article", "expected"),
    [
        ("de", "poumon", "m", "du poumon"),
        ("de", "eau", "f", "de l'eau"),
        ("de", "éolienne", "", "d'éolienne"),
        ("de", "hanche", "f", "de la hanche"),
        ("de", "hauteur", "", "de hauteur"),
        ("de", "huile", "", "d'huile"),
        ("de", "yeux", "mp", "des yeux"),
        ("à", "marché", "m", "au marché"),
        ("à", "entreprises", "fp", "aux entreprises"),
        ("autour de", "rein", "m", "autour du rein"),
    ],
)
def test_complements(preposition, noun, article, expected):
    assert FRENCH.complement(preposition, noun, article) == expected


def test_participles():
    forms = pairs("souder>soudé, fournir>fourni, couvrir>couvert, produire>produit, vendre>vendu")
    assert {verb: FRENCH.participles(verb)[0] for verb in forms} == forms


def test_a_prefix_leaves_the_gender():
    assert [get_lexicon("fr").gender(n) for n in ("microsystème", "microvalve")] == ["m", "f"]
