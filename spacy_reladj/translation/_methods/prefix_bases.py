"""Translations of what follows a prefix: the five steps of Cartoni (2009)."""

from collections.abc import Iterator
from typing import NamedTuple

from ...lang import Lexicon, tags
from ...morphology.linker import default_linker
from ...transfer.dictionary import pos_of
from ...transfer.prefixes import Cut
from ..candidates import Option, Word
from ..resources import Resources
from .cognates import may_guess

MAX_BASES = 4
MAX_NOUNS = 2
_TAGS = {"ADJ": tags.ADJECTIVE, "NOUN": tags.NOUN, "VERB": tags.VERB}


class Base(NamedTuple):
    """A target word that is ready for its prefix."""

    text: str
    adjective: bool
    evidence: dict[str, float]
    through_noun: bool = False


def categories(word: Word, cut: Cut, source: Lexicon) -> list[str]:
    """The classes to read the rest in. The tag of a lone, unknown word is only a guess."""
    own = pos_of(word.tag)
    if own != "NOUN":
        return [own]
    rest, grammar = cut.rest, source.grammar
    suffixes = grammar.relational_suffixes + grammar.other_adjective_suffixes
    possible = {
        "NOUN": rest in source.nouns,
        "VERB": rest in source.verbs,
        "ADJ": rest in source.adjectives or (rest not in source.nouns and rest.endswith(suffixes)),
    }
    return [c for c, likely in possible.items() if likely] or [own]


def base_noun(adjective: str, resources: Resources) -> str:
    lexicon = resources.source
    if adjective not in lexicon.adjectives and (
        adjective in lexicon.nouns or adjective in lexicon.verbs
    ):
        return ""
    analysis = resources.linker.analyse(adjective)
    return analysis.base.noun if analysis.base and not analysis.prefix else ""


def bases(cut: Cut, category: str, alike: bool, resources: Resources) -> Iterator[Base]:
    """`alike` says that the prefix takes a noun in place of its relational adjective."""
    rest = cut.rest
    direct = _single_words(Word(rest, _TAGS[category]), resources)[:MAX_BASES]
    for rank, option in enumerate(direct):
        yield Base(option.text, category == "ADJ", _evidence(option, rank))
    listed = any(option.method == "dictionary" for option in direct)
    rules = resources.spelling
    regular = rules.spellings(rest, category)[0][0]
    if bound := rules.last_element(regular):
        yield Base(bound, category == "ADJ", {"prefix_base_bound": 1.0})
    elif not listed and (may_guess(rest, resources.source) or _is_learned(rest, resources.source)):
        yield Base(rules.guess(regular), category == "ADJ", {"prefix_base_guess": 1.0})
    if category != "ADJ":
        return
    if noun := base_noun(rest, resources):
        yield from _through_noun(noun, alike, listed, resources)
    if alike and rest in resources.source.nouns and rest not in resources.source.adjectives:
        yield from _through_noun(rest, alike, False, resources)


def _is_learned(rest: str, source: Lexicon) -> bool:
    return rest.endswith(source.grammar.learned_suffixes)


def _through_noun(noun: str, alike: bool, listed: bool, resources: Resources) -> Iterator[Base]:
    """`listed` says that the dictionary has the adjective, which makes this the second choice."""
    linker = default_linker(resources.target.grammar.code)
    word = Word(noun, tags.NAME if resources.source.grammar.is_proper(noun) else tags.NOUN)
    for rank, option in enumerate(_single_words(word, resources)[:MAX_NOUNS]):
        evidence = _evidence(option, rank) | {"prefix_detour": float(listed)}
        adjectives = linker.adjectives_of(option.text)[:MAX_NOUNS]
        for place, adjective in enumerate(adjectives, start=1):
            derived = {"prefix_derived": 1.0, "prefix_derived_rank": 1 / place}
            yield Base(adjective, True, evidence | derived, True)
        if alike:
            bare = {"prefix_noun": 1.0, "prefix_noun_only": float(not (adjectives or listed))}
            yield Base(option.text, False, evidence | bare, True)


def _single_words(word: Word, resources: Resources) -> list[Option]:
    """The word's translations in its own class, less the phrases, which take no prefix."""
    options = (o for o in resources.direct_options(word) if o.text.replace("-", "").isalpha())
    return [o for o in options if "other_class" not in o.evidence or "cognate" in o.evidence]


def _evidence(option: Option, rank: int) -> dict[str, float]:
    listed = option.method == "dictionary"
    return {
        "prefix_base_rank": 1 / (rank + 1),
        "prefix_base_listed": float(listed),
        # Frequency lists alone attest all manner of fragments and foreign words.
        "prefix_base_doubtful": float(not listed and "cognate_listed" not in option.evidence),
    }
