"""How a language is read: word classes in context, the shapes of terms, and their heads."""

import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from functools import cache
from importlib import import_module
from typing import ClassVar

from . import _relations as relations
from . import get_lexicon, tags
from ._records import Bracketing, Form, Term, Use
from ._usage import JOINS, adjective_use
from .lexicon import Lexicon

NOMINAL = frozenset(tags.NOUN + tags.ADJECTIVE + tags.PARTICIPLE + tags.NAME)
OPENS_OBJECT = frozenset(tags.ARTICLE + tags.DETERMINER + tags.NUMBER)
BEFORE_PREDICATE = frozenset(tags.DEGREE + tags.COPULA)
# Two classes that only term patterns see.
PREPOSED = "a"  # an adjective before its noun, where that is not the rule
FRESH_NOUN = "n"  # one that starts afresh right after another, as a heading runs into its text

# Adjectives in every language, though they start as a complement would.
LATIN = frozenset([
    "in vitro", "in vivo", "in situ", "in utero", "ex vivo", "ex situ", "ex ante", "ex post",
    "a priori", "a posteriori", "ad hoc", "ad valorem", "de facto", "de jure", "de novo",
    "per capita", "per os", "post mortem",
])  # fmt: skip

_LINKING = tags.PREPOSITIONS | JOINS | {tags.ARTICLE, tags.DETERMINER, tags.POSSESSIVE}
_ENDS_PHRASE = JOINS | {tags.OTHER}
_CLASSES = {
    "noun": tags.NOUN, "name": tags.NAME, "adjective": tags.ADJECTIVE, "of": tags.OF,
    "participle": tags.PARTICIPLE, "link": tags.LINK, "fused": tags.FUSED, "article": tags.ARTICLE,
    "conjunction": tags.CONJUNCTION, "possessive": tags.POSSESSIVE, "preposed": PREPOSED,
    "fresh_noun": FRESH_NOUN,
}  # fmt: skip
Governs = Callable[[int, int], bool]  # whether a parser made one word the head of another


def pattern(**rules: str) -> re.Pattern[str]:
    """The last of some named rules, as a regular expression over word classes.

    A rule names classes and earlier rules. Its round brackets only group; <angle brackets> capture.
    """
    known = dict(_CLASSES)
    for name, rule in rules.items():
        body = re.sub(r"\((?!\?)", "(?:", rule).replace("(?<=", "\0")
        body = body.replace("<", "(").replace(">", ")").replace("\0", "(?<=")
        known[name] = "(?:" + re.sub("[a-z_]+", lambda word: known[word[0]], body) + ")"
    return re.compile(known[name].replace(" ", ""))


