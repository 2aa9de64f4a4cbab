"""Carrying a word's spelling over to another language, by way of the classical one.

Endings come from endings.tsv. For the stem, whose end is marked by a tab, each language's
spelling.tsv has regular expressions of these kinds:

    read, write     always applied, to and from the classical spelling (Greek and Latin, unaccented)
    read?, write?   each gives one more spelling to try
    restore         the source's best guess at what its spelling has lost: iper, hyper
    finish          the target's best guess at what the classical spelling lacks: accents
    skeleton        differences that the language blurs, removed from both sides before comparing
"""

import re
from bisect import bisect_left
from collections import Counter, defaultdict
from functools import cache, cached_property

from ..cache import Memo
from ..lang import Lexicon, check_pair, get_lexicon
from ..lang.spelling import fold
from ..lang.tables import read_rows
from ._columns import FOLDER, read_columns

MAX_STEMS = 8  # on each side
MAX_ENDING = 10
MAX_WITNESSES = 12
LINKING_VOWEL = "o"
Rewrite = tuple[re.Pattern[str], str]


def _rules(lexicon: Lexicon, *kinds: str) -> list[Rewrite]:
    return [
        (re.compile(old, re.MULTILINE), "" if new == "-" else new)
        for kind, old, new in read_rows(lexicon.folder / "spelling.tsv")
        if kind in kinds
    ]


def _endings(source: str, target: str) -> defaultdict[str, dict[str, list[str]]]:
    placed = [
        (place, pos, ending.strip("-"), theirs.replace("-", "").split("|"))
        for pos, ours, theirs in read_columns(FOLDER / "endings.tsv", "class", source, target)
        for place, ending in enumerate(ours.split("|"))
    ]
    found: defaultdict[str, dict[str, list[str]]] = defaultdict(dict)
    first = {(pos, ending) for place, pos, ending, _ in placed if not place}
    for place, pos, ending, counterparts in sorted(placed, key=lambda row: row[0]):
        # Where an ending is only an exception, it brings only the regular counterpart.
        brought = counterparts[:1] if place and (pos, ending) in first else counterparts
        known = found[pos].setdefault(ending, [])
        known += [counterpart for counterpart in brought if counterpart not in known]
    return found


class SpellingRules:
    def __init__(self, source: str, target: str) -> None:
        check_pair(source, target)
        ours, self.target = get_lexicon(source), get_lexicon(target)
        self.endings = _endings(source, target)
        self.rewrites: dict[str, list[Rewrite]] = {
            **{kind: _rules(ours, kind) for kind in ("read", "read?")},
            **{kind: _rules(self.target, kind) for kind in ("write", "write?")},
            "guess": _rules(ours, "restore") + _rules(self.target, "finish"),
            "skeleton": _rules(ours, "skeleton") + _rules(self.target, "skeleton"),
        }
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
        classical = self._variants("read", stem + "\t")
        regular, *others = self._variants("write", classical[0])
        written = [regular, *(self._rewrite("write", other) for other in classical[1:]), *others]
        return [stem[:-1] for stem in dict.fromkeys(written)]

    def _variants(self, kind: str, stem: str) -> list[str]:
        stems = [self._rewrite(kind, stem)]
        for pattern, new in self.rewrites[f"{kind}?"]:
            if len(stems) < MAX_STEMS and pattern.search(stems[0]):
                stems += [pattern.sub(new, stem) for stem in stems]
        return stems

    def element(self, element: str) -> str:
        """A neoclassical first element, spelled as the target's words start: epato, hépato."""
        return self._elements[element]

    def _element(self, element: str) -> str:
        stems = self._stems(element)
        roots = [stem for stem in (*stems, *map(self.guess, stems)) if stem in self.target.roots]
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
            return [word for word in [target.accented.get(fold(spelling))] if word in words]
        return [w for w in self._by_skeleton.get(self.skeleton(spelling), ()) if w in words]

    def guess(self, spelling: str) -> str:
        return self._rewrite("guess", spelling)


@cache
def spelling_rules(source: str, target: str) -> SpellingRules:
    return SpellingRules(source, target)
