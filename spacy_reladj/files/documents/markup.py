"""The running text of HTML and Markdown."""

import codecs
import re
from contextlib import suppress
from html.parser import HTMLParser
from pathlib import Path

from ...errors import InputError
from ...text._note_calls import superscript
from ..storage.text import MEGABYTE, decode, read_bytes

MAX_HTML_BYTES = 100 * MEGABYTE
MAX_MARKDOWN_BYTES = 20 * MEGABYTE
MAX_MARKDOWN_DEPTH = 50

_BLOCKS = frozenset(
    """address article aside blockquote body button caption dd details div dl dt fieldset
    figcaption figure footer form h1 h2 h3 h4 h5 h6 header hr legend li main nav ol option p pre
    section summary table td th title tr ul""".split()
)
_UNSEEN = frozenset(("script", "style", "template", "noscript", "svg", "math"))
_CHARSET = re.compile(
    rb"""<(?:meta|\?xml)[^<>]*?(?:charset|encoding)\s*=[\s"']*([\w-]+)""", re.IGNORECASE
)
_CODE_PAGES = ("iso8859-", "cp125", "cp850", "cp437", "mac-")
_RAISING = re.compile(r"vertical-align: ?super|noteref|footnote-?ref|^#(_ftn|_edn|fn)\d*\b", re.I)
_FOOTNOTE_MARK = re.compile(r"\[\^[\w-]+\]:?")
_SPACES = re.compile(r"[ \t\n]+")
_FRONT_MATTER = re.compile(r"\A(---|\+\+\+)\n(?=[\w-]+ ?[:=]).*?\n\1\n", re.DOTALL)
_ADDRESS = re.compile(r"\b(?:https?://|www\.)\S*[\w/]")


class _Text(HTMLParser):
    """Keeps no tree, so elements may nest to any depth."""

    def __init__(self, unseen: frozenset[str]) -> None:
        super().__init__()
        self.paragraphs: list[str] = []
        self._parts: list[str] = []
        self._unseen, self._inside, self._depth = unseen, "", 0
        self._preformatted = False
        self._raised: int | None = None  # the part at which a superscript starts
        self._raising_tag = ""

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag == self._inside or (tag in self._unseen and not self._inside):
            self._inside, self._depth = tag, self._depth + 1
        elif tag == "br" and not self._inside:
            self._parts.append("\r")  # not "\n", which in the source is only a space
        elif tag in _BLOCKS:
            self.end_paragraph()
            self._preformatted |= tag == "pre"
        elif self._raised is None and (tag == "sup" or _is_raised(tag, attrs)):
            self._raised, self._raising_tag = len(self._parts), tag

    def handle_endtag(self, tag: str) -> None:
        if tag == self._inside:
            self._depth -= 1
            self._inside = tag if self._depth else ""
        elif tag in _BLOCKS:
            self.end_paragraph()
            self._preformatted &= tag != "pre"
        elif self._raised is not None and tag == self._raising_tag:
            start, self._raised = self._raised, None
            before, raised = self._parts[max(0, start - 1) : start], self._parts[start:]
            self._parts[start:] = [superscript("".join(before), "".join(raised))]

    def handle_data(self, data: str) -> None:
        if not self._inside:
            self._parts.append(data)

    def end_paragraph(self) -> None:
        text, self._parts, self._raised = "".join(self._parts), [], None
        if not self._preformatted:
            # A line end after a hyphen stays, so that cleaning can mend the word.
            text = re.sub(r"(?<=\w[-\xad])\n(?=[ \t]*\w)", "\r", text)
            text = _SPACES.sub(" ", text)
        if text := re.sub(" ?\r ?", "\n", text).strip():
            self.paragraphs.append(text)


def _is_raised(tag: str, attrs: list[tuple[str, str | None]]) -> bool:
    """Word processors raise text by a style, and call their notes by a link."""
    return tag in ("span", "a") and any(_RAISING.search(value or "") for _, value in attrs)


def _html_text(html: str, path: Path, unseen: frozenset[str] = _UNSEEN) -> str:
    parser = _Text(unseen)
    try:
        # A last tag flushes the text. `close` would too, but is quadratic in unfinished tags.
        parser.feed(html + "<p>")
    except (AssertionError, ValueError) as error:
        raise InputError(f"Cannot read {path}: its HTML is damaged.") from error
    parser.end_paragraph()
    return "\n\n".join(parser.paragraphs)


def read_html(path: Path) -> str:
    data = read_bytes(path, MAX_HTML_BYTES)
    if code_page := _declared_code_page(data):
        with suppress(UnicodeDecodeError):
            data = data.decode(code_page).encode()
    return _html_text(decode(data, path), path)


def _declared_code_page(data: bytes) -> str | None:
    """Editors save a page as UTF-8 and leave its declaration, so valid UTF-8 outweighs that."""
    if not (declared := _CHARSET.search(data[:4096])) or data.startswith(codecs.BOM_UTF8):
        return None
    with suppress(UnicodeDecodeError):
        data.decode()
        return None
    try:
        name = codecs.lookup(declared[1].decode()).name
    except LookupError:
        return None
    # Browsers read Latin-1 as Windows-1252, and so does `decode`.
    return name if name.startswith(_CODE_PAGES) and name != "iso8859-1" else None


def read_markdown(path: Path) -> str:
    from markdown_it import MarkdownIt

    source = _FRONT_MATTER.sub("", decode(read_bytes(path, MAX_MARKDOWN_BYTES), path))
    source = _FOOTNOTE_MARK.sub("", source)
    parser = MarkdownIt("commonmark", {"maxNesting": MAX_MARKDOWN_DEPTH + 2})
    tokens = parser.enable(["table", "strikethrough"]).parse(source)
    if any(token.level > MAX_MARKDOWN_DEPTH for token in tokens):  # the parser drops such text
        raise InputError(f"Cannot read {path}: it nests over {MAX_MARKDOWN_DEPTH} levels deep.")
    html = parser.renderer.render(tokens, parser.options, {})
    return _ADDRESS.sub("", _html_text(html, path, _UNSEEN | {"code"}))
