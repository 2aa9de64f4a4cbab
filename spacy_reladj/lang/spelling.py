"""Spelling differences that never make two words."""

import unicodedata

_TYPOGRAPHY = str.maketrans(
    dict.fromkeys("’‘ʼ´`", "'")
    | dict.fromkeys("‐‑", "-")
    | dict.fromkeys("\u00ad\u200b\ufeff", "")
    | {"œ": "oe", "æ": "ae"}
)
_ACCENTS = str.maketrans("àáâäçèéêëìíîïòóôöùúûüÿñ", "aaaaceeeeiiiioooouuuuyn")
_ACCENTS.update(str.maketrans({"œ": "oe"}))


def plain(text: str) -> str:
    """Lower case, composed accents, straight apostrophes, no ligatures."""
    if text.isascii():
        return text.lower()
    return unicodedata.normalize("NFKC", text.lower().translate(_TYPOGRAPHY))


def fold(text: str) -> str:
    """Drop the accents of lower-case text."""
    return text if text.isascii() else text.translate(_ACCENTS)
