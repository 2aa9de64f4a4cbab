"""A text as a sequence of words: split compounds rejoined, white space dropped."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from ..lang import get_grammar, tags
from ..lang.lexicon import Lemma
from .classes import settle_classes
from .forms import HYPHEN, LINE_END, PREFIX, SPACE, Form, form_memo

_IRREGULAR = re.compile(f"[{SPACE}{LINE_END}{PREFIX}{HYPHEN}]")
_MODIFIER = re.compile(f"[{tags.ADJECTIVE}{tags.PARTICIPLE}]")
_TOKEN = re.compile(r"([^\W\d_]{1,6}['’](?=\w{2})|\w[\w\u0300-\u036f\u00ad]*|\S)(\s*)")


@dataclass(frozen=True, slots=True)
class Words:
    """Word `i` has class `classes[i]` and covers tokens `starts[i]` to `ends[i]`, exclusive."""

    lang: str
    forms: list[Form]
    classes: str
    starts: list[int]
    ends: list[int]
    heads: Sequence[int] | None = None  # by token, from a parser

    def reading(self, i: int) -> Lemma:
        form = self.forms[i]
        found = form.adjective if self.classes[i] in tags.MODIFIERS else form.noun
        return found or Lemma(form.text, "", "", False)

    def lemma(self, i: int) -> str:
        return self.reading(i).text

    def adjectives(self) -> list[int]:
        return [match.start() for match in _MODIFIER.finditer(self.classes)]


def read_words(
    lang: str,
    tokens: Sequence[str],
    spaces: Sequence[bool],
    pos: Sequence[str] | None = None,
    heads: Sequence[int] | None = None,
) -> Words:
    """Read tokens, with their universal parts of speech and heads where these are known."""
    pos = pos or [""] * len(tokens)
    forms = list(map(form_memo(lang).__getitem__, zip(tokens, pos, strict=True)))
    starts, ends = list(range(len(forms))), list(range(1, len(forms) + 1))
    irregular = [match.start() for match in _IRREGULAR.finditer("".join([f.tag for f in forms]))]
    # From the end, so that a deletion moves nothing that is still to be visited.
    for i in reversed(irregular):
        tag = forms[i].tag
        if tag == HYPHEN:
            first, last = _compound(lang, spaces, forms, i)
            if first == last:
                forms[i] = Form(forms[i].text, tags.OTHER)
                continue
            text = "".join(tokens[first : ends[last]])
            forms[first : last + 1] = [form_memo(lang)[text, _compound_pos(pos[ends[last] - 1])]]
            del starts[first + 1 : last + 1], ends[first:last]
            if forms[first].tag == HYPHEN and not text.startswith(HYPHEN):
                forms[first] = Form(forms[first].text, tags.OTHER)
        elif tag == PREFIX:
            if i + 1 < len(forms) and forms[i + 1].adjective:
                text = forms[i].text + HYPHEN + forms[i + 1].text
                forms[i : i + 2] = [form_memo(lang)[text, "ADJ" if pos[i] else ""]]
                del starts[i + 1], ends[i]
            else:
                forms[i] = Form(forms[i].text, tags.OTHER)
        elif tag == LINE_END and i + 1 < len(forms) and _starts_line(forms[i + 1]):
            forms[i] = Form("", tags.OTHER)
        elif tag in (SPACE, LINE_END):
            del forms[i], starts[i], ends[i]
    return Words(lang, forms, settle_classes(get_grammar(lang), forms), starts, ends, heads)


def read_text(lang: str, text: str) -> Words:
    """Read a short text, such as a term, without spaCy."""
    pieces = _TOKEN.findall(text)
    return read_words(lang, [token for token, _ in pieces], [bool(gap) for _, gap in pieces])


def _starts_line(form: Form) -> bool:
    return form.capital or form.tag == tags.NUMBER


def _compound_pos(pos: str) -> str:
    """Taggers see only the pieces of a split compound, so keep no more than a plain verdict."""
    return pos if pos in ("ADJ", "NOUN") else ""


def _compound(lang: str, spaces: Sequence[bool], forms: list[Form], i: int) -> tuple[int, int]:
    """The first and last of the forms that the hyphen in form `i` joins."""
    text = forms[i].text
    first = i - 1 if text.startswith(HYPHEN) else i
    last = i + 1 if text.endswith(HYPHEN) else i
    if first < 0 or last >= len(forms) or any(spaces[first:last]):
        return i, i
    left, right = forms[first].text.strip(HYPHEN), forms[last].text.strip(HYPHEN)
    joins = left[-1:].isalpha() and right[:1].isalpha()
    if not joins or right.partition(HYPHEN)[0] in get_grammar(lang).clitics:
        return i, i
    return first, last
