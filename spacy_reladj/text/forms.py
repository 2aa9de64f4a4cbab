"""What a token can be, before its neighbours are looked at."""

import re
from functools import cache, partial

from ..cache import Memo
from ..lang import Grammar, get_lexicon, tags
from ..lang._records import Form
from ..lang._syntax import get_syntax
from ..lang.lexicon import MAX_WORD_LENGTH, Lemma, Lexicon
from ..lang.spelling import fold
from ._note_calls import FLAT_CALL, RAISED_CALL

# Classes of tokens that do not end up as words of their own.
SPACE = " "
LINE_END = "\n"
HYPHEN = "-"
PREFIX = "+"  # written apart from its adjective: "post opératoire"
JOINT = "~"  # may tie a word to an optional ending: the "/" of "patient/e", or "patient(e"

_WORD = re.compile(r"[^\W\d_]+(?:['-][^\W\d_]+)*")
_JOINT = re.compile(r"[/·•‧∙⋅*(]|[^\W\d_][\w'-]*\([\w()-]*")
_CODE = re.compile(r"(?=.*[A-Z].*[A-Z])[A-Za-z]+\d[A-Za-z\d]{0,4}|\d[DG]")  # IPv6, CO2, 4G
MAX_SHORT_ACRONYM, MAX_ACRONYM = 5, 10
_COLUMN_GAP = re.compile(r"\t| {4}")
_UNITS = frozenset(
    """mm cm km nm mg kg ng pg ml mL dl dL mmol umol mEq UI IU mmHg min ms Hz kHz MHz kW MW GW kWh
    MWh GWh TWh kV mV kVA rpm bpm""".split()
)
_TAGGER_CLASSES = {
    "NOUN": tags.NOUN, "ADJ": tags.ADJECTIVE, "PROPN": tags.NAME, "VERB": tags.VERB,
    "AUX": tags.VERB, "ADV": tags.ADVERB,
}  # fmt: skip


@cache
def form_memo(code: str) -> Memo[tuple[str, str], Form]:
    """Forms by token text and universal part of speech ("" where there is no tagger)."""
    return Memo(partial(_read_form, get_lexicon(code)))


def _read_form(lexicon: Lexicon, token: tuple[str, str]) -> Form:
    surface, pos = token
    if not surface.strip():
        breaks = surface.count("\n")
        if breaks > 1:
            return Form("\n\n", tags.OTHER)
        return Form(
            "", LINE_END if breaks else tags.OTHER if _COLUMN_GAP.search(surface) else SPACE
        )
    if len(surface) > MAX_WORD_LENGTH:
        return Form("", tags.OTHER)
    if not surface.isalpha() or not surface.isascii():
        surface = _bare_word(lexicon, surface)
    text = lexicon.grammar.normalize(surface)
    closed = lexicon.grammar.function_words.get(text)
    if closed and not (pos == "NOUN" and text in lexicon.genders):
        return Form(text, closed, capital=len(surface) > 1 and surface.isupper())
    if len(text) > 1 and lexicon.is_bound(text) and not (len(text) == 3 and surface.isupper()):
        return Form(text, PREFIX)
    if len(surface) <= MAX_ACRONYM and _CODE.fullmatch(surface):
        return acronym(surface)
    if _JOINT.fullmatch(text):
        return Form(text, JOINT)
    if not _WORD.fullmatch(text) or len(text) == 1 or surface in _UNITS:
        return Form(text, _symbol_class(text))
    return _content_form(lexicon, surface, text, pos)


def acronym(text: str) -> Form:
    """The only kind of form whose text keeps its capitals."""
    return Form(text, tags.NOUN, Lemma(text, "", "", False))


def _bare_word(lexicon: Lexicon, surface: str) -> str:
    """Without an optional ending, or the call of a note."""
    surface = RAISED_CALL.sub("", lexicon.grammar.without_optional_endings(surface))
    if (word := FLAT_CALL.sub("", surface)) != surface:
        text = lexicon.grammar.normalize(word)
        return (
            word if lexicon.noun_lemmas[text].known or lexicon.adjective_lemmas[text] else surface
        )
    return surface


def _symbol_class(text: str) -> str:
    if text == ",":
        return tags.COMMA
    if HYPHEN in (text[:1], text[-1:]) and (text == HYPHEN or text.strip(HYPHEN).isalpha()):
        return HYPHEN
    return tags.NUMBER if text[:1].isdigit() else tags.OTHER


