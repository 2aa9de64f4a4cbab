"""Writing a language that puts adjectives and complements after the noun."""

from collections.abc import Iterator
from typing import ClassVar

from .. import _relations as relations
from .. import tags
from .._generation import (
    ADJECTIVE,
    ADVERB,
    ANY_ARTICLE,
    COMPLEMENT,
    CONJUNCT,
    FIRST,
    LAST,
    MODIFIER,
    PLAIN_ADJECTIVE,
    PLAIN_MODIFIER,
    WITH_COMPLEMENT,
    Agreement,
    Construction,
    Generator,
    Lexeme,
    Phrase,
)
from .._records import Term
from .._relations import Link
from .grammar import RomanceGrammar

_FIRST = Construction("adjective.first", ADJECTIVE, place=FIRST)
_USUALLY_FIRST = Construction("adjective.usually_first", ADJECTIVE, place=FIRST)
_SELDOM_AFTER = Construction("adjective.seldom_after", ADJECTIVE)
_LAST = Construction("adjective.last", ADJECTIVE, place=LAST)
_PREFIXED = Construction("modifier.prefixed", MODIFIER)
_NAMED = Construction("modifier.name", MODIFIER)


class RomanceGenerator(Generator):
    grammar: RomanceGrammar
    # The articles that a preposition allows, where it does not allow all. "" stands for none.
    articles: ClassVar[dict[str, tuple[str, ...]]] = {}

    def adjectives(self, link: Link, word: Lexeme) -> Iterator[Construction]:
        if word.tag == tags.NUMBER:
            yield _USUALLY_FIRST
            return
        if word.text in self.grammar.usually_precede:
            yield from (_USUALLY_FIRST, _SELDOM_AFTER)
            return
        yield PLAIN_ADJECTIVE
        if word.text in self.grammar.may_precede:
            yield _FIRST
        if link.surface == relations.PARTICIPLE and link.branches:
            yield WITH_COMPLEMENT
        if link.outer:
            yield _LAST

    def nouns(self, link: Link, word: Lexeme) -> Iterator[Construction]:
        if word.tag == tags.VERB:
            yield Construction("infinitive", COMPLEMENT, self.grammar.before_infinitive)
            return
        if word.tag == tags.PREFIXED:  # réunion précongrès
            yield _PREFIXED
            return
        if word.tag == tags.NAME and link.relation == relations.IN:
            yield self.in_place(word)
            return
        # Only a name or a label is set beside its head, unless the source does so itself.
        if word.tag == tags.NAME and link.surface == relations.JUXTAPOSED and not word.gender:
            yield _NAMED
        elif link.relation == relations.APPOSITION:
            yield PLAIN_MODIFIER._replace(plural=link.plural)
        if not (link.relation == relations.APPOSITION and word.tag == tags.NAME):
            for preposition, name in self.prepositions(link, word):
                articles = self.articles.get(preposition, ANY_ARTICLE)
                yield from self.complements(preposition, name, link, word, articles)

    def in_place(self, name: Lexeme) -> Construction:
        """A country has an article in the table of names, and a town has none."""
        relation = relations.IN if name.gender else relations.TO
        article = relations.DEFINITE if name.plural else ""
        return Construction(
            "place", COMPLEMENT, self.grammar.prepositions.words(relation)[0], article
        )

    def fits(self, outer: Construction, inner: Construction) -> bool:
        if outer == WITH_COMPLEMENT:
            return inner.kind == COMPLEMENT
        if outer.kind == ADJECTIVE and inner.kind not in (CONJUNCT, ADVERB):
            return inner == PLAIN_ADJECTIVE and outer.place != FIRST
        return True

    def for_adjective(self, noun: Lexeme) -> list[Construction]:
        link = Link(relations.OF, relations.RELATIONAL, False)
        found = self.complements(self.grammar.of, relations.OF, link, noun, ANY_ARTICLE)
        return [c for c in found if c.plural == noun.plural]

    def paraphrasing(self, preposition: str) -> list[tuple[str, bool]]:
        return [(preposition or self.grammar.of, True)]

    def can_become_noun(self, term: Term, i: int) -> bool:
        """An outer adjective qualifies the whole of what comes before it."""
        return abs(term[i].head - i) == 1

    def adjective_as_said(self, text: str, before_head: bool) -> Construction:
        return _FIRST if before_head and text in self.grammar.may_precede else PLAIN_ADJECTIVE

    def agreement(self, phrase: Phrase) -> Agreement:
        found = super().agreement(phrase)
        if found.plural and not phrase.word.plural:
            head = self.grammar.head_word(phrase.word.text)
            return found._replace(gender=self.grammar.plural_gender(head, found.gender))
        return found

    def before_noun(self, adjective: str, noun: str, agreement: Agreement) -> str:
        """An inflected adjective and what follows it."""
        return f"{adjective} {noun}"

    def conjunction(self, conjunction: str, following: str) -> str:
        return conjunction

    def realise(self, phrase: Phrase) -> str:
        agreement = self.agreement(phrase)
        if phrase.word.tag == tags.ADJECTIVE:
            return self._adjective_phrase(phrase, agreement)
        text = self.noun(phrase.word, agreement)
        first: list[str] = []
        apposed = near = far = ""
        shared = agreement
        for dependent in phrase.dependents:
            construction = dependent.construction
            if construction.kind == MODIFIER:
                apposed += " " + self.realise(dependent)
            elif construction.kind == COMPLEMENT:
                far += " " + self.complement(
                    dependent, construction.preposition, construction.article
                )
            elif construction.kind == CONJUNCT:
                far += self._joined(construction, self._conjunct(dependent, phrase.construction))
                alike = self.agreement(dependent).gender == shared.gender
                shared = Agreement(shared.gender if alike else "m", True)
            elif construction.place == FIRST:
                first.append(self._adjective_phrase(dependent, agreement))
            elif construction.place == LAST or self._is_complement(dependent.word):
                far += " " + self._adjective_phrase(dependent, shared)
            else:
                near += " " + self._adjective_phrase(dependent, agreement)
        for adjective in first:
            text = self.before_noun(adjective, text, agreement)
        return text + apposed + near + far

    def _is_complement(self, adjective: Lexeme) -> bool:
        """A dictionary's phrase for an adjective: "de nuit", "d'entreprise"."""
        first = adjective.text.replace("'", "' ").partition(" ")[0]
        return self.grammar.function_words.get(first) in tags.PREPOSITIONS

    def _adjective_phrase(self, phrase: Phrase, agreement: Agreement) -> str:
        text = self.adjective(phrase.word, agreement)
        for dependent in phrase.dependents:
            construction = dependent.construction
            if construction.kind == ADVERB:
                text = f"{dependent.word.text} {text}"
            elif construction.kind == CONJUNCT:
                text += self._joined(construction, self._adjective_phrase(dependent, agreement))
            elif construction.kind == ADJECTIVE:
                text += " " + self._adjective_phrase(dependent, agreement)
            else:
                text += " " + self.complement(
                    dependent, construction.preposition, construction.article
                )
        return text

    def _conjunct(self, phrase: Phrase, shared: Construction) -> str:
        """It repeats the preposition and the article: du sein et de l'ovaire."""
        if shared.kind != COMPLEMENT:
            return self.realise(phrase)
        plural = phrase.construction.plural
        phrase = phrase._replace(construction=shared._replace(plural=plural))
        if self.grammar.prepositions.relation(shared.preposition) == relations.BETWEEN:
            return self.complement(phrase, "", shared.article).lstrip()
        return self.complement(phrase, shared.preposition, shared.article)

    def _joined(self, conjunct: Construction, text: str) -> str:
        word = self.conjunction(conjunct.preposition, text)
        return f", {text}" if word == "," else f" {word} {text}"
