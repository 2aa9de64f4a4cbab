"""The learned links, with what a reviewer needs to judge them."""

from collections.abc import Iterator, Sequence

from ..morphology.candidates import Analysis
from .adjective_lists import AdjectiveLists
from .cooccurrence import Cooccurrences
from .counts import Counts
from .paraphrases import Paraphrases

COLUMNS = (
    "adjective", "relational", "base_noun", "prefix", "score", "method", "frequency",
    "alternatives", "evidence", "example", "proposed",
)  # fmt: skip
MAX_HEADS = 4


def review_rows(counts: Counts, analyses: Sequence[Analysis]) -> Iterator[tuple[object, ...]]:
    """The commonest adjectives first. `proposed` lets a later run see which rows were edited."""
    paraphrases, cooccurrences = Paraphrases(counts), Cooccurrences(counts, letters=3)
    lists = AdjectiveLists(counts).lists
    for analysis in sorted(analyses, key=lambda a: -counts.adjectives[a.adjective]):
        adjective, _, base, candidates = analysis
        evidence = []
        if base:
            evidence.append(f"noun seen {counts.nouns.get(base.noun, 0)} times")
            if heads := paraphrases.shared_heads(adjective, base.noun):
                evidence.append(f"paraphrased after {', '.join(heads[:MAX_HEADS])}")
            derivation = cooccurrences.derivation(adjective, base.noun)
            if derivation.stems > 1:
                old, new = derivation.rule
                evidence.append(f"rule -{new}/-{old} on {derivation.stems} stems")
            if derivation.association >= 1:
                evidence.append(f"co-occurrence {derivation.association:.0f}")
        for use in ("degree", "predicate"):
            if count := counts.uses[adjective, use]:
                evidence.append(f"{use} use {count} times")
        evidence += [f"list {number}" for number, found in lists.items() if adjective in found]
        yield (
            adjective,
            analysis.relational,
            analysis.base_noun,
            analysis.prefix,
            base and base.score,
            base and base.method,
            counts.adjectives[adjective],
            ", ".join(f"{c.noun} ({c.score:.2f})" for c in candidates if c != base),
            "; ".join(evidence),
            counts.adjective_examples.get(adjective),
            f"{str(analysis.relational).lower()}/{analysis.base_noun or ''}",
        )
