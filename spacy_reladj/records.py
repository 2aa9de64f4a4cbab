"""Dictionary entries, what a glossary holds, and what a reviewer decides about it."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

Status = Literal["proposed", "accepted", "edited", "rejected"]


class Entry(NamedTuple):
    """`pos` is a universal part of speech or "". `weight` is 0 where the file gives none."""

    source: str
    target: str
    pos: str = ""
    weight: float = 0.0


class Variant(NamedTuple):
    text: str
    frequency: int
    kind: str  # inflection, spelling, insertion, coordination or derivation

    @property
    def is_synonym(self) -> bool:
        """An insertion or a coordination holds the term, but names another concept."""
        return self.kind not in ("insertion", "coordination")


@dataclass(frozen=True)
class ExtractedTerm:
    """`frequency` counts the term with its variants, which share its `key`."""

    term: str
    pattern: str
    frequency: int
    termhood: float
    key: str
    variants: tuple[Variant, ...]
    example: str


class Step(NamedTuple):
    """How one word was translated: pulmonaire, poumon, lung. `base_noun` may be ""."""

    word: str
    base_noun: str
    translation: str


class Suggestion(NamedTuple):
    """A candidate translation, with its count and an example in the target corpus."""

    text: str
    score: float
    method: str
    frequency: int = 0
    example: str = ""
    path: tuple[Step, ...] = ()


@dataclass(frozen=True)
class GlossaryEntry:
    """`frequency` counts the term with its variants. The first suggestion is the translation."""

    term: str
    pattern: str
    frequency: int
    termhood: float
    variants: tuple[Variant, ...]
    example: str
    suggestions: tuple[Suggestion, ...]
    status: Status = "proposed"

    @property
    def translation(self) -> str:
        """Empty where there is none."""
        return self.suggestions[0].text if self.suggestions else ""

    @property
    def score(self) -> float:
        return self.suggestions[0].score if self.suggestions else 0.0


@dataclass(frozen=True)
class Glossary:
    source: str
    target: str
    entries: tuple[GlossaryEntry, ...]  # best first
    rejected: tuple["Decision", ...] = ()  # by earlier reviews, so that an export keeps them


class Decision(NamedTuple):
    """A reviewer's verdict. "rejected" drops the entry; otherwise `translation` is its first."""

    term: str
    status: Status
    translation: str = ""
