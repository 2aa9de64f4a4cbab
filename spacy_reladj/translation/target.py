"""The target corpus, indexed so that a candidate is checked in one look-up."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple

from rapidfuzz import process
from rapidfuzz.distance import Indel

from ..cache import Memo
from ..corpus.counts import Counts
from ..lang import get_lexicon, tags
from ..terms.term import Term, root_of, text_of

MIN_LIKENESS = 0.75
MIN_PIECE = 3
MIN_PIECE_ZIPF = 3.5
Bag = tuple[str, ...]  # standard spellings of a phrase's content lemmas, sorted


class Attested(NamedTuple):
    """A term of the corpus, with its inflections and spellings counted together."""

    words: tuple[str, ...]  # standard spellings, in text order
    term: Term  # the commonest form
    frequency: int
    singular: str
    plural: str


class TargetIndex:
    def __init__(self, counts: Counts) -> None:
        self.counts = counts
        self.lexicon = get_lexicon(counts.lang)
        self.words_of = Memo(self._words_of)
        spelling = self.lexicon.standard_spellings
        self.frequencies: Counter[str] = Counter()
        self.spellings: dict[str, str] = {}
        for (lemma, tag), count in sorted(
            counts.lemmas.items(), key=lambda item: (item[1], item[0])
        ):
            if tag not in (tags.ADVERB, tags.VERB):
                self.frequencies[spelling[lemma]] += count
                self.spellings[spelling[lemma]] = lemma
        groups: defaultdict[tuple[tuple[str, ...], tuple[bool, ...]], list[Term]] = defaultdict(
            list
        )
        for term in counts.terms:
            words = tuple([spelling[part.lemma] for part in term])
            groups[words, tuple([bool(part.link) for part in term])].append(term)
        self.by_bag: dict[Bag, list[Attested]] = {}
        for (words, _), terms in sorted(groups.items()):
            self.by_bag.setdefault(tuple(sorted(set(words))), []).append(
                self._attested(words, terms)
            )
        self._by_letter = defaultdict(list)
        for word in sorted(self.frequencies):
            self._by_letter[word[:1]].append(word)

    @classmethod
    def of(cls, counts: Counts) -> "TargetIndex":
        return counts.derived("index", lambda: cls(counts))

    def _attested(self, words: tuple[str, ...], terms: list[Term]) -> Attested:
        count = self.counts.terms
        if len(terms) > 1:
            terms.sort(key=lambda term: (count[term], term))
        texts = {root_of(term).plural: text_of(term) for term in terms}
        total = sum([count[term] for term in terms])
        return Attested(words, terms[-1], total, texts.get(False, ""), texts.get(True, ""))

    def _words_of(self, text: str) -> tuple[str, ...]:
        """The standard spellings of the content words of an option or a candidate."""
        lexicon = self.lexicon
        spelled = lexicon.grammar.normalize(text).replace("'s ", " ").removesuffix("'s")
        forms = spelled.replace("'", "' ").split()
        content = [form for form in forms if form not in lexicon.grammar.function_words] or forms
        found = []
        for form in content:
            word = lexicon.standard_spellings[form]
            found.append(self._lemma_of(form) if word not in self.frequencies else word)
        return tuple(found) or ("",)

    def _lemma_of(self, form: str) -> str:
        lexicon = self.lexicon
        readings = filter(None, (lexicon.noun_lemmas[form], lexicon.adjective_lemmas[form]))
        spellings = [lexicon.standard_spellings[reading.text] for reading in readings]
        return max(spellings, key=self.frequencies.__getitem__)

    def head_of(self, text: str) -> str:
        """The standard spelling of a phrase's head."""
        return self.words_of[self.lexicon.grammar.head_word(text)][-1]

    def wording_frequency(self, text: str) -> int:
        """How often the corpus has a term with these very links, its head in either number."""
        return self._wordings.get(self._wording(text), 0)

    def _wording(self, text: str) -> tuple[str, ...]:
        spelled = self.lexicon.grammar.normalize(text).replace("'s ", " ").replace("'", "' ")
        links = self.lexicon.grammar.function_words
        return tuple([w if w in links else self.words_of[w][0] for w in spelled.split()])

    @cached_property
    def _wordings(self) -> Counter[tuple[str, ...]]:
        found: Counter[tuple[str, ...]] = Counter()
        for term, count in self.counts.terms.items():
            found[self._wording(text_of(term))] += count
        return found

    def frequency(self, text: str) -> int:
        words = self.words_of[text]
        if len(words) == 1:
            return self.frequencies[words[0]]
        return sum(attested.frequency for attested in self.with_words(words))

    def with_words(self, words: Iterable[str]) -> list[Attested]:
        """The terms made of these words, in any order and with any preposition."""
        return self.by_bag.get(tuple(sorted(set(words))), [])

    def with_one_more(self, words: Iterable[str]) -> list[Attested]:
        """The terms made of these words and one other, the commonest first."""
        return self._by_smaller_bag.get(tuple(sorted(set(words))), [])

    @cached_property
    def _by_smaller_bag(self) -> dict[Bag, list[Attested]]:
        found = defaultdict(list)
        longer = [(bag, a) for bag, group in self.by_bag.items() for a in group if len(bag) > 2]
        for bag, attested in sorted(longer, key=lambda pair: -pair[1].frequency):
            for i in range(len(bag)) if attested.frequency > 1 else ():
                found[bag[:i] + bag[i + 1 :]].append(attested)
        return dict(found)

    def compounds_with(self, piece: str) -> list[tuple[str, str]]:
        """The closed compounds of this word and another, with that other; the commonest first."""
        return self._compounds.get(piece, [])

    @cached_property
    def _compounds(self) -> dict[str, list[tuple[str, str]]]:
        found, common = defaultdict(list), self.lexicon.nouns
        for word, _ in sorted(self.frequencies.items(), key=lambda item: (-item[1], item[0])):
            for cut in range(MIN_PIECE, len(word) - MIN_PIECE + 1):
                left, right = word[:cut], word[cut:]
                if left in common and right in common and self.spellings[word] in self.counts.nouns:
                    if min(self.lexicon.zipf(left), self.lexicon.zipf(right)) > MIN_PIECE_ZIPF:
                        found[left].append((word, right))
                        found[right].append((word, left))
        return dict(found)

    def spelled_like(self, spelling: str) -> list[tuple[str, float]]:
        near = process.extract(
            spelling,
            self._by_letter.get(spelling[:1], []),
            scorer=Indel.normalized_similarity,
            score_cutoff=MIN_LIKENESS,
            limit=4,
        )
        return [(self.spellings[word], likeness) for word, likeness, _ in near]

    def is_adjective(self, lemma: str) -> bool:
        return 2 * self.counts.nouns.get(lemma, 0) < self.counts.frequencies[lemma]

    def are_neighbours(self, first: str, second: str) -> bool:
        return (self.spellings.get(first), self.spellings.get(second)) in self.counts.neighbours

    def usage(self, text: str) -> tuple[int, str]:
        """How often the corpus has a translation, and a sentence with it."""
        words = self.words_of[text]
        found = [attested for attested in self.with_words(words) if attested.words == words]
        if found:
            example = self.counts.term_examples.get(found[0].term, "")
            return sum(attested.frequency for attested in found), example
        solid = "".join(words)
        return self.frequencies[solid], self._word_examples.get(solid, "")

    @cached_property
    def _word_examples(self) -> dict[str, str]:
        examples = self.counts.term_examples
        every = (attested for group in self.by_bag.values() for attested in group)
        return {word: examples.get(a.term, "") for a in every for word in a.words}
