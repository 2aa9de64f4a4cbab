"""What holds between a modifier and its head, in no language's words."""

from typing import NamedTuple

# Left unsaid, as by an adjective or a compound.
UNMARKED = "unmarked"
# A label or a second name: vitamine D, groupe témoin.
APPOSITION = "apposition"
OF, TO, FROM, FOR, IN, ON, BY, WITH = "of", "to", "from", "for", "in", "on", "by", "with"
WITHOUT, AGAINST, BETWEEN, AFTER, BEFORE = "without", "against", "between", "after", "before"
UNDER, ABOVE, TOWARD, DURING, THROUGH = "under", "above", "toward", "during", "through"
AROUND, OUTSIDE, NEAR, BEHIND, AS, PER = "around", "outside", "near", "behind", "as", "per"
AND, OR, AND_OR, NOR, COMMA = "and", "or", "and/or", "nor", ","
# A function word that the language's table lacks. No target can say it.
UNKNOWN = "unknown"

COORDINATING = frozenset([AND, OR, AND_OR, NOR, COMMA])
# What another language may say in a relation's place, since prepositions seldom correspond.
# Only these relations can also be left unsaid: "coffee without sugar" is no "sugar coffee".
COUNTERPARTS: dict[str, tuple[str, ...]] = {
    UNMARKED: (OF, TO, IN, FOR, ON, BY, FROM),
    APPOSITION: (OF,),
    OF: (OF, TO, IN, FOR, ON),
    TO: (TO, OF, WITH, FOR, IN, FROM),
    FROM: (FROM, OF, TO, BY),
    FOR: (FOR, OF, TO),
    IN: (IN, OF, TO),
    ON: (ON, OF, TO, IN),
    BY: (BY, OF, TO, FOR, PER),
    WITH: (WITH, TO, OF),
    PER: (PER,),
    UNDER: (UNDER, IN),
}

# How the source said it.
QUALIFYING, RELATIONAL, PARTICIPLE, PREPOSED = "quality", "relational", "participle", "preposed"
BARE, DEFINITE, INDEFINITE = "bare", "definite", "indefinite"  # a complement, by its article
JUXTAPOSED, POSSESSIVE, ADVERBIAL = "juxtaposed", "possessive", "adverbial"
COMPLEMENTS = frozenset([BARE, DEFINITE, INDEFINITE])


class Link(NamedTuple):
    """How a word depends on its head. The root has a link too, with no relation."""

    relation: str
    surface: str
    plural: bool
    outer: bool = False  # a noun that depends on the same head is nearer to it
    branches: bool = False  # it has modifiers of its own

    @property
    def is_unknown(self) -> bool:
        return self.relation == UNKNOWN

    @property
    def may_go_unsaid(self) -> bool:
        """Whether an adjective or a compound can stand for the relation."""
        return self.relation in COUNTERPARTS and self.relation != PER

    @property
    def shows_number(self) -> bool:
        return self.surface in COMPLEMENTS or self.plural


class Prepositions:
    """A language's words for each relation. Those after a slash are read, but never written.

    A word that is listed twice is read as the first of its relations.
    """

    def __init__(self, table: dict[str, str]) -> None:
        self._written = {
            relation: tuple(word.strip() for word in cell.partition(" / ")[0].split("|"))
            for relation, cell in table.items()
        }
        self._relations = {
            word.split()[0]: relation
            for relation, cell in reversed(table.items())
            for word in cell.replace(" / ", "|").split("|")
        }

    def __contains__(self, word: str) -> bool:
        return word in self._relations

    def relation(self, word: str) -> str:
        return self._relations.get(word, UNKNOWN)

    def words(self, relation: str) -> tuple[str, ...]:
        return self._written.get(relation, ())

    def counterparts(self, relation: str) -> list[tuple[str, str]]:
        """The words that may render a relation, each once, with the relation that it is for."""
        found: dict[str, str] = {}
        for other in COUNTERPARTS.get(relation, (relation,)):
            for place, word in enumerate(self.words(other)):
                found.setdefault(word, f"{other}{place or ''}")
        return list(found.items())
