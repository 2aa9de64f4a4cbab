"""The words that a language's rules read: tokens' forms, and the parts of a term."""

from typing import NamedTuple

from . import tags
from .lexicon import Lemma


class Form(NamedTuple):
    """A token's readings. `tag` is the best guess out of context."""

    text: str
    tag: str
    noun: Lemma | None = None
    adjective: Lemma | None = None
    verb: bool = False
    participle: bool = False
    adjectival: bool = False  # a table or a relational suffix backs the adjective reading
    tagged: bool = False
    capital: bool = False

    def reading(self, tag: str) -> Lemma:
        found = self.adjective if tag in tags.MODIFIERS else self.noun
        return found or Lemma(self.text, "", "", False)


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


class Bracketing(NamedTuple):
    """One way to attach a term's words, with the evidence that tells it from the others."""

    term: Term
    evidence: dict[str, float]


class Use(NamedTuple):
    """How an adjective is used in its sentence. Neighbours are word indices, or -1."""

    degree: bool
    predicate: bool
    misplaced: bool  # on the side of its noun that relational adjectives avoid
    head: int
    inner: int  # an adjective between this one and the noun
    outer: int  # an adjective stacked outside this one
    conjunct: int
    subject: int  # of a predicate: the word before its verb
