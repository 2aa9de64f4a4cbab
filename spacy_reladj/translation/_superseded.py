"""The members that `Translator` was released with, and that methods now find in `Resources`."""

from abc import ABC, abstractmethod
from collections.abc import Mapping

from typing_extensions import deprecated

from ..cache import Memo
from ..terms.phrasing import singular
from ..terms.term import Part, Term
from ..transfer.spelling import SpellingRules
from ._methods import context, dictionary
from ._spaces import Space
from .candidates import Option, Word
from .resources import Pairs, Resources

_superseded = deprecated("Use the translator's `resources`.")


class Superseded(ABC):
    @property
    @abstractmethod
    def resources(self) -> Resources: ...

    @property
    @_superseded
    def thorough(self) -> bool:
        return self.resources.has_corpus

    @property
    @_superseded
    def spelling(self) -> SpellingRules:
        return self.resources.spelling

    @property
    @_superseded
    def spaces(self) -> Mapping[str, Space]:
        return self.resources.spaces

    @property
    @_superseded
    def learned_pairs(self) -> Pairs:
        return self.resources.learned_pairs

    @property
    @_superseded
    def prepositions(self) -> Memo[str, str]:
        ours, theirs = self.resources.source.grammar, self.resources.target.grammar

        def counterpart(word: str) -> str:
            return (
                word
                and (*theirs.prepositions.words(ours.prepositions.relation(word)), theirs.of)[0]
            )

        return Memo(counterpart)

    @_superseded
    def attests(self, word: str) -> bool:
        return self.resources.attests(word)

    @_superseded
    def direct_options(self, word: Word) -> list[Option]:
        return self.resources.direct_options(word)

    @_superseded
    def is_adjective(self, translation: str) -> bool:
        return self.resources.is_adjective(translation)

    @_superseded
    def may_start_entry(self, part: Part) -> bool:
        return dictionary.may_start_entry(part, self.resources)

    @_superseded
    def seed_translations(self, lemma: str, tag: str) -> list[str]:
        return context.seed_translations(lemma, tag, self.resources)

    @_superseded
    def singular(self, term: Term) -> str:
        return singular(term, self.resources.source)
