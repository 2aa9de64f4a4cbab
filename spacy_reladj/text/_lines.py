"""Telling the lines of a list from those of wrapped prose."""

import re
from collections.abc import Sequence

from ..lang import Grammar, tags

MAX_ITEM_LENGTH = 100

_WORD = re.compile(r"[^\W_]+'?")
_SENTENCE_MARK = re.compile(r"[.!?;](?:\s|$)|[,:(-]\s*$")
_CLAUSAL = frozenset([tags.COPULA, tags.SUBJECT, tags.OTHER, tags.DETERMINER])


def is_in_list(lines: Sequence[str], i: int, grammar: Grammar) -> bool:
    """Whether line `i` and the next are among three or more bare phrases in a row."""

    def item(k: int) -> bool:
        return 0 <= k < len(lines) and bool(item_words(lines[k], grammar))

    return item(i) and item(i + 1) and (item(i - 1) or item(i + 2))


def item_words(line: str, grammar: Grammar) -> int:
    """How many words a line has if it could be an item of a list, and else 0."""
    if len(line) > MAX_ITEM_LENGTH or _SENTENCE_MARK.search(line):
        return 0
    words = _WORD.findall(line.lower().replace("’", "'"))
    # A last letter is a label: "vitamin A".
    classes = [grammar.function_words.get(word) for word in words]
    if classes and line.rstrip()[-2:].lstrip().isupper():
        classes[-1] = None
    if not classes or classes[0] or classes[-1] or not _CLAUSAL.isdisjoint(classes):
        return 0
    return len(words)
