"""Translation across word classes: through the base noun (Harastani et al. 2013), and back."""

from collections.abc import Iterator
from itertools import islice

from ...lang import tags
from ...morphology.linker import default_linker
from ...terms._concepts import is_paraphrased_by
from .._fields import as_evidence, fields_of
from ..candidates import Option, Word
from ..resources import Resources
from .dictionary import in_other_class

MAX_NOUNS = 3


def through_base_noun(word: Word, resources: Resources) -> Iterator[Option]:
    """plasmatique > plasma > "plasma", and the target's own adjectives of that noun."""
    if (
        not word.base
        or word.prefix
        or not is_paraphrased_by(word.lemma, word.base, resources.linker)
    ):
        return
    tag = tags.NAME if resources.source.grammar.is_proper(word.base) else tags.NOUN
    for rank, noun in enumerate(resources.direct_options(Word(word.base, tag))[:MAX_NOUNS]):
        listed = float(noun.method == "dictionary")
        evidence = {"base": 1.0, "base_rank": 1 / (rank + 1), "base_listed": listed}
        yield Option(noun.text, False, "base-noun", evidence | _fields(noun))
        if resources.varies_modifiers or not resources.direct_options(word):
            yield from _adjectives(noun, rank, "base-noun", resources)


def to_adjective(word: Word, resources: Resources) -> Iterator[Option]:
    """sein > mammaire > "mammary", and sein > "breast" > "mammary"."""
    yield from in_other_class(word, resources)
    if word.tag not in (tags.NOUN, tags.NAME):
        return
    for adjective in resources.linker.adjectives_of(word.lemma)[:2]:
        options = resources.direct_options(Word(adjective, tags.ADJECTIVE))
        for rank, option in enumerate(options[:MAX_NOUNS]):
            evidence = {"own_adjective": 1.0, "own_adjective_rank": 1 / (rank + 1)}
            yield Option(option.text, option.adjective, "adjective", evidence | _fields(option))
    for rank, noun in enumerate(resources.direct_options(word)[:MAX_NOUNS]):
        yield from _adjectives(noun, rank, "adjective", resources)


def through_verb(word: Word, resources: Resources) -> Iterator[Option]:
    """pondéré > pondérer > "weight" > "weighted", where no dictionary has the participle."""
    source = resources.source
    if word.tag == tags.NOUN and word.lemma in source.verbs:
        yield from _for_infinitive(word.lemma, resources)
    if word.tag in (tags.NOUN, tags.PARTICIPLE):
        yield from _for_action(word, resources)
    if word.tag != tags.PARTICIPLE or resources.concepts.senses(word.lemma, "ADJ"):
        return
    present = source.grammar.is_present_participle(word.lemma)
    for rank, option in _verbs(source.grammar.source_verbs(word.lemma), resources):
        forms = resources.target.grammar.participles(option.text)
        if forms and resources.attests(forms[present]):
            yield Option(forms[present], True, option.method, {"verb_rank": 1 / (rank + 1)})


def _verbs(possible: list[str], resources: Resources) -> Iterator[tuple[int, Option]]:
    for verb in filter(resources.source.verbs.__contains__, possible):
        options = resources.direct_options(Word(verb, tags.VERB))
        yield from enumerate([o for o in options if "other_class" not in o.evidence][:MAX_NOUNS])


def _for_action(word: Word, resources: Resources) -> Iterator[Option]:
    """ "riveting" > riveter > rivetage."""
    verbs = resources.source.grammar.verb_of_action(word.lemma)
    if not verbs or resources.concepts.senses(word.lemma, "NOUN"):
        return
    for rank, option in _verbs(verbs, resources):
        for noun in resources.target.grammar.action_nouns(option.text):
            if noun in resources.target.nouns:
                yield Option(noun, False, option.method, {"action_rank": 1 / (rank + 1)})


def _for_infinitive(verb: str, resources: Resources) -> Iterator[Option]:
    """machine à traire > "milking machine"."""
    if resources.source.grammar.before_infinitive and verb not in resources.source.genders:
        for rank, option in _verbs([verb], resources):
            if option.text in resources.target.verbs:
                text = resources.generator.infinitive(option.text)
                yield Option(text, False, option.method, {"infinitive": 1 / (rank + 1)})


def through_adjective(word: Word, resources: Resources) -> Iterator[Option]:
    """ "genetically" > "genetic" > génétique > génétiquement."""
    source, target = resources.source, resources.target
    forms = source.grammar.adjectives_of_adverb(word.lemma) if word.tag == tags.ADVERB else ()
    lemmas = (lemma.text for form in forms if (lemma := source.adjective_lemmas[form]))
    for adjective in islice(filter(source.adjectives.__contains__, lemmas), 1):
        options = resources.direct_options(Word(adjective, tags.ADJECTIVE))
        for rank, option in enumerate(options[:MAX_NOUNS]):
            for adverb in islice(filter(target.zipf, target.grammar.adverbs(option.text)), 1):
                yield Option(adverb, False, option.method, {"adverb_rank": 1 / (rank + 1)})


def _fields(option: Option) -> dict[str, float]:
    return as_evidence(fields_of(option))


def _adjectives(noun: Option, rank: int, method: str, resources: Resources) -> Iterator[Option]:
    linker = default_linker(resources.target.grammar.code)
    for place, adjective in enumerate(linker.adjectives_of(noun.text)[:MAX_NOUNS]):
        evidence = {"derived": 1.0, "derived_rank": 1 / (rank + 1) / (place + 1)}
        yield Option(adjective, True, method, evidence | _fields(noun))
