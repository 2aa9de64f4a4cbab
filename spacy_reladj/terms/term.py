"""A term as a small tree of content words."""

from collections.abc import Mapping
from functools import lru_cache, partial
from typing import NamedTuple

from ..lang import Lexicon, tags
from ..morphology.linker import Linker, default_linker
from ..text.words import Words
from ._concepts import adjective_keys

CONTENT = frozenset(tags.NOUN + tags.NAME) | tags.MODIFIERS
_LABELS = {tags.NOUN: "N", tags.NAME: "N", tags.ADJECTIVE: "Adj", tags.PARTICIPLE: "Adj"}


class Part(NamedTuple):
    """A content word. `link` holds the function words before it, and `head` is -1 for the root.

    `base` and `prefix` are set for an adjective that is used relationally.
    """

    form: str
    lemma: str
    tag: str
    link: str
    head: int
    plural: bool
    base: str = ""
    prefix: str = ""

    @property
    def adjective(self) -> bool:
        return self.tag in tags.MODIFIERS


Term = tuple[Part, ...]
Bases = Mapping[int, tuple[str, str]]  # base noun and prefix, by word index
_NO_BASE = ("", "")
_new_part = partial(tuple.__new__, Part)  # a third of the time of Part(...)


def build_term(words: Words, start: int, end: int, lexicon: Lexicon, bases: Bases) -> Term:
    """The term that covers words `start` to `end`, exclusive."""
    classes, forms = words.classes, words.forms
    content = [i for i in range(start, end) if classes[i] in CONTENT]
    if lexicon.grammar.adjective_first:
        heads = _heads_last(content)
    elif len(content) == 2 and classes[start] == tags.NOUN:
        heads = [-1, 0]
    else:
        heads = _heads_first(words, content, lexicon)
    parts = []
    gap = start
    for i, head in zip(content, heads, strict=False):
        link = "" if gap == i else forms[gap].text
        if i - gap > 1:
            link = " ".join([form.text for form in forms[gap:i]])
        form, tag = forms[i], classes[i]
        lemma, _, number, _ = words.reading(i)
        text = lemma if tag == tags.NAME else form.text
        fields = (text, lemma, tag, link, head, number == "p", *bases.get(i, _NO_BASE))
        parts.append(_new_part(fields))
        gap = i + 1
    # An invariable noun shows its number on its adjective: "souris blanches".
    if len(parts) > 1 and parts[1].plural and not parts[0].plural and parts[1].head == 0:
        if parts[1].adjective and lexicon.grammar.plural(parts[0].lemma) == parts[0].lemma:
            parts[0] = parts[0]._replace(plural=True)
    return tuple(parts)


def _heads_first(words: Words, content: list[int], lexicon: Lexicon) -> list[int]:
    """A noun depends on the noun before it, an adjective on the nearest one that agrees."""
    heads: list[int] = []
    nouns: list[int] = []
    for k, i in enumerate(content):
        if words.classes[i] not in tags.MODIFIERS:
            heads.append(nouns[-1] if nouns else -1)
            nouns.append(k)
        elif k + 1 < len(content) and (not nouns or content[k - 1] < i - 1):
            heads.append(k + 1)
        elif len(nouns) < 2:
            heads.append(nouns[0] if nouns else -1)
        else:
            agreeing = [n for n in nouns if _agrees(words, i, content[n], lexicon)] or nouns
            parsed = [n for n in agreeing if _governs(words, content[n], i)]
            heads.append((parsed or agreeing)[-1])
            # Attachments do not cross.
            del nouns[nouns.index(heads[-1]) + 1 :]
    return heads


def _heads_last(content: list[int]) -> list[int]:
    """Each run of words depends on its last, and that on the last of the run before."""
    heads: list[int] = []
    governor = -1
    for k, i in enumerate(content):
        if k + 1 == len(content) or content[k + 1] > i + 1:
            heads += [k] * (k - len(heads)) + [governor]
            governor = k
    return heads


def _agrees(words: Words, adjective: int, noun: int, lexicon: Lexicon) -> bool:
    modifier, head = words.reading(adjective), words.reading(noun)
    if words.classes[noun] == tags.NAME:
        return False
    invariable = modifier.text.endswith(("s", "x")) or head.text.endswith(("s", "x"))
    if not invariable and (modifier.number == "p") != (head.number == "p"):
        return False
    form = words.forms[adjective].text
    return _inflected(lexicon, modifier.text, lexicon.gender(head.text)[0], modifier.number) == form


@lru_cache(maxsize=50_000)
def _inflected(lexicon: Lexicon, adjective: str, gender: str, number: str) -> str:
    return lexicon.grammar.agree(adjective, gender, number == "p")


def _governs(words: Words, noun: int, adjective: int) -> bool:
    if words.heads is None:
        return False
    return words.starts[noun] <= words.heads[words.ends[adjective] - 1] < words.ends[noun]


def with_bases(term: Term, linker: Linker) -> Term:
    """The term with the base nouns of its adjectives, as they are judged out of context."""
    parts = []
    for part in term:
        if part.tag == tags.ADJECTIVE:
            analysis = linker.analyses[part.lemma]
            if analysis.base and analysis.relational:
                part = part._replace(base=analysis.base.noun, prefix=analysis.prefix or "")
        parts.append(part)
    return tuple(parts)


def root_of(term: Term) -> Part:
    return next(part for part in term if part.head < 0)


def text_of(term: Term) -> str:
    text = " ".join([f"{part.link} {part.form}" if part.link else part.form for part in term])
    return text.replace("' ", "'").replace(" ,", ",")


def pattern_of(term: Term) -> str:
    return " ".join([("Prep " if part.link else "") + _LABELS[part.tag] for part in term])


def key_of(term: Term, lexicon: Lexicon, linker: Linker | None = None) -> str:
    """The head, then the other words in alphabetical order, with nouns for relational adjectives.

    So inflection, articles, word order, hyphens and derivation do not change it. A preposition
    other than the neutral one does: a "verre à vin" is no "verre de vin". `linker` is the one
    that gave the base nouns, if that is not the default.
    """
    spelling, grammar = lexicon.key_spellings, lexicon.grammar
    head, others = "", []
    for part in term:
        word = part.lemma
        if part.base:
            keys = adjective_keys(linker or default_linker(grammar.code))
            word = keys[word, part.base, part.prefix]
        word = spelling[word]
        if part.head < 0:
            head = word
        elif part.link and (preposition := grammar.preposition(part.link)) != grammar.of:
            others.append(f"{preposition}_{word}")
        else:
            others.append(word)
    others.sort()
    return f"{head} {' '.join(others)}".rstrip()
