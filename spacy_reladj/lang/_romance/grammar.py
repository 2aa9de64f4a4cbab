"""The inflection of Romance noun phrases."""

from abc import abstractmethod
from functools import cached_property

from .. import get_lexicon, tags
from ..grammar import Grammar
from ..lexicon import Lexicon

# On the Zipf scale. A word this common has its inflected forms in the frequency list too.
MIN_WITNESSED_ZIPF = 3.0
MAX_FORM_DROP = 2.2  # a form that is rarer than its lemma by more than this is somebody's slip


class RomanceGrammar(Grammar):
    adjective_first = False
    family = "Romance"
    # Those of `may_precede` that seldom follow their noun.
    usually_precede: frozenset[str]
    may_precede: frozenset[str]
    invariable_adjectives: frozenset[str]

    @cached_property
    def _lexicon(self) -> Lexicon:
        return get_lexicon(self.code)

    @abstractmethod
    def _noun_plural(self, noun: str) -> str: ...

    @abstractmethod
    def _adjective_form(self, adjective: str, feminine: bool, plural: bool) -> str: ...

    def plural_gender(self, noun: str, gender: str) -> str:
        return gender

    def head_word(self, phrase: str) -> str:
        first, _, rest = phrase.partition(" ")
        return self.head_word(rest) if self._opens_with_adjective(first, rest) else first

    def _opens_with_adjective(self, first: str, rest: str) -> bool:
        lexicon, second = self._lexicon, rest.partition(" ")[0]
        adjective = rest and lexicon.adjective_lemmas[first]
        return bool(adjective and adjective.text in self.may_precede and second in lexicon.genders)

    def plural(self, noun: str) -> str:
        """Of a phrase, the head and its adjectives: "vasi sanguigni", "pommes de terre"."""
        if " " not in noun:
            return self._noun_plural(noun)
        words, head = noun.split(" "), self.head_word(noun)
        feminine = self.plural_gender(head, self._lexicon.gender(head)).startswith("f")
        for i, word in enumerate(words):
            if i and self._opens_complement(word):
                break
            words[i] = self._noun_plural(word) if word == head else self._epithet(word, feminine)
        return " ".join(words)

    def _opens_complement(self, word: str) -> bool:
        first, apostrophe, _ = word.partition("'")
        return self.function_words.get(first + apostrophe) in tags.PREPOSITIONS

    def _epithet(self, word: str, feminine: bool) -> str:
        """The plural of a word that qualifies the head of a phrase."""
        adjective = word.islower() and self._lexicon.adjective_lemmas[word]
        if adjective and word not in self.function_words:
            if word == self.agree(adjective.text, "f" if feminine else "m", False):
                return self.agree(adjective.text, "f" if feminine else "m", True)
            if feminine and word == adjective.text:  # osso lungo, ossa lunghe
                return self.agree(word, "f", True)
        return word

    def agree(self, adjective: str, gender: str, plural: bool) -> str:
        if "'" in adjective.partition(" ")[0] or adjective in self.invariable_adjectives:
            return adjective
        if " " in adjective:
            # "non linéaire" and "peu profond" agree; a complement such as "de nuit" does not.
            first, _, rest = adjective.partition(" ")
            modified = self.function_words.get(first) in tags.ADVERBS or first.endswith(
                self.adverb_suffix
            )
            if modified:
                return f"{first} {self.agree(rest, gender, plural)}"
            content = first not in self.function_words
            if (
                content
                and first in self._lexicon.adjectives
                and self._opens_complement(rest.split()[0])
            ):
                return f"{self.agree(first, gender, plural)} {rest}"
            return adjective
        return self._adjective_form(adjective, gender.startswith("f"), plural or "p" in gender)

    def _commonest(self, *forms: str) -> str:
        """Of forms that the rules allow, the one in use or else the first."""
        return max(forms, key=self._lexicon.zipf)

    def _unless_invariable(self, lemma: str, form: str) -> str:
        """A loan or a clipped word has no form but its lemma, and the frequency list shows it."""
        zipf = self._lexicon.zipf
        if zipf(lemma) >= MIN_WITNESSED_ZIPF and zipf(lemma) - zipf(form) > MAX_FORM_DROP:
            return lemma
        return form
