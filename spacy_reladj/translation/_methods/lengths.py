"""Target terms that do not match the source word for word."""

from collections.abc import Iterator, Sequence
from math import log1p

from ...terms.term import Term
from .._beam import Combination
from ..candidates import Candidate, Option
from ..resources import Resources
from .attestation import attested_text, shape_evidence

COMBINATIONS = 6
MAX_FOUND = 3


def propose(
    source: Term, beam: Sequence[Combination[Option]], resources: Resources
) -> Iterator[Candidate]:
    root = next(i for i, part in enumerate(source) if part.head < 0)
    for rank, (_, options) in enumerate(beam[:COMBINATIONS]):
        yield from _longer(options, root, source[root].plural, resources)
        if len(options) > 2:
            yield from _shorter(options, root, source[root].plural, resources)
        elif rank < MAX_FOUND:
            yield from _one_word(source, options, root, resources)


def _longer(
    options: tuple[Option, ...], root: int, plural: bool, resources: Resources
) -> Iterator[Candidate]:
    """With one more word: "lymph node dissection" for node and dissection."""
    index = resources.index
    assert index
    words = [word for option in options for word in index.words_of[option.text]]
    plain = sum(attested.frequency for attested in index.with_words(words))
    for attested in index.with_one_more(words)[:MAX_FOUND]:
        evidence = shape_evidence(attested, options, root, index)
        evidence |= {
            "longer": 1.0,
            "longer_share": attested.frequency / max(plain, attested.frequency),
        }
        evidence["longer_only"] = float(not plain)
        yield Candidate(attested_text(attested, plural, index), "lengths", options, evidence)


def _shorter(
    options: tuple[Option, ...], root: int, plural: bool, resources: Resources
) -> Iterator[Candidate]:
    """With a word left out: "lymph node" for chaîne de ganglions lymphatiques."""
    index = resources.index
    assert index
    for dropped in range(len(options)):
        kept = (option for i, option in enumerate(options) if i != dropped)
        for attested in index.with_words(w for o in kept for w in index.words_of[o.text])[:1]:
            evidence = shape_evidence(attested, options, root, index) | {"shorter": 1.0}
            yield Candidate(attested_text(attested, plural, index), "lengths", options, evidence)


def _one_word(
    source: Term, options: tuple[Option, ...], root: int, resources: Resources
) -> Iterator[Candidate]:
    """A closed compound that holds one word's translation: "bandwidth" for bande passante."""
    index, spelling = resources.index, resources.source.standard_spellings
    assert index
    pieces = [index.head_of(option.text) for option in options]
    for i, piece in enumerate(pieces):
        for compound, other in index.compounds_with(piece)[: MAX_FOUND * 2]:
            evidence = {"one_word": 1.0, "one_word_count": log1p(index.frequencies[compound])}
            if other == pieces[1 - i]:
                evidence["one_word_whole"] = 1.0
            for name, space in resources.spaces.items():
                evidence[f"one_word_{name}"] = space.standing(
                    spelling[source[1 - i].lemma], compound
                )
            text = index.spellings[compound]
            text = index.lexicon.grammar.plural(text) if source[root].plural else text
            yield Candidate(text, "lengths", options, evidence)
