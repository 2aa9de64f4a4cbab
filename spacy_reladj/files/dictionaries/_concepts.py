"""A termbase's concepts as entries, whatever the file that they come from."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from enum import Enum
from functools import lru_cache
from typing import NamedTuple

from ...errors import InputError
from ...lang import get_lexicon
from ...lang.tables import words
from ...records import Entry
from ...text._typed import bare_term, remarks_of, without_article
from ..tables.headings import heading_key, part_of_speech

MAX_FORBIDDEN = 3_000_000
PREFERRED_WEIGHT = 10.0  # beside synonyms that have none, which counts as 1


class Standing(Enum):
    PREFERRED = "preferred"
    ADMITTED = "admitted"
    FORBIDDEN = "forbidden"


# The starts of statuses, as `heading_key` spells them less its underscores (model-written).
_STATUSES = {
    Standing.FORBIDDEN: tuple(
        words("""forbid deprecat supersed obsolet notrecommend notapproved donotuse dontuse avoid
        banned prohibit blacklist blocked nonterm reject outdated incorrect wrong disallow
        notallowed interdit proscri deconseil aeviter aproscrire nepasutiliser desuet perime
        rejete refuse fautif banni vietat proibit sconsigliat daevitare nonusare rifiutat
        verboten veraltet abgelehnt desaconsej""")
    ),
    Standing.PREFERRED: tuple(
        words("prefer recommend recommand privilegi raccomand consigliat bevorzugt")
    ),
    Standing.ADMITTED: tuple(
        words("""admit admis ammess allow accept accett approv approuv valid verifi confirm propos
        edited new nouveau nuovo draft brouillon bozza pending provisional provisoire review
        standard normalis legal regulated official officiel active actif current final ok
        unprocessed process autoris synonym variant none""")
    ),
}


def strictest(standings: Collection[Standing | None]) -> Standing:
    """A ban at any level outweighs a preference."""
    if Standing.FORBIDDEN in standings:
        return Standing.FORBIDDEN
    return Standing.PREFERRED if Standing.PREFERRED in standings else Standing.ADMITTED


class Designation(NamedTuple):
    """One of a concept's terms in one language."""

    text: str
    standing: Standing = Standing.ADMITTED
    pos: str = ""


@lru_cache(maxsize=1024)
def standing_of(status: str) -> Standing | None:
    """None for a status that is not understood."""
    key = heading_key(status).replace("_", "").removeprefix("terme").removeprefix("term")
    return next((kind for kind, starts in _STATUSES.items() if key.startswith(starts)), None)


def is_ban(remark: str) -> bool:
    """A longer remark may be about another term: "avoid windmill park"."""
    key = heading_key(remark).replace("_", "")
    starts = [start for start in _STATUSES[Standing.FORBIDDEN] if key.startswith(start)]
    return any(len(key) - len(start) <= len("ated") for start in starts)


class Concepts:
    """Pairs each source term of a concept with each target term, and sets the forbidden aside."""

    def __init__(self, source: str, target: str) -> None:
        self._lexicons = get_lexicon(source), get_lexicon(target)
        self.forbidden: list[Entry] = []
        self._preferred: set[tuple[str, str]] = set()

    def entries(
        self, sources: Sequence[Designation], targets: Sequence[Designation], weight: float = 0.0
    ) -> Iterator[Entry]:
        """A forbidden source term is kept, since texts still have it."""
        sources = [term if term.text.isalpha() else self._bare(term, 0) for term in sources]
        targets = [term if term.text.isalpha() else self._bare(term, 1) for term in targets]
        if len(targets) > 1:
            targets.sort(key=lambda term: term.standing is not Standing.PREFERRED)
        if not sources:
            self.forbidden += [
                Entry("", t.text) for t in targets if t.standing is Standing.FORBIDDEN
            ]
        for source in sources:
            if len(self.forbidden) > MAX_FORBIDDEN:
                raise InputError(f"A dictionary forbids over {MAX_FORBIDDEN:,} pairs. Split it.")
            for text, standing, pos in targets:
                if standing is Standing.FORBIDDEN:
                    self.forbidden.append(Entry(source.text, text))
                    continue
                if standing is Standing.PREFERRED:
                    self._preferred.add((source.text, text))
                yield Entry(source.text, text, source.pos or pos, weight)

    def weighted(self, entries: Iterable[Entry]) -> list[Entry]:
        """A preferred term outweighs its synonyms, which may stand in other rows."""
        entries = list(entries)
        if not self._preferred:
            return entries
        rivalled = {entry.source for entry in entries if entry[:2] not in self._preferred}
        return [
            entry._replace(weight=entry.weight or PREFERRED_WEIGHT)
            if entry.source in rivalled and entry[:2] in self._preferred
            else entry
            for entry in entries
        ]

    def _bare(self, term: Designation, side: int) -> Designation:
        lexicon, remarks = self._lexicons[side], remarks_of(term.text)
        return Designation(
            without_article(bare_term(term.text, lexicon), lexicon),
            Standing.FORBIDDEN if any(map(is_ban, remarks)) else term.standing,
            term.pos or next((part_of_speech(r) for r in remarks if r.endswith(".")), ""),
        )
