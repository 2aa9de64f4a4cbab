"""Writing Italian."""

from .. import _relations as relations
from .._generation import Agreement
from .._romance.generation import RomanceGenerator
from ._inflection import article

_DEFINITE = (relations.DEFINITE,)
# By the article that the noun would take.
_SHORTENED = {
    ("buono", "il"): "buon", ("buono", "l'"): "buon", ("bello", "il"): "bel",
    ("belli", "i"): "bei", ("belli", "gli"): "begli",
}  # fmt: skip


class ItalianGenerator(RomanceGenerator):
    articles = {
        "durante": _DEFINITE, "verso": _DEFINITE, "attraverso": _DEFINITE, "dietro": _DEFINITE,
        "senza": ("",), "come": ("",), "mediante": ("",), "contro": _DEFINITE,
        "dopo": _DEFINITE, "intorno a": _DEFINITE, "vicino a": _DEFINITE, "prima di": _DEFINITE,
    }  # fmt: skip

    def before_noun(self, adjective: str, noun: str, agreement: Agreement) -> str:
        definite = article(noun, agreement.gender + "p" * agreement.plural)
        return f"{_SHORTENED.get((adjective, definite), adjective)} {noun}"

    def conjunction(self, conjunction: str, following: str) -> str:
        euphonic = conjunction == following[:1] == "e" and not following.startswith("ed")
        return "ed" if euphonic else conjunction
