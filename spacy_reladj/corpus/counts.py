"""Everything that is remembered of a corpus."""

from collections import Counter
from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from typing import Any, TypeVar, cast

from ..errors import InputError
from ..lang import tags
from ..terms.term import Term

IDEAL_EXAMPLE_LENGTH = 120
Derived = TypeVar("Derived")


@dataclass
class Counts:
    """The counts of several shards add up to the counts of one pass over them all."""

    lang: str
    words: int = 0
    lemmas: Counter[tuple[str, str]] = field(default_factory=Counter)  # lemma and word class
    terms: Counter[Term] = field(default_factory=Counter)  # nested ones too
    spread: Counter[Term] = field(default_factory=Counter)  # the documents that have each
    # A term, and the coordination that it was read from: "cancer des ovaires et du sein".
    coordinated: Counter[tuple[Term, str]] = field(default_factory=Counter)
    uses: Counter[tuple[str, str]] = field(default_factory=Counter)  # adjective and its use
    stacks: Counter[tuple[str, str]] = field(default_factory=Counter)  # inner and outer adjective
    conjuncts: Counter[tuple[str, str]] = field(default_factory=Counter)
    # Content words at most three apart, in text order.
    neighbours: Counter[tuple[str, str]] = field(default_factory=Counter)
    # Adjective and noun that begin alike, the class of the one whose occurrences are counted,
    # and the narrowest window that holds the other.
    kin: Counter[tuple[str, str, str, int]] = field(default_factory=Counter)
    term_examples: dict[Term, str] = field(default_factory=dict)
    adjective_examples: dict[str, str] = field(default_factory=dict)
    _derived: dict[Hashable, Any] = field(default_factory=dict, compare=False, repr=False)

    def merge(self, other: "Counts") -> None:
        if other.lang != self.lang:
            raise InputError(f"Cannot merge counts of '{other.lang}' into those of '{self.lang}'.")
        self._derived.clear()
        self.words += other.words
        for name in COUNTERS:
            getattr(self, name).update(getattr(other, name))
        for name in EXAMPLES:
            examples = getattr(self, name)
            for key, sentence in getattr(other, name).items():
                if (own := examples.setdefault(key, sentence)) is not sentence:
                    examples[key] = better_example(sentence, own)

    def derived(self, name: Hashable, build: Callable[[], Derived]) -> Derived:
        """Something computed from the counts, kept until they change."""
        if name not in self._derived:
            self._derived[name] = build()
        return cast(Derived, self._derived[name])

    def __getstate__(self) -> dict[str, Any]:
        return {**self.__dict__, "_derived": {}}

    @property
    def nouns(self) -> dict[str, int]:
        return self.derived(tags.NOUN, lambda: self._of_class(tags.NOUN))

    @property
    def adjectives(self) -> dict[str, int]:
        return self.derived(tags.ADJECTIVE, lambda: self._of_class(tags.ADJECTIVE))

    @property
    def frequencies(self) -> Counter[str]:
        """Lemmas, whatever their class."""
        return self.derived("frequencies", self._frequencies)

    def _frequencies(self) -> Counter[str]:
        frequencies: Counter[str] = Counter()
        for (lemma, _), count in self.lemmas.items():
            frequencies[lemma] += count
        return frequencies

    def _of_class(self, wanted: str) -> dict[str, int]:
        return dict(sorted((w, n) for (w, tag), n in self.lemmas.items() if tag == wanted))


COUNTERS = (
    "lemmas",
    "terms",
    "spread",
    "coordinated",
    "uses",
    "stacks",
    "conjuncts",
    "neighbours",
    "kin",
)
EXAMPLES = ("term_examples", "adjective_examples")


def better_example(sentence: str, other: str | None) -> str:
    """The choice is the same in any order, so that it does not depend on sharding."""
    if other is None:
        return sentence
    gaps = abs(len(sentence) - IDEAL_EXAMPLE_LENGTH), abs(len(other) - IDEAL_EXAMPLE_LENGTH)
    return sentence if (gaps[0], sentence) < (gaps[1], other) else other
