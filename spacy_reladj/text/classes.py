"""Settle each word's class from its neighbours.

Small taggers mislabel about one relational adjective in ten, so their opinion is one clue among
others, and the same rules serve where there is no tagger.
"""

from ..lang import Grammar, get_lexicon, tags
from .forms import Form

_NOMINAL = frozenset(tags.NOUN + tags.ADJECTIVE + tags.PARTICIPLE + tags.NAME)
_OPENS_OBJECT = frozenset(tags.ARTICLE + tags.DETERMINER + tags.NUMBER)
_BEFORE_PREDICATE = frozenset(tags.DEGREE + tags.COPULA)
_JOINS = frozenset(tags.CONJUNCTION + tags.COMMA)
_ENDS_PHRASE = _JOINS | {tags.OTHER}
_VERBAL = frozenset(tags.VERB + tags.COPULA + tags.SUBJECT)
_SENTENCE_ENDS = frozenset([".", "!", "?", "\n\n"])
_NOUN_OR_ADJECTIVE = frozenset(tags.NOUN + tags.ADJECTIVE)
MAX_MISSPELT_ZIPF = 2.0  # the regular participle of an irregular verb: "rised"
_EDGE = Form("", tags.OTHER)


def settle_classes(grammar: Grammar, forms: list[Form]) -> str:
    classes = [form.tag for form in forms] + [tags.OTHER]  # the extra item is also index -1
    settle = _before_noun if grammar.adjective_first else _after_noun
    last = len(forms) - 1
    for i in [i for i, f in enumerate(forms) if f.adjective or (f.verb and not f.tagged)]:
        form = forms[i]
        j = i - 1
        while classes[j] == tags.ADVERB:
            j -= 1
        before = classes[j]
        if before in _JOINS and classes[j - 1] == tags.ADJECTIVE and form.adjectival:
            before = tags.DEGREE  # a second conjunct, as surely an adjective as after "very"
        after = forms[i + 1] if i < last else _EDGE
        if form.adjective:
            tag = settle(grammar, form, before, after)
            classes[i] = tags.PARTICIPLE if tag == tags.ADJECTIVE and form.participle else tag
        elif before == tags.ADJECTIVE and classes[j - 1] in tags.BEFORE_NOUN and form.noun:
            classes[i] = _noun_or_verb(grammar, form, classes[j - 1], after)  # une faible dose
        else:
            classes[i] = _noun_or_verb(grammar, form, before, after)
    _supply_verbs(grammar, forms, classes)
    return "".join(classes[:-1])


def _supply_verbs(grammar: Grammar, forms: list[Form], classes: list[str]) -> None:
    """A sentence has a verb, so it is the last word of "Le trafic IP continue."."""
    start = 0
    for end in [i for i, form in enumerate(forms) if form.text in _SENTENCE_ENDS]:
        if forms[end].text == "." and _VERBAL.isdisjoint(classes[start:end]):
            for i in range(start + 2, end):
                # A caption has no verb either, and seldom starts with a definite article.
                if _may_be_verb(grammar, forms, classes, i) and (
                    classes[start] == tags.ARTICLE or _is_mostly_verb(grammar, forms[i])
                ):
                    classes[i] = tags.VERB
                    break
        start = end + 1


def _may_be_verb(grammar: Grammar, forms: list[Form], classes: list[str], i: int) -> bool:
    form, before, after = forms[i], classes[i - 1], classes[i + 1]
    if not (form.verb and form.noun) or form.capital or classes[i] not in _NOUN_OR_ADJECTIVE:
        return False
    plural = form.noun.number == "p"
    if grammar.adjective_first:
        return plural and not form.tagged and before == tags.NOUN and after != tags.OF
    return not plural and before in _NOUN_OR_ADJECTIVE and after not in _NOMINAL


