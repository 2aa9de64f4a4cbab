"""A quick tokenizer for bitexts, the same for every language."""

import re
import unicodedata

_FRENCH_ELIDED = "[cdjlmnst]|qu|jusqu|lorsqu|puisqu|quoiqu|aujourd"
_ELIDED = f"{_FRENCH_ELIDED}|un|[dns]?[aeu]ll|quest|quell"
_INVERTED = r"(?:t-)?(?:je|tu|ils?|elles?|on|nous|vous|ce|ci|là|moi|y|en)\b(?!-)"
_TOKEN = re.compile(
    rf"""
    (?i:{_ELIDED})'(?=\w\w|[ayà]\b)
    | (?<!')(?i:{_FRENCH_ELIDED})'(?=\s+(?i:[aeiouyhàâéèêîôœ]))  # "l' espace"
    | (?<=\w)'(?i:s|t|re|ve|ll|d|m)\b               # English clitics
    | -{_INVERTED}
    | \d+(?:[.,]\d+)*(?![\w-])
    | (?:M|MM|Mr|Mrs|Ms|Dr|hon|[A-Z](?:\.[A-Z])+)\.
    | \w+(?:-(?!{_INVERTED})\w+)*
    | \.\.\. | \S
    """,
    re.VERBOSE,
)
_TYPOGRAPHY = str.maketrans("’‐‑", "'--", "\u00ad\u200b\ufeff")


def tokenize(text: str) -> list[str]:
    """Punctuation, elided words and clitics are tokens. A hyphenated compound stays whole."""
    return _TOKEN.findall(_normalised(text))


def token_spans(text: str) -> tuple[str, list[tuple[int, int]]]:
    """The normalised text, and the character range in it of each token of `tokenize`."""
    text = _normalised(text)
    return text, [match.span() for match in _TOKEN.finditer(text)]


def _normalised(text: str) -> str:
    return text if text.isascii() else unicodedata.normalize("NFC", text).translate(_TYPOGRAPHY)
