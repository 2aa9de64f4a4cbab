"""Bilingual dictionaries, and the method that looks words and whole terms up in them."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from ..lang import tags
from ..records import Entry  # noqa
from ..terms.term import Term, root_of, text_of
from ..transfer.dictionary import Dictionary, Sense, core_dictionary, pos_of  # noqa
from .candidates import Candidate, Option, Word

if TYPE_CHECKING:
    from .translator import Translator


def propose(word: Word, translator: "Translator") -> Iterator[Option]:
    pos = pos_of(word.tag)
    for name, dictionary in translator.dictionaries.items():
        senses = dictionary.senses(word.lemma, pos)
        other_class = not senses
        if other_class and word.tag != tags.NAME:
            senses = [s for s in dictionary.senses(word.lemma) if s.pos in ("NOUN", "ADJ")]
        if not senses and name == "core" and (singular := translator.source.singular(word.lemma)):
            senses = dictionary.senses(singular, pos)
        for rank, sense in enumerate(senses):
            evidence = {name: 1.0, f"{name}_share": sense.share}
            if name == "core":
                evidence["core_rank"] = 1 / (rank + 1)
            if other_class:
                evidence = {"other_class": 1 / (rank + 1)}
            adjective = pos == "ADJ" and translator.is_adjective(sense.target)
            yield Option(sense.target, adjective, "dictionary", evidence)


def whole_term(term: Term, translator: "Translator") -> Iterator[Candidate]:
    """Entries for the term as it stands or, if it is a plural, for its singular."""
    if len(term) > 1 and not translator.may_start_entry(term[0]):
        return
    spellings = {text_of(term): False}
    if root_of(term).plural:
        spellings.setdefault(translator.singular(term), True)
    for name, dictionary in translator.dictionaries.items():
        for text, pluralize in spellings.items():
            for rank, sense in enumerate(dictionary.senses(text)):
                evidence = {f"whole_{name}": 1.0, "whole_share": sense.share / (1 + rank / 100)}
                if translator.index and translator.index.frequency(sense.target):
                    evidence["whole_attested"] = 1.0
                target = (
                    translator.target.grammar.plural(sense.target) if pluralize else sense.target
                )
                yield Candidate(target, "dictionary", (), evidence)
