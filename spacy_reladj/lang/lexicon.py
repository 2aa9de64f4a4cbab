"""What is known of a language's words: classes, lemmas, frequencies and the project's tables."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from functools import cached_property
from math import log10
from pathlib import Path
from typing import NamedTuple

from ..cache import Memo
from .grammar import Grammar, Inflection, WordLists
from .spelling import fold
from .tables import alternatives, read_mapping, read_rows

MAX_WORD_LENGTH = 64
_GENDER_ENDINGS = (5, 4, 3, 2, 1)
_MIN_REST, _MIN_SURE_COMPOUND = 4, 8


class Lemma(NamedTuple):
    """One reading of a form. `known` is false where it rests on the ending alone."""

    text: str
    gender: str
    number: str
    known: bool


class ListedAdjective(NamedTuple):
    use: str  # relational, mostly-relational, mostly-qualifying or qualifying
    nouns: tuple[str, ...]
    method: str


class SuppletiveStem(NamedTuple):
    stem: str
    noun: str
    adjectives: tuple[str, ...]


class Lexicon:
    """Each table is read at its first use."""

    def __init__(self, grammar: Grammar, folder: Path) -> None:
        self.grammar = grammar
        self.folder = folder
        self._noun_inflections = _by_last_letters(grammar.noun_inflections)
        self._adjective_inflections = _by_last_letters(grammar.adjective_inflections)
        self.noun_lemmas = Memo(self._noun_lemma)
        self.adjective_lemmas = Memo(self._adjective_lemma)
        self.standard_spellings = Memo(self._standard_spelling)
        self.key_spellings = Memo(self._key_spelling)
        self.plurals = Memo(grammar.plural)
        # By adjective, gender, and whether it is a plural.
        self.agreeing = Memo[tuple[str, str, bool], str](lambda key: grammar.agree(*key))

    @cached_property
    def suppletive_stems(self) -> list[SuppletiveStem]:
        rows = read_rows(self.folder / "suppletive.tsv")
        return [SuppletiveStem(stem, noun, alternatives(cell)) for stem, noun, cell in rows]

    @cached_property
    def stem_adjectives(self) -> dict[str, list[str]]:
        """The nouns of the adjectives that the table of stems names."""
        nouns = defaultdict(list)
        for _, noun, adjectives in self.suppletive_stems:
            for adjective in adjectives:
                nouns[adjective].append(noun)
        return dict(nouns)

    @cached_property
    def listed(self) -> dict[str, ListedAdjective]:
        """The adjectives whose use and base noun a table settles."""
        listed = {a: ListedAdjective("relational", (name,), "name") for a, name, _ in self._names}
        for adjective, use, cell in read_rows(self.folder / "adjectives.tsv"):
            nouns = alternatives(cell)
            suppletive = nouns and nouns[0] in self.stem_adjectives.get(adjective, ())
            listed[adjective] = ListedAdjective(
                use, nouns, "suppletive" if suppletive else "lexicon"
            )
        return listed

    @cached_property
    def roots(self) -> frozenset[str]:
        """First elements of neoclassical compounds, with their linking vowel."""
        stems = (row.stem + "o" for row in self.suppletive_stems if len(row.stem) > 2)
        return self.grammar.roots.union(stems)

    @cached_property
    def _names(self) -> list[list[str]]:
        return read_rows(self.folder / "names.tsv")

    @cached_property
    def genders(self) -> dict[str, str]:
        path = self.folder / "genders.tsv"
        return read_mapping(path) if path.exists() else {}

    @cached_property
    def _name_articles(self) -> dict[str, str]:
        return {name: article.strip("-") for _, name, article in self._names}

    @cached_property
    def _word_lists(self) -> WordLists:
        nouns, adjectives, *others = self.grammar.read_word_lists()
        nouns.update(self.genders, (stem.noun for stem in self.suppletive_stems))
        nouns.update(noun for row in self.listed.values() for noun in row.nouns if noun.islower())
        adjectives.update(self.listed, self.stem_adjectives)
        nouns.difference_update(self.grammar.function_words)
        return WordLists(nouns, adjectives, *others)

    @cached_property
    def nouns(self) -> set[str]:
        return self._word_lists.nouns

    @cached_property
    def adjectives(self) -> set[str]:
        return self._word_lists.adjectives

    @cached_property
    def verbs(self) -> set[str]:
        return self._word_lists.verbs

    @cached_property
    def adverbs(self) -> set[str]:
        return self._word_lists.adverbs

    @cached_property
    def verb_forms(self) -> frozenset[str]:
        return self.grammar.read_verb_forms()

    @cached_property
    def frequencies(self) -> dict[str, float]:
        from wordfreq import get_frequency_dict

        return get_frequency_dict(self.grammar.code, "large")

    def zipf(self, word: str) -> float:
        """General-language frequency, as log10 of the count in a billion words; 0 if unseen."""
        frequency = self.frequencies.get(word)
        return log10(frequency) + 9 if frequency else 0.0

    @cached_property
    def accented(self) -> dict[str, str]:
        """Nouns and adjectives by their unaccented spelling."""
        found = sorted(word for word in self.nouns | self.adjectives if not word.isascii())
        found.sort(key=lambda word: self.frequencies.get(word, 0.0))
        return dict(zip(map(fold, found), found, strict=True))

    def singular(self, noun: str) -> str:
        """Of a plural that is listed as a noun of its own, such as "affaires". Or else ""."""
        readings = _readings(noun, self._noun_inflections) if noun in self.nouns else ()
        return next((r.text for r in readings if r.number == "p" and r.text in self.genders), "")

    def is_name(self, word: str) -> bool:
        return word in self._name_articles

    def is_bound(self, word: str) -> bool:
        """Whether this is a prefix or first element that is not also an everyday word."""
        if word in self.grammar.prefixes:
            return word not in self.genders and word not in self.listed
        return word in self.roots and word not in self.nouns and word not in self.adjectives

    def is_participle(self, adjective: str) -> bool:
        listed = self.listed.get(adjective)
        return (
            adjective.endswith(self.grammar.participle_suffixes)
            and not (listed and listed.nouns)
            and adjective not in self.stem_adjectives
            and not self.verbs.isdisjoint(self.grammar.source_verbs(adjective))
        )

    def gender(self, noun: str) -> str:
        """Listed, or else that of most listed nouns with the same ending."""
        noun = noun.partition(" ")[0]
        if noun in self.genders:
            return self.genders[noun]
        # A prefix leaves the gender as it is: microtube, sous-groupe.
        for cut in range(2, len(noun) - _MIN_REST + 1):
            first, rest = noun[:cut], noun[cut:].lstrip("-")
            if rest in self.genders and self._is_first_element(first, rest):
                return self.genders[rest]
        endings = (self._gender_by_ending.get(noun[-length:]) for length in _GENDER_ENDINGS)
        return next(filter(None, endings), "m")

    def _is_first_element(self, first: str, rest: str) -> bool:
        sure = len(first) + len(rest) > _MIN_SURE_COMPOUND and len(first) > 2
        return sure and (first in self.grammar.prefixes or first in self.roots)

    @cached_property
    def _gender_by_ending(self) -> dict[str, str]:
        counts: defaultdict[str, Counter[str]] = defaultdict(Counter)
        for noun, gender in self.genders.items():
            for length in _GENDER_ENDINGS:
                counts[noun[-length:]][gender[0]] += 1
        return {ending: max(sorted(seen), key=seen.__getitem__) for ending, seen in counts.items()}

    def article(self, noun: str, plural: bool = False) -> str:
        """The definite article that `Grammar.complement` should give the noun."""
        if self.grammar.is_proper(noun):
            return self._name_articles.get(noun, "")
        gender = self.gender(noun)
        return gender[0] + "p" if plural else gender

    def _standard_spelling(self, word: str) -> str:
        """One spelling for a word's regional, hyphenated and unaccented variants."""
        return fold(self.grammar.standard_spelling(word.lower())).replace("-", "")

    def _key_spelling(self, word: str) -> str:
        """The standard spelling, but for words that only their accents tell apart: côte, côté."""
        standard = self.standard_spellings[word]
        if word.isascii():
            return standard
        rivals = self._nouns_by_letters.get(standard, ())
        known = word in self.genders or word in self.adjectives
        return word if known and any(rival != word for rival in rivals) else standard

    @cached_property
    def _nouns_by_letters(self) -> dict[str, list[str]]:
        found = defaultdict(list)
        for noun in self.genders:
            found[fold(noun)].append(noun)
        return dict(found)

    def _noun_lemma(self, form: str) -> Lemma:
        grammar = self.grammar
        readings = _readings(form, self._noun_inflections)
        known = self._known(readings, self.nouns, self.genders.__contains__)
        if known:
            return known
        if form in self.verbs:
            return Lemma(form, "", "", False)
        typical = [r for r in readings if r.text.endswith(grammar.noun_suffixes)]
        return max(typical or readings, key=lambda r: r.text in self.frequencies)

    def _adjective_lemma(self, form: str) -> Lemma | None:
        grammar = self.grammar
        readings = _readings(form, self._adjective_inflections)
        known = self._known(readings, self.adjectives, self.listed.__contains__)
        if known or len(form) < 6:
            return known
        suffixes = grammar.relational_suffixes + grammar.other_adjective_suffixes
        typical = [r for r in readings if r.text.endswith(suffixes)]
        return max(typical, key=lambda r: self.zipf(r.text), default=None)

    def _known(
        self, readings: list[Lemma], lemmas: set[str], is_core: Callable[[str], bool]
    ) -> Lemma | None:
        found = [reading for reading in readings if reading.text in lemmas]
        if found:
            if len(found) > 1:
                found.sort(key=lambda r: (not is_core(r.text), -self.zipf(r.text)))
            return Lemma(*found[0][:3], True)
        if readings[-1].text in self.frequencies and self.zipf(readings[-1].text) > 4.5:
            return None
        # Capitals often lose their accents: ENERGIE, Eolienne.
        for reading in readings:
            if (restored := self.accented.get(fold(reading.text), "")) in lemmas:
                if restored[-1] != reading.text[-1] == readings[-1].text[-1]:
                    if len(reading.text) == len(readings[-1].text) and self.is_participle(restored):
                        return None  # "augmente" is a verb, and no slip for "augmenté"
                return reading._replace(text=restored, known=True)
        # A compound inflects as its last element does.
        form = readings[-1].text
        for cut in range(2, len(form) - 5):
            if (cut > 2 and form[cut - 1] in "o-") or form[:cut] in self.grammar.prefixes:
                for reading in readings:
                    if reading.text[cut:] in lemmas:
                        return reading._replace(known=True)
        return None


def _by_last_letters(inflections: Iterable[Inflection]) -> Memo[str, list[Inflection]]:
    return Memo(lambda end: [i for i in inflections if end.endswith(i.ending[-len(end) :])])


def _readings(form: str, inflections: Memo[str, list[Inflection]]) -> list[Lemma]:
    found = [
        Lemma(form[: len(form) - len(ending)] + lemma_ending, gender, number, False)
        for ending, lemma_ending, gender, number in inflections[form[-3:]]
        if form.endswith(ending) and (len(form) > len(ending) or len(lemma_ending) > 2)
    ]
    return found or [Lemma(form, "", "", False)]
