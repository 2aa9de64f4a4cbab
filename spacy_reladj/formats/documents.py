"""The documents of a corpus."""

import json
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

from ..errors import InputError
from .text import STANDARD_INPUT, file_type, read_text

# Far below spaCy's limit: a parser's memory grows with the length of a Doc.
PIECE_LENGTH = 50_000


class Document(NamedTuple):
    id: str
    text: str


def _read_plain(path: Path, name: str) -> Iterator[Document]:
    yield Document(name, read_text(path))


def _read_jsonl(path: Path, name: str) -> Iterator[Document]:
    for number, line in enumerate(read_text(path).split("\n"), start=1):
        if not line.strip():
            continue
        try:
            record = json.loads(line)
        except json.JSONDecodeError as error:
            raise InputError(f"{path}, line {number}, is not JSON: {error.msg}.") from error
        if not isinstance(record, dict) or not isinstance(record.get("text"), str):
            raise InputError(f'{path}, line {number}, has no "text" field.')
        yield Document(str(record.get("id", f"{name}:{number}")), record["text"])


READERS: dict[str, Callable[[Path, str], Iterator[Document]]] = {
    ".txt": _read_plain,
    ".md": _read_plain,
    ".jsonl": _read_jsonl,
}


def corpus_files(corpus: Path) -> list[Path]:
    if not corpus.is_dir():
        if corpus != STANDARD_INPUT and not corpus.exists():
            raise InputError(f"Cannot read {corpus}: there is no such file or folder.")
        return [corpus]
    files = sorted(p for p in corpus.rglob("*") if file_type(p) in READERS and p.is_file())
    if not files:
        raise InputError(f"{corpus} holds no document. Readable types: {', '.join(READERS)}.")
    return files


def read_documents(
    corpus: Path, *, lang: str | None = None, strict: bool = False
) -> Iterator[Document]:
    """The documents of a file or folder. A long one comes in pieces that share its id."""
    return _documents(corpus, corpus_files(corpus))


def _documents(corpus: Path, files: list[Path]) -> Iterator[Document]:
    for path in files:
        name = path.name if path == corpus else path.relative_to(corpus).as_posix()
        for document in READERS.get(file_type(path), _read_plain)(path, name):
            for piece in split_text(document.text):
                yield Document(document.id, piece)


def split_text(text: str, length: int = PIECE_LENGTH) -> Iterator[str]:
    """Cut after a paragraph, or else a sentence, a line or a word. Nothing is dropped."""
    start = 0
    while len(text) - start > length:
        end = start + length
        for mark in ("\n\n", ". ", "\n", " "):
            if (cut := text.rfind(mark, start + length // 2, end)) >= 0:
                end = cut + len(mark)
                break
        yield text[start:end]
        start = end
    yield text[start:]
