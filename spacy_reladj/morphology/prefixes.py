"""Prefixed adjectives and neoclassical compounds."""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from ..lang import Lexicon
from ..lang.spelling import fold
from .candidates import LinkerView, Proposal

MIN_REST = 4


class Split(NamedTuple):
    prefix: str
    rest: str
    kind: str  # prefix, root (a listed first element) or element (any other)
    hyphen: bool


def splits(word: str, lexicon: Lexicon) -> list[Split]:
    """Every way to read the word as one first element and a rest."""
    elements = _elements(lexicon)
    first, hyphen, rest = word.partition("-")
    if hyphen and len(rest) >= MIN_REST:
        prefix, kind = elements.get(first, (first, "element"))
        return [Split(prefix, rest, kind, True)]
    found = []
    for cut in range(1, len(word) - MIN_REST + 1):
        first, rest = word[:cut], word[cut:]
        if first in elements:
            found.append(Split(elements[first][0], rest, elements[first][1], False))
        elif cut > 2 and first[-1] == "o" and rest in lexicon.adjectives:
            found.append(Split(first, rest, "element", False))
    return found


@cache
def _elements(lexicon: Lexicon) -> dict[str, tuple[str, str]]:
    """Each prefix and root with its kind, by its spelling with and without accents."""
    kinds = dict.fromkeys(sorted(lexicon.roots), "root") | dict.fromkeys(
        lexicon.grammar.prefixes, "prefix"
    )
    return {spelling: (e, kind) for e, kind in kinds.items() for spelling in (fold(e), e)}


def propose(adjective: str, linker: LinkerView) -> Iterator[Proposal]:
    """The noun of the rest (anticonstitutionnel), alone or with the prefix (oncogénique)."""
    lexicon = linker.lexicon
    for prefix, rest, kind, hyphen in splits(adjective, lexicon):
        known = rest in lexicon.adjectives
        if (
            not known
            and (restored := lexicon.accented.get(fold(rest), fold(rest))) in lexicon.adjectives
        ):
            rest, known = restored, True
        shared = {
            f"prefix_{kind}": 1.0,
            "prefix_length": min(len(prefix), 6) / 6,
            "prefix_hyphen": float(hyphen),
            "rest_known": float(known),
            "rest_zipf": lexicon.zipf(rest) / 5,
            "rest_length": min(len(rest), 12) / 12,
        }
        if rest in lexicon.nouns and not known:
            yield Proposal(rest, prefix, "prefix", {**shared, "rest_is_noun": 1.0})
        if not known and (len(prefix) < 3 or lexicon.adjective_lemmas[rest] is None):
            continue
        inner = linker.analyse(rest)
        for noun, score, _, more in inner.candidates[:2]:
            if score < 0.1:
                break
            evidence = {**shared, "rest_score": score, "rest_relational": inner.score}
            yield Proposal(noun, prefix + (more or ""), "prefix", evidence)
            if whole := linker.vocabulary.attested(prefix + (more or "") + noun):
                yield Proposal(whole, "", "prefix", {"prefix_and_noun": score})
        if hyphen and kind != "prefix":
            yield from _first_element(prefix, linker)


def _first_element(element: str, linker: LinkerView) -> Iterator[Proposal]:
    """Both halves of cardio-vasculaire name a noun. The first is a clipped adjective."""
    stem, lexicon = element[:-1], linker.lexicon
    suffixes = lexicon.grammar.relational_suffixes + lexicon.grammar.other_adjective_suffixes
    whole = filter(lexicon.adjectives.__contains__, (stem + suffix for suffix in suffixes))
    known = max(whole, key=lexicon.zipf, default=None)
    base = linker.analyse(known).base if known else None
    stems = linker.stems.get(fold(stem), [])
    # The stem table's noun may be another word's: fronto- is of the front, not of the frontière.
    for noun in stems[:1] if not base or base.score < 0.5 else [base.noun] * (base.noun in stems):
        yield Proposal(noun, element, "suppletive", {"first_element": 1.0})
    if base:
        evidence = {"first_element": 1.0, "first_score": base.score}
        yield Proposal(base.noun, element, "prefix", evidence)
