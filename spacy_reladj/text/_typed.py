"""A term as people type it in a list or a dictionary, less all that is not the term."""

import re

from ..lang import Lexicon, tags
from ..lang._syntax import get_syntax

MAX_NESTING = 4
MAX_LENGTH = 500

# Brackets that touch the next word are part of it: "(9Z)-octadecenoic acid". So is a valency.
_REMARK = re.compile(r"\((?![IVX]{1,4}\))([^()]*)\)(?![\w-])|\[([^][]*)\]|\{([^{}]*)\}")
_MARKUP = re.compile(r"</?[a-z][^<>]*>|\*\*|[«»“”\"]")
_NUMBERING = re.compile(
    r"""^(?:
        [•◦▪‣·●○■□►➢✓*–—-]\s+ | [•◦▪‣●■►➢]
        | \(\w{1,4}\)\s+
        | (?:\d{1,5}|[a-zA-Z]|[ivxIVX]{1,5})\)\s*
        | \d{1,5}(?:\.\d+)*\s*[.:°/–—-]\s+ | \d{1,5}\.(?=[^\W\d_]{2}) | \d+(?:\.\d+)+\s+
        | [ivxIVX]{2,5}\.\s+
    )+""",
    re.VERBOSE,
)
_BARE_NUMBER = re.compile(r"(?:(\d{1,5})|[A-Za-z]\.)\s+([^\W\d_]+)")
_GRAMMAR_LABEL = r"(?:(?:n|s|m|f|nm|nf|pl|sing|masc|fém|fem|adj|agg|adv|v|loc|inv|subst)\. ?)+"
_TAIL = re.compile(
    rf"""(?:
        \s[–—-]{{1,2}}\s.* | \s?:\s.* | \s(?:=|→|->|//|\#).* | \s\([^()]*
        | ,?\s{_GRAMMAR_LABEL.replace(" ", "[ ]")}[mf]? | ,?\s(?:nm|nf)(?:pl)?(?<!\d\snm) | ,\s[mf]
        | (?<=[^\W\d_]{{4}})[⁰¹²³⁴-⁹]+ | (?<=[^\W\d_]{{4}})[*†‡]+
    )$""",
    re.VERBOSE,
)
_AFTER_LATIN_A = ("priori", "posteriori", "fortiori", "cappella", "contrario", "la")
_FIRST_WORD = re.compile(r"([^\W\d_]+['’]|[^\W\d_]+(?= ))\s*(?=([^\W\d_]+))")


def bare_term(text: str, lexicon: Lexicon) -> str:
    """Without numbering, remarks, note calls and optional endings. "" is never the result."""
    plain = text.replace(" ", "").isalpha() and "ə" not in text
    if len(text) > MAX_LENGTH or (plain and not text.endswith(("nm", "nf", "pl"))):
        return text
    bare = _NUMBERING.sub("", _MARKUP.sub("", text).strip())
    bare = _without_bare_number(bare, lexicon)
    bare = lexicon.grammar.without_optional_endings(bare)
    for _ in range(MAX_NESTING):
        bare = _REMARK.sub(" ", bare)
    bare = " ".join(bare.split())
    return _TAIL.sub("", _TAIL.sub("", bare)).rstrip(" ,;:") or text


def _without_bare_number(text: str, lexicon: Lexicon) -> str:
    """A number that counts takes a plural, and the initial of "E. coli" no common noun."""
    if not (match := _BARE_NUMBER.match(text)):
        return text
    grammar, word = lexicon.grammar, lexicon.grammar.normalize(match[2])
    noun = lexicon.noun_lemmas[word].text
    counts = match[1] and (
        get_syntax(grammar.code).counts_in_compounds or grammar.plural(noun) == word
    )
    return (
        text[match.start(2) :]
        if noun in (lexicon.genders or lexicon.nouns) and not counts
        else text
    )


def remarks_of(text: str) -> list[str]:
    return ["".join(groups) for groups in _REMARK.findall(text)]


def without_article(text: str, lexicon: Lexicon) -> str:
    """A name keeps its article, as does a set phrase: "La Haye", "a priori", "A wave"."""
    match = _FIRST_WORD.match(text)
    if not match or match[1] == "A" or not match[2][0].islower():
        return text
    grammar = lexicon.grammar
    article, word = map(grammar.normalize, match.groups())
    definite = grammar.function_words.get(article) == tags.ARTICLE
    indefinite = article in grammar.indefinite_articles and word not in _AFTER_LATIN_A
    return text[match.end() :] if definite or indefinite else text
