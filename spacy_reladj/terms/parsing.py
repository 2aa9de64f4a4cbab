"""Reading a term that is given on its own, with no sentence around it."""

import re

from ..lang import Grammar, Lexicon, get_lexicon, tags
from ..lang.lexicon import Lemma
from ..text._typed import bare_term
from ..text.forms import Form
from ..text.words import Words, read_text
from .term import CONTENT, Term, build_term

_LINKING = tags.PREPOSITIONS | {tags.ARTICLE, tags.DETERMINER, tags.CONJUNCTION, tags.COMMA}
_AFTER_CONJUNCT = re.compile(f"[NM].*[AE][{tags.CONJUNCTION}{tags.COMMA}]+$")


def parse_term(lang: str, text: str) -> Term:
    """Every content word is read as a noun, a name or an adjective. No word gives ()."""
    lexicon = get_lexicon(lang)
    words = read_text(lang, _with_bound_adverbs(bare_term(text, lexicon), lexicon.grammar))
    listing = any(form.tag == tags.CONJUNCTION for form in words.forms)
    forms = [
        _labelled(form)
        for form in words.forms
        if any(map(str.isalnum, form.text)) or (listing and form.tag == tags.COMMA)
    ]
    while forms and forms[-1].tag == tags.COMMA:
        del forms[-1]
    # A function word cannot end a term, so there it is something else: "hépatite A".
    content = [form.tag not in _LINKING for form in forms[:-1]] + [True, False]
    if not forms:
        return ()
    classes = ""
    for i, form in enumerate(forms):
        if not content[i]:
            classes += form.tag
        elif len(forms) == 1 and form.adjective and form.tag != tags.NOUN:
            classes += tags.ADJECTIVE
        else:
            following = forms[i + 1] if content[i + 1] else None
            classes += _class_in_term(lexicon, form, classes, following)
    positions = list(range(len(forms)))
    phrase = Words(lang, forms, classes, positions, positions)
    term = build_term(phrase, content.index(True), len(forms), lexicon, {})
    return _with_conjuncts(term, lexicon.grammar) if listing else term


def _with_conjuncts(term: Term, grammar: Grammar) -> Term:
    """A coordinated adjective depends on the one before it, as a coordinated noun does."""
    parts = list(term)
    for i in range(1, len(parts)) if not grammar.adjective_first else ():
        if parts[i].adjective and parts[i - 1].adjective and grammar.coordinates(parts[i].link):
            parts[i] = parts[i]._replace(head=i - 1)
    return tuple(parts)


def _with_bound_adverbs(text: str, grammar: Grammar) -> str:
    """Within a term, "non" is a prefix: lymphome non hodgkinien."""
    words = [word + ("-" if _is_adverb_and_prefix(word, grammar) else " ") for word in text.split()]
    return "".join(words).rstrip("- ")


def _is_adverb_and_prefix(word: str, grammar: Grammar) -> bool:
    return (
        grammar.function_words.get(word.lower()) == tags.ADVERB and word.lower() in grammar.prefixes
    )


def _labelled(form: Form) -> Form:
    """Letters and codes are names, in capitals: the D of "vitamine D"."""
    if form.noun is None and (len(form.text) == 1 or any(map(str.isdigit, form.text))):
        label = Lemma(form.text.upper(), "", "", False)
        return form._replace(noun=label, tag=form.tag if form.tag in _LINKING else tags.NAME)
    return form


def _class_in_term(lexicon: Lexicon, form: Form, before: str, following: Form | None) -> str:
    grammar = lexicon.grammar
    if form.tag == tags.NAME or form.tag in _LINKING:
        return tags.NAME
    if form.adjective is None or form.noun is None:
        return tags.NOUN
    modifier = tags.PARTICIPLE if form.participle else tags.ADJECTIVE
    if grammar.adjective_first:
        return modifier if following and (form.adjectival or not form.noun.known) else tags.NOUN
    if _AFTER_CONJUNCT.search(before) and (form.adjectival or not form.noun.known):
        return modifier
    if before[-1:] not in CONTENT:
        return modifier if following and _is_preposed(lexicon, form, following) else tags.NOUN
    after_preposed = before[-1] in tags.MODIFIERS and before[-2:-1] not in CONTENT
    return tags.NOUN if after_preposed else modifier


def _is_preposed(lexicon: Lexicon, form: Form, following: Form) -> bool:
    """Of two words that could each be the noun: "haute tension", but "données personnelles"."""
    assert form.adjective and form.noun
    grammar, lemma = lexicon.grammar, form.adjective.text
    heads = following.noun is not None and following.noun.text in lexicon.genders
    if form.noun.text in lexicon.genders and following.adjective and (form.participle or not heads):
        return False
    if lemma in grammar.preposed_adjectives or lemma in grammar.empty_adjectives:
        return True
    qualifies = lemma in lexicon.listed and not lexicon.listed[lemma].nouns
    return qualifies and heads and not following.adjective and form.noun.text not in lexicon.genders
