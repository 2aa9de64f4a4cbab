"""Spelling differences that never make two words."""

import unicodedata

_TYPOGRAPHY = str.maketrans("’‘ʼ´`‐‑", "'''''--", "\u00ad\u200b\ufeff")
_ACCENTS = str.maketrans("àáâäçèéêëìíîïòóôöùúûüÿñ", "aaaaceeeeiiiioooouuuuyn")
_ACCENTS_AND_LIGATURES = {code: chr(to) for code, to in _ACCENTS.items()} | {ord("œ"): "oe"}


def plain(text: str) -> str:
    """Lower case, composed accents, straight apostrophes, no ligatures."""
    if text.isascii():
        return text.lower()
    text = unicodedata.normalize("NFKC", text.translate(_TYPOGRAPHY)).lower()
    return text.replace("œ", "oe").replace("æ", "ae")


def fold(text: str) -> str:
    """Drop the accents of lower-case text."""
    if text.isascii():
        return text
    text = text.replace("é", "e")  # most words have no other accent, and this is much faster
    return text if text.isascii() else text.translate(_ACCENTS_AND_LIGATURES)
