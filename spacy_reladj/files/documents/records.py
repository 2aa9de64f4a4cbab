"""Corpus files that hold many documents, line by line: JSONL and CoNLL-U."""

import json
import re
from collections.abc import Iterator
from itertools import accumulate, chain
from pathlib import Path

from ...errors import InputError
from ..storage.streams import read_lines

MAX_JSON_DEPTH = 100
# A treebank need not mark its documents, and is not to be held whole.
SENTENCES_AT_ONCE = 5000

Record = tuple[str, str]  # an id and a text

_ESCAPE, _STRING = re.compile(r"\\."), re.compile(r'"[^"]*"')
_BRACKET = re.compile(r"[][{}]")
# Numbers stay as written: an id keeps its digits, and no length of number is an error.
_JSON = json.JSONDecoder(strict=False, parse_int=str.encode)
_NEW_DOCUMENT = re.compile(r"#\s*newdoc\b(?:\s+id\s*=(.*))?")
_NEW_PARAGRAPH = re.compile(r"#\s*newpar\b")
_TOKEN_ID = re.compile(r"(\d{1,9})(?:([-.])(\d{1,9}))?")


def read_jsonl(path: Path, name: str) -> Iterator[Record]:
    for number, line in read_lines(path):
        # Files that were joined end to end keep their byte-order marks.
        if not (line := line.lstrip("\ufeff").strip()):
            continue
        if _is_too_deep(line):
            raise InputError(f"{path}, line {number}, nests over {MAX_JSON_DEPTH} levels deep.")
        try:
            record = _JSON.decode(line)
        except json.JSONDecodeError as error:
            advice = " Write one object a line, with no array around them." * line.startswith("[")
            raise InputError(f"{path}, line {number}, is not JSON: {error.msg}.{advice}") from error
        if isinstance(record, dict) and record.get("text", "") is None:
            continue  # how a table's empty cell is exported
        if not isinstance(record, dict) or not isinstance(record.get("text"), str):
            raise InputError(f'{path}, line {number}, has no "text" field.')
        given = record.get("id")
        given = given.decode() if isinstance(given, bytes) else given
        yield f"{name}:{number}" if given is None else str(given), record["text"]


def _is_too_deep(line: str) -> bool:
    if line.count("[") + line.count("{") <= MAX_JSON_DEPTH:
        return False
    brackets = _BRACKET.finditer(_STRING.sub("", _ESCAPE.sub("", line)))
    depths = accumulate(1 if bracket[0] in "[{" else -1 for bracket in brackets)
    return any(depth > MAX_JSON_DEPTH for depth in depths)


def read_conllu(path: Path, name: str) -> Iterator[Record]:
    """The text as its tokens spell it. The annotations are not used."""
    current, gap = name, ""
    sentences: list[str] = []
    rows: list[tuple[int, str]] = []
    for number, line in chain(read_lines(path), [(0, "")]):
        line = line.lstrip("\ufeff").strip()
        if start := _NEW_DOCUMENT.match(line):
            if sentences:
                yield current, "".join(sentences)
            current, sentences = (start[1] or "").strip() or f"{name}:{number}", []
        elif _NEW_PARAGRAPH.match(line):
            gap = "\n\n"
        elif line and not line.startswith("#"):
            rows.append((number, line))
        elif rows and not line:
            sentence = "".join(_tokens(rows, path)).rstrip()
            sentences.append(gap + sentence if sentences else sentence)
            # A heading has no full stop to keep its words from those of the next sentence.
            gap, rows = "\n\n" if sentence[-1:].isalnum() else " ", []
            if len(sentences) >= SENTENCES_AT_ONCE:
                yield current, "".join(sentences)
                sentences = []
    if sentences:
        yield current, "".join(sentences)


def _tokens(rows: list[tuple[int, str]], path: Path) -> Iterator[str]:
    covered = 0  # by a multiword token: "du" stands for the words "de" and "le"
    for number, line in rows:
        cells = line.split("\t")
        if len(cells) != 10 or not (match := _TOKEN_ID.fullmatch(cells[0])):
            raise InputError(
                f"{path}, line {number}, is not CoNLL-U: it needs a word number and nine more "
                "columns, with tabs between them."
            )
        if match[2] != "." and int(match[1]) > covered:
            covered = int(match[3] or 0)
            yield cells[1] + ("" if "SpaceAfter=No" in cells[9].split("|") else " ")
