"""French plurals, feminines and elision (model-written)."""

import re

from ..spelling import fold
from ..tables import words
from .words import ASPIRATE_H

FEMININE = (
    ("complet", "complète"), ("cret", "crète"), ("quiet", "quiète"), ("blanc", "blanche"),
    ("franc", "franche"), ("frais", "fraîche"), ("sec", "sèche"), ("long", "longue"),
    ("doux", "douce"), ("faux", "fausse"), ("roux", "rousse"), ("vieux", "vieille"),
    ("épais", "épaisse"), ("gros", "grosse"), ("gras", "grasse"), ("bas", "basse"),
    ("bénin", "bénigne"), ("malin", "maligne"), ("grec", "grecque"), ("mou", "molle"),
    ("nul", "nulle"), ("gentil", "gentille"),
    ("bref", "brève"), ("eau", "elle"), ("gu", "guë"), ("eux", "euse"),
    ("teur", "trice"), ("ieur", "ieure"), ("jeur", "jeure"), ("mineur", "mineure"),
    ("meilleur", "meilleure"), ("eur", "euse"), ("eil", "eille"), ("el", "elle"), ("en", "enne"),
    ("on", "onne"), ("er", "ère"), ("et", "ette"), ("f", "ve"), ("c", "que"), ("e", "e"), ("", "e"),
)  # fmt: skip
# Whole words, where the ending would mislead.
_OWN_FEMININE = {
    "fou": "folle", "sot": "sotte", "tiers": "tierce", "favori": "favorite", "jaloux": "jalouse",
    "andalou": "andalouse", "métis": "métisse", "las": "lasse", "exprès": "expresse",
    "paysan": "paysanne", "désuet": "désuète", "replet": "replète", "dissous": "dissoute",
    "hébreu": "hébraïque", "tout": "toute", "vieillot": "vieillotte", "majeur": "majeure",
}  # fmt: skip
_PLURAL_IN_S = words("""
    natal prénatal périnatal postnatal naval fatal banal bancal bal cal carnaval chacal festival
    récital régal aval bleu pneu émeu landau sarrau
""")
_PLURAL_IN_AUX = words("bail corail émail soupirail travail télétravail vantail vitrail")
_PLURAL_IN_OUX = words("bijou caillou chou genou hibou joujou pou")
_OWN_PLURAL = {
    "œil": "yeux", "ciel": "cieux", "aïeul": "aïeux", "monsieur": "messieurs", "tout": "tous",
    "madame": "mesdames", "bétail": "bétail",
}  # fmt: skip
# A compound that starts with one of these verbs has one form: des porte-avions.
VERBAL_ELEMENTS = words("""
    porte pare brise coupe casse chauffe lave gratte compte tire passe presse ouvre essuie sèche
    taille cache garde perce attrape abat monte pèse repose serre appuie savoir laissez rendez
""")
PREPOSITIONAL_ELEMENTS = words("de d à en sur")
_ELIDED_Y = ("yeux", "ytt", "ypér")
_NOT_ELIDED = ("onz", "oui", "ouate", "ouistiti")


def elides(phrase: str) -> bool:
    word = phrase.lower()
    if word.startswith(_ELIDED_Y):
        return True
    aspirate = word.startswith(ASPIRATE_H + _NOT_ELIDED) or re.match(r"(halls?|halos?)\b", word)
    return fold(word[:1]) in (*"aeiouh", "oe") and not aspirate


def feminine(adjective: str) -> str:
    if adjective in _OWN_FEMININE:
        return _OWN_FEMININE[adjective]
    ending, other = next(pair for pair in FEMININE if adjective.endswith(pair[0]))
    return adjective.removesuffix(ending) + other


def plural(word: str) -> str:
    if word in _OWN_PLURAL:
        return _OWN_PLURAL[word]
    if word.endswith(("s", "x", "z")) or not word[-1:].islower():
        return word
    if word in _PLURAL_IN_S:
        return word + "s"
    if word in _PLURAL_IN_AUX or word.endswith("al"):
        return word[: word.rindex("a")] + "aux"
    return word + ("x" if word in _PLURAL_IN_OUX or word.endswith(("au", "eu", "œu")) else "s")
