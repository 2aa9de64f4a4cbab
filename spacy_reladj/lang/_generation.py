"""How a language is written: the constructions that it has for a relation, inflected.

A language lists its constructions, and puts the words of a phrase in order. Gender, number, case
and article travel down a phrase as an `Agreement`, from which it inflects as much as it needs.
"""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from functools import cache
from importlib import import_module
from typing import ClassVar, NamedTuple

from ..cache import Memo
from . import _relations as relations
from . import get_lexicon, tags
from ._records import Term
from ._relations import Link
from .lexicon import Lexicon

# The kinds of construction.
ROOT, ADJECTIVE, ADVERB, CONJUNCT = "root", "adjective", "adverb", "conjunct"
COMPLEMENT = "complement"  # after its head, with a preposition or in a case of its own
MODIFIER = "modifier"  # a bare noun beside its head, or joined to it in a closed compound
POSSESSOR = "possessor"
# Where an adjective may stand, besides its usual place.
FIRST, LAST = "first", "last"
ANY_ARTICLE = ("", relations.DEFINITE)


class Lexeme(NamedTuple):
    """A word or a set phrase, in dictionary form. `gender` is m, f, n, or "" for none."""

    text: str
    tag: str
    gender: str = ""
    plural: bool = False  # it lives in the plural, and `text` is in it
    plural_form: str = ""  # where the rules would not give it


class Construction(NamedTuple):
    """`name` is what the ranker knows it by, and is the same in languages that share it."""

    name: str
    kind: str
    preposition: str = ""
    article: str = ""  # DEFINITE, INDEFINITE or ""
    plural: bool = False
    place: str = ""
    case: str = ""


class Phrase(NamedTuple):
    word: Lexeme
    construction: Construction
    dependents: tuple["Phrase", ...] = ()  # those that are closest in meaning first


class Agreement(NamedTuple):
    gender: str
    plural: bool
    case: str = ""
    article: str = ""


ROOTS = {plural: Construction(ROOT, ROOT, plural=plural) for plural in (False, True)}
PLAIN_ADJECTIVE = Construction(ADJECTIVE, ADJECTIVE)
# A participle: "discrimination based on age".
WITH_COMPLEMENT = Construction("adjective.governing", ADJECTIVE, place=LAST)
PLAIN_MODIFIER = Construction(MODIFIER, MODIFIER)


