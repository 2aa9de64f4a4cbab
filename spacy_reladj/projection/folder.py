"""Writing a dictionary folder that link-grammar loads."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path

from ..errors import InputError
from ..files.storage.atomic import check_writable, text_output

LEFT_WALL, RIGHT_WALL, UNKNOWN_WORD = "LEFT-WALL", "RIGHT-WALL", "<UNKNOWN-WORD>"
MAX_WORD_BYTES = 100
_NAME = re.compile(r"<[A-Za-z0-9-]+>(?:\.[a-z0-9-]+)?|(?:LEFT|RIGHT)-WALL")
# "_" joins the words of an idiom, and a quoted word ends at a quote before ":" or ";".
_UNWRITABLE = re.compile(r'[\s\x00-\x1f\x7f\ud800-\udfff]|._|_.|"[:;]|^#define$')
_SIGNATURE = "% Written by spacy-reladj.\n"
_AFFIXES = "% Empty on purpose: a sentence is tokens between spaces, split no further.\n"
# link-parser reports an error for each of these files that is missing or has no table.
_KNOWLEDGE = ("4.0.knowledge", "4.0.constituent-knowledge")
_NO_RULES = "; No post-processing rules.\nSTARTING_LINK_TYPE_TABLE:\n"


def write_dictionary(
    folder: Path,
    entries: Mapping[str, str],
    *,
    macros: Mapping[str, str] | None = None,
    regexes: Mapping[str, str] | None = None,
    max_cost: float = 2.7,
) -> list[str]:
    """Write the folder's files, and return the words that had to be left out.

    `entries` maps a word, a wall, UNKNOWN_WORD or a class of `regexes` to its expression. As in
    link-grammar, "ferme.n" is the word "ferme" with a subscript, so the word "a.b" needs one too.
    `macros` are named "<name>", and come before their users. The first regex that matches wins.
    A disjunct that costs more than `max_cost` is not used.
    """
    macros, regexes = macros or {}, regexes or {}
    check_writable(*(folder / f"4.0.{name}" for name in ("dict", "affix", "regex")))
    for name, pattern in regexes.items():
        if not re.fullmatch(r"[\w<>-]+", name) or not pattern or "\n" in pattern:
            raise InputError(f"The word class '{name}' needs a plain name and a one-line pattern.")
    words: dict[str, list[str]] = {}
    skipped = []
    for word, expression in entries.items():
        if expression.strip() and (written := _written(word)):
            words.setdefault(expression, []).append(written)
        else:
            skipped.append(word)
    if not words:
        raise InputError(f"There is no entry to write to {folder}.")
    with text_output(folder / "4.0.affix") as file:
        file.write(_AFFIXES)
    for name in _KNOWLEDGE:
        with text_output(folder / name) as file:
            file.write(_NO_RULES)
    with text_output(folder / "4.0.regex") as file:
        for name, pattern in regexes.items():
            escaped = re.sub(r"\\.|/", lambda m: r"\/" if m[0] == "/" else m[0], pattern)
            file.write(f"{name}: /{escaped}/\n")
    with text_output(folder / "4.0.dict") as file:
        file.writelines(_lines(words, macros, max_cost))
    return skipped


def is_ours(folder: Path) -> bool:
    with suppress(OSError), (folder / "4.0.dict").open("rb") as file:
        return file.readline() == _SIGNATURE.encode()
    return False


def _written(word: str) -> str | None:
    if _NAME.fullmatch(word):
        return word
    if not word or _UNWRITABLE.search(word) or len(word.encode()) > MAX_WORD_BYTES:
        return None
    if word == "/":  # alone, it is read as the name of a file of words
        return '"/.w"'
    return None if word.startswith("/") and not re.fullmatch(r"/\.\w+", word) else f'"{word}"'


def _lines(words: dict[str, list[str]], macros: Mapping[str, str], cost: float) -> Iterator[str]:
    yield _SIGNATURE
    yield "#define dictionary-version-number 5.11.0;\n"
    yield "#define dictionary-locale en_US.UTF-8;\n"
    yield f"#define max-disjunct-cost {cost:.3f};\n\n"
    for name, expression in macros.items():
        yield f"<{name.strip('<>')}>: {expression};\n"
    for expression, sharing in words.items():
        yield f"\n{' '.join(sharing)}:\n  {expression};\n"
