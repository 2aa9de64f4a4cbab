"""Undoing what typesetting and conversion do to a text."""

import re
import unicodedata
from statistics import median

from ...lang import get_grammar
from ...text._lines import is_in_list
from ...text._note_calls import RAISED_CALL
from ._accents import mend_accents
from ._pages import without_running_lines
from .hyphenation import mend_words

# Shorter lines are a list, and longer ones are whole paragraphs.
WRAP_WIDTHS = (25, 200)

_REPLACEMENTS = {
    **dict.fromkeys(map(chr, (*range(9), *range(14, 32), 127)), " "),
    # Windows-1252 that was once read as Latin-1: "c\x9cur".
    **{chr(code): bytes([code]).decode("cp1252", "ignore") for code in range(0x80, 0xA0)},
    **dict.fromkeys("\xa0\u202f\u205f\u3000", " "),
    **dict.fromkeys(map(chr, range(0x2000, 0x200B)), " "),
    **dict.fromkeys("\r\v\f\x85\u2028", "\n"),
    **dict.fromkeys("\xad\u200b\u200e\u200f\u2060\ufeff\ufffe\uffff", ""),
    **dict.fromkeys("\u2010\u2011", "-"),
    **{chr(code): unicodedata.normalize("NFKC", chr(code)) for code in range(0xFB00, 0xFB07)},
    "\u2029": "\n\n",
}
_ODD = re.compile(f"[{''.join(_REPLACEMENTS)}\ud800-\udfff]")
_SOFT_BREAK = re.compile(r"\xad[ \t]*[\n\r\f][ \t]*")
_COLOUR_CODE = re.compile(r"\x1b\[[\d;]*m")
_OPEN_LINE_END = re.compile(r"\n(?<=[^\n.!?:;]\n)[ \t]*(?=(\w))")
_RAISED = re.compile("[⁰¹²³⁴-⁹]")
_FIRST_WORD = re.compile(r"[ \t]*([\w(«“]\S*)")


def clean_text(text: str, lang: str | None = None) -> str:
    """Text with none of these faults comes back unchanged."""
    text = text.replace("\r\n", "\n")
    if "\f" in text:  # pages, from a converter of PDF
        text = "\n".join(without_running_lines(text.split("\f")))
    text = _SOFT_BREAK.sub("", text)
    text = _ODD.sub(lambda odd: _REPLACEMENTS.get(odd[0], ""), _COLOUR_CODE.sub("", text))
    text = mend_accents(unicodedata.normalize("NFC", text), lang)
    if _RAISED.search(text):
        text = RAISED_CALL.sub("", text)
    if "\n" not in text:
        return text
    width = _wrap_width(text, lang)  # before mending, which makes one line of two
    text = mend_words(text, lang)
    return _unwrap(text, width, lang) if width else text


def _wrap_width(text: str, lang: str | None) -> float | None:
    """The usual length of the lines that stop in mid-sentence, if the text is hard-wrapped."""
    function_words = get_grammar(lang).function_words if lang else {}
    ends = [
        end.start()
        for end in _OPEN_LINE_END.finditer(text)
        if end[1].islower()
        or text[max(0, end.start() - 12) : end.start()].rpartition(" ")[2] in function_words
    ]
    if not ends or len(ends) < (text.count("\n") - 2 * text.count("\n\n")) / 5:
        return None
    width = median(end - text.rfind("\n", 0, end) - 1 for end in ends)
    return width if WRAP_WIDTHS[0] <= width <= WRAP_WIDTHS[1] else None


def _unwrap(text: str, width: float, lang: str | None) -> str:
    """A line that had room for the next word was ended on purpose, as a heading is."""
    lines = text.split("\n")
    parts = [lines[0]]
    for i, (above, line) in enumerate(zip(lines, lines[1:], strict=False)):
        word = _FIRST_WORD.match(line)
        full = word and above.strip() and len(above) + 1 + len(word[1]) >= width
        if full and not (lang and is_in_list(lines, i, get_grammar(lang))):
            parts[-1] = parts[-1].rstrip()
            parts += " ", line.lstrip()
        else:
            parts += "\n", line
    return "".join(parts)
