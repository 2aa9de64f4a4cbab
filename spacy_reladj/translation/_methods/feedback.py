"""Word pairs learned from the terms that are translated with confidence."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from itertools import chain
from math import log1p

from ...lang import tags
from ...parallel import in_forks
from ...terms.term import Term, with_bases
from ..candidates import Candidate, Option, Translation, Word
from ..resources import Pairs, Resources

SEED_TERMS = 2500
MIN_SCORE = 0.3
Explained = tuple[Translation, Candidate]


def learn_pairs(
    resources: Resources, best: Callable[[Term], Sequence[Explained]], jobs: int
) -> Pairs:
    """Each of the commonest two-word terms votes for the words of its attested translation."""
    assert resources.source_corpus
    frequencies: Counter[tuple[str, ...]] = Counter()
    examples = {}
    for term, count in sorted(
        item for item in resources.source_corpus.terms.items() if len(item[0]) == 2
    ):
        lemmas = tuple(part.lemma for part in term)
        frequencies[lemmas] += count
        examples[lemmas] = term

    def confident_words(lemmas: tuple[str, ...]) -> list[tuple[str, tuple[str, bool], float]]:
        term = with_bases(examples[lemmas], resources.linker)
        return [
            (lemma, option[:2], translation.score)
            for translation, candidate in best(term)[:1]
            if translation.score >= MIN_SCORE and "unattested" not in candidate.evidence
            for lemma, option in zip(lemmas, candidate.options, strict=False)
        ]

    seeds = [lemmas for lemmas, _ in frequencies.most_common(SEED_TERMS)]
    pairs: Pairs = {}
    for lemma, translation, score in chain.from_iterable(in_forks(confident_words, seeds, jobs)):
        votes = pairs.setdefault(lemma, {})
        votes[translation] = votes.get(translation, 0.0) + score
    return pairs


def propose(word: Word, resources: Resources) -> Iterator[Option]:
    votes = resources.learned_pairs.get(word.lemma, {})
    total = sum(votes.values())
    for (text, adjective), support in votes.items() if word.tag != tags.NAME else ():
        evidence = {"learned": log1p(support), "learned_share": support / (total + 1)}
        yield Option(text, adjective, "learned", evidence)
