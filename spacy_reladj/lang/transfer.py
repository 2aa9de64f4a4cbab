"""Carrying a word's spelling over to another language."""

import re
from collections import defaultdict
from functools import cache, cached_property

from . import get_lexicon, pair_folder
from .spelling import fold
from .tables import read_rows

MAX_STEMS = 8
MAX_ENDING = 10
Rewrite = tuple[re.Pattern[str], str]


class SpellingRules:
    """A pair's spelling.tsv, whose comments describe the kinds of rule."""

    def __init__(self, source: str, target: str) -> None:
        self.target = get_lexicon(target)
        self.endings: dict[str, dict[str, list[str]]] = defaultdict(dict)
        self.rewrites: dict[str, list[Rewrite]] = defaultdict(list)
        for kind, old, new in read_rows(pair_folder(source, target) / "spelling.tsv"):
            if kind.isupper():
                self.endings[kind][old] = [ending.strip("-") for ending in new.split("|")]
            else:
                self.rewrites[kind].append((re.compile(old, re.MULTILINE), new.strip("-")))

    def _rewrite(self, kind: str, text: str) -> str:
        for pattern, new in self.rewrites[kind]:
            text = pattern.sub(new, text)
        return text

    def skeleton(self, text: str) -> str:
        return self._rewrite("skeleton", fold(text))

    @cached_property
    def _by_skeleton(self) -> dict[str, list[str]]:
        """Target words by what is left of them when the two languages' habits are removed."""
        words = sorted(self.target.nouns | self.target.adjectives)
        found = defaultdict(list)
        for skeleton, word in zip(self.skeleton("\n".join(words)).split("\n"), words, strict=True):
            found[skeleton].append(word)
        return dict(found)

    def spellings(self, word: str, pos: str) -> list[tuple[str, int]]:
        """Possible target spellings, the most regular first, each with its ending's rank."""
        table = self.endings[pos]
        cuts = range(max(2, len(word) - MAX_ENDING), len(word))
        cut = next((i for i in cuts if word[i:] in table), len(word))
        stems = [self._rewrite("always", word[:cut] + "\t")]
        for pattern, new in self.rewrites["maybe"]:
            if len(stems) < MAX_STEMS and pattern.search(stems[0]):
                stems += [pattern.sub(new, stem) for stem in stems]
        endings = table.get(word[cut:], [""])
        return [(stem[:-1] + end, rank) for stem in stems for rank, end in enumerate(endings)]

    def listed(self, spelling: str, pos: str) -> list[str]:
        """The target's words that have this spelling, or failing that its skeleton."""
        words = self.target.adjectives if pos == "ADJ" else self.target.nouns
        if spelling in words:
            return [spelling]
        if not self.rewrites["skeleton"]:
            return []
        return [w for w in self._by_skeleton.get(self.skeleton(spelling), ()) if w in words]

    def guess(self, spelling: str) -> str:
        return self._rewrite("guess", spelling)


@cache
def spelling_rules(source: str, target: str) -> SpellingRules:
    return SpellingRules(source, target)