class Generator(ABC):
    # Whether any noun can modify another as it is, which leaves little need for its adjective.
    compounds_freely: ClassVar[bool] = False

    def __init__(self, lexicon: Lexicon) -> None:
        self.lexicon, self.grammar = lexicon, lexicon.grammar
        self.lexemes = Memo[tuple[str, str], Lexeme](lambda word: self.lexeme(*word))

    # Words

    def lexeme(self, text: str, tag: str, gender: str = "", plural_form: str = "") -> Lexeme:
        """`gender` may end in "p" for a plural. Without one, the lexicon gives or guesses it."""
        if tag != tags.NOUN:
            return Lexeme(text, tag)
        lexicon = self.lexicon
        head = self.grammar.head_word(text)
        if self.grammar.is_code_or_name(head) and head not in lexicon.genders:
            # A name has a gender only if it takes an article.
            tag, gender = tags.NAME, gender or lexicon.article(text) * self.grammar.is_proper(text)
        else:
            gender = gender or self.gender_of(text)
        return Lexeme(text, tag, gender.rstrip("p"), gender.endswith("p"), plural_form)

    def gender_of(self, noun: str) -> str:
        lexicon, head = self.lexicon, self.grammar.head_word(noun)
        if head not in lexicon.genders:
            # A dictionary may give a noun in the plural.
            lemma = lexicon.noun_lemmas[head.lower()]
            if lemma.number == "p" and lemma.text in lexicon.genders:
                if lexicon.plurals[lemma.text] == head:
                    return lexicon.genders[lemma.text] + "p"
        return lexicon.gender(head)

    def is_adjective(self, translation: str) -> bool:
        """Whether an adjective's translation is one too, and not a noun used as a modifier."""
        return True

    def infinitive(self, verb: str) -> str:
        """The form in which a verb says what a thing is for: laver, "washing"."""
        return verb

    def written(self, word: str) -> str:
        """A lower-case word, with the capital that it always has."""
        return word

    # Constructions

    def constructions(self, link: Link, word: Lexeme, head: str) -> list[Construction]:
        """The ways to attach a word to a head whose class is `head`.

        Those of a common noun may depend on its gender and number, but not on its text.
        """
        if link.relation in relations.COORDINATING:
            return list(self.conjuncts(link, word, head))
        if word.tag == tags.ADVERB:
            return [Construction(ADVERB, ADVERB)] if head == tags.ADJECTIVE else []
        if word.tag in (tags.ADJECTIVE, tags.NUMBER):
            return list(self.adjectives(link, word)) if link.may_go_unsaid else []
        return list(self.nouns(link, word))

    def prepositions(self, link: Link, word: Lexeme) -> list[tuple[str, str]]:
        """Those that may render a link, each with its name. A name takes no unexpected one."""
        found = self.grammar.prepositions.counterparts(link.relation)
        return found[:1] if word.tag == tags.NAME and not word.gender else found

    def conjuncts(self, link: Link, word: Lexeme, head: str) -> Iterator[Construction]:
        if (word.tag == tags.ADJECTIVE) == (head == tags.ADJECTIVE):
            for conjunction in self.grammar.prepositions.words(link.relation):
                yield Construction(CONJUNCT, CONJUNCT, conjunction, plural=link.plural)

    @abstractmethod
    def adjectives(self, link: Link, word: Lexeme) -> Iterator[Construction]: ...

    @abstractmethod
    def nouns(self, link: Link, word: Lexeme) -> Iterator[Construction]: ...

    @abstractmethod
    def fits(self, outer: Construction, inner: Construction) -> bool:
        """Whether a word that is attached one way can have a modifier attached the other."""

    def prefers_modifier(self, head: str) -> bool:
        """Whether this head takes a noun sooner than that noun's adjective."""
        return False

    def for_adjective(self, noun: Lexeme) -> list[Construction]:
        """The complements that can stand for a lone adjective which the language lacks."""
        return []

    @abstractmethod
    def paraphrasing(self, preposition: str) -> list[tuple[str, bool]]:
        """The links of a noun that replaces its adjective: a preposition, and if it is definite."""

    def can_become_noun(self, term: Term, i: int) -> bool:
        """Whether a noun can take the place of this relational adjective."""
        return True

    def said_as(self, preposition: str, article: str, plural: bool) -> Construction:
        """The construction of a noun that one of the language's own terms links in this way."""
        kind = CONJUNCT if self.grammar.coordinates(preposition) else COMPLEMENT
        kind = kind if preposition else MODIFIER
        return Construction(kind, kind, preposition, article, plural)

    def adjective_as_said(self, text: str, before_head: bool) -> Construction:
        return PLAIN_ADJECTIVE

    def complements(
        self, preposition: str, name: str, link: Link, word: Lexeme, articles: tuple[str, ...]
    ) -> Iterator[Construction]:
        """With each article and in each number that the word can have."""
        if word.tag == tags.NAME and not word.gender:
            articles = ("",)
        elif link.surface == relations.INDEFINITE and relations.DEFINITE in articles:
            articles = (*articles, relations.INDEFINITE)
        fixed = word.plural or word.tag != tags.NOUN
        for article in articles:
            for plural in (word.plural,) if fixed else (False, True):
                if not (plural and article == relations.INDEFINITE):
                    full = f"{name}.{article or relations.BARE}{'.plural' * plural}"
                    yield Construction(full, COMPLEMENT, preposition, article, plural)

    # Phrases

    @abstractmethod
    def realise(self, phrase: Phrase) -> str:
        """The text of a phrase, without the words that tie it to its head."""

    def agreement(self, phrase: Phrase) -> Agreement:
        word, construction, dependents = phrase
        counted = dependents and any(d.word.tag == tags.NUMBER for d in dependents)
        plural = bool(word.plural or construction.plural or counted)
        return Agreement(word.gender, plural, construction.case, construction.article)

    def noun(self, word: Lexeme, agreement: Agreement) -> str:
        if not agreement.plural or word.plural or word.tag not in (tags.NOUN, tags.NAME):
            return word.text
        return word.plural_form or self.lexicon.plurals[word.text]

    def adjective(self, word: Lexeme, agreement: Agreement) -> str:
        if word.tag == tags.NUMBER:
            return word.text
        return self.lexicon.agreeing[word.text, agreement.gender or "m", agreement.plural]

    def complement(self, phrase: Phrase, preposition: str, article: str) -> str:
        """A phrase with its preposition and article."""
        gender, plural, _, _ = self.agreement(phrase)
        text = self.realise(phrase)
        if article == relations.INDEFINITE:
            text, article = self.grammar.indefinite(text, gender), ""
        elif article and (gender or phrase.word.tag != tags.NAME):
            article = (gender or "m") + "p" * plural
        else:
            article = ""
        return self.grammar.complement(preposition, text, article)


@cache
def get_generator(code: str) -> Generator:
    lexicon = get_lexicon(code)
    generator: Generator = import_module(f"{__package__}.{code}").GENERATOR(lexicon)
    return generator
