"""Candidates that the target corpus attests."""

from collections.abc import Iterator, Sequence
from math import log1p
from typing import TYPE_CHECKING

from ..corpus.counts import Counts
from ..terms.phrasing import Slot, phrase, slots_of
from ..terms.term import Term, text_of
from .candidates import Candidate, Option
from .composition import Combination, method_of
from .target import Attested, TargetIndex

if TYPE_CHECKING:
    from .translator import Translator

# Past this, a term is common whatever the source term is, and a higher count says nothing more.
MAX_TELLING_COUNT = 50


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
        pairs = [index.are_neighbours(*pair) for pair in zip(words, words[1:], strict=False)]
        evidence["pairs_seen"] = sum(pairs) / max(len(pairs), 1)
    return candidate._replace(evidence=evidence)


def search(
    source: Sequence[Slot], beam: Sequence[Combination], translator: "Translator"
) -> Iterator[Candidate]:
    """The target terms made of each combination's words, in any order (Morin and Daille 2012)."""
    index = translator.index
    assert index
    root = next(i for i, slot in enumerate(source) if slot.head < 0)
    links = {translator.prepositions[slot.preposition] for slot in source}
    essential = links & index.lexicon.grammar.essential_prepositions
    seen: set[tuple[str, ...]] = set()
    for _, options in beam:
        words = [word for option in options for word in index.words_of[option.text]]
        bag = tuple(sorted(set(words)))
        if bag in seen or len(bag) < 2 or bag not in index.by_bag:
            continue
        seen.add(bag)
        for attested in index.by_bag.get(bag, ()):
            if essential - {part.link.partition(" ")[0] for part in attested.term}:
                continue
            evidence = shape_evidence(attested, options, root, index)
            if len(bag) < len(words):
                evidence["absorbed"] = 1.0
            text = attested_text(attested, source[root].plural, index)
            yield Candidate(text, method_of(options), options, evidence)


def unchanged(term: Term, index: TargetIndex) -> Iterator[Candidate]:
    """The term itself, where the target corpus has it too: foramen ovale."""
    words = index.words_of[text_of(term)]
    if len(words) > 1 and not any(part.link for part in term):
        if count := index.counts.neighbours[index.spellings.get(words[0], ""), term[1].form]:
            yield Candidate(
                text_of(term), "copy", (), {"unchanged": 1.0, "unchanged_count": log1p(count)}
            )


def shape_evidence(
    attested: Attested, options: Sequence[Option], root: int, index: TargetIndex
) -> dict[str, float]:
    head = next(i for i, part in enumerate(attested.term) if part.head < 0)
    rarest = min(index.frequencies[word] for word in attested.words)
    evidence = {
        "attested": 1.0,
        # Once the corpus has the term, it matters less how usual each word's translation is.
        "attested_rank": sum(option.evidence.get("core_rank", 0.0) for option in options)
        - len(options),
        "attested_likeness": sum(option.evidence["likeness"] for option in options),
        "attested_count": log1p(min(attested.frequency, MAX_TELLING_COUNT)),
        "attested_cohesion": min(1.0, attested.frequency / (rarest + 1)) ** 0.5,
    }
    # "node dissection" is only ever a piece of "lymph node dissection".
    for longer in index.with_one_more(attested.words)[:1]:
        evidence["fragment"] = min(1.0, longer.frequency / attested.frequency) ** 3
    if attested.words[head] not in index.words_of[options[root].text]:
        evidence["other_head"] = 1.0
    if any(part.link for part in attested.term):
        evidence["attested_phrase"] = 1.0
    return evidence


def compare_use(candidates: list[Candidate], term: Term, source: Counts) -> None:
    """A term that the source corpus uses should have its translation in the target corpus."""
    pairs = zip(term, term[1:], strict=False)
    use = log1p(min((source.neighbours[a.lemma, b.lemma] for a, b in pairs), default=0))
    for _, _, _, evidence in candidates if use else ():
        if "unattested" in evidence:
            evidence["used_unattested"] = 1.0
        elif count := evidence.get("attested_count"):
            evidence["used_count"] = count
            evidence["used_gap"] = abs(count - min(use, log1p(MAX_TELLING_COUNT)))
