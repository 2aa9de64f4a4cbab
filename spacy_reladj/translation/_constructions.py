"""The constructions that can attach one word to another, each with its evidence and its score."""

from functools import partial
from operator import itemgetter

from ..cache import Memo
from ..lang import _relations as relations
from ..lang import tags
from ..lang._generation import ADJECTIVE, COMPLEMENT, MODIFIER, Construction, Lexeme
from ..lang._relations import Link
from ._fields import Fields, agreement
from ._transfer import Choice
from .resources import Resources

SHARED_LETTERS = 5  # that make two words one, in a translation that repeats itself
ENDING = 3  # letters that stand for a word that the ranker has not seen: -ion, -ité
MAX_NUMBER_GAP = 2.0
MAX_WORD_PREFERENCE = 1.5  # in logits, for one construction over another
_ADJECTIVAL = (relations.RELATIONAL, relations.QUALIFYING)
_SCORE = itemgetter(0)
Evidence = dict[str, float]
_Weighed = tuple[float, Evidence]
Attachment = tuple[float, Construction, tuple[Evidence, ...]]


class Constructions:
    """Evidence is weighed once for all that share it: a kind of link, a modifier, or a head."""

    def __init__(self, resources: Resources) -> None:
        self._generator, self._weigh = resources.generator, resources.ranker.weigh
        self._of_link = Memo(self._link_attachments)
        self._of_modifier = Memo(self._modifier_attachments)
        self._of_head = Memo[tuple[str, str, bool], Memo[str, _Weighed]](
            lambda head: Memo(partial(self._head_evidence, *head))
        )
        self._of_fields = Memo[tuple[Fields, Fields], _Weighed](
            lambda fields: self._weighed(agreement(*fields))
        )

    def attachments(self, link: Link, choice: Choice, head: Choice, gap: float) -> list[Attachment]:
        if choice.plural is not None:
            link = link._replace(plural=choice.plural)
        base, shared = self._of_fields[choice.fields, head.fields]
        if odd := _oddities(link, choice, head):
            base, shared = self._weighed(shared | odd)
        selected = self._of_head[head.word.text, head.fields.main, link.surface in _ADJECTIVAL]
        key, found = (link, choice.word, choice.fields.main, head.word.tag, gap), []
        for score, construction, evidence in self._of_modifier[key]:
            more, preference = selected[construction.name]
            found.append((base + score + more, construction, (*evidence, shared, preference)))
        return found

    def _weighed(self, evidence: Evidence) -> _Weighed:
        return self._weigh(evidence), evidence

    def _modifier_attachments(self, key: tuple[Link, Lexeme, str, str, float]) -> list[Attachment]:
        link, word, field, head, gap = key
        text, domain = word.text.lower(), field.partition("/")[0]
        found: list[Attachment] = []
        # All common nouns of one gender and number have the same constructions.
        kind = Lexeme("", tags.NOUN, word.gender, word.plural) if word.tag == tags.NOUN else word
        for score, construction, (shared,) in self._of_link[link, kind, head, gap]:
            name = construction.name
            own = {
                f"word={text}>{name}": 1.0,
                f"word=-{word.text[-ENDING:]}>{name}": 1.0,
                f"{domain}>{_way(name)}": 1.0,
            }
            if construction.plural and not link.shows_number:
                own["plural_use"] = self._plural_use(word)
            found.append((score + self._weigh(own), construction, (shared, own)))
        return _within(found, gap)

    def _link_attachments(self, key: tuple[Link, Lexeme, str, float]) -> list[Attachment]:
        link, word, head, gap = key
        found: list[Attachment] = []
        for construction in self._generator.constructions(link, word, head):
            evidence = _link_evidence(link, construction, word, head)
            found.append((self._weigh(evidence), construction, (evidence,)))
        return _within(found, gap + MAX_WORD_PREFERENCE)

    def _plural_use(self, word: Lexeme) -> float:
        """How much commoner a noun is in the plural, in general language."""
        lexicon = self._generator.lexicon
        head = lexicon.grammar.head_word(word.text)
        return max(lexicon.zipf(lexicon.plurals[head]) - lexicon.zipf(head), -MAX_NUMBER_GAP)

    def _head_evidence(self, head: str, field: str, for_adjective: bool, name: str) -> _Weighed:
        """What a head prefers: aide à, protection des, "code of"."""
        way = _way(name)
        evidence = {f"head={head}>{way}": 1.0, f"head=-{head[-ENDING:]}>{name}": 1.0}
        evidence[f"under_{field}>{way}"] = 1.0
        if name != way:
            evidence[f"head={head}>{name}"] = 1.0
        if way == MODIFIER and for_adjective and self._generator.prefers_modifier(head):
            evidence["compounding_head"] = 1.0
        return self._weighed(evidence)


def _within(found: list[Attachment], gap: float) -> list[Attachment]:
    found.sort(key=_SCORE, reverse=True)
    return [attachment for attachment in found if attachment[0] >= found[0][0] - gap]


def _link_evidence(link: Link, construction: Construction, word: Lexeme, head: str) -> Evidence:
    """What the source said, in no language's words, against what the target would say."""
    name, way = construction.name, _way(construction.name)
    evidence = {
        f">{name}": 1.0,
        f"{link.relation}.{link.surface}>{way}": 1.0,
        f"{link.surface}{'.plural' * link.plural}>{name}": 1.0,
    }
    for clue, holds in (
        ("branching", link.branches),
        ("outer", link.outer),
        ("name", word.tag == tags.NAME),
        ("under_adjective", head == tags.ADJECTIVE),
    ):
        if holds:
            evidence[f"{clue}>{name}"] = 1.0
    if head == tags.ADJECTIVE and construction.kind == ADJECTIVE:
        evidence[f"{link.surface}_under_adjective"] = 1.0
    if construction.kind == COMPLEMENT:
        if link.shows_number and not word.plural and construction.plural != link.plural:
            evidence["number_changed"] = 1.0
        said = link.surface in relations.COMPLEMENTS and word.tag == tags.NOUN
        if said and link.surface != (construction.article or relations.BARE):
            evidence["article_added" if construction.article else "article_dropped"] = 1.0
    if link.relation not in (relations.UNMARKED, relations.OF, *relations.COORDINATING):
        evidence["relation_kept"] = float(way.rstrip("0123456789") == link.relation)
    return evidence


def _way(name: str) -> str:
    """A construction less its article, number and place."""
    return name.partition(".")[0]


def _oddities(link: Link, choice: Choice, head: Choice) -> Evidence:
    found = {}
    if choice.word.text[:SHARED_LETTERS] == head.word.text[:SHARED_LETTERS]:
        found["repeated"] = 1.0
    # Only a bare modifier's class is in doubt: "devices for the elderly" are not elderly.
    if link.surface in relations.COMPLEMENTS and "as_adjective" in choice.option.evidence:
        found["complement_as_adjective"] = 1.0
    return found
