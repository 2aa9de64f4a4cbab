"""A text as a sequence of words: split compounds rejoined, white space dropped."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from operator import attrgetter

from ..lang import Grammar, get_grammar, tags
from ..lang._syntax import get_syntax
from ..lang.lexicon import Lemma
from ._lines import is_in_list, item_words
from .classes import settle_classes
from .forms import HYPHEN, JOINT, LINE_END, PREFIX, SPACE, Form, acronym, form_memo

_IRREGULAR = re.compile(f"[{SPACE}{LINE_END}{PREFIX}{JOINT}{HYPHEN}]")
_LEFT_OVER = str.maketrans(dict.fromkeys(LINE_END + PREFIX + JOINT + HYPHEN, tags.OTHER))
_LIKE_ACRONYMS = frozenset(tags.SUBJECT + tags.DETERMINER + tags.OTHER)
MAX_ENDING_TOKENS = 4
_TAG = attrgetter("tag")
_MODIFIER = re.compile(f"[{tags.ADJECTIVE}{tags.PARTICIPLE}]")
_TOKEN = re.compile(
    r"([^\W\d_]{1,6}['’](?=\w{2})|(?<=\w)['’][sS]\b|\w[\w\u0300-\u036f\u00ad]*|\S)(\s*)"
)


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
        return self.forms[i].reading(self.classes[i])

    def lemma(self, i: int) -> str:
        return self.reading(i).text

    def adjectives(self) -> list[int]:
        return [match.start() for match in _MODIFIER.finditer(self.classes)]


def join_words(
    lang: str,
    forms: list[Form],
    tokens: Callable[[int], tuple[str, str]],
    spaces: Sequence[bool],
    heads: Sequence[int] | None = None,
) -> Words:
    """Turn tokens' forms into words. `tokens(i)` gives a token's text and part of speech."""
    starts, ends = list(range(len(forms))), list(range(1, len(forms) + 1))

    def join(first: int, last: int, text: str, pos: str) -> None:
        forms[first : last + 1] = [form_memo(lang)[text, pos]]
        del starts[first + 1 : last + 1], ends[first:last]

    grammar, first_tags = get_grammar(lang), "".join(map(_TAG, forms))
    irregular = [match.start() for match in _IRREGULAR.finditer(first_tags)]
    wraps = _wraps(grammar, forms) if LINE_END in first_tags else ()
    # From the end, so that a deletion moves nothing that is still to be visited.
    for i in reversed(irregular):
        tag, following = forms[i].tag, forms[i + 1] if i + 1 < len(forms) else None
        if tag == HYPHEN:
            first, last = _compound(lang, spaces, forms, i)
            if first < last:
                pieces = [tokens(token) for token in range(first, ends[last])]
                join(first, last, "".join(text for text, _ in pieces), _compound_pos(pieces[-1][1]))
        elif tag == JOINT:
            first = i - 1 if len(forms[i].text) == 1 and i else i
            for last in range(min(i + MAX_ENDING_TOKENS, len(forms) - 1), max(first, i - 1), -1):
                if not any(spaces[first : ends[last] - 1]):
                    text = "".join(tokens(token)[0] for token in range(first, ends[last]))
                    if (word := grammar.without_optional_endings(text)) != text and word.isalpha():
                        join(first, last, word, "")
                        break
        elif tag == PREFIX and following and following.adjective:
            join(i, i + 1, forms[i].text + HYPHEN + following.text, "ADJ" * following.tagged)
        elif tag == SPACE or (tag == LINE_END and i in wraps):
            del forms[i], starts[i], ends[i]
    _restore_acronyms(forms)
    get_syntax(lang).restore_names(forms)
    classes = settle_classes(grammar, forms).translate(_LEFT_OVER)
    return Words(lang, forms, classes, starts, ends, heads)


def read_text(lang: str, text: str) -> Words:
    """Read a short text, such as a term, without spaCy."""
    pieces = _TOKEN.findall(text)
    tokens = [(token, "") for token, _ in pieces]
    forms = [form_memo(lang)[token] for token in tokens]
    return join_words(lang, forms, tokens.__getitem__, [bool(gap) for _, gap in pieces])


def _wraps(grammar: Grammar, forms: list[Form]) -> set[int]:
    """The line ends that a phrase may run across."""
    text = " ".join(["\n" if form.tag == LINE_END else form.text for form in forms])
    lines, found, line = text.split("\n"), set(), 0
    for i, form in enumerate(forms[:-1]):
        if form.tag == LINE_END and _continues(grammar, lines, line, forms[i - 1], forms[i + 1]):
            found.add(i)
        line += 1 if form.tag == LINE_END else form.text.count("\n")
    return found


def _continues(grammar: Grammar, lines: list[str], line: int, last: Form, first: Form) -> bool:
    if first.capital or first.tag == tags.NUMBER or is_in_list(lines, line, grammar):
        return False
    if not first.noun or not last.noun:
        return True
    lengths = (item_words(text, grammar) for text in lines[line : line + 2])
    return get_syntax(grammar.code).runs_on(first, *lengths)


def _restore_acronyms(forms: list[Form]) -> None:
    """In capitals beside a noun that has none, "CE" or "IT" is no function word."""
    for i in [i for i, form in enumerate(forms) if form.capital and form.tag in _LIKE_ACRONYMS]:
        beside = [*forms[max(0, i - 1) : i], *forms[i + 1 : i + 2]]
        if any(form.noun for form in beside) and not any(form.capital for form in beside):
            forms[i] = acronym(forms[i].text.upper())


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
    grammar, whole = get_grammar(lang), f"{left}-{right}"
    clitic = right.partition(HYPHEN)[0] in grammar.clitics
    if not joins or (clitic and grammar.without_optional_endings(whole) == whole):
        return i, i
    return first, last
