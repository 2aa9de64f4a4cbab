"""Italian plurals, participles and articles (model-written)."""

import re

from ..spelling import fold
from ..tables import words

_IMPURE = re.compile(r"s[^aeiou\W]|z|x|y|j|gn|ps|pn|i[aeou]")
_BODY_AND_MEASURE = {
    "uovo": "uova", "osso": "ossa", "braccio": "braccia", "dito": "dita", "labbro": "labbra",
    "ciglio": "ciglia", "sopracciglio": "sopracciglia", "ginocchio": "ginocchia", "paio": "paia",
    "lenzuolo": "lenzuola", "centinaio": "centinaia", "migliaio": "migliaia", "miglio": "miglia",
    "orecchio": "orecchie", "corno": "corna", "carcere": "carceri", "grido": "grida",
}  # fmt: skip
FEMININE_IN_PLURAL = frozenset(_BODY_AND_MEASURE)
IRREGULAR = _BODY_AND_MEASURE | {
    "uomo": "uomini", "gentiluomo": "gentiluomini", "dio": "dei", "bue": "buoi", "ala": "ali",
    "arma": "armi", "mano": "mani", "tempio": "templi", "moglie": "mogli", "eco": "echi",
    "superficie": "superfici", "belga": "belgi", "capoluogo": "capoluoghi",
    "capogruppo": "capigruppo", "capofamiglia": "capifamiglia", "caposquadra": "capisquadra",
    "effigie": "effigi",
}  # fmt: skip
_INVARIABLE = words("""
    cinema euro video stereo vaglia sosia gorilla boa lama panda cobra delta gamma beta alfa re tre
    file database software hardware byte mouse service performance governance release routine
    device cache image office franchise garage reportage stage vintage zoo kilo frigo
    retroterra entroterra doposcuola dopoguerra cavalcavia zero aloe karma mascara
""")
# A verb and its object make a noun with one form: i portalettere, gli spazzaneve.
_VERB_AND_OBJECT = re.compile(
    "(porta|salva|spazza|lava|aspira|apri|conta|copri|taglia|trita|scalda|tosta)"
    "(lettere|gente|neve|stoviglie|polvere|scatole|gocce|aerei|erba|carne|pane|voce|cenere)"
)
_STRESSED_I = ("invio", "avvio", "pendio", "addio", "oblio", "natio", "restio", "ronzio")
NATIVE_IN_E = ("ione", "ore", "ale", "are", "ile", "nte", "ice", "ese", "ite", "ine", "ide", "ole")
# An infinitive's ending, and those of its two participles.
PARTICIPLES = (
    ("fare", "fatto", "facente"), ("are", "ato", "ante"), ("durre", "dotto", "ducente"),
    ("porre", "posto", "ponente"), ("trarre", "tratto", "traente"), ("ngere", "nto", "ngente"),
    ("mettere", "messo", "mittente"), ("prendere", "preso", "prendente"),
    ("scrivere", "scritto", "scrivente"), ("teggere", "tetto", "teggente"),
    ("reggere", "retto", "reggente"), ("gliere", "lto", "gliente"), ("idere", "iso", "idente"),
    ("primere", "presso", "primente"), ("ludere", "luso", "ludente"), ("prire", "perto", "prente"),
    ("volgere", "volto", "volgente"), ("ffrire", "fferto", "ffrente"), ("ere", "uto", "ente"),
    ("ire", "ito", "ente"),
)  # fmt: skip


def is_invariable(noun: str, feminine: bool) -> bool:
    return (
        not noun.endswith(("o", "a", "e"))
        or not noun[-2:].islower()
        or noun.endswith("ie")
        or (feminine and noun.endswith("o"))  # foto, auto
        or (noun in _INVARIABLE and not (feminine and noun.endswith("a")))  # i lama, le lame
        or bool(_VERB_AND_OBJECT.fullmatch(noun))
    )


def plurals(word: str, feminine: bool) -> tuple[str, ...]:
    """The likeliest first. Which is right depends on the stress, which spelling does not show."""
    stem = word[:-1]
    if word.endswith(("ca", "ga")):
        return (stem + ("he" if feminine else "hi"),)
    if word.endswith(("cia", "gia")) and feminine:
        after_vowel, stressed = word[-4:-3] in "aeiou", word.endswith(("algia", "ergia", "urgia"))
        return (stem + "e",) if after_vowel or stressed else (stem[:-1] + "e",)
    if word.endswith("a"):
        return (stem + "e",) if feminine else (stem.removesuffix("i") + "i",)
    if word.endswith(("ico", "iaco", "ologo", "fago")):
        return stem + "i", stem + "hi"
    if word.endswith(("co", "go")):
        return stem + "hi", stem + "i"
    if word.endswith("io"):
        return (stem + "i",) if word.endswith(_STRESSED_I) or word in ("zio", "pio") else (stem,)
    return (stem + "i",)


def article(phrase: str, features: str) -> str:
    word = fold(phrase.lower())
    impure = bool(_IMPURE.match(word))
    vowel = word[:1] in "aeiouh" and not impure
    if features == "fp":
        return "le"
    if features == "mp":
        return "gli" if vowel or impure else "i"
    if vowel:
        return "l'"
    return "la" if features == "f" else "lo" if impure else "il"
