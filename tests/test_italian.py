import pytest
from conftest import pairs

from spacy_reladj.lang import get_grammar

ITALIAN = get_grammar("it")


def test_plurals():
    forms = pairs("""
        uomo>uomini, vaso>vasi, cellula>cellule, rete>reti, problema>problemi, norma>norme,
        firma>firme, artista>artisti, pianeta>pianeti, medico>medici, carico>carichi, banco>banchi,
        farmaco>farmaci, luogo>luoghi, biologo>biologi, catalogo>cataloghi, banca>banche,
        collega>colleghi, studio>studi, rinvio>rinvii, faccia>facce, farmacia>farmacie,
        allergia>allergie, malattia>malattie, città>città, crisi>crisi, serie>serie, foto>foto,
        gas>gas, computer>computer, software>software, cinema>cinema, mano>mani, ala>ali,
        uovo>uova, osso>ossa, superficie>superfici, portaerei>portaerei,
        vaso sanguigno>vasi sanguigni, turbina eolica>turbine eoliche, osso lungo>ossa lunghe,
        datore di lavoro>datori di lavoro, parola chiave>parole chiave,
        piccola impresa>piccole imprese, sistema nervoso centrale>sistemi nervosi centrali
    """)
    assert {singular: ITALIAN.plural(singular) for singular in forms} == forms


@pytest.mark.parametrize(
    "forms",
    [
        "sanguigno sanguigna sanguigni sanguigne",
        "renale renale renali renali",
        "pubblico pubblica pubblici pubbliche",
        "antico antica antichi antiche",
        "cardiaco cardiaca cardiaci cardiache",
        "lungo lunga lunghi lunghe",
        "finanziario finanziaria finanziari finanziarie",
        "grigio grigia grigi grigie",
        "liscio liscia lisci lisce",
        "produttore produttrice produttori produttrici",
        "socialista socialista socialisti socialiste",
        "minimo minima minimi minime",
        "europeo europea europei europee",
        "blu blu blu blu",
        "online online online online",
        "antincendio antincendio antincendio antincendio",
        "di_bordo di_bordo di_bordo di_bordo",
    ],
)
def test_adjectives(forms):
    forms = [form.replace("_", " ") for form in forms.split()]
    assert [ITALIAN.agree(forms[0], g, p) for p in (False, True) for g in "mf"] == forms


@pytest.mark.parametrize(
    ("preposition", "noun", "article", "expected"),
    [
        ("di", "polmone", "m", "del polmone"),
        ("di", "stomaco", "m", "dello stomaco"),
        ("di", "acqua", "f", "dell'acqua"),
        ("di", "animali", "mp", "degli animali"),
        ("a", "imprese", "fp", "alle imprese"),
        ("a", "acqua", "", "ad acqua"),
        ("in", "sangue", "m", "nel sangue"),
        ("su", "redditi", "mp", "sui redditi"),
        ("per", "zucchero", "m", "per lo zucchero"),
    ],
)
def test_complements(preposition, noun, article, expected):
    assert ITALIAN.complement(preposition, noun, article) == expected


def test_participles():
    forms = pairs("saldare>saldato, fornire>fornito, ridurre>ridotto, proteggere>protetto")
    assert {verb: ITALIAN.participles(verb)[0] for verb in forms} == forms
