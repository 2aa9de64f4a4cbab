"""Candidates that the target corpus attests."""

from collections import Counter
from collections.abc import Iterator, Sequence
from math import log1p

from ...corpus.counts import Counts
from ...lang import _relations as relations
from ...lang._records import Bracketing
from ...terms._analysis import AnalysedTerm
from ...terms.phrasing import in_number
from ...terms.term import Term, text_of
from .._beam import Combination, method_of
from ..candidates import Candidate, Option
from ..resources import Resources
from ..target import Attested, TargetIndex

# Past this, a term is common whatever the source term is, and a higher count says nothing more.
MAX_TELLING_COUNT = 50


def attested_text(attested: Attested, plural: bool, index: TargetIndex) -> str:
    """The corpus's own wording, in the number of the source term."""
    if text := attested.plural if plural else attested.singular:
        return text
    return in_number(attested.term, plural, index.lexicon)


def check(candidate: Candidate, index: TargetIndex) -> Candidate:
    """Add what the corpus says of a candidate that was made without it."""
    words = index.words_of[candidate.text]
    evidence = dict(candidate.evidence)
    in_order = [a for a in index.with_words(words) if a.words == words]
    count = sum(a.frequency for a in in_order) if len(words) > 1 else index.frequencies[words[0]]
    if not count:
        evidence["unattested"] = 1.0
        pairs = [index.are_neighbours(*pair) for pair in zip(words, words[1:], strict=False)]
        evidence["pairs_seen"] = sum(pairs) / max(len(pairs), 1)
    elif len(words) == 1 or (count := index.wording_frequency(candidate.text)):
        evidence |= {"made_attested": 1.0, "made_count": log1p(count)}
    else:
        evidence["worded_otherwise"] = 1.0  # "cancer à poumon", for "cancer du poumon"
    return candidate._replace(evidence=evidence)


def search(
    source: AnalysedTerm, beam: Sequence[Combination[Option]], resources: Resources
) -> Iterator[Candidate]:
    """The target terms made of each combination's words, in any order (Morin and Daille 2012)."""
    index, root, grammar = resources.index, source.root, resources.target.grammar
    assert index
    said = {link.relation for link in source.links if link.relation}
    essential = said - relations.COUNTERPARTS.keys()
    seen: set[tuple[str, ...]] = set()
    for _, options in beam:
        words = [word for option in options for word in index.words_of[option.text]]
        bag = tuple(sorted(set(words)))
        if bag in seen or len(bag) < 2 or bag not in index.by_bag:
            continue
        seen.add(bag)
        for attested in index.by_bag.get(bag, ()):
            links = (grammar.preposition(part.link) for part in attested.term)
            if essential and essential - set(map(grammar.prepositions.relation, links)):
                continue
            evidence = shape_evidence(attested, options, root, index)
            if len(bag) < len(words):
                evidence["absorbed"] = 1.0
            text = attested_text(attested, source.words[root].plural, index)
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


def with_pairs_seen(bracketing: Bracketing, source: Counts) -> Bracketing:
    """The source corpus tells which words go together: "wind turbine", and not "wind blade"."""
    pairs, term = source.derived("pairs", lambda: _pair_counts(source)), bracketing.term
    seen = sum(log1p(pairs[part.lemma, term[part.head].lemma]) for part in term if part.head >= 0)
    return Bracketing(term, bracketing.evidence | {"bracket_seen": seen / len(term)})


def _pair_counts(source: Counts) -> Counter[tuple[str, str]]:
    """Of each modifier and head that make a term on their own."""
    found: Counter[tuple[str, str]] = Counter()
    for term, count in source.terms.items():
        if len(term) == 2:
            head, modifier = sorted(term, key=lambda part: part.head)
            found[modifier.lemma, head.lemma] += count
    return found
