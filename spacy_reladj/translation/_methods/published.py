"""The published translation methods, each deciding alone as its paper says.

They answer only with terms of the target corpus, ranked by frequency or by similarity.
"""

from collections.abc import Callable, Iterable, Sequence
from itertools import islice, permutations, product

import numpy as np
from numpy.typing import NDArray

from ...corpus.association import Array
from ...terms.term import Part, Term, root_of
from ...transfer.dictionary import pos_of
from ..resources import Resources
from ..target import Attested, TargetIndex
from . import subterms
from .attestation import attested_text
from .dictionary import whole_term

MAX_COMBINATIONS = 5000
MAX_CONTEXT_WORDS = 3
MAX_SIMILAR = 100
Scored = dict[str, float]


def _senses(lemma: str, pos: str, resources: Resources) -> list[str]:
    found = (s.target for d in resources.dictionaries.values() for s in d.senses(lemma, pos))
    return list(dict.fromkeys(found))


def _index(resources: Resources) -> TargetIndex:
    assert resources.index
    return resources.index


def _attested(choices: Sequence[list[str]], index: TargetIndex) -> list[Attested]:
    seen = [[text for text in texts if index.frequency(text)] for texts in choices]
    combinations = islice(product(*seen), MAX_COMBINATIONS)
    words = ([word for text in texts for word in index.words_of[text]] for texts in combinations)
    return [attested for bag in words for attested in index.with_words(bag)]


def _by_frequency(found: Iterable[Attested], term: Term, index: TargetIndex) -> Scored:
    counts = {attested_text(a, root_of(term).plural, index): a.frequency for a in found}
    return {text: count / sum(counts.values()) for text, count in counts.items()}


def dictionary(term: Term, resources: Resources) -> Scored:
    texts = [candidate.text for candidate in whole_term(term, resources)]
    if len(term) == 1:
        texts = _senses(term[0].lemma, "", resources)
    return {text: 1 / len(texts) for text in texts}


def composition(term: Term, resources: Resources) -> Scored:
    """Word by word and, when that fails, by each split into sub-terms."""
    index = _index(resources)

    def attested(parts: Term) -> list[Attested]:
        return _attested([_senses(p.lemma, pos_of(p.tag), resources) for p in parts], index)

    found = attested(term) or [
        a for split in subterms.splits(term, resources) for a in attested(split)
    ]
    return _by_frequency(found, term, index)


def base_noun(term: Term, resources: Resources) -> Scored:
    """Harastani et al.: "Adj N" if the corpus has it, or else "N N" through the base noun."""
    if len(term) != 2 or not term[1].adjective:
        return {}
    index, (noun, adjective) = _index(resources), term
    heads = _senses(noun.lemma, "NOUN", resources)
    for lemma, pos in ((adjective.lemma, "ADJ"), (adjective.base, "NOUN")):
        found = [
            attested
            for attested in _attested([heads, _senses(lemma, pos, resources)], index)
            if not any(part.link for part in attested.term)
            and any(part.adjective for part in attested.term) == (pos == "ADJ")
        ]
        if found:
            return _by_frequency(found, term, index)
    return {}


def context(term: Term, resources: Resources) -> Scored:
    """The best pairing of the components, by the geometric mean of their similarities."""
    index, space = _index(resources), resources.spaces["window"]
    if not 1 < len(term) <= MAX_CONTEXT_WORDS:
        return {}

    def similarities(part: Part) -> Array:
        known = [index.head_of(text) for text in _senses(part.lemma, pos_of(part.tag), resources)]
        if known := [word for word in known if word in space.target.row]:
            return np.max([space.to_target_word(word) for word in known], axis=0)  # type: ignore[no-any-return]
        return space.to_source_word(resources.source.standard_spellings[part.lemma])

    terms, rows = index.counts.derived(
        ("rows", len(term)), lambda: _rows(index, len(term), space.target.row)
    )
    if not terms:
        return {}
    scores = [similarities(part) for part in term]
    pairings = [
        np.prod([scores[i][rows[:, j]] for i, j in enumerate(order)], axis=0)
        for order in permutations(range(len(term)))
    ]
    best = np.max(pairings, axis=0) ** (1 / len(term))
    return {
        attested_text(terms[i], root_of(term).plural, index): min(1.0, float(best[i]))
        for i in np.argsort(-best, kind="stable")[:MAX_SIMILAR]
        if best[i] > 0
    }


def _rows(
    index: TargetIndex, size: int, row: dict[str, int]
) -> tuple[list[Attested], NDArray[np.int_]]:
    """The target terms of that many words, and the vector of each word."""
    every = (attested for group in index.by_bag.values() for attested in group)
    terms = [a for a in every if len(a.words) == size and all(word in row for word in a.words)]
    return terms, np.array([[row[word] for word in attested.words] for attested in terms])


# Each step is tried only if those before it find nothing.
STEPS: dict[str, Callable[[Term, Resources], Scored]] = {
    "morin-daille-dictionary": dictionary,
    "morin-daille-composition": composition,
    "harastani": base_noun,
    "morin-daille-context": context,
}
NAMES = ("morin-daille", *STEPS)


def translate(
    term: Term, resources: Resources, allows: Callable[[str], bool]
) -> list[tuple[str, float, str]]:
    for name, step in STEPS.items():
        chosen = any(name.startswith(method) for method in resources.methods)
        scores = step(term, resources) if term and chosen else {}
        if allowed := sorted(filter(allows, scores), key=lambda text: -scores[text]):
            return [(text, round(scores[text], 3), name) for text in allowed]
    return []
