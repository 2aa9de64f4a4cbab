"""Writing French."""

from .. import _relations as relations
from .._generation import COMPLEMENT, Agreement, Construction, Lexeme
from .._romance.generation import RomanceGenerator
from ._inflection import elides

_BEFORE_VOWEL = {"beau": "bel", "nouveau": "nouvel", "vieux": "vieil"}
_DEFINITE = (relations.DEFINITE,)


class FrenchGenerator(RomanceGenerator):
    articles = {
        "en": ("",), "dans": _DEFINITE, "pendant": _DEFINITE, "vers": _DEFINITE,
        "à travers": _DEFINITE, "derrière": _DEFINITE, "comme": ("",), "contre": _DEFINITE,
        "autour de": _DEFINITE, "près de": _DEFINITE, "au-dessus de": _DEFINITE, "sans": ("",),
    }  # fmt: skip

    def in_place(self, name: Lexeme) -> Construction:
        """en France, en Iran, au Japon, aux Pays-Bas, à Paris."""
        if name.plural or (name.gender == "m" and not elides(name.text)):
            return Construction("place", COMPLEMENT, "à", relations.DEFINITE)
        return super().in_place(name)

    def before_noun(self, adjective: str, noun: str, agreement: Agreement) -> str:
        if elides(noun) and not agreement.plural:
            adjective = _BEFORE_VOWEL.get(adjective, adjective)
        return f"{adjective} {noun}"
