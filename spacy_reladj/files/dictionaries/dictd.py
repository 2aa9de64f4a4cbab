"""FreeDict dictionaries in the dictd format: an index, and the articles that it points to."""

import re
import string
from collections.abc import Iterator
from pathlib import Path

from ...errors import InputError
from ...records import Entry
from ..storage.text import decode, read_bytes
from ..tables.headings import language_names, part_of_speech
from ..tables.rows import MAX_ROWS, MAX_TABLE_BYTES
from .glosses import without_glosses

ENDINGS = (".index", ".dict.dz", ".dict")
MAX_LINE_LENGTH = 1000

_DIGITS = string.ascii_uppercase + string.ascii_lowercase + string.digits + "+/"
_INDEX_LINE = re.compile(r"([^\t]*)\t([A-Za-z0-9+/]{1,8})\t([A-Za-z0-9+/]{1,8})(?:\t.*)?")
_PRONUNCIATION = re.compile(r"(?<!\S)/[^/]+/(?![^\s,])")
_SENSE = re.compile(r"\d+\.\s+(\S.*)")
_NEXT_GLOSS_NUMBER = re.compile(r"\s\d+\.$")
_ASIDE = re.compile(r'"|(see|see also|synonyms?|antonyms?|note):', re.IGNORECASE)


def named_languages(path: Path) -> tuple[str, str] | None:
    """The languages in a name such as "freedict-fra-eng.index"."""
    match = re.fullmatch(r"(?:freedict-|fd-)?([a-z]{3})-([a-z]{3})", _stem(path).lower())
    names = language_names()
    if not match or not (match[1] in names or match[2] in names):
        return None
    return names.get(match[1], match[1]), names.get(match[2], match[2])


def read_dictd(path: Path) -> Iterator[Entry]:
    """`path` is either file of the pair."""
    index, articles = _beside(path, ENDINGS[:1]), _beside(path, ENDINGS[1:])
    data, done = read_bytes(articles, MAX_TABLE_BYTES), 0
    for start, length, line in sorted(_places(index)):
        if start + length > len(data):
            raise InputError(
                f"{index}, line {line}: it points past the end of {articles.name}, "
                "which is cut off or belongs to another index."
            )
        if start >= done:  # several headwords may share an article
            done = start + length
            yield from _entries(decode(data[start:done], articles))


def _stem(path: Path) -> str:
    return next(path.name[: -len(end)] for end in ENDINGS if path.name.lower().endswith(end))


def _beside(path: Path, endings: tuple[str, ...]) -> Path:
    if path.name.lower().endswith(endings) or not path.exists():
        return path
    candidates = [path.with_name(_stem(path) + ending) for ending in endings]
    if found := next(filter(Path.exists, candidates), None):
        return found
    raise InputError(f"Cannot read {path}: {candidates[0].name} must be in the same folder.")


def _places(index: Path) -> Iterator[tuple[int, int, int]]:
    text = decode(read_bytes(index, MAX_TABLE_BYTES), index)
    if text.count("\n") > MAX_ROWS:
        raise InputError(f"Cannot read {index}: it has over {MAX_ROWS:,} lines.")
    for number, line in enumerate(text.split("\n"), start=1):
        if match := _INDEX_LINE.fullmatch(line):
            if not match[1].replace("-", "").startswith("00database"):
                yield _number(match[2]), _number(match[3]), number
        elif line.strip():
            raise InputError(
                f"{index}, line {number}: a headword, an offset and a length were expected."
            )


def _number(digits: str) -> int:
    return sum(_DIGITS.index(digit) * 64**place for place, digit in enumerate(reversed(digits)))


def _entries(article: str) -> Iterator[Entry]:
    head, *body = [line[:MAX_LINE_LENGTH] for line in article.strip().split("\n")]
    label = re.search(r"<([^<>]*)>", head)
    pos = part_of_speech(label[1]) if label else ""
    for headword in _alternatives(_PRONUNCIATION.sub("", head)):
        for sense in _senses(body):
            yield from (Entry(headword, target, pos) for target in _alternatives(sense))


def _senses(body: list[str]) -> list[str]:
    """The numbered lines or else the first one. The others define, cite or refer."""
    lines = [line for line in map(str.strip, body) if line and not _ASIDE.match(line)]
    if lines and re.match(r"1\.(\s|$)", lines[0]):
        lines = [match[1] for match in map(_SENSE.fullmatch, lines) if match]
    else:
        lines = lines[:1]
    return [_NEXT_GLOSS_NUMBER.sub("", line) for line in lines]


def _alternatives(text: str) -> list[str]:
    pieces = re.split(r"[,;](?!\d)", without_glosses(text).replace("\u2010", "-"))
    return [piece for piece in map(str.strip, pieces) if piece]
