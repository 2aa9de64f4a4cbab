"""Carrying a word's spelling over to another language."""

import re
from bisect import bisect_left
from collections import Counter, defaultdict
from functools import cache, cached_property

from ..cache import Memo
from ..lang import get_lexicon, pair_folder
from ..lang.spelling import fold
from ..lang.tables import read_rows

MAX_STEMS = 8
MAX_ENDING = 10
MAX_WITNESSES = 12
LINKING_VOWEL = "o"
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
                pattern = re.compile(old, re.MULTILINE)
                self.rewrites[kind].append((pattern, "" if new == "-" else new))
        self._elements = Memo(self._element)
        self._sorted_skeletons = Memo[int, list[str]](
            lambda step: sorted([skeleton[::step] for skeleton in self._by_skeleton])
        )

    def _rewrite(self, kind: str, text: str) -> str:
        for pattern, new in self.rewrites[kind]:
            text = pattern.sub(new, text)
        return text

    def skeleton(self, text: str) -> str:
        return self._rewrite("skeleton", fold(text))

    @cached_property
    def _by_skeleton(self) -> dict[str, list[str]]:
        """Target words by what is left of them when the two languages' habits are removed."""
        words = sorted(self.target.nouns | self.target.adjectives | self.target.verbs)
        found = defaultdict(list)
        for skeleton, word in zip(self.skeleton("\n".join(words)).split("\n"), words, strict=True):
            found[skeleton].append(word)
        return dict(found)

    def spellings(self, word: str, pos: str) -> list[tuple[str, int]]:
        """Possible target spellings, the most regular first, each with its ending's rank."""
        table = self.endings[pos]
        cuts = range(max(2, len(word) - MAX_ENDING), len(word))
        cut = next((i for i in cuts if word[i:] in table), len(word))
        endings = table.get(word[cut:], [""])
        stems = self._stems(word[:cut])
        return [(stem + end, rank) for stem in stems for rank, end in enumerate(endings)]

    def _stems(self, stem: str) -> list[str]:
        stems = [self._rewrite("always", stem + "\t")]
        for pattern, new in self.rewrites["maybe"]:
            if len(stems) < MAX_STEMS and pattern.search(stems[0]):
                stems += [pattern.sub(new, stem) for stem in stems]
        return [stem[:-1] for stem in stems]

    def element(self, element: str) -> str:
        """A neoclassical first element, spelled as the target's words start: epato, hépato."""
        return self._elements[element]

    def _element(self, element: str) -> str:
        stems = self._stems(element)
        roots = [stem for stem in stems if stem in self.target.roots]
        return roots[0] if roots else self._witnessed(stems[0], 1) or self.guess(stems[0])

    def last_element(self, spelling: str) -> str:
        """A bound last element, spelled as the target's compounds end: file, phile. Or ""."""
        return self._witnessed(LINKING_VOWEL + spelling, -1)[1:]

    def _witnessed(self, part: str, step: int) -> str:
        """How most words spell a part at their start (`step` is 1) or at their end (-1)."""
        if not self.rewrites["skeleton"]:
            return ""
        key, skeletons = self.skeleton(part), self._sorted_skeletons[step]
        at = bisect_left(skeletons, key[::step])
        edge = part[::step][-1]
        found = Counter(
            piece
            for skeleton in skeletons[at : at + MAX_WITNESSES]
            if skeleton.startswith(key[::step])
            for word in self._by_skeleton[skeleton[::step]]
            for length in range(len(key), len(word))
            if word[::step][length - 1] == edge
            and self.skeleton(piece := word[::step][:length][::step]) == key
        )
        return max(found, key=found.__getitem__, default="")

    def listed(self, spelling: str, pos: str) -> list[str]:
        """The target's words that have this spelling, or failing that its skeleton."""
        target = self.target
        words = {"ADJ": target.adjectives, "VERB": target.verbs}.get(pos, target.nouns)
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
