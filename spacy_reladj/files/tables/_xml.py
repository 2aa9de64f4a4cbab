"""Reading a large XML file of terms or segments, one record at a time."""

import codecs
import io
import re
from collections.abc import Collection, Iterator
from pathlib import Path
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import iterparse

from ...errors import InputError, ReladjError
from ..storage.text import decode
from .headings import language_code

MAX_RECORD_ELEMENTS = 100_000
MAX_DEPTH = 50

_LANG = "{http://www.w3.org/XML/1998/namespace}lang"
_DECLARATION = re.compile(r"""\s*<\?xml[^<>]*?(?:encoding\s*=\s*["']([\w.:-]+)["'][^<>]*)?\?>""")
_PROLOGUE = re.compile(r"<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^[>]*(?:\[.*?\])?\s*>", re.DOTALL)
_FIRST_TAG = re.compile(r"\s*<([\w:.-]+)")


def records(
    data: bytes, path: Path, tags: Collection[str]
) -> Iterator[tuple[Element, list[Element]]]:
    """Each element with one of these tags, and its ancestors. Tags lose their namespace.

    A record is dropped once it has been used, so that the whole tree is never in memory.
    """
    ancestors: list[Element] = []
    held = 0
    try:
        for event, element in iterparse(io.BytesIO(_as_utf8(data, path)), ("start", "end")):
            if event == "start":
                element.tag, held = element.tag.rpartition("}")[2], held + 1
                ancestors.append(element)
                if len(ancestors) > MAX_DEPTH or held > MAX_RECORD_ELEMENTS:
                    raise InputError(
                        f"Cannot read {path}: it nests over {MAX_DEPTH} levels deep, or has a "
                        f"record of over {MAX_RECORD_ELEMENTS:,} elements."
                    )
            elif ancestors.pop().tag in tags:
                yield element, ancestors
                held = 0
                if ancestors:
                    del ancestors[-1][:]
            elif not any(ancestor.tag in tags for ancestor in ancestors):
                held = 0  # a header may be long
                element.clear()
    except ReladjError:
        raise
    except DefusedXmlException as error:
        raise InputError(
            f"Cannot read {path}: it declares XML entities, which are refused. "
            "Export it without them."
        ) from error
    except ParseError as error:
        cause = str(error).partition(": line")[0]
        raise InputError(
            f"{path}, line {error.position[0]}: bad XML, which is not well-formed ({cause})."
        ) from error


def root_tag(data: bytes) -> str:
    """In lower case, or "" for what is not XML."""
    start = data[:8192].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe").decode("latin-1")
    match = _FIRST_TAG.match(_PROLOGUE.sub("", start))
    return match[1].rpartition(":")[2].lower() if match else ""


def _as_utf8(data: bytes, path: Path) -> bytes:
    """The parser knows few encodings, and tools often declare a false one."""
    declared = _DECLARATION.match(data[:200].decode("latin-1"))
    name = declared[1] if declared and declared[1] else "utf-8"
    try:
        unicode = codecs.lookup(name).name.startswith("utf")
        text = decode(data, path) if unicode or _is_utf8(data) else data.decode(name)
    except (LookupError, UnicodeDecodeError) as error:
        raise InputError(
            f"{path}, line 1: it cannot be read in its declared encoding, '{name}'. "
            "Save it as UTF-8."
        ) from error
    start = _DECLARATION.match(text)
    return (text[start.end() :] if start else text).encode()


def _is_utf8(data: bytes) -> bool:
    """Escape sequences show a seven-bit encoding, such as ISO-2022-JP."""
    try:
        return "\x1b" not in data.decode()
    except UnicodeDecodeError:
        return False


def language_attribute(element: Element) -> str:
    return language_code(element.get(_LANG) or element.get("lang", ""))


def children(element: Element, *tags: str) -> list[Element]:
    return [child for child in element if child.tag in tags]
