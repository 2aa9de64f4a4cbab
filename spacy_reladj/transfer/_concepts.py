"""The concept lexicon, read as a dictionary from one of its columns to another.

lexicon/DOMAIN/FIELD.tsv has a row for each sense. A cell lists synonyms, the usual one first. A
word may be followed by marks in braces, and by the number of this sense if it is not its first:
`tour {f}:2`, `goods {p}`, `capolinea {m, pl. capolinea}`.
"""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from ..cache import Memo
from ..lang import check_pair, get_lexicon
from ..records import Entry
from ._columns import FOLDER, read_columns
from .dictionary import Dictionary

_LEXICON = FOLDER / "lexicon"
# The weight of a synonym against the one before it. A word's second sense has a half.
_SYNONYM_SHARE = 0.45
_MARKED = re.compile(r"([^{:]+?)(?: \{([mfn]?p?)(?:(?:, )?pl\. ([^}]+))?\})?(?::(\d+))?")


class Marked(NamedTuple):
    text: str
    gender: str = ""  # m, f, n or none, and then p if the word lives in the plural
    plural_form: str = ""
    sense: int = 1


class Pair(NamedTuple):
    """Two words of a row. `fields` has DOMAIN/FIELD for each row that has them both."""

    source: Marked
    target: Marked
    fields: tuple[str, ...]
    weight: float


def _read_cell(cell: str) -> list[Marked]:
    if "{" not in cell and ":" not in cell:
        return [Marked(text) for text in cell.split("|")]
    found = []
    for word in cell.split("|"):
        if not (match := _MARKED.fullmatch(word)):
            raise ValueError(f"The concept lexicon has a malformed cell: {cell}")
        found.append(Marked(match[1], match[2] or "", match[3] or "", int(match[4] or 1)))
    return found


def read_senses(*languages: str) -> Iterator[tuple[str, str, list[list[Marked]]]]:
    """Each row's field, class and cells."""
    for path in sorted(_LEXICON.glob("*/*.tsv")):
        field = f"{path.parent.name}/{path.stem}"
        for pos, *cells in read_columns(path, "class", *languages):
            yield field, pos, list(map(_read_cell, cells))


def _joined(one: Pair, other: Pair) -> Pair:
    first, second = (one, other) if one.weight > other.weight else (other, one)
    return first._replace(fields=tuple(dict.fromkeys(first.fields + second.fields)))


class ConceptDictionary(Dictionary):
    """A dictionary that also knows the row behind each of its entries."""

    def __init__(self, source: str, target: str) -> None:
        self._standard = Memo(get_lexicon(source).grammar.standard_spelling).__getitem__
        self.pairs: dict[tuple[str, str, str], Pair] = {}
        for field, pos, (ours, theirs) in read_senses(source, target):
            for word in ours:
                weight = 1 / word.sense
                for translation in theirs:
                    key = word.text, translation.text, pos
                    pair = Pair(word, translation, (field,), weight)
                    self.pairs[key] = _joined(pair, self.pairs[key]) if key in self.pairs else pair
                    weight *= _SYNONYM_SHARE
        # The gender of a word however it was reached, where the lexicon's own list lacks it.
        marked = [p.target for p in self.pairs.values() if p.target.gender or p.target.plural_form]
        listed = get_lexicon(target).genders
        marked.sort(key=lambda word: -word.sense)
        self.marks = {word.text: word for word in marked if word.text not in listed}
        entries = (Entry(*key, pair.weight) for key, pair in self.pairs.items())
        super().__init__(get_lexicon(source), entries)

    def _key(self, text: str) -> str:
        """Its own spelling is American, and it serves for British words too."""
        key = super()._key(text)
        return " ".join(map(self._standard, key.split(" "))) if " " in key else self._standard(key)

    def lists(self, form: str) -> bool:
        """Whether this very form is a headword."""
        return self._key(form) in self._entries

    def pair(self, text: str, translation: str, pos: str) -> Pair | None:
        """The row that gives a word a translation, in this class if there is one."""
        entries = [e for e in self._entries.get(self._find(text), ()) if e.target == translation]
        entry = min(entries, key=lambda e: (e.pos != pos, e.source != text), default=None)
        return entry and self.pairs[entry.source, entry.target, entry.pos]


@cache
def core_dictionary(source: str, target: str) -> ConceptDictionary:
    """The entries that ship with the package."""
    check_pair(source, target)
    return ConceptDictionary(source, target)
