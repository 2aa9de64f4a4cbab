"""A term as a small tree of content words."""

from collections.abc import Mapping
from functools import partial

from ..lang import Lexicon, tags
from ..lang._records import Part, Term
from ..lang._syntax import get_syntax
from ..morphology.linker import Linker, default_linker
from ..text.words import Words
from ._concepts import adjective_keys

CONTENT = frozenset(tags.NOUN + tags.NAME) | tags.MODIFIERS
_LABELS = {
    tags.NOUN: "N",
    tags.NAME: "N",
    tags.ADJECTIVE: "Adj",
    tags.PARTICIPLE: "Adj",
    tags.ADVERB: "Adv",
}
# An adverb is a word only of a typed term: no pattern finds one in a text.
_WORDS = CONTENT | {tags.ADVERB}


Bases = Mapping[int, tuple[str, str]]  # base noun and prefix, by word index
_NO_BASE = ("", "")
_new_part = partial(tuple.__new__, Part)  # a third of the time of Part(...)


def build_term(words: Words, start: int, end: int, lexicon: Lexicon, bases: Bases) -> Term:
    """The term that covers words `start` to `end`, exclusive."""
    classes, forms = words.classes, words.forms
    content = [i for i in range(start, end) if classes[i] in _WORDS]
    heads = get_syntax(words.lang).heads(forms, classes, content, partial(_governs, words))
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
    return text.replace("' ", "'").replace(" ,", ",").replace(" '", "'")


def pattern_of(term: Term) -> str:
    return " ".join([_link_label(part.link) + _LABELS[part.tag] for part in term])


def _link_label(link: str) -> str:
    return "Poss " if link.startswith("'") else "Prep " if link else ""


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
