"""The documents of a corpus."""

import os
import warnings
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from ...errors import InputError, ReladjWarning
from ..storage.folders import walk
from ..storage.streams import read_blocks
from ..storage.text import STANDARD_INPUT, file_type
from ..tables import _memories
from ..tables._xml import root_tag
from ..tables.cells import clean
from ._garbling import check_garbling
from .cleaning import clean_text
from .docbin import read_docbin
from .docx import read_docx
from .language_check import LanguageCheck
from .markup import read_html, read_markdown
from .pdf import read_pdf
from .records import SENTENCES_AT_ONCE, Record, read_conllu, read_jsonl

# Far below spaCy's limit: a parser's memory grows with the length of a Doc.
PIECE_LENGTH = 50_000
CLEANED_AT_ONCE = 1_000_000
MAX_PATH_LENGTH = 1000

Reader = Callable[[Path, str], Iterator[Record]]


class Document(NamedTuple):
    id: str
    text: str


class _Listing(NamedTuple):
    entries: list[Path | InputError]
    unknown: Counter[str]  # files left out, by their ending


def _read_plain(path: Path, name: str) -> Iterator[Record]:
    rest = ""
    for block in read_blocks(path):
        *parts, rest = split_text(rest + block, CLEANED_AT_ONCE)
        yield from ((name, part) for part in parts)
    yield name, rest


def _whole(read: Callable[[Path], str]) -> Reader:
    return lambda path, name: iter([(name, read(path))])


READERS: dict[str, Reader] = {
    ".txt": _read_plain,
    ".md": _whole(read_markdown),
    ".html": _whole(read_html),
    ".htm": _whole(read_html),
    ".docx": _whole(read_docx),
    ".pdf": _whole(read_pdf),
    ".jsonl": read_jsonl,
    ".conllu": read_conllu,
    ".spacy": read_docbin,
}
_ENDINGS = (*READERS, *_memories.ENDINGS)
_READABLE = f"Readable types: {', '.join(_ENDINGS)}."
# A file that is named by itself is plain text, whatever its ending, except for these.
_NOT_PLAIN = (".doc", ".rtf", ".odt", ".epub", ".zip", ".xlsx", ".pptx", ".po", ".pot", ".tbx")


def corpus_files(corpus: Path) -> list[Path]:
    return [entry for entry in _listing(corpus).entries if isinstance(entry, Path)]


def _listing(corpus: Path) -> _Listing:
    listing = _Listing([], Counter())
    if corpus == STANDARD_INPUT or not corpus.is_dir():
        if corpus != STANDARD_INPUT and not corpus.exists():
            raise InputError(f"Cannot read {corpus}: there is no such file or folder.")
        if file_type(corpus) in _NOT_PLAIN:
            raise InputError(f"Cannot read {corpus}: convert or unpack it first. {_READABLE}")
        return _Listing([corpus], Counter())
    for entry in walk(corpus):
        if isinstance(entry, InputError) or file_type(entry) in _ENDINGS:
            listing.entries.append(entry)
        else:
            listing.unknown[file_type(entry) or "no ending"] += 1
    if not any(isinstance(entry, Path) for entry in listing.entries):
        cause = listing.entries[0] if listing.entries else _READABLE
        raise InputError(f"{corpus} holds no document. {cause}")
    return listing


def read_documents(
    corpus: Path, *, lang: str | None = None, strict: bool = False
) -> Iterator[Document]:
    """The cleaned documents of a file or folder. A long one comes in pieces that share its id.

    An unreadable file in a folder is skipped with a warning or, if `strict`, is an error.
    With `lang`, its lexicon mends broken words, and another language gets a warning.
    """
    return _documents(corpus, _listing(corpus), lang, strict)


