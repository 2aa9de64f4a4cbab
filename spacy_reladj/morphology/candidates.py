"""What linking methods propose, and what the ranker makes of it."""

from collections.abc import Callable, Iterable
from typing import NamedTuple, Protocol

from ..lang import Grammar, Lexicon
from .vocabulary import Vocabulary

RELATIONAL_THRESHOLD = 0.4  # under one half, since that gives the best F score


class Proposal(NamedTuple):
    """A noun that one method puts forward, with named evidence between about 0 and 1."""

    noun: str
    prefix: str
    method: str
    evidence: dict[str, float]


class BaseCandidate(NamedTuple):
    """A possible base noun. `score` estimates the probability that it is right."""

    noun: str
    score: float
    method: str
    prefix: str | None = None


class Analysis(NamedTuple):
    """An adjective out of context. `score` is the probability of a relational use."""

    adjective: str
    score: float
    base: BaseCandidate | None
    candidates: tuple[BaseCandidate, ...]

    @property
    def relational(self) -> bool:
        return self.score >= RELATIONAL_THRESHOLD

    @property
    def base_noun(self) -> str | None:
        return self.base.noun if self.base else None

    @property
    def prefix(self) -> str | None:
        return self.base.prefix if self.base else None


class Correction(NamedTuple):
    """The user's word on an adjective. None leaves a field as it is; "" removes the noun."""

    adjective: str
    relational: bool | None = None
    noun: str | None = None
    prefix: str | None = None

    def apply(self, analysis: Analysis) -> Analysis:
        if self.relational is not None:
            analysis = analysis._replace(score=float(self.relational))
        if self.noun is not None:
            base = BaseCandidate(self.noun, 1.0, "correction", self.prefix) if self.noun else None
            analysis = analysis._replace(base=base, candidates=(base,) if base else ())
        return analysis


class _Rules(Protocol):
    def apply(self, adjective: str) -> Iterable[tuple[str, tuple[float, int, int]]]: ...


class LinkerView(Protocol):
    """What a method reads of the `Linker`."""

    lexicon: Lexicon
    grammar: Grammar
    vocabulary: Vocabulary

    @property
    def rules(self) -> _Rules: ...

    @property
    def stems(self) -> dict[str, list[str]]: ...

    def analyse(self, adjective: str) -> Analysis: ...


Method = Callable[[str, LinkerView], Iterable[Proposal]]
