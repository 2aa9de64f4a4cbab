"""The nouns that an adjective may link to."""

from bisect import bisect_left
from collections.abc import Mapping
from functools import cache

from ..lang import Lexicon
from ..lang.spelling import fold
from ..transfer.spelling import spelling_rules


class Vocabulary:
    """A language's nouns, and those of a corpus if there is one."""

    def __init__(self, lexicon: Lexicon, corpus_nouns: Mapping[str, int] | None = None) -> None:
        self.lexicon = lexicon
        self.corpus_nouns = corpus_nouns or {}

    def attested(self, noun: str) -> str | None:
        """The word's spelling, if anything has seen it. Derivation moves accents, so they may."""
        lexicon = self.lexicon
        if noun in lexicon.nouns or noun in self.corpus_nouns:
            return noun
        folded = fold(noun)
        for spelling in (lexicon.accented.get(folded), folded):
            if spelling in lexicon.nouns:
                return spelling
        return noun if noun in lexicon.frequencies else None

    def is_sure(self, noun: str) -> bool:
        return noun in self.lexicon.nouns or self.corpus_nouns.get(noun, 0) > 1

    def starting_with(self, start: str) -> tuple[list[str], list[str]]:
        """The lexicon's nouns with this unaccented beginning: without and with their accents."""
        folded, nouns = _sorted_nouns(self.lexicon)
        low, high = bisect_left(folded, start), bisect_left(folded, start + "\uffff")
        return folded[low:high], nouns[low:high]

    def sharing_end(self, noun: str, letters: int) -> int:
        """How many other nouns of the lexicon end in the same letters."""
        backwards, end = _reversed_nouns(self.lexicon), noun[: -letters - 1 : -1]
        count = bisect_left(backwards, end + "\uffff") - bisect_left(backwards, end)
        return count - (noun in self.lexicon.nouns)

    def has_cognate(self, noun: str) -> bool:
        grammar = self.lexicon.grammar
        if grammar.reference_language is None:
            return False
        rules = spelling_rules(grammar.code, grammar.reference_language)
        return any(
            rules.listed(spelling, "NOUN") for spelling, _ in rules.spellings(noun, "NOUN")[:3]
        )


@cache
def _reversed_nouns(lexicon: Lexicon) -> list[str]:
    return sorted([noun[::-1] for noun in lexicon.nouns])


@cache
def _sorted_nouns(lexicon: Lexicon) -> tuple[list[str], list[str]]:
    nouns = sorted(lexicon.nouns)
    folded = list(map(fold, nouns))
    order = sorted(range(len(nouns)), key=folded.__getitem__)
    return [folded[i] for i in order], [nouns[i] for i in order]