def given_texts(texts: Iterable[object], name: str, lang: str) -> Iterator[str]:
    """Strings or Docs, cleaned, cut and checked as the texts of files are."""
    language, any_text = LanguageCheck(lang, name), False
    for number, item in enumerate(texts, start=1):
        text = item if isinstance(item, str) else getattr(item, "text", None)
        if not isinstance(text, str):
            raise InputError(
                f"Item {number} of {name} is a {type(item).__name__}, where a text or a Doc was "
                "expected. To read files, give the path of their folder."
            )
        if len(text) < MAX_PATH_LENGTH and file_type(Path(text)) in _ENDINGS and _is_file(text):
            raise InputError(
                f"Item {number} of {name} is the name of a file, {text}, where a text was "
                "expected. To read files, give the path of their folder."
            )
        any_text = any_text or bool(text.strip())
        for piece in split_text(clean_text(text, lang)):
            language.add(piece)
            yield piece
    if not any_text:
        raise InputError(f"There is no text in {name}.")
    language.finish()


def _is_file(text: str) -> bool:
    return "\0" not in text and os.access(text, os.F_OK)


def _documents(
    corpus: Path, listing: _Listing, lang: str | None, strict: bool
) -> Iterator[Document]:
    language, failed, any_text = LanguageCheck(lang, corpus), 0, False
    for entry in listing.entries:
        started = False
        try:
            if isinstance(entry, InputError):
                raise entry
            for document in _file_documents(entry, corpus, lang):
                started, any_text = True, any_text or bool(document.text.strip())
                language.add(document.text)
                yield document
        except InputError as error:
            if strict or entry == corpus:
                raise
            failed += 1
            outcome = "The text before that was used, and the rest" if started else "It was"
            warnings.warn(f"{error} {outcome} skipped.", ReladjWarning, stacklevel=2)
    skipped = _skipped(failed, listing.unknown)
    if not any_text:
        raise InputError(f"{corpus} holds no readable text{skipped and f': {skipped}'}.")
    language.finish()
    if skipped:
        warnings.warn(f"{corpus}: {skipped}.", ReladjWarning, stacklevel=2)


def _file_documents(path: Path, corpus: Path, lang: str | None) -> Iterator[Document]:
    name = path.name if path == corpus else path.relative_to(corpus).as_posix()
    for number, (given, text) in enumerate(_reader(path, lang)(path, name)):
        text = clean_text(text, lang)
        if lang and not number:
            check_garbling(text, lang, path)
        for piece in split_text(text):
            yield Document(clean(given), piece)


def _reader(path: Path, lang: str | None) -> Reader:
    """A file of unknown type is plain text, unless it starts with markup."""
    if (ending := file_type(path)) in READERS:
        return READERS[ending]
    known = ending in _memories.ENDINGS
    root = root_tag(next(read_blocks(path), "").encode()) if not known and path.is_file() else ""
    if known or root in _memories.ROOTS:
        return partial(_read_memory, lang)
    if root and root != "html" and ending == ".xml":
        raise InputError(
            f"Cannot read {path}: its XML (<{root}>) is of an unknown kind. {_READABLE}"
        )
    return READERS[".html"] if root == "html" else _read_plain


def _read_memory(lang: str | None, path: Path, name: str) -> Iterator[Record]:
    """The segments in the corpus's language, a paragraph each."""
    if lang is None:
        raise InputError(f"Cannot read {path} without a language, since it holds several.")
    segments = (text.strip() for (text,) in _memories.read_units(path, [lang]) if text.strip())
    while batch := list(islice(segments, SENTENCES_AT_ONCE)):
        yield name, "\n\n".join(batch)


def _skipped(failed: int, unknown: Counter[str]) -> str:
    parts = [f"{failed} unreadable file(s)"] if failed else []
    if unknown:
        endings = ", ".join(ending for ending, _ in unknown.most_common(5))
        more = ", ..." if len(unknown) > 5 else ""
        parts.append(f"{unknown.total()} file(s) of unknown type ({endings}{more})")
    return f"skipped {' and '.join(parts)}" if parts else ""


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
