"""Translation across word classes: through the base noun (Harastani et al. 2013), and back."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from ..lang import tags
from ..morphology.linker import default_linker
from ..terms._concepts import is_paraphrased_by
from .candidates import Option, Word

if TYPE_CHECKING:
    from .translator import Translator

MAX_NOUNS = 3


def through_base_noun(word: Word, translator: "Translator") -> Iterator[Option]:
    """plasmatique > plasma > "plasma", and the target's own adjectives of that noun."""
    if (
        not word.base
        or word.prefix
        or not is_paraphrased_by(word.lemma, word.base, translator.linker)
    ):
        return
    tag = tags.NAME if word.base[0].isupper() else tags.NOUN
    for rank, noun in enumerate(translator.direct_options(Word(word.base, tag))[:MAX_NOUNS]):
        listed = float(noun.method == "dictionary")
        evidence = {"base": 1.0, "base_rank": 1 / (rank + 1), "base_listed": listed}
        yield Option(noun.text, False, "base-noun", evidence)
        if translator.thorough or not translator.direct_options(word):
            yield from _adjectives(noun, rank, "base-noun", translator)


def to_adjective(word: Word, translator: "Translator") -> Iterator[Option]:
    """sein > mammaire > "mammary", and sein > "breast" > "mammary"."""
    if word.tag != tags.NOUN:
        return
    for adjective in translator.linker.adjectives_of(word.lemma)[:2]:
        options = translator.direct_options(Word(adjective, tags.ADJECTIVE))
        for rank, option in enumerate(options[:MAX_NOUNS]):
            evidence = {"own_adjective": 1.0, "own_adjective_rank": 1 / (rank + 1)}
            yield Option(option.text, option.adjective, "adjective", evidence)
    for rank, noun in enumerate(translator.direct_options(word)[:2]):
        yield from _adjectives(noun, rank, "adjective", translator)


def through_verb(word: Word, translator: "Translator") -> Iterator[Option]:
    """pondéré > pondérer > "weight" > "weighted", where no dictionary has the participle."""
    grammar = translator.source.grammar
    if word.tag == tags.NOUN and word.lemma in translator.source.verbs:
        yield from _for_infinitive(word.lemma, translator)
    if word.tag != tags.PARTICIPLE or translator.dictionaries["core"].senses(word.lemma, "ADJ"):
        return
    present = not word.lemma.endswith(grammar.participle_suffixes[0]) and "nt" in word.lemma[-3:]
    for verb in filter(translator.source.verbs.__contains__, grammar.source_verbs(word.lemma)):
        for rank, option in enumerate(translator.direct_options(Word(verb, tags.VERB))[:MAX_NOUNS]):
            forms = translator.target.grammar.participles(option.text)
            if forms and translator.attests(forms[present]):
                yield Option(forms[present], True, option.method, {"verb_rank": 1 / (rank + 1)})


def _for_infinitive(verb: str, translator: "Translator") -> Iterator[Option]:
    """machine à traire > "milking machine"."""
    grammar = translator.target.grammar
    for rank, option in enumerate(translator.direct_options(Word(verb, tags.VERB))[:MAX_NOUNS]):
        if "other_class" not in option.evidence and option.text in translator.target.verbs:
            text = option.text if grammar.before_infinitive else grammar.participles(option.text)[1]
            yield Option(text, False, option.method, {"infinitive": 1 / (rank + 1)})


def _adjectives(noun: Option, rank: int, method: str, translator: "Translator") -> Iterator[Option]:
    linker = default_linker(translator.target.grammar.code)
    for place, adjective in enumerate(linker.adjectives_of(noun.text)[:MAX_NOUNS]):
        evidence = {"derived": 1.0, "derived_rank": 1 / (rank + 1) / (place + 1)}
        yield Option(adjective, True, method, evidence)
