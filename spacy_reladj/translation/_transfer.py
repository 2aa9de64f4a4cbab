"""Transfer: each word of a term to the target words that may stand for it."""

from dataclasses import replace
from typing import NamedTuple

from ..cache import Memo
from ..lang import tags
from ..lang._generation import Lexeme
from ..terms.term import Part, Term
from ..transfer.dictionary import pos_of
from ._fields import Fields, fields_of
from ._options import scored
from .candidates import Option, Word
from .registry import DIRECT, FOR_MODIFIERS, FROM_CORPORA, registered_methods
from .resources import Resources


class Choice(NamedTuple):
    """An option, with what generation needs to know of it."""

    score: float
    option: Option
    word: Lexeme
    fields: Fields
    plural: bool | None = None  # the number that the sense fixes: "data", "statistics"
    of_user: bool | None = None  # None where the user's dictionary lacks the source word


class Transfer:
    """The work is done once a word type."""

    def __init__(self, resources: Resources) -> None:
        self.resources = replace(resources, direct_options=self._likely)
        chosen = {n: m for n, m in registered_methods().items() if n in resources.methods}
        skipped = DIRECT + (() if resources.has_corpus else FROM_CORPORA)
        self._direct_methods = [method for name, method in chosen.items() if name in DIRECT]
        self._other_methods = {
            modifier: [
                method
                for name, method in chosen.items()
                if name not in skipped and (modifier or name not in FOR_MODIFIERS)
            ]
            for modifier in (False, True)
        }
        self._varies = resources.varies_modifiers
        self._direct, self._choices = Memo(self._direct_options), Memo(self._all_choices)

    def choices(self, term: Term) -> list[list[Choice]]:
        """For each word, best first."""
        return [self._choices[self._key(part)] for part in term]

    def _key(self, part: Part) -> tuple[str, str, str, str, bool, str]:
        modifier = self._varies and part.head >= 0
        plural = part.form if part.plural and part.tag == tags.NOUN else ""
        return part.lemma, part.tag, part.base, part.prefix, modifier, plural

    def _likely(self, word: Word) -> list[Option]:
        return [o for o in self._direct[word.lemma, word.tag] if "guess" not in o.evidence]

    def _direct_options(self, key: tuple[str, str]) -> list[Option]:
        word, resources = Word(*key), self.resources
        proposed = [option for method in self._direct_methods for option in method(word, resources)]
        return scored(word, [], proposed, resources)

    def _all_choices(self, key: tuple[str, str, str, str, bool, str]) -> list[Choice]:
        lemma, tag, base, prefix, modifier, plural = key
        word, resources = Word(lemma, tag, base, prefix), self.resources
        options = self._direct[lemma, tag]
        if proposed := [o for m in self._other_methods[modifier] for o in m(word, resources)]:
            options = scored(word, options, proposed, resources)
        found = [self.choice(word, option) for option in options]
        if plural and plural != lemma and (own := self._of_plural(plural, lemma)):
            found = sorted(found + own, key=lambda choice: -choice.score)
        listed = (c for c in found if "core" in c.option.evidence)
        possible = frozenset(field for choice in listed for field in choice.fields.own)
        return [c._replace(fields=Fields(c.fields.own, possible)) for c in found]

    def _of_plural(self, form: str, lemma: str) -> list[Choice]:
        """A plural may have senses of its own: "customs", affaires."""
        resources, word = self.resources, Word(form, tags.NOUN)
        user = resources.dictionaries.get("user")
        if not resources.concepts.lists(form) or (user and user.is_own(lemma)):
            return []
        lift = resources.ranker.weigh(evidence := {"plural_entry": 1.0})
        listed = (o for o in self._direct[form, tags.NOUN] if "core" in o.evidence)
        options = (o._replace(evidence=o.evidence | evidence, score=o.score + lift) for o in listed)
        return [c._replace(plural=bool(c.plural)) for c in (self.choice(word, o) for o in options)]

    def choice(self, word: Word, option: Option) -> Choice:
        concepts, generator = self.resources.concepts, self.resources.generator
        tag = _target_class(word, option, self.resources)
        pos = "NOUN" if tag == tags.NOUN and self._varies else pos_of(word.tag)
        pair = concepts.pair(word.lemma, option.text, pos) or (
            concepts.pair(word.base, option.text, "NOUN") if word.base else None
        )
        marked = pair.target if pair else concepts.marks.get(option.text)
        if marked and (marked.gender or marked.plural_form):
            lexeme = generator.lexeme(option.text, tag, marked.gender, marked.plural_form)
        else:
            lexeme = generator.lexemes[option.text, tag]
        plural = True if pair and pair.source.gender.endswith("p") else None
        user = self.resources.dictionaries.get("user")
        of_user = "user" in option.evidence if user and user.is_own(word.lemma) else None
        return Choice(option.score, option, lexeme, Fields(fields_of(option)), plural, of_user)


def _target_class(word: Word, option: Option, resources: Resources) -> str:
    source, target = resources.source.grammar, resources.target.grammar
    counts = source.function_words.get(word.lemma) == tags.NUMBER and word.tag == tags.ADJECTIVE
    if counts and target.function_words.get(option.text) == tags.NUMBER:
        return tags.NUMBER
    if option.adjective:
        return tags.ADJECTIVE
    if word.tag == tags.ADVERB:
        return tags.ADVERB
    if "infinitive" in option.evidence:
        return tags.VERB
    return tags.PREFIXED if word.tag in tags.MODIFIERS and option.method == "prefix" else tags.NOUN
