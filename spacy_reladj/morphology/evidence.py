"""What the lexicon says about an adjective and about each noun proposed for it."""

from collections.abc import Iterable, Sequence
from math import log1p
from typing import NamedTuple

from rapidfuzz.distance import Prefix

from ..lang import Lexicon
from ..lang.spelling import fold
from ..models.network import Row
from .candidates import BaseCandidate, Proposal
from .similarity import lcs_similarity, strip_suffix
from .vocabulary import Vocabulary

MIN_TAIL = 5


class Merged(NamedTuple):
    """A noun with the evidence of every method that proposed it, and the first such method."""

    proposal: Proposal
    row: Row


def adjective_evidence(adjective: str, lexicon: Lexicon) -> dict[str, float]:
    """The properties P3, P6 and P7 of Harastani et al., as far as word lists show them."""
    grammar = lexicon.grammar
    zipf = lexicon.zipf(adjective)
    verbs = [verb for verb in grammar.source_verbs(adjective) if verb in lexicon.verbs]
    evidence = {
        "adjective_zipf": zipf / 5,
        "adjective_known": float(adjective in lexicon.adjectives),
        "adjective_is_noun": float(adjective in lexicon.nouns),
        "adjective_length": min(len(adjective), 20) / 15,
        "adjective_suffix": float(adjective.endswith(grammar.relational_suffixes)),
    }
    for name, words, listed in (
        ("verb", verbs, lexicon.verbs),
        ("adverb", grammar.adverbs(adjective), lexicon.adverbs),
        ("quality", grammar.quality_nouns(adjective), lexicon.nouns),
        ("antonym", grammar.antonyms(adjective), lexicon.adjectives),
    ):
        if not listed.isdisjoint(words):
            evidence[f"{name}_known"] = 1.0
        if best := max(map(lexicon.zipf, words), default=0.0):
            evidence[f"{name}_zipf"] = best / 5
            evidence[f"{name}_ratio"] = (best - zipf + 2) / 3
    return evidence


def merge(
    adjective: str, proposals: Iterable[Proposal], shared: dict[str, float], vocabulary: Vocabulary
) -> list[Merged]:
    lexicon = vocabulary.lexicon
    by_noun: dict[str, Proposal] = {}
    for proposal in proposals:
        first = by_noun.setdefault(proposal.noun, proposal)
        if first is not proposal:
            for name, value in proposal.evidence.items():
                first.evidence.setdefault(name, value)
    word, stem = fold(adjective), fold(strip_suffix(lexicon.grammar, adjective))
    merged = []
    for noun, proposal in by_noun.items():
        folded = fold(noun)
        common = Prefix.similarity(word, folded)
        evidence = {**shared, **_noun_evidence(noun, vocabulary), **proposal.evidence}
        evidence["letters"] = lcs_similarity(stem, folded)
        evidence["common_start"] = common / len(folded)
        evidence["noun_rest"] = min(len(folded) - common, 6) / 3
        evidence["longer_by"] = max(-6, min(len(word) - len(folded), 8)) / 5
        evidence["zipf_gap"] = evidence["noun_zipf"] - shared["adjective_zipf"]
        change = f"{word[common:]}>{folded[common:]}" if common > 1 else proposal.method
        clues = (
            f"a2 {word[-2:]}",
            f"a4 {word[-4:]}",
            f"n3 {folded[-3:]}",
            f"r {change}",
            f"e {word[-5:]}>{folded[-2:]}" if common > 1 else f"e {word[-5:]}",
            f"p {proposal.prefix}",
            f"m {proposal.method} {word[-3:]}",
        )
        merged.append(Merged(proposal, Row(evidence, clues)))
    # A candidate is judged beside its rivals: a word that no list has needs a weak field.
    rows = [item.row.evidence for item in merged]
    best_known = max((e.get("rule_chance", 0.0) for e in rows if "noun_known" in e), default=0.0)
    rests = [(p.evidence.get("rest_score", 0.0), p.prefix + p.noun) for p in by_noun.values()]
    best_rest, whole = max(rests, default=(0.0, ""))
    for evidence, noun in zip(rows, by_noun, strict=True):
        evidence["best_known_chance"] = best_known**0.5
        if best_rest:
            evidence["whole_of_best_rest" if noun == whole else "best_rest"] = best_rest
    return merged


def _noun_evidence(noun: str, vocabulary: Vocabulary) -> dict[str, float]:
    lexicon = vocabulary.lexicon
    zipf = lexicon.zipf(noun.lower())
    evidence = {"noun_zipf": zipf / 5, "noun_length": min(len(noun), 15) / 10}
    if noun in lexicon.nouns or lexicon.grammar.is_proper(noun):
        evidence["noun_known"] = 1.0
    elif any(noun[i:] in lexicon.nouns for i in range(2, len(noun) - MIN_TAIL + 1)):
        evidence["noun_tail_known"] = 1.0
    for letters in (4, 6):
        evidence[f"noun_end_{letters}"] = log1p(vocabulary.sharing_end(noun, letters)) / 4
    if noun in lexicon.genders:
        evidence["noun_common"] = 1.0
    if vocabulary.has_cognate(noun):
        evidence["noun_cognate"] = 1.0
    if zipf:
        evidence["noun_seen"] = 1.0
        if plural := lexicon.zipf(lexicon.grammar.plural(noun)):
            evidence["noun_plural_ratio"] = (plural - zipf + 3) / 3
        if noun not in lexicon.genders and lexicon.noun_lemmas[noun].text != noun:
            evidence["noun_is_inflected"] = 1.0
    if noun in lexicon.adjectives:
        evidence["noun_is_adjective"] = 1.0
    elif zipf and (other := lexicon.adjective_lemmas[noun]) and other.known:
        evidence["noun_is_adjective_form"] = 1.0
    if noun in lexicon.verb_forms:
        evidence["noun_is_verb"] = 1.0
    return evidence


def class_row(
    adjective: str,
    shared: dict[str, float],
    ranked: Sequence[tuple[BaseCandidate, Merged]],
) -> Row:
    """The evidence for a relational use: the adjective's own, and that of its best noun."""
    evidence = dict(shared)
    change = prefix = ending = ""
    if ranked:
        best, merged = ranked[0]
        evidence["base_mass"] = sum(candidate.score for candidate, _ in ranked)
        evidence["base_score"] = best.score
        evidence["base_known"] = float(any("noun_known" in m.row.evidence for _, m in ranked))
        evidence[f"base_by_{best.method}"] = best.score
        for name in ("noun_zipf", "noun_known", "noun_is_verb", "noun_is_adjective", "zipf_gap",
                     "rest_relational", "noun_length"):  # fmt: skip
            evidence[name] = merged.row.evidence.get(name, 0.0) * best.score
        if best.score > 0.3:
            change, prefix, ending = merged.row.clues[3], best.prefix or "", best.noun[-4:]
    clues = (
        *(f"a{n} {adjective[-n:]}" for n in (2, 3, 4, 5, 6)),
        *(f"s{n} {adjective[:n]}" for n in (2, 4)),
        change,
        f"p {prefix}",
        f"n {ending}",
    )
    return Row(evidence, clues)
