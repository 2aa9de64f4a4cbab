"""Words broken at a line end: "pulmo-naire" is one word, and "sous-cutané" a compound."""

import re
from collections import Counter

from ...lang import Lexicon, get_lexicon
from ...lang.lexicon import MAX_WORD_LENGTH

# Zipf frequencies. Below the first are misspellings, and compounds that have lost their hyphen.
_ATTESTED, _COMMON, _EVERYDAY = 2.0, 3.5, 5.0

_BREAK = re.compile(r"-(?<=\w-)[ \t]*\n[ \t]*(?=(\w+))")
_WORD = re.compile(r"\w+(?:-\w+)*")


def mend_words(text: str, lang: str | None) -> str:
    if not _BREAK.search(text):
        return text
    lexicon = get_lexicon(lang) if lang else None
    spellings = Counter(_WORD.findall(text.lower()))

    def mend(match: re.Match[str]) -> str:
        before = text[max(0, match.start() - MAX_WORD_LENGTH) : match.start()]
        left, right = re.split(r"\W", before)[-1], match[1]
        if not (left + right).isalpha() or left[-1].isupper() != right[0].isupper():
            return "-"  # COVID-19, Saint-Denis
        left, right = left.lower(), right.lower()
        solid, compound = spellings[left + right], spellings[f"{left}-{right}"]
        if solid != compound:  # the author's own spelling
            return "" if solid > compound else "-"
        return _joint(lexicon, left, right) if lexicon else ""

    return _BREAK.sub(mend, text)


def _joint(lexicon: Lexicon, left: str, right: str) -> str:
    grammar = lexicon.grammar
    solid, compound = left + right, f"{left}-{right}"
    if _is_classical_compound(lexicon, left, right):
        return "-"
    if _is_entry(lexicon, compound) and lexicon.zipf(solid) < _COMMON:
        return "-"
    if _is_entry(lexicon, solid) or solid in lexicon.verb_forms:
        return ""
    everyday = all(len(part) > 3 and lexicon.zipf(part) > _EVERYDAY for part in (left, right))
    if everyday and lexicon.zipf(solid) < _COMMON:
        return "-"  # peut-être
    if lexicon.zipf(solid) > _ATTESTED:
        return ""
    if right in grammar.clitics:
        return "-"
    if lexicon.is_bound(left):
        if right in grammar.function_words and not lexicon.zipf(solid):
            return "- "  # pré- et postopératoire
    elif len(left) < 3 or not (_is_entry(lexicon, left) or lexicon.zipf(left) > _COMMON):
        return ""
    return "-" if len(right) > 3 and _is_entry(lexicon, right) else ""


def _is_entry(lexicon: Lexicon, word: str) -> bool:
    """A listed word, inflected or not. `Lemma.known` is also true of unlisted compounds."""
    word = lexicon.grammar.normalize(word)
    adjective = lexicon.adjective_lemmas[word]
    return lexicon.noun_lemmas[word].text in lexicon.nouns or bool(
        adjective and adjective.text in lexicon.adjectives
    )


def _is_classical_compound(lexicon: Lexicon, left: str, right: str) -> bool:
    """True of cardio-vasculaire, and not of radio-graphique, which comes from one noun."""
    head, whole = lexicon.adjective_lemmas[right], lexicon.adjective_lemmas[left + right]
    if left not in lexicon.roots or not head or not whole:
        return False
    listed, grammar = lexicon.listed.get(head.text), lexicon.grammar
    stems = {whole.text.removesuffix(suffix) for suffix in grammar.relational_suffixes}
    endings = {*grammar.noun_suffixes, *(suffix[-2:] for suffix in grammar.noun_suffixes)}
    if any(stem + ending in lexicon.nouns for stem in stems for ending in endings):
        return False
    return head.text in lexicon.stem_adjectives or bool(listed and listed.use == "relational")
