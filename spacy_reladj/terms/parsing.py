"""Reading a term that is given on its own, with no sentence around it."""

from ..lang import Grammar, get_lexicon, tags
from ..lang.lexicon import Lemma
from ..text.forms import Form
from ..text.words import Words, read_text
from .term import CONTENT, Term, build_term

_LINKING = tags.PREPOSITIONS | {tags.ARTICLE, tags.DETERMINER, tags.CONJUNCTION}


def parse_term(lang: str, text: str) -> Term:
    """Every content word is read as a noun, a name or an adjective. No word gives ()."""
    lexicon = get_lexicon(lang)
    words = read_text(lang, _with_bound_adverbs(text, lexicon.grammar))
    forms = [_labelled(form) for form in words.forms if any(map(str.isalnum, form.text))]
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
            classes += _class_in_term(lexicon.grammar, form, classes, not content[i + 1])
    positions = list(range(len(forms)))
    phrase = Words(lang, forms, classes, positions, positions)
    return build_term(phrase, content.index(True), len(forms), lexicon, {})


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


def _class_in_term(grammar: Grammar, form: Form, before: str, last: bool) -> str:
    if form.tag == tags.NAME or form.tag in _LINKING:
        return tags.NAME
    if form.adjective is None or form.noun is None:
        return tags.NOUN
    modifier = tags.PARTICIPLE if form.participle else tags.ADJECTIVE
    if grammar.adjective_first:
        return modifier if not last and (form.adjectival or not form.noun.known) else tags.NOUN
    if before[-1:] not in CONTENT:
        lemma = form.adjective.text
        preposed = lemma in grammar.preposed_adjectives or lemma in grammar.empty_adjectives
        return modifier if preposed and not last else tags.NOUN
    after_preposed = before[-1] in tags.MODIFIERS and before[-2:-1] not in CONTENT
    return tags.NOUN if after_preposed else modifier
