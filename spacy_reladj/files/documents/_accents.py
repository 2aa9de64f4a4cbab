"""Accents that TeX draws as characters of their own: "r´enale", "fran¸cais", "chaˆıne"."""

import re
import unicodedata
from itertools import product

from ...lang import get_lexicon

MAX_ACCENTS = 4

# Each with its combining form, and the letters that it goes on.
_ACCENTS = {
    "´": ("\u0301", "aeiou"), "`": ("\u0300", "aeiou"), "ˆ": ("\u0302", "aeiou"),
    "¨": ("\u0308", "aeiouy"), "¸": ("\u0327", "c"), "˜": ("\u0303", "nao"),
}  # fmt: skip
_MARKS = "".join(_ACCENTS)
_ANY = re.compile(f"[{_MARKS}]")
# Extraction may put a space beside an accent.
_LETTERS = f"[^\\W\\d_{_MARKS}]*"
_WORD = re.compile(f"(?<![^\\W\\d_]){_LETTERS}(?: ?[{_MARKS}] ?{_LETTERS}){{1,{MAX_ACCENTS}}}")
_PIECE = re.compile(f"( ?)([{_MARKS}])( ?)")


def mend_accents(text: str, lang: str | None) -> str:
    """The reading that gives known words wins, so the "´" of "l´eau" stays an apostrophe."""
    if not lang or not _ANY.search(text):
        return text
    lexicon = get_lexicon(lang)
    # A backtick alone is more often a quotation mark, or code.
    typeset = len(re.findall("[a-z]´ ?e", text)) > 1

    def likelihood(reading: str) -> tuple[float, int]:
        words = re.findall(r"[^\W\d_]+", lexicon.grammar.normalize(reading))
        return min(map(lexicon.zipf, words), default=0.0), -len(words)

    def mend(match: re.Match[str]) -> str:
        found = match[0]
        start, end = re.match(r"([^\W\d_]*)´", found), found.rstrip()[-1]
        elided = start and lexicon.grammar.function_words.get(start[1].lower() + "'")
        if end == "`" and not typeset and found.count("`") > 1:
            return found
        best = max(_readings(found), key=likelihood, default=found)
        known = likelihood(best)[0] > (2.0 if elided or not typeset else 0.0)
        return best if known or ("´" in found and typeset and not elided) else found

    return _WORD.sub(mend, text)


def _readings(word: str) -> list[str]:
    """Each accent on the letter after it or before it, with or without the spaces beside it."""
    first, *rest = _PIECE.split(word.replace("ı", "i"))
    joints = [rest[i : i + 4] for i in range(0, len(rest), 4)]
    found = []
    for choices in product(
        ("after", "before", "after, apart", "before, apart"), repeat=len(joints)
    ):
        text = first
        for (left, mark, right, letters), choice in zip(joints, choices, strict=True):
            combining, bases = _ACCENTS[mark]
            apart = choice.endswith("apart")
            if choice.startswith("after") and letters and letters[0].lower() in bases:
                text += left * (apart or not text) + letters[0] + combining + letters[1:]
            elif choice.startswith("before") and text and text[-1].lower() in bases:
                text += combining + right * (apart or not letters) + letters
            else:
                break
        else:
            found.append(unicodedata.normalize("NFC", text))
    return list(dict.fromkeys(found))
