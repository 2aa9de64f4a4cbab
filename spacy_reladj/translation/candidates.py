"""What translation methods propose."""

from typing import NamedTuple


class Translation(NamedTuple):
    """`score` estimates the probability that `text` is right."""

    text: str
    score: float
    method: str


class Word(NamedTuple):
    """A source word to translate. `base` and `prefix` are those of a relational adjective."""

    lemma: str
    tag: str
    base: str = ""
    prefix: str = ""


class Option(NamedTuple):
    """One translation of one word.

    `score` is the ranker's sum over `evidence`, plus `lift`, which is negative where the
    user's dictionary says otherwise.
    """

    text: str
    adjective: bool
    method: str
    evidence: dict[str, float]
    score: float = 0.0
    lift: float = 0.0
    plain: bool = False  # not used


class Candidate(NamedTuple):
    """One translation of a term. `evidence` adds to that of its options."""

    text: str
    method: str
    options: tuple[Option, ...]
    evidence: dict[str, float]
