"""Candidates that the target corpus attests."""

from collections.abc import Iterator, Sequence
from math import log1p
from typing import TYPE_CHECKING

from ..terms.phrasing import Slot, phrase, slots_of
from .candidates import Candidate, Option
from .composition import Combination, method_of
from .target import Attested, TargetIndex

if TYPE_CHECKING:
    from .translator import Translator


def attested_text(attested: Attested, plural: bool, index: TargetIndex) -> str:
    """The corpus's own wording, in the number of the source term."""
    if text := attested.plural if plural else attested.singular:
        return text
    slots = slots_of(attested.term, index.lexicon.grammar)
    return phrase(index.lexicon, [s._replace(plural=plural) if s.head < 0 else s for s in slots])


def check(candidate: Candidate, index: TargetIndex) -> Candidate:
    """Add what the corpus says of a candidate that was made without it."""
    words = index.words_of[candidate.text]
    evidence = dict(candidate.evidence)
    in_order = [a.frequency for a in index.with_words(words) if a.words == words]
    if count := sum(in_order) or (index.frequencies[words[0]] if len(words) == 1 else 0):
        evidence |= {"made_attested": 1.0, "made_count": log1p(count)}
    else:
        evidence["unattested"] = 1.0
        pairs = [pair in index.counts.neighbours for pair in zip(words, words[1:], strict=False)]
        evidence["pairs_seen"] = sum(pairs) / max(len(pairs), 1)
    return candidate._replace(evidence=evidence)


def search(
    source: Sequence[Slot], beam: Sequence[Combination], translator: "Translator"
) -> Iterator[Candidate]:
    """The target terms made of each combination's words, in any order (Morin and Daille 2012)."""
    index = translator.index
    assert index
    root = next(i for i, slot in enumerate(source) if slot.head < 0)
    seen: set[tuple[str, ...]] = set()
    for _, options in sorted(beam, key=lambda combination: -combination[0]):
        words = [word for option in options for word in index.words_of[option.text]]
        bag = tuple(sorted(set(words)))
        if bag in seen or len(bag) < 2:
            continue
        seen.add(bag)
        for attested in index.by_bag.get(bag, ()):
            evidence = shape_evidence(attested, options, root, index)
            if len(bag) < len(words):
                evidence["absorbed"] = 1.0
            text = attested_text(attested, source[root].plural, index)
            yield Candidate(text, method_of(options), options, evidence)


def shape_evidence(
    attested: Attested, options: Sequence[Option], root: int, index: TargetIndex
) -> dict[str, float]:
    head = next(i for i, part in enumerate(attested.term) if part.head < 0)
    rarest = min(index.frequencies[word] for word in attested.words)
    evidence = {
        "attested": 1.0,
        "attested_count": log1p(attested.frequency),
        "attested_cohesion": min(1.0, attested.frequency / (rarest + 1)) ** 0.5,
    }
    if attested.words[head] not in index.words_of[options[root].text]:
        evidence["other_head"] = 1.0
    if any(part.link for part in attested.term):
        evidence["attested_phrase"] = 1.0
    return evidence
