"""Noticing text whose letters are not those that its pages show."""

import re
import warnings
from collections.abc import Sequence

from ...errors import ReladjWarning
from ...lang import LANGUAGES, get_lexicon

SAMPLE_LENGTH = 20_000
MIN_ODD_WORDS = 2
MIN_WORDS = 6
MIN_KNOWN_ZIPF = 1.5

# Words with the marks that a font without a character map, or a wrong decoding, leaves in them.
_WORD = re.compile(r"(?:[^\W\d_]|[\ufffd\ue000-\uf8ff\xa1-\xa9\xac\xae-\xb1]|\(cid:\d+\)){3,}")
_NO_GLYPH = re.compile(r"\(cid:\d+\)|/(?:g|uni|G|c)\d{2,}")


def check_garbling(text: str, lang: str, source: object) -> None:
    """Warn if most words, or most words with accents, are of no language that we know."""
    middle = max(0, (len(text) - SAMPLE_LENGTH) // 2)
    sample = text[middle : middle + SAMPLE_LENGTH]
    words = _WORD.findall(sample)
    # Names may have any accent.
    accented = [word for word in words if not word.isascii() and not word.istitle()]
    odd = _NO_GLYPH.findall(sample)
    if len(odd) <= len(words) / 10:
        odd = _unknown(words, lang, 0.7) if len(words) >= MIN_WORDS else []
        odd = odd or (_unknown(accented, lang, 0.6) if len(accented) > len(words) / 30 else [])
    if len(odd) >= MIN_ODD_WORDS:
        examples = ", ".join(f"'{word[:30]}'" for word in list(dict.fromkeys(odd))[:3])
        warnings.warn(
            f"{source}: its text layer is garbled ({examples}), or in a language that is not "
            "known. Run OCR on it, or export it again.",
            ReladjWarning,
            stacklevel=2,
        )


def _unknown(words: Sequence[str], lang: str, share: float) -> list[str]:
    """The unknown words if they are over this share, and else none."""
    found = list(words)
    for code in dict.fromkeys((lang, *LANGUAGES)):
        lexicon = get_lexicon(code)
        found = [w for w in found if lexicon.zipf(lexicon.grammar.normalize(w)) < MIN_KNOWN_ZIPF]
        if code == lang:  # a field's own words are rare, but built of the language's pieces
            found = [w for w in found if not _is_well_formed(w, code)]
        if len(found) <= share * len(words):
            return []
    return found


def _is_well_formed(word: str, lang: str) -> bool:
    lexicon = get_lexicon(lang)
    form = lexicon.grammar.normalize(word)
    if not set(form) <= lexicon.grammar.letters:
        return False
    suffixes = lexicon.grammar.noun_suffixes
    return bool(lexicon.adjective_lemmas[form]) or lexicon.noun_lemmas[form].text.endswith(suffixes)
