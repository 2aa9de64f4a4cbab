"""What a language must say about itself."""

import re
from abc import ABC, abstractmethod
from collections.abc import Mapping
from string import ascii_lowercase
from types import MappingProxyType
from typing import NamedTuple

from . import _relations as relations
from . import tags
from .spelling import plain

_OPTIONAL_PLURAL = re.compile(r"(?<=[^\W\d_]{2})\((?:e?s|x|ies|aux|[ie])\)(?!\w)")


class Inflection(NamedTuple):
    """An ending, the lemma's ending, and the form's gender and number ("" where it is open)."""

    ending: str
    lemma_ending: str
    gender: str
    number: str


class WordLists(NamedTuple):
    nouns: set[str]
    adjectives: set[str]
    verbs: set[str]
    adverbs: set[str]


def inflections(text: str) -> tuple[Inflection, ...]:
    """Read `ales>al:fp` items. Longer endings come first, as the more specific."""
    found = []
    for item in text.split():
        endings, _, features = item.partition(":")
        ending, _, lemma_ending = endings.partition(">")
        found.append(Inflection(ending, lemma_ending, features.strip("sp"), features.strip("mf")))
    return tuple(sorted(found, key=lambda inflection: -len(inflection.ending)))


class Grammar(ABC):
    """The rules of one language. Words are lemmas in `normalize`d spelling unless said."""

    code: str
    name: str
    pipelines: tuple[str, ...]  # spaCy packages, best first
    adjective_first: bool  # for callers to read: the rules themselves are the language's own
    family: str = ""  # languages of one family are likely to use the same word
    default_target: str  # what it is translated to, where no target is named
    letters: frozenset[str] = frozenset(ascii_lowercase)
    # A language whose longer noun list can vouch for the cognates that this one's lacks.
    reference_language: str | None = None

    function_words: Mapping[str, str]  # form to word class
    clitics: frozenset[str]  # follow a hyphen without making a compound
    spelled_out: Mapping[str, str] = MappingProxyType({})  # in a typed term: 2nd, "second"
    indefinite_articles: frozenset[str] = frozenset()
    prepositions: relations.Prepositions
    of: str  # the neutral preposition between two nouns
    before_agent: str = ""  # after a participle, if it has another sense elsewhere: causato da
    before_infinitive: str = ""  # as in machine à laver; "" where a participle serves

    noun_inflections: tuple[Inflection, ...]
    adjective_inflections: tuple[Inflection, ...]
    relational_suffixes: tuple[str, ...]
    # Pairs of suffixes that make the same adjective, unaccented: histological, histologic.
    suffix_doublets: tuple[tuple[str, str], ...] = ()
    learned_suffixes: tuple[str, ...] = ()  # of the words that languages share
    deverbal_suffixes: tuple[str, ...]  # those of them that verbs take too
    noisy_suffixes: tuple[str, ...] = ()  # that many underived words seem to have
    other_adjective_suffixes: tuple[str, ...]
    noun_suffixes: tuple[str, ...]
    bare_noun_endings: frozenset[str]  # what a noun may lose before a suffix
    participle_suffixes: tuple[str, ...]  # the regular past participle's first
    adverb_suffix: str

    prefixes: Mapping[str, str]  # to the preposition that paraphrases it, or ""
    relational_prefixes: frozenset[str]  # those that take relational bases only
    situating_prefixes: frozenset[str] = frozenset()  # of place, time or number
    roots: frozenset[str]  # neoclassical first elements, besides the suppletive stems
    false_roots: frozenset[str]  # prefixes that end in -o as roots do

    person_nouns: frozenset[str]  # heads that favour a qualifying reading
    empty_nouns: frozenset[str]  # quantifiers and parts of set phrases: never head a term
    phrase_nouns: frozenset[str]  # empty only right after a preposition: au niveau de
    light_nouns: frozenset[str]  # head a description, not a term, before a definite complement
    empty_adjectives: frozenset[str]  # never part of a term
    preposed_adjectives: frozenset[str]  # may stand before the noun, inside a term
    essential_prepositions: frozenset[str] = frozenset()  # for callers: a compound keeps these
    compounding_heads: frozenset[str] = frozenset()  # prefer a noun to a relational adjective

    def normalize(self, text: str) -> str:
        """The one spelling under which a word is looked up."""
        return plain(text)

    def without_optional_endings(self, text: str) -> str:
        """One form for "cancer(s)", and for words written for both genders at once."""
        return _OPTIONAL_PLURAL.sub("", text) if "(" in text else text

    def standard_spelling(self, word: str) -> str:
        """The spelling shared by a word's regional variants."""
        return word

    @abstractmethod
    def read_word_lists(self) -> WordLists: ...

    @abstractmethod
    def read_verb_forms(self) -> frozenset[str]: ...

    @abstractmethod
    def source_verbs(self, adjective: str) -> list[str]:
        """Verbs that the adjective could come from."""

    @abstractmethod
    def adverbs(self, adjective: str) -> list[str]:
        """Possible manner adverbs. Relational adjectives mostly have none."""

    @abstractmethod
    def quality_nouns(self, adjective: str) -> list[str]:
        """Possible names of the quality. Relational adjectives mostly have none."""

    @abstractmethod
    def antonyms(self, adjective: str) -> list[str]:
        """Possible negative forms. Relational adjectives mostly have none."""

    @abstractmethod
    def plural(self, noun: str) -> str: ...

    @abstractmethod
    def agree(self, adjective: str, gender: str, plural: bool) -> str: ...

    @abstractmethod
    def complement(self, preposition: str, phrase: str, article: str) -> str:
        """Join a preposition and a noun phrase. `article` is m, f, mp, fp, or "" for none."""

    def preposition(self, link: str) -> str:
        """The bare preposition in the words that join two nouns: "de" for "du"."""
        return link.split()[0] if link else ""

    def article_in(self, link: str) -> str:
        """DEFINITE, INDEFINITE or "", by the words that join two nouns."""
        words = link.split()
        if not self.indefinite_articles.isdisjoint(words[1:]):
            return relations.INDEFINITE
        classes = {self.function_words.get(word) for word in words}
        return "" if classes.isdisjoint((tags.ARTICLE, tags.FUSED)) else relations.DEFINITE

    def indefinite(self, phrase: str, gender: str) -> str:
        """A singular noun phrase with the indefinite article."""
        return phrase

    def is_proper(self, lemma: str) -> bool:
        """Whether a word is written as a name is."""
        return lemma[:1].isupper()

    def is_code_or_name(self, lemma: str) -> bool:
        """Whether a word is the same in every language: Crohn, IPv6, 3."""
        return not lemma.islower()

    def head_word(self, phrase: str) -> str:
        """The word of a dictionary's phrase that gives it its gender and shows its number."""
        return phrase.rpartition(" ")[2]

    def coordinates(self, link: str) -> bool:
        """Whether the words that join two others start with a conjunction or a comma."""
        first = link.partition(" ")[0]
        return first == "," or self.function_words.get(first) == tags.CONJUNCTION

    def participles(self, verb: str) -> tuple[str, ...]:
        """The regular past and present participles."""
        return ()

    def verb_of_action(self, noun: str) -> list[str]:
        """Verbs that a noun of action could come from."""
        return []

    def action_nouns(self, verb: str) -> list[str]:
        """Possible names of a verb's action."""
        return []

    def is_present_participle(self, participle: str) -> bool:
        return False

    def adjectives_of_adverb(self, adverb: str) -> list[str]:
        """Forms of the adjective that a manner adverb could come from."""
        return []

    def label_follows(self, noun: str, label: str) -> bool:
        """Whether a letter or a number goes after this noun: vitamin D, but T cell."""
        return True

    def possessive(self, name: str) -> str | None:
        """The form in which a person's name modifies a noun, if it differs."""
        return None

    def attach_prefix(self, prefix: str, word: str) -> str:
        return prefix + word
