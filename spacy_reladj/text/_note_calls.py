"""Raised numbers and signs that call a note, and are no part of the word that they follow."""

import re

_RAISED = str.maketrans("0123456789+-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻")
# After a short word, a raised number is a power or a charge: m², cm³, Ca²⁺.
_WORD = r"(?:(?<=[^\W\d_]{4})|(?<=[A-Z]{3})|(?<=[.,;:!?)»”]))"
RAISED_CALL = re.compile(_WORD + r"[⁰¹²³⁴-⁹]+(?:[,˒⁻–][⁰¹²³⁴-⁹]+)*(?![\w⁺⁻])")
# Text taken from a PDF has lost the raising.
FLAT_CALL = re.compile(r"(?<=[a-zà-ÿ]{4})(?:\d{1,3}(?:[,–-]\d{1,3})*|[*†‡]+|\[\^?\d[\d,–-]*\]?)$")
_CALL = re.compile(
    r"\s*[\[(]?(?:[\d\s,;–-]*\d|[*†‡§]+|[a-z](?:,\s?[a-z])*|[ivx]+|note \d+)[\])]?\s*"
)
_POWER = re.compile(r"[\d+−-]+")
_TAKES_POWER = re.compile(
    r"(?:\d|\b(?:[kcdmµμn]?m|s|h|kg|g|[mdc]?[lL]|mol|min|[A-Z][a-z]?|[a-z]))$"
)


def superscript(before: str, raised: str) -> str:
    """What a raised stretch of a document adds to the text before it."""
    before = before[-10:]
    if _POWER.fullmatch(raised) and _TAKES_POWER.search(before):
        return raised.replace("−", "-").translate(_RAISED)
    ordinal = raised.isalpha() and re.search(r"(?:\d|\b[IVXLC]+|\b[MDNn])$", before)
    if ordinal or not (_CALL.fullmatch(raised) or raised.strip() in ("", "TM", "MD", "MC", "®")):
        return raised
    return " " if raised != raised.strip() else ""
