"""Users' text made fit for a table cell or an XML element, and the way back."""

import re

from .rows import inert

_BREAKS = re.compile("[ \t-\r\x1c-\x1e\x85\u2028\u2029]+")
# XML forbids most of these, and UTF-8 has no surrogates.
_UNWRITABLE = re.compile(
    "[\x00-\x08\x0e-\x1b\x1f\x7f-\x84\x86-\x9f\ud800-\udfff\ufeff\ufffe\uffff]"
)


def clean(text: str) -> str:
    """One trimmed line with single spaces and no control characters."""
    if text.isprintable() and "  " not in text:
        return text.strip()
    return _BREAKS.sub(" ", _UNWRITABLE.sub("", text)).strip()


def protect(text: str) -> str:
    """As `tables.inert`, but reversible, and safe from being read as a comment line.

    Text that already looks protected gets one more apostrophe. review.js has the same rule.
    """
    bare = text.lstrip("'")
    return f"'{text}" if bare.startswith("#") or inert(bare) != bare else text


def unprotect(cell: str) -> str:
    """Also right for a cell from `read_table`, which undoes `inert` alone."""
    return cell[1:] if protect(cell[1:]) == cell else cell