def _is_mostly_verb(grammar: Grammar, form: Form) -> bool:
    """By its participle: "increased" is commoner than "increases", and "farmed" is rare."""
    if not grammar.adjective_first or not form.noun:
        return False
    zipf = get_lexicon(grammar.code).zipf
    past, present = map(zipf, grammar.participles(form.noun.text))
    return (past if past > MAX_MISSPELT_ZIPF else present) > zipf(form.text)


def _after_noun(grammar: Grammar, form: Form, before: str, after: Form) -> str:
    """The class of a possible adjective, in a language that puts adjectives last."""
    assert form.noun and form.adjective
    if before in tags.BEFORE_NOUN:
        lemma = form.adjective.text
        preposed = lemma in grammar.preposed_adjectives or lemma in grammar.empty_adjectives
        if after.noun and after.noun.known and (preposed or _opens_phrase(form, after)):
            return tags.ADJECTIVE
        nominal = form.noun.known or not form.adjective.known
        return tags.NOUN if nominal and (form.tag != tags.VERB or not form.tagged) else form.tag
    if form.participle and (form.tag != tags.NOUN or before in _NOMINAL):
        return tags.PARTICIPLE if before in _NOMINAL or before == tags.DEGREE else tags.VERB
    if form.verb and _is_finite(form, before, after):
        return tags.VERB
    if before in _NOMINAL or before in _BEFORE_PREDICATE:
        if form.adjectival or not form.noun.known:
            return form.tag if form.tag == tags.NAME else tags.ADJECTIVE
    elif form.noun.known and after.adjectival and not form.tagged:
        return tags.NOUN
    elif form.noun.known and after.tag in (tags.OF, tags.FUSED) and form.tag == tags.ADJECTIVE:
        return tags.NOUN if before != tags.VERB else form.tag
    return form.tag


def _opens_phrase(form: Form, after: Form) -> bool:
    return form.tag == tags.ADJECTIVE and after.tag == tags.NOUN and not after.adjectival


def _is_finite(form: Form, before: str, after: Form) -> bool:
    if before in _BEFORE_PREDICATE:
        return False
    if form.tagged and form.tag == tags.VERB and after.tag not in _ENDS_PHRASE:
        return True
    # Taggers miss verbs that are spelled like an adjective: "le scanner objective une masse".
    return before == tags.SUBJECT or after.tag in _OPENS_OBJECT


def _before_noun(grammar: Grammar, form: Form, before: str, after: Form) -> str:
    """The class of a possible adjective, in a language that puts adjectives first."""
    assert form.noun
    modifies = after.tag in _NOMINAL
    if form.participle:
        if form.tag == tags.NOUN or (form.noun.known and not form.tagged and not modifies):
            return _noun_or_verb(grammar, form, before, after) if not form.tagged else tags.NOUN
        attributive = before in tags.BEFORE_NOUN or before in (tags.ADJECTIVE, tags.DEGREE)
        if modifies and (attributive or form.tag == tags.ADJECTIVE):
            return tags.PARTICIPLE
        return tags.VERB
    if form.tagged:
        mistagged = form.tag == tags.NOUN and form.adjectival and not form.noun.known
        return tags.ADJECTIVE if mistagged and modifies else form.tag
    if form.verb and _is_finite(form, before, after):
        return tags.VERB
    if form.noun.known and not (modifies or before in _BEFORE_PREDICATE or after.tag in _JOINS):
        return tags.NOUN
    return form.tag


def _noun_or_verb(grammar: Grammar, form: Form, before: str, after: Form) -> str:
    """The class of an untagged word that can be a verb."""
    if form.noun is None or not form.noun.known or before == tags.SUBJECT:
        return tags.VERB if form.noun else form.tag
    if before not in _NOMINAL:
        return tags.NOUN
    if grammar.adjective_first and before != tags.NOUN:
        return tags.NOUN
    if grammar.adjective_first:
        inflected = form.text != form.noun.text
        takes_object = after.tag in _OPENS_OBJECT or (inflected and after.tag in _NOMINAL)
        return tags.VERB if takes_object else tags.NOUN
    return tags.VERB
