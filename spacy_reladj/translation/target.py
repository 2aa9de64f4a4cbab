"""The target corpus, indexed so that a candidate is checked in one look-up."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from ..cache import Memo
from ..corpus.counts import Counts
from ..lang import get_lexicon, tags
from ..terms.term import Term, root_of, text_of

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
        self.by_letters: dict[str, Attested] = {}
        for (words, links), terms in sorted(groups.items()):
            attested = self._attested(words, terms)
            self.by_bag.setdefault(tuple(sorted(words)), []).append(attested)
            if not any(links):
                self.by_letters["".join(words)] = attested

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
        forms = lexicon.grammar.normalize(text).replace("'", "' ").split()
        content = [form for form in forms if form not in lexicon.grammar.function_words] or forms
        found = []
        for form in content:
            word = lexicon.standard_spellings[form]
            if word not in self.frequencies:
                word = lexicon.standard_spellings[lexicon.noun_lemmas[form].text]
            found.append(word)
        return tuple(found)

    def frequency(self, text: str) -> int:
        words = self.words_of[text]
        if len(words) == 1:
            return self.frequencies[words[0]]
        return sum(attested.frequency for attested in self.with_words(words))

    def with_words(self, words: Iterable[str]) -> list[Attested]:
        """The terms made of these words, in any order and with any preposition."""
        return self.by_bag.get(tuple(sorted(set(words))), [])
