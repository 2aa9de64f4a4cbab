"""Context vectors, carried across languages by a dictionary (Morin and Daille 2012)."""

from collections.abc import Iterator

from ...corpus.association import Vectors
from ...corpus.counts import Counts
from ...lang import tags
from ...transfer.dictionary import pos_of
from .._spaces import MIN_FREQUENCY, Space, partner_vectors, window_vectors
from ..candidates import Option, Word
from ..resources import Resources

NEAREST = 8


def seed_translations(lemma: str, tag: str, resources: Resources) -> list[str]:
    """What carries a context word across: its dictionary entries or else its cognates."""
    pos = pos_of(tag)
    found = [s.target for d in resources.dictionaries.values() for s in d.senses(lemma, pos)]
    if found or "context" not in resources.methods:  # the published methods know no cognates
        return found
    if tag == tags.NAME:
        return [lemma]
    return [spelling for spelling, _ in resources.spelling.spellings(lemma, pos)]


def spaces(
    source: Counts, resources: Resources, association: str, similarity: str
) -> dict[str, Space]:
    index = resources.index
    assert index
    spelling = resources.source.standard_spellings
    seeds: dict[str, dict[str, None]] = {}
    for lemma, tag in sorted(source.lemmas):
        if tag != tags.ADVERB and source.frequencies[lemma] >= MIN_FREQUENCY:
            words = map(index.head_of, seed_translations(lemma, tag, resources))
            seeds.setdefault(spelling[lemma], {}).update(dict.fromkeys(words))

    def space(ours: Vectors, theirs: Vectors) -> Space:
        return Space(ours, theirs, lambda w: list(seeds.get(w, ())), index.frequencies, similarity)

    return {
        "window": space(*(window_vectors(c, association) for c in (source, index.counts))),
        "partner": space(partner_vectors(source), partner_vectors(index.counts)),
    }


def propose(word: Word, resources: Resources) -> Iterator[Option]:
    """The target words whose contexts are most like this word's."""
    index = resources.index
    for name, space in resources.spaces.items():
        assert index
        for rank, found in enumerate(
            space.nearest(resources.source.standard_spellings[word.lemma], NEAREST)
        ):
            if text := index.spellings.get(found):
                evidence = {f"{name}_rank": 1 / (rank + 1)}
                yield Option(text, index.is_adjective(text), "context", evidence)
