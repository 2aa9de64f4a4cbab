"""Taking a dictionary's remarks out of its translations."""

import re

MAX_NESTING = 4

# Brackets that touch a word are part of it: "(9Z)-octadecenoic acid".
_REMARK = re.compile(r"(?<![\w-])\([^()]*\)(?![\w-])|\[[^][]*\]|\{[^{}]*\}|<[^<>]*>")
_OPTIONAL_ENDING = re.compile(r"(?<=[a-z])\([a-z]{1,3}\)(?![\w-])")


def without_glosses(text: str) -> str:
    for _ in range(MAX_NESTING):
        text, removed = _REMARK.subn(" ", _OPTIONAL_ENDING.sub("", text))
        if not removed:
            break
    return " ".join(text.split())
