"""Writing English."""

from collections.abc import Iterator

from .. import _relations as relations
from .. import tags
from .._generation import (
    ADJECTIVE,
    ANY_ARTICLE,
    COMPLEMENT,
    CONJUNCT,
    LAST,
    MODIFIER,
    PLAIN_ADJECTIVE,
    PLAIN_MODIFIER,
    POSSESSOR,
    WITH_COMPLEMENT,
    Agreement,
    Construction,
    Generator,
    Lexeme,
    Phrase,
)
from .._relations import Link
from .._syntax import LATIN
from . import words
from ._piles import is_letter_or_number

_PLURAL_MODIFIER = Construction("modifier.plural", MODIFIER, plural=True)
_POSSESSOR = Construction(POSSESSOR, POSSESSOR)
_POSTPOSED = Construction("adjective.phrase", ADJECTIVE, place=LAST)
_BEFORE_HEAD = (ADJECTIVE, MODIFIER, POSSESSOR)
MAX_PLURAL_DROP = 1.5  # on the Zipf scale
MIN_POSSESSOR = 4  # letters: a shorter name is more likely a code


class EnglishGenerator(Generator):
    compounds_freely = True

    def gender_of(self, noun: str) -> str:
        return ""

    def is_adjective(self, translation: str) -> bool:
        lexicon, last = self.lexicon, self.grammar.head_word(translation)
        if translation in lexicon.listed or last not in lexicon.nouns:
            return True
        return last in lexicon.adjectives and last.endswith(self.grammar.relational_suffixes)

    def infinitive(self, verb: str) -> str:
        return self.grammar.participles(verb)[1]

    def written(self, word: str) -> str:
        listed = self.lexicon.listed.get(word)
        return word.title() if listed and listed.method == "name" else word

    def conjuncts(self, link: Link, word: Lexeme, head: str) -> Iterator[Construction]:
        """A noun and an adjective can modify together: "breast and ovarian cancer"."""
        mixed = (word.tag == tags.ADJECTIVE) != (head == tags.ADJECTIVE)
        for conjunction in self.grammar.prepositions.words(link.relation):
            name = "conjunct.mixed" if mixed else CONJUNCT
            yield Construction(name, CONJUNCT, conjunction, plural=link.plural)

    def adjectives(self, link: Link, word: Lexeme) -> Iterator[Construction]:
        first, _, rest = word.text.partition(" ")
        phrase = rest and first in self.grammar.prepositions and word.text not in LATIN
        yield _POSTPOSED if phrase else PLAIN_ADJECTIVE
        if link.surface == relations.PARTICIPLE and link.branches:
            yield WITH_COMPLEMENT

    def nouns(self, link: Link, word: Lexeme) -> Iterator[Construction]:
        if link.may_go_unsaid:
            yield PLAIN_MODIFIER
            if link.plural and word.tag == tags.NOUN and not word.plural:
                yield _PLURAL_MODIFIER
        if link.surface not in relations.COMPLEMENTS or word.tag in (tags.VERB, tags.PREFIXED):
            return
        person = word.tag == tags.NAME and not word.gender and word.text.istitle()
        if person and link.relation == relations.OF and len(word.text) >= MIN_POSSESSOR:
            yield _POSSESSOR
        for preposition, name in self.prepositions(link, word):
            for found in self.complements(preposition, name, link, word, ANY_ARTICLE):
                # English has no article that its source lacks, and keeps the number.
                added = found.article and link.surface == relations.BARE and word.tag != tags.NAME
                if not added and found.plural == (link.plural or word.plural):
                    yield found

    def fits(self, outer: Construction, inner: Construction) -> bool:
        if outer == WITH_COMPLEMENT:
            return inner.kind == COMPLEMENT
        if inner.name == "conjunct.mixed":
            return outer.kind in _BEFORE_HEAD or outer.kind == CONJUNCT
        after = inner.kind in (COMPLEMENT, POSSESSOR) and outer.kind == ADJECTIVE
        return not after and not (
            outer.kind in _BEFORE_HEAD and (inner.kind == COMPLEMENT or inner.place == LAST)
        )

    def prefers_modifier(self, head: str) -> bool:
        return head in self.grammar.compounding_heads

    def paraphrasing(self, preposition: str) -> list[tuple[str, bool]]:
        return [(preposition, True)] if preposition else [(self.grammar.of, True), ("", False)]

    def said_as(self, preposition: str, article: str, plural: bool) -> Construction:
        if preposition == words.POSSESSIVE:
            return _POSSESSOR._replace(plural=plural)
        return super().said_as(preposition, article, plural and bool(preposition))

    def agreement(self, phrase: Phrase) -> Agreement:
        """A number leaves a modifier in the singular: "three blade rotor"."""
        if phrase.construction.kind == MODIFIER:
            kept = self.grammar.head_word(phrase.word.text) in words.PLURAL_MODIFIERS
            return Agreement("", phrase.construction.plural and kept)
        return super().agreement(phrase)

    def noun(self, word: Lexeme, agreement: Agreement) -> str:
        """Most nouns of action have no plural: "financing", but "savings"."""
        text, zipf = super().noun(word, agreement), self.lexicon.zipf
        if text.endswith("ings") and not word.plural:
            last = text.rpartition(" ")[2]
            return word.text if zipf(last[:-1]) - zipf(last) > MAX_PLURAL_DROP else text
        return text

    def realise(self, phrase: Phrase) -> str:
        if not (phrase.dependents or phrase.construction.plural):
            return phrase.word.text
        text = self.noun(phrase.word, self.agreement(phrase))
        adjectives = possessor = after = ""
        for dependent in phrase.dependents:
            construction = dependent.construction
            if construction.kind == COMPLEMENT:
                after += " " + self.complement(
                    dependent, construction.preposition, construction.article
                )
            elif construction.kind == CONJUNCT:
                if phrase.construction.kind in _BEFORE_HEAD:
                    dependent = dependent._replace(construction=phrase.construction)
                joint = construction.preposition
                after += f"{' ' * (joint != ',')}{joint} {self.realise(dependent)}"
            elif construction.kind == POSSESSOR:
                name = self.realise(dependent)
                possessor += name + ("' " if construction.plural and name[-1] == "s" else "'s ")
            elif construction.place == LAST:
                after += " " + self.realise(dependent)
            elif construction.kind == MODIFIER:
                word = self.realise(dependent)
                text = f"{text} {word}" if self._follows(phrase.word, word) else f"{word} {text}"
            else:
                adjectives = f"{self.realise(dependent)} {adjectives}"
        # The name is part of the term, so its adjectives go outside: "severe Crohn's disease".
        return adjectives + possessor + text + after

    def _follows(self, noun: Lexeme, word: str) -> bool:
        return is_letter_or_number(word) and self.grammar.label_follows(noun.text, word)
