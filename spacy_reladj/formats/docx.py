"""The text of a Word document, with its tables, text boxes and notes."""

import io
import re
import zipfile
import zlib
from pathlib import Path

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import DefusedXMLParser

from ..errors import InputError, ReladjError
from .text import MEGABYTE, read_bytes, too_large_unpacked, unpacked_limit

MAX_DOCX_BYTES = 500 * MEGABYTE
MAX_XML_BYTES = 200 * MEGABYTE
MAX_XML_DEPTH = 200

_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_PARTS = re.compile(r"word/(document\d*|footnotes|endnotes)\.xml")
_CHARACTERS = {"tab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
# Tracked deletions, a second copy of a text box for old readers, tab stops, and equations.
_UNSEEN = frozenset(("del", "moveFrom", "Fallback", "pPr", "oMath"))
_DAMAGE = (
    zipfile.BadZipFile, zlib.error, EOFError, OSError, ValueError, LookupError, SyntaxError,
    RuntimeError,
)  # fmt: skip


class _Text:
    """A parser's target. It keeps no tree, which would take many times the size of the XML."""

    def __init__(self, path: Path) -> None:
        self._path, self._unseen = path, 0
        self._open: list[str] = []
        self._runs: list[list[str]] = [[]]  # a text box puts paragraphs inside a paragraph
        self._paragraphs: list[str] = []

    def start(self, tag: str, attributes: object) -> None:
        self._open.append(name := tag.rpartition("}")[2])
        if len(self._open) > MAX_XML_DEPTH:
            raise InputError(
                f"Cannot read {self._path}: it nests over {MAX_XML_DEPTH} levels deep."
            )
        self._unseen += name in _UNSEEN
        if name == "p":
            self._runs.append([])
        elif name in _CHARACTERS and not self._unseen:
            self._runs[-1].append(_CHARACTERS[name])

    def data(self, text: str) -> None:
        if self._open[-1] == "t" and not self._unseen:
            self._runs[-1].append(text)

    def end(self, tag: str) -> None:
        name = self._open.pop()
        self._unseen -= name in _UNSEEN
        if name == "p" and (text := "".join(self._runs.pop()).strip()):
            self._paragraphs.append(text)

    def close(self) -> list[str]:
        return self._paragraphs


def read_docx(path: Path) -> str:
    data = read_bytes(path, MAX_DOCX_BYTES)
    if data.startswith(_OLD_OFFICE):
        raise InputError(
            f"Cannot read {path}: it is an old or password-protected Office file. "
            "Save it as .docx, without a password."
        )
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            limit = unpacked_limit(min(len(data), path.stat().st_size), MAX_XML_BYTES)
            return "\n\n".join(_paragraphs(archive, limit, path))
    except ReladjError:
        raise
    except DefusedXmlException as error:
        raise InputError(f"Cannot read {path}: its XML declares entities.") from error
    except _DAMAGE as error:
        raise InputError(f"Cannot read {path}: it is damaged, or not a Word document.") from error


def _paragraphs(archive: zipfile.ZipFile, limit: int, path: Path) -> list[str]:
    parts = [part for part in archive.infolist() if _PARTS.fullmatch(part.filename)]
    # Word uses no other method, and zipfile unpacks the others without a limit.
    if not parts or any(part.compress_type > zipfile.ZIP_DEFLATED for part in parts):
        raise zipfile.BadZipFile
    if sum(part.file_size for part in parts) > limit:
        raise too_large_unpacked(path, limit)
    paragraphs = []
    for part in sorted(parts, key=lambda part: part.filename):
        parser = DefusedXMLParser(target=_Text(path))
        with archive.open(part) as file:
            parser.feed(file.read(part.file_size))  # a bare read() unpacks past a false size
        paragraphs += parser.close()
    return paragraphs
