"""The text of a Word document, with its tables, text boxes and notes."""

import io
import re
import zipfile
import zlib
from pathlib import Path

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import DefusedXMLParser

from ...errors import InputError, ReladjError
from ...text._note_calls import superscript
from ..storage.text import MEGABYTE, read_bytes, too_large_unpacked, unpacked_limit

MAX_DOCX_BYTES = 500 * MEGABYTE
MAX_XML_BYTES = 200 * MEGABYTE
MAX_XML_DEPTH = 200

_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_PARTS = re.compile(r"word/(styles|document\d*|footnotes|endnotes)\.xml")
_CHARACTERS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
# Tracked deletions, a second copy of a text box for old readers, tab stops, and equations.
_UNSEEN = frozenset(("del", "moveFrom", "Fallback", "pPr", "rPrChange", "oMath"))
_FORMATTED = ("p", "r", "style")
_FORMATTING = ("style", "basedOn", "pStyle", "rStyle", "vanish", "vertAlign")
_DAMAGE = (
    zipfile.BadZipFile, zlib.error, EOFError, OSError, ValueError, LookupError, SyntaxError,
    RuntimeError,
)  # fmt: skip


class _Text:
    """A parser's target. It keeps no tree, which would take many times the size of the XML.

    `styles` gives the effects of each style, and gains those that the part defines.
    """

    def __init__(self, path: Path, styles: dict[str, dict[str, bool]]) -> None:
        self._path, self._styles, self._unseen = path, styles, 0
        self._open: list[str] = []
        self._runs: list[list[str]] = [[]]  # a text box puts paragraphs inside a paragraph
        self._effects: list[dict[str, bool]] = [{}]  # of each open paragraph, run or style
        self._raised = ""
        self._paragraphs: list[str] = []

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        self._open.append(name := tag.rpartition("}")[2])
        if len(self._open) > MAX_XML_DEPTH:
            raise InputError(
                f"Cannot read {self._path}: it nests over {MAX_XML_DEPTH} levels deep."
            )
        self._unseen += name in _UNSEEN
        if name in _FORMATTED:
            self._effects.append(dict(self._effects[-1]))
        if name == "p":
            self._runs.append([])
        elif name in _CHARACTERS:
            self._add(_CHARACTERS[name])
        elif name in _FORMATTING:
            self._format(name, {key.rpartition("}")[2]: v for key, v in attributes.items()})

    def _format(self, name: str, attributes: dict[str, str]) -> None:
        effects, value = self._effects[-1], attributes.get("val", "")
        if name == "style":
            self._styles[attributes.get("styleId", "")] = effects
        elif self._unseen > (name == "pStyle"):
            return  # of the paragraph's mark, or of the text before a tracked change
        elif name == "vanish":
            effects["hidden"] = value not in ("0", "false", "off")
        elif name == "vertAlign":
            effects["raised"] = value == "superscript"
        else:
            effects.update(self._styles.get(value, {}))

    def data(self, text: str) -> None:
        if self._open[-1] == "t":
            self._add(text)

    def _add(self, text: str) -> None:
        effects = self._effects[-1]
        if self._unseen or effects.get("hidden"):
            return
        if effects.get("raised"):
            self._raised += text
        else:
            self._lower()
            self._runs[-1].append(text)

    def _lower(self) -> None:
        if self._raised:
            self._runs[-1].append(superscript("".join(self._runs[-1][-10:]), self._raised))
            self._raised = ""

    def end(self, tag: str) -> None:
        name = self._open.pop()
        self._unseen -= name in _UNSEEN
        if name in _FORMATTED:
            self._effects.pop()
        if name == "p":
            self._lower()
            if text := "".join(self._runs.pop()).strip():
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
    has_text = any("styles" not in part.filename for part in parts)
    if not has_text or any(part.compress_type > zipfile.ZIP_DEFLATED for part in parts):
        raise zipfile.BadZipFile
    if sum(part.file_size for part in parts) > limit:
        raise too_large_unpacked(path, limit)
    paragraphs: list[str] = []
    styles: dict[str, dict[str, bool]] = {}
    for part in sorted(parts, key=lambda part: ("styles" not in part.filename, part.filename)):
        parser = DefusedXMLParser(target=_Text(path, styles))
        with archive.open(part) as file:
            parser.feed(file.read(part.file_size))  # a bare read() unpacks past a false size
        paragraphs += parser.close()
    return paragraphs