def _content_form(lexicon: Lexicon, surface: str, text: str, pos: str) -> Form:
    grammar = lexicon.grammar
    noun, adjective = lexicon.noun_lemmas[text], lexicon.adjective_lemmas[text]
    verb = text in lexicon.verb_forms or text in lexicon.verbs
    capital = surface[0].isupper()
    participle = adjectival = False
    if adjective:
        listed = lexicon.listed.get(adjective.text)
        participle = lexicon.is_participle(adjective.text)
        adjectival = bool(listed) or adjective.text.endswith(grammar.relational_suffixes)
        # An ending, or an obscure entry of the word list, does not outweigh a common reading.
        guessed = not adjective.known and noun.known and (pos != "ADJ" or lexicon.zipf(text) > 2)
        obscure = (not adjectival and noun.text in lexicon.genders) or (
            text in lexicon.verbs and not listed
        )
        guessed = guessed or (verb and adjective.text not in lexicon.adjectives)
        if (guessed or obscure) and not participle and not _is_closed_adjective(grammar, adjective):
            adjective, adjectival = None, False

    if not surface[1:].islower() and not adjectival and not _is_common(lexicon, noun):
        word = (
            noun.known or adjective or verb or "-" in text or text.endswith(grammar.noun_suffixes)
        )
        if len(surface) <= (MAX_SHORT_ACRONYM if word or lexicon.zipf(text) > 4 else MAX_ACRONYM):
            return acronym(surface)
    lemma = (adjective if adjective and adjective.known else noun).text
    if lemma[0] != text[0] and fold(lemma[0]) == text[0]:
        text = lemma[0] + text[1:]  # the accent that a capital lost: Energie
    readings = adjective, verb, participle, adjectival, bool(pos), capital
    form = Form(text, _TAGGER_CLASSES.get(pos, ""), noun, *readings)
    tag = form.tag if _is_possible(lexicon, form) else _guessed_class(lexicon, form)
    if tag == tags.NAME:
        return Form(text, tag, Lemma(surface, "", "", False), *readings)
    return form if tag == form.tag else Form(text, tag, noun, *readings)


def _is_closed_adjective(grammar: Grammar, adjective: Lemma) -> bool:
    return (
        adjective.text in grammar.preposed_adjectives or adjective.text in grammar.empty_adjectives
    )


def _is_common(lexicon: Lexicon, noun: Lemma) -> bool:
    return noun.known and len(noun.text) > 3 and lexicon.zipf(noun.text) > 3


def _is_possible(lexicon: Lexicon, form: Form) -> bool:
    """Whether the lexicon allows the class that the tagger gave."""
    assert form.noun
    known_adjective = form.adjective is not None and form.adjective.known
    if form.tag == tags.NOUN:
        return form.noun.known or not (known_adjective or form.verb)
    if form.tag == tags.ADJECTIVE:
        return form.adjective is not None
    if form.tag == tags.NAME:
        common = (form.adjectival and known_adjective) or _is_common(lexicon, form.noun)
        return not common and _is_marked_as_name(lexicon, form)
    unknown = not (form.noun.known or form.adjective)
    if form.tag == tags.VERB:
        return form.verb or form.participle or unknown
    return form.tag == tags.ADVERB and unknown


def _is_marked_as_name(lexicon: Lexicon, form: Form) -> bool:
    return get_syntax(lexicon.grammar.code).is_marked_as_name(form)


def _guessed_class(lexicon: Lexicon, form: Form) -> str:
    assert form.noun
    if form.participle and form.noun.text not in lexicon.genders:
        return tags.VERB
    if form.adjective and form.adjective.known and (form.adjectival or not form.noun.known):
        return tags.ADJECTIVE
    if form.noun.known:
        return tags.NOUN
    if form.verb:
        return tags.VERB
    if form.text.endswith(lexicon.grammar.adverb_suffix):
        return tags.ADVERB
    suffixed = form.noun.text.endswith(lexicon.grammar.noun_suffixes)
    if not suffixed and _is_marked_as_name(lexicon, form):
        return tags.NAME
    return tags.ADJECTIVE if form.adjective else tags.NOUN
