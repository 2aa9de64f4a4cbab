"""Settle each word's class from its neighbours.

Small taggers mislabel about one relational adjective in ten, so their opinion is one clue among
others, and the same rules serve where there is no tagger.
"""

from ..lang import Grammar, tags
from ..lang._records import Form
from ..lang._syntax import JOINS, Syntax, get_syntax

_VERBAL = frozenset(tags.VERB + tags.COPULA + tags.SUBJECT)
_SENTENCE_ENDS = frozenset([".", "!", "?", "\n\n"])
_NOUN_OR_ADJECTIVE = frozenset(tags.NOUN + tags.ADJECTIVE)
_EDGE = Form("", tags.OTHER)


def settle_classes(grammar: Grammar, forms: list[Form]) -> str:
    classes = [form.tag for form in forms] + [tags.OTHER]  # the extra item is also index -1
    syntax = get_syntax(grammar.code)
    last = len(forms) - 1
    for i in [i for i, f in enumerate(forms) if f.adjective or (f.verb and not f.tagged)]:
        form = forms[i]
        j = i - 1
        while classes[j] == tags.ADVERB:
            j -= 1
        before = classes[j]
        if before in JOINS and classes[j - 1] == tags.ADJECTIVE and form.adjectival:
            before = tags.DEGREE  # a second conjunct, as surely an adjective as after "very"
        after = forms[i + 1] if i < last else _EDGE
        if form.adjective:
            tag = syntax.adjective_class(form, before, after)
            classes[i] = tags.PARTICIPLE if tag == tags.ADJECTIVE and form.participle else tag
        elif before == tags.ADJECTIVE and classes[j - 1] in tags.BEFORE_NOUN and form.noun:
            classes[i] = syntax.noun_or_verb(form, classes[j - 1], after)  # une faible dose
        else:
            classes[i] = syntax.noun_or_verb(form, before, after)
    _supply_verbs(syntax, forms, classes)
    return "".join(classes[:-1])


def _supply_verbs(syntax: Syntax, forms: list[Form], classes: list[str]) -> None:
    """A sentence has a verb, so it is the last word of "Le trafic IP continue."."""
    start = 0
    for end in [i for i, form in enumerate(forms) if form.text in _SENTENCE_ENDS]:
        if forms[end].text == "." and _VERBAL.isdisjoint(classes[start:end]):
            for i in range(start + 2, end):
                # A caption has no verb either, and seldom starts with a definite article.
                if _may_be_verb(syntax, forms, classes, i) and (
                    classes[start] == tags.ARTICLE or syntax.is_mostly_verb(forms[i])
                ):
                    classes[i] = tags.VERB
                    break
        start = end + 1


def _may_be_verb(syntax: Syntax, forms: list[Form], classes: list[str], i: int) -> bool:
    form = forms[i]
    if not (form.verb and form.noun) or form.capital or classes[i] not in _NOUN_OR_ADJECTIVE:
        return False
    return syntax.may_be_main_verb(form, form.noun.number == "p", classes[i - 1], classes[i + 1])
