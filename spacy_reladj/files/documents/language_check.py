"""Noticing that a corpus is not in the language that was asked for."""

import re
import warnings
from collections import Counter

from ...errors import ReladjWarning
from ...lang import LANGUAGES, get_grammar

SAMPLE_WORDS = 10_000
# Of each document, so that one foreign abstract does not decide.
SAMPLE_LENGTH = 3000
MIN_FUNCTION_WORDS = 8

_WORD = re.compile(r"[^\W\d_]+'?")


class LanguageCheck:
    """Warns once at most: when the sample is full, or else at `finish`."""

    def __init__(self, lang: str | None, source: object) -> None:
        self._lang, self._source = lang, source
        self._words: list[str] = []

    def add(self, text: str) -> None:
        if self._lang:
            start = max(0, (len(text) - SAMPLE_LENGTH) // 2)  # the middle, past any front matter
            sample = text[start : start + SAMPLE_LENGTH]
            self._words += _WORD.findall(sample.lower().replace("’", "'"))
            if len(self._words) >= SAMPLE_WORDS:
                self.finish()

    def finish(self) -> None:
        lang, self._lang = self._lang, None
        if not lang:
            return
        counts, own = Counter(self._words), get_grammar(lang)

        def hits(code: str, other: str) -> int:
            words = get_grammar(code).function_words.keys() - get_grammar(other).function_words
            return sum(counts[word] for word in words)

        likely = max(LANGUAGES, key=lambda code: hits(code, lang))
        enough = max(MIN_FUNCTION_WORDS, len(self._words) / 10, 2 * hits(lang, likely))
        if hits(likely, lang) >= enough:
            warnings.warn(
                f"{self._source} looks like {get_grammar(likely).name} ('{likely}'), "
                f"but is being read as {own.name}. Check the language option.",
                ReladjWarning,
                stacklevel=2,
            )
