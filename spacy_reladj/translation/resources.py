"""All that a translation method may read."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from ..corpus.counts import Counts
from ..lang import Lexicon, tags
from ..lang._generation import Agreement, Generator, get_generator
from ..morphology.linker import Linker
from ..transfer._concepts import ConceptDictionary
from ..transfer.dictionary import Dictionary
from ..transfer.prefixes import PrefixRules, prefix_rules
from ..transfer.spelling import SpellingRules, spelling_rules
from ._spaces import Space
from .candidates import Option, Word
from .ranking import Ranker
from .target import TargetIndex

Pairs = dict[str, dict[tuple[str, bool], float]]  # by source lemma: text and class, with support


@dataclass(frozen=True, kw_only=True)
class Resources:
    source: Lexicon
    target: Lexicon
    concepts: ConceptDictionary
    dictionaries: Mapping[str, Dictionary]  # "core", which is `concepts`, and perhaps "user"
    linker: Linker  # of the source language
    ranker: Ranker
    methods: frozenset[str]
    source_corpus: Counts | None = None
    index: TargetIndex | None = None  # of the target corpus
    spaces: Mapping[str, Space] = field(default_factory=dict)
    learned_pairs: Pairs = field(default_factory=dict)
    # A word's likely translations by dictionary and spelling, best first.
    direct_options: Callable[[Word], list[Option]] = field(default=lambda word: [], repr=False)

    @cached_property
    def spelling(self) -> SpellingRules:
        return spelling_rules(self.source.grammar.code, self.target.grammar.code)

    @cached_property
    def prefixes(self) -> PrefixRules:
        return prefix_rules(self.source.grammar.code, self.target.grammar.code)

    @cached_property
    def generator(self) -> Generator:
        return get_generator(self.target.grammar.code)

    @property
    def has_corpus(self) -> bool:
        """A target corpus can sort out unlikely options, which makes them worth proposing."""
        return self.index is not None

    @property
    def varies_modifiers(self) -> bool:
        """Whether a noun's adjective is worth trying. A compound is nearly always possible."""
        return self.has_corpus or not self.generator.compounds_freely

    @cached_property
    def are_kin(self) -> bool:
        return self.source.grammar.family == self.target.grammar.family != ""

    def lists(self, word: str) -> bool:
        """Whether some dictionary has a source word."""
        return any(dictionary.senses(word) for dictionary in self.dictionaries.values())

    def attests(self, word: str) -> bool:
        """Whether the target's frequency list or corpus has a word."""
        return word in self.target.frequencies or bool(self.index and self.index.frequency(word))

    def is_adjective(self, translation: str) -> bool:
        """Whether an adjective's translation is one too, and not a noun used as a modifier."""
        return self.generator.is_adjective(translation)

    def plural(self, translation: str) -> str:
        word = self.generator.lexemes[translation, tags.NOUN]
        return self.generator.noun(word, Agreement(word.gender, True))
