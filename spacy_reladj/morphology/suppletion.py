"""Learned stems that stand for another word: hépat- for foie."""

from collections.abc import Iterator

from ..lang.spelling import fold
from .candidates import LinkerView, Proposal
from .similarity import longest_suffix

MAX_BRIDGE = 3  # letters between stem and suffix: the "at" of dermatique


def propose(adjective: str, linker: LinkerView) -> Iterator[Proposal]:
    """The noun of each stem that, with an adjective's suffix, makes up the word."""
    grammar = linker.grammar
    word = fold(adjective)
    listed = linker.lexicon.stem_adjectives.get(adjective, ())
    for rank, noun in enumerate(listed):
        yield Proposal(noun, "", "suppletive", {"stem_adjective": 1 / (rank + 1)})
    suffixes = grammar.relational_suffixes + grammar.other_adjective_suffixes
    suffix = len(longest_suffix(suffixes, adjective[-7:]))
    if listed or not suffix:
        return
    for end in range(len(word) - 1, max(1, len(word) - suffix - MAX_BRIDGE - 1), -1):
        for rank, noun in enumerate(linker.stems.get(word[:end], ())):
            bridge = max(0, len(word) - suffix - end)
            evidence = {
                "stem": 1.0,
                "stem_length": end / 8,
                "stem_exact": float(adjective[end:] in suffixes),
                "stem_bridge": bridge / MAX_BRIDGE,
                "stem_rank": 1 / (rank + 1),
            }
            yield Proposal(noun, "", "suppletive", evidence)