class Syntax(ABC):
    """The analysis of one language. `before` and `after` are a word's neighbours."""

    term_pattern: ClassVar[re.Pattern[str]]
    # Its first word, with its last group, is a term that a coordination hides.
    coordination_pattern: ClassVar[re.Pattern[str]]
    toward_noun: ClassVar[int]  # from an adjective in its usual place: 1 or -1
    # Whether a number that starts a term may be part of it with a singular noun: "3 phase motor".
    counts_in_compounds: ClassVar[bool] = False
    # Where a bare complement is generic, as a definite one is elsewhere: "access to justice".
    generic_relations: ClassVar[frozenset[str]] = frozenset()

    def __init__(self, lexicon: Lexicon) -> None:
        self.lexicon, self.grammar = lexicon, lexicon.grammar

    # Running text

    def is_marked_as_name(self, form: Form) -> bool:
        return form.capital

    def restore_names(self, forms: list[Form]) -> None:  # noqa: B027
        """Make names of the words that only their neighbours show to be."""

    @abstractmethod
    def adjective_class(self, form: Form, before: str, after: Form) -> str:
        """The class of a possible adjective."""

    def noun_or_verb(self, form: Form, before: str, after: Form) -> str:
        """The class of an untagged word that can be a verb."""
        if form.noun is None or not form.noun.known or before == tags.SUBJECT:
            return tags.VERB if form.noun else form.tag
        verb = before in NOMINAL and self.is_verb_after_nominal(form, before, after)
        return tags.VERB if verb else tags.NOUN

    def is_verb_after_nominal(self, form: Form, before: str, after: Form) -> bool:
        return True

    def is_finite(self, form: Form, before: str, after: Form) -> bool:
        if before in BEFORE_PREDICATE:
            return False
        if form.tagged and form.tag == tags.VERB and after.tag not in _ENDS_PHRASE:
            return True
        # Taggers miss verbs that are spelled like an adjective: "le scanner objective une masse".
        return before == tags.SUBJECT or after.tag in OPENS_OBJECT

    @abstractmethod
    def may_be_main_verb(self, form: Form, plural: bool, before: str, after: str) -> bool:
        """Of a word that was taken for a noun or an adjective, in a sentence with no verb."""

    def is_mostly_verb(self, form: Form) -> bool:
        return False

    @abstractmethod
    def runs_on(self, first: Form, words: int, next_words: int) -> bool:
        """Whether a noun that starts a line continues one that ends the line before.

        The numbers are the lengths of the two lines as list items, or 0 where they are not.
        """

    def use_of(self, classes: str, i: int) -> Use:
        return adjective_use(classes, i, self.toward_noun)

    # Terms

    @abstractmethod
    def mask(self, forms: Sequence[Form], classes: str, masked: list[str]) -> None:
        """Change in `masked` the classes that `term_pattern` should see otherwise."""

    @abstractmethod
    def heads(
        self, forms: Sequence[Form], classes: str, content: list[int], governs: Governs
    ) -> list[int]:
        """The likeliest head of each content word, as a place in `content`, or -1."""

    @abstractmethod
    def inflected_words(self, start: int, end: int) -> range:
        """Those that show the number of a noun phrase that has no complement."""

    # Terms that are given on their own

    def typed_words(self, text: str) -> list[str]:
        """As running text would have them."""
        return [self.grammar.spelled_out.get(word, word) for word in text.split()]

    def is_link(self, form: Form) -> bool:
        return form.tag in _LINKING

    def bound_words(self, words: list[str]) -> list[bool]:
        """Which words are prefixes of the next: the "non" of lymphome non hodgkinien."""
        classes, prefixes = self.grammar.function_words, self.grammar.prefixes
        return [classes.get(word) == tags.ADVERB and word in prefixes for word in words]

    @abstractmethod
    def class_in_term(self, form: Form, before: str, following: Form | None, conjunct: bool) -> str:
        """Of a word that may be a noun or an adjective.

        `before` has all the earlier classes. `following` is the next word if no link is between
        them, and `conjunct` says that a conjunction is.
        """

    @abstractmethod
    def settled(self, term: Term) -> Term:
        """A typed term, mended where running text would have shown more: conjuncts, names."""

    @abstractmethod
    def bracketings(self, term: Term) -> list[Bracketing]:
        """The ways to attach a term's words."""

    def links(self, term: Term) -> list[str]:
        """The function words that tie each word to its head.

        They stand before the word's whole phrase: in "à haute tension" the link is the noun's.
        """
        links = [part.link for part in term]
        for i, part in enumerate(term):
            if links[i] and part.head > i:
                links[part.head], links[i] = links[i], ""
        return links

    def juxtaposed_relation(self, term: Term, i: int) -> str:
        """The relation of a noun that is set beside its head."""
        return relations.APPOSITION

    def may_be_compound(self, word: str) -> bool:
        return "-" in word

    def open_compound(self, word: str) -> tuple[str, str] | None:
        """A hyphenated or closed compound as a phrase, with the relation that it gives or ""."""
        pieces = word.split("-")
        if len(pieces) > 1 and all(piece in self.lexicon.genders for piece in pieces):
            return " ".join(pieces), ""
        return None


@cache
def get_syntax(code: str) -> Syntax:
    lexicon = get_lexicon(code)
    syntax: Syntax = import_module(f"{__package__}.{code}").SYNTAX(lexicon)
    return syntax
