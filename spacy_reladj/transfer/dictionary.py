"""A bilingual dictionary in memory."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ..lang import Lexicon, tags
from ..lang.spelling import fold
from ..records import Entry

MAX_ENTRIES = 25
_POS = {tags.ADJECTIVE: "ADJ", tags.PARTICIPLE: "ADJ", tags.VERB: "VERB", tags.ADVERB: "ADV"}
_UNSPOKEN = re.compile(r"[/,()]")


class Sense(NamedTuple):
    target: str
    pos: str
    share: float  # of the word's total weight


class Dictionary:
    """Look-up ignores case, accents of capitals, hyphens and the kind of apostrophe."""

    def __init__(
        self, lexicon: Lexicon, entries: Iterable[Entry], fallback: Iterable[Entry] = ()
    ) -> None:
        self._normalize = lexicon.grammar.normalize
        self._entries: defaultdict[str, list[Entry]] = defaultdict(list)
        for entry in entries:
            self._entries[self._key(entry.source)].append(entry)
        self._own = set(self._entries)
        self._lexicon = lexicon
        for entry in fallback:
            if (key := self._key(entry.source)) not in self._own:
                self._entries[key].append(entry)
        self.term_starts = {
            key.partition(" ")[0].partition("'")[0] for key in self._entries if " " in key
        }

    def _key(self, text: str) -> str:
        key = self._normalize(text).replace("-", "")
        return (
            key if key.isalpha() else " ".join(_UNSPOKEN.sub(" ", key).replace("'", "' ").split())
        )

    def is_own(self, text: str) -> bool:
        """Whether the word's entries are not those of the fallback."""
        return self._find(text) in self._own

    def _find(self, text: str) -> str:
        """The key of a word's entries. People enter some nouns in the plural: "données"."""
        key, lexicon = self._key(text), self._lexicon
        if key in self._entries:
            return key
        if (unaccented := fold(key[:1]) + key[1:]) in self._entries:
            return unaccented
        standard = " ".join(map(lexicon.grammar.standard_spelling, key.split(" ")))
        if standard in self._entries:
            return standard
        if key.isalpha() and key in lexicon.nouns:
            plural = lexicon.plurals[key]
            if plural in self._entries and lexicon.noun_lemmas[plural].text == key:
                return plural
        return key

    def __len__(self) -> int:
        return len(self._entries)

    def __iter__(self) -> Iterator[Entry]:
        return (entry for entries in self._entries.values() for entry in entries)

    def senses(self, text: str, pos: str = "") -> list[Sense]:
        """The translations under that part of speech or under none, best first."""
        entries = self._entries.get(self._find(text))
        if not entries:
            return []
        entries = [entry for entry in entries if not pos or entry.pos in (pos, "")]
        # "PER" is not a translation of "per".
        entries = [e for e in entries if e.source.islower() == text.islower()] or entries
        weights: dict[str, tuple[float, str]] = {}
        for entry in entries:
            weights.setdefault(entry.target, (entry.weight or 1.0, entry.pos))
        total = sum(weight for weight, _ in weights.values())
        senses = [Sense(target, p, weight / total) for target, (weight, p) in weights.items()]
        return sorted(senses, key=lambda sense: -sense.share)[:MAX_ENTRIES]


def pos_of(tag: str) -> str:
    return _POS.get(tag, "NOUN")
