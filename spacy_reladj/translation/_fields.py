"""The fields of the concept lexicon as evidence: a word's sense follows from its partner's."""

from collections.abc import Iterable
from typing import NamedTuple

from .candidates import Option

_PREFIX = "field="
_GENERAL = "general"


class Fields(NamedTuple):
    """Each is DOMAIN/FIELD."""

    own: tuple[str, ...] = ()  # of one translation, its main one first
    possible: frozenset[str] = frozenset()  # of all that the source word has

    @property
    def main(self) -> str:
        return self.own[0] if self.own else ""


def as_evidence(fields: tuple[str, ...]) -> dict[str, float]:
    return {_PREFIX + field: 1 / len(fields) for field in fields}


def fields_of(option: Option) -> tuple[str, ...]:
    return tuple([name[len(_PREFIX) :] for name in option.evidence if name.startswith(_PREFIX)])


def agreement(modifier: Fields, head: Fields) -> dict[str, float]:
    """Where a word has a sense of its partner's field or domain, and this is not it.

    Only a miss is evidence. A match would say as much of a word that has no other sense.
    """
    evidence = {}
    for role, word, partner in (("modifier", modifier, head), ("head", head, modifier)):
        wanted = {field for field in partner.own[:1] if not field.startswith(_GENERAL)}
        kind = (
            "special" if _domains(word.own) - {_GENERAL} else _GENERAL if word.own else "unlisted"
        )
        if wanted & word.possible and wanted.isdisjoint(word.own):
            evidence[f"{role}_misses_field"] = 1.0
        domains = _domains(wanted)
        if domains & _domains(word.possible) and domains.isdisjoint(_domains(word.own)):
            evidence[f"{role}_misses_domain.{kind}"] = 1.0
            evidence[f"misses_{min(domains)}"] = 1.0
    return evidence


def _domains(fields: Iterable[str]) -> set[str]:
    return {field.partition("/")[0] for field in fields}
