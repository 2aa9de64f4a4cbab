"""Looking words and whole terms up in the dictionaries."""

from collections.abc import Iterator
from math import log1p

from ...lang import tags
from ...terms.phrasing import singular
from ...terms.term import Part, Term, root_of, text_of
from ...transfer.dictionary import Sense, pos_of
from .._fields import as_evidence
from ..candidates import Candidate, Option, Word
from ..resources import Resources

MAX_OTHER_CLASS = 3


def propose(word: Word, resources: Resources) -> Iterator[Option]:
    pos = pos_of(word.tag)
    for name, dictionary in resources.dictionaries.items():
        senses = dictionary.senses(word.lemma, pos)
        other_class = not senses
        if other_class and word.tag not in (tags.NAME, tags.ADVERB):
            senses = [s for s in dictionary.senses(word.lemma) if s.pos in ("NOUN", "ADJ")]
        if not senses and name == "core" and (lemma := resources.source.singular(word.lemma)):
            senses = dictionary.senses(lemma, pos)
        shares = [sense.share for sense in senses]
        for sense in senses:
            rank = shares.index(sense.share)  # equal senses share a rank
            evidence = {name: 1.0, f"{name}_share": sense.share}
            if name == "core":
                evidence |= _from_row(word, sense, rank, resources)
            elif " " in word.lemma and dictionary.is_own(word.lemma):
                evidence["user_subterm"] = 1.0
            if other_class:
                evidence = {"other_class": 1 / (rank + 1)}
            adjective = (
                pos == "ADJ" and sense.pos != "NOUN" and resources.is_adjective(sense.target)
            )
            yield Option(sense.target, adjective, "dictionary", evidence)


def _from_row(word: Word, sense: Sense, rank: int, resources: Resources) -> dict[str, float]:
    evidence = {"core_rank": 1 / (rank + 1)}
    if pair := resources.concepts.pair(word.lemma, sense.target, sense.pos):
        evidence["core_weight"] = pair.weight
        evidence["core_main_sense"] = 1 / pair.target.sense
        evidence |= as_evidence(pair.fields)
        if word.tag == tags.NAME and not resources.source.grammar.is_code_or_name(pair.source.text):
            evidence["name_as_word"] = 1.0  # "Down syndrome" has no duvet
    return evidence


def in_other_class(word: Word, resources: Resources) -> Iterator[Option]:
    """A modifier's class is often in doubt: "animal", "chemical", "plastic"."""
    if word.tag != tags.NOUN and word.tag not in tags.MODIFIERS:
        return
    adjective = word.tag == tags.NOUN
    name, pos = ("as_adjective", "ADJ") if adjective else ("as_noun", "NOUN")
    for rank, sense in enumerate(resources.concepts.senses(word.lemma, pos)[:MAX_OTHER_CLASS]):
        evidence = {name: 1.0, f"{name}_rank": 1 / (rank + 1)}
        if pair := resources.concepts.pair(word.lemma, sense.target, pos):
            evidence |= as_evidence(pair.fields)
        kind = adjective and resources.is_adjective(sense.target)
        yield Option(sense.target, kind, "dictionary", evidence)


def may_start_entry(part: Part, resources: Resources) -> bool:
    """Whether some dictionary has an entry of several words that begins with this one."""
    form, lemma = (word.lower().replace("-", "") for word in (part.form, part.lemma))
    spellings = form, lemma, resources.source.standard_spellings[lemma]
    for dictionary in resources.dictionaries.values():
        if not dictionary.term_starts.isdisjoint(spellings):
            return True
    return False


def whole_term(term: Term, resources: Resources) -> Iterator[Candidate]:
    """Entries for the term as it stands or, if it is a plural, for its singular."""
    if len(term) > 1 and not may_start_entry(term[0], resources):
        return
    spellings = {text_of(term): False}
    if root_of(term).plural:
        spellings.setdefault(singular(term, resources.source), True)
    for name, dictionary in resources.dictionaries.items():
        for text, pluralize in spellings.items():
            origin = name if dictionary.is_own(text) else "general"
            for rank, sense in enumerate(dictionary.senses(text)):
                evidence = {f"whole_{origin}": 1.0, "whole_share": sense.share / (1 + rank / 100)}
                if count := resources.index and resources.index.frequency(sense.target):
                    evidence |= {"whole_attested": 1.0, "whole_count": log1p(count) / 5}
                if origin != "user":
                    evidence |= _doubts(term, text, sense, name == "core", resources)
                target = resources.plural(sense.target) if pluralize else sense.target
                yield Candidate(target, "dictionary", (), evidence)


def _doubts(
    term: Term, text: str, sense: Sense, core: bool, resources: Resources
) -> dict[str, float]:
    """A term may be listed only as the gloss of one word: "blood pressure", for tensionnel."""
    evidence = {"whole_one_word": float(" " not in sense.target)}
    if sense.pos not in ("NOUN", "") and not root_of(term).adjective:
        evidence["whole_other_class"] = 1.0
    if pair := core and resources.concepts.pair(text, sense.target, sense.pos):
        evidence["whole_weight"] = pair.weight
        evidence["whole_main_sense"] = 1 / pair.target.sense
    return evidence
