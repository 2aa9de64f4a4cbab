"""Word pairs learned from the terms that are translated with confidence."""

from collections import Counter
from collections.abc import Iterator
from itertools import chain
from math import log1p
from typing import TYPE_CHECKING

from ..lang import tags
from ..parallel import in_forks
from ..terms.term import with_bases
from .candidates import Option, Word

if TYPE_CHECKING:
    from .translator import Translator

SEED_TERMS = 2500
MIN_SCORE = 0.3
Pairs = dict[str, dict[tuple[str, bool], float]]  # by source lemma: text and class, with support


def learn_pairs(translator: "Translator", jobs: int) -> Pairs:
    """Each of the commonest two-word terms votes for the words of its attested translation."""
    assert translator.source_corpus
    frequencies: Counter[tuple[str, ...]] = Counter()
    examples = {}
    for term, count in sorted(
        item for item in translator.source_corpus.terms.items() if len(item[0]) == 2
    ):
        lemmas = tuple(part.lemma for part in term)
        frequencies[lemmas] += count
        examples[lemmas] = term

    def confident_words(lemmas: tuple[str, ...]) -> list[tuple[str, tuple[str, bool], float]]:
        term = with_bases(examples[lemmas], translator.linker)
        return [
            (lemma, option[:2], translation.score)
            for translation, candidate in translator.explain(term, quick=True)[:1]
            if translation.score >= MIN_SCORE and "unattested" not in candidate.evidence
            for lemma, option in zip(lemmas, candidate.options, strict=False)
        ]

    seeds = [lemmas for lemmas, _ in frequencies.most_common(SEED_TERMS)]
    pairs: Pairs = {}
    for lemma, translation, score in chain.from_iterable(in_forks(confident_words, seeds, jobs)):
        votes = pairs.setdefault(lemma, {})
        votes[translation] = votes.get(translation, 0.0) + score
    return pairs


def propose(word: Word, translator: "Translator") -> Iterator[Option]:
    votes = translator.learned_pairs.get(word.lemma, {})
    total = sum(votes.values())
    for (text, adjective), support in votes.items() if word.tag != tags.NAME else ():
        evidence = {"learned": log1p(support), "learned_share": support / (total + 1)}
        yield Option(text, adjective, "learned", evidence)
