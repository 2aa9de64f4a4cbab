"""A term as a small tree of content words."""

from collections.abc import Mapping
from typing import NamedTuple

from ..lang import Lexicon, tags
from ..morphology.linker import Linker
from ..text.words import Words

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


def build_term(words: Words, start: int, end: int, lexicon: Lexicon, bases: Bases) -> Term:
    """The term that covers words `start` to `end`, exclusive."""
    classes, forms = words.classes, words.forms
    content = [i for i in range(start, end) if classes[i] in CONTENT]
    attach = _heads_last if lexicon.grammar.adjective_first else _heads_first
    parts = []
    previous = start - 1
    for i, head in zip(content, attach(words, content, lexicon), strict=True):
        link = " ".join([f.text for f in forms[previous + 1 : i]]) if i > previous + 1 else ""
        tag, reading = classes[i], words.reading(i)
        form = reading.text if tag == tags.NAME else forms[i].text
        base, prefix = bases.get(i, _NO_BASE)
        parts.append(Part(form, reading.text, tag, link, head, reading.number == "p", base, prefix))
        previous = i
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


def _heads_last(words: Words, content: list[int], _: Lexicon) -> list[int]:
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
    gender = lexicon.gender(head.text)[0]
    return lexicon.grammar.agree(modifier.text, gender, modifier.number == "p") == (
        words.forms[adjective].text
    )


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
    return text.replace("' ", "'")


def pattern_of(term: Term) -> str:
    return " ".join([("Prep " if part.link else "") + _LABELS[part.tag] for part in term])


def key_of(term: Term, lexicon: Lexicon) -> str:
    """The head, then the other words in alphabetical order, with nouns for relational adjectives.

    So inflection, function words, word order, hyphens and derivation do not change it.
    """
    spelling = lexicon.standard_spellings
    head, others = "", []
    for part in term:
        word = spelling[part.prefix + part.base if part.base else part.lemma]
        if part.head < 0:
            head = word
        else:
            others.append(word)
    others.sort()
    return f"{head} {' '.join(others)}".rstrip()
