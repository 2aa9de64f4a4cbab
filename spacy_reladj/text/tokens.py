"""A quick tokenizer for bitexts, the same for every language."""

import re
import unicodedata

_ELIDED = "[cdjlmnst]|qu|jusqu|lorsqu|puisqu|quoiqu|aujourd|un|[dns]?[aeu]ll|quest|quell"
_INVERTED = r"(?:t-)?(?:je|tu|ils?|elles?|on|nous|vous|ce|ci|là|moi|y|en)\b(?!-)"
_TOKEN = re.compile(
    rf"""
    (?i:{_ELIDED})'(?=\w\w|[ayà]\b)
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
    if not text.isascii():
        text = unicodedata.normalize("NFC", text).translate(_TYPOGRAPHY)
    return _TOKEN.findall(text)
