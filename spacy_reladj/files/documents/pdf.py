"""The text layer of a PDF."""

import io
import logging
import warnings
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from ...errors import InputError, ReladjError, ReladjWarning
from ..storage.text import MEGABYTE, read_bytes, too_large_unpacked, unpacked_limit
from ._pages import without_running_lines

if TYPE_CHECKING:
    from pypdf import PdfReader

MAX_PDF_BYTES = 500 * MEGABYTE
MAX_PDF_PAGES = 10_000
MAX_PAGE_BYTES = 20 * MEGABYTE

_INSTALL = "Install the readers extra, or run: pip install 'pypdf[crypto]'"
# With no handler, pypdf prints every flaw that it has got round.
logging.getLogger("pypdf").addHandler(logging.NullHandler())


def read_pdf(path: Path) -> str:
    try:
        import pypdf
    except ImportError as error:
        raise InputError(f"Cannot read {path}: PDF needs pypdf. {_INSTALL}") from error
    data = read_bytes(path, MAX_PDF_BYTES)
    try:
        pages = list(_pages(pypdf.PdfReader(io.BytesIO(data)), path))
    except ReladjError:
        raise
    except pypdf.errors.DependencyError as error:
        raise InputError(
            f"Cannot read {path}: it is encrypted, and needs the cryptography package. {_INSTALL}"
        ) from error
    except pypdf.errors.LimitReachedError as error:
        raise InputError(f"Cannot read {path}: it unpacks or nests too far ({error})") from error
    except Exception as error:  # pypdf lets errors of any kind through from a damaged file
        raise InputError(f"Cannot read {path}: it is damaged, or not a PDF.") from error
    if (blank := pages.count("")) == len(pages):
        raise InputError(f"Cannot read {path}: it has no text, and is probably scanned. Run OCR.")
    if blank > len(pages) / 2:
        message = f"{path}: {blank} of {len(pages)} pages have no text, and are probably scanned."
        warnings.warn(message, ReladjWarning, stacklevel=2)
    # A sentence may run on to the next page.
    return "\n".join(without_running_lines(list(filter(None, pages))))


def _pages(reader: "PdfReader", path: Path) -> Iterator[str]:
    # Many files are encrypted only to forbid editing, and open with no password.
    if reader.is_encrypted and not reader.decrypt(""):
        raise InputError(f"Cannot read {path}: it is encrypted. Save it without a password.")
    if len(reader.pages) > MAX_PDF_PAGES:
        raise InputError(f"Cannot read {path}: it has over {MAX_PDF_PAGES:,} pages. Split it.")
    limit, total = unpacked_limit(path.stat().st_size, MAX_PDF_BYTES), 0
    for page in reader.pages:  # all sizes first, since unpacking is much faster than parsing
        contents = page.get_contents()
        size = 0 if contents is None else len(contents.get_data())
        if size > MAX_PAGE_BYTES:
            raise InputError(
                f"Cannot read {path}: a page unpacks to over {MAX_PAGE_BYTES // MEGABYTE} MB."
            )
        if (total := total + size) > limit:
            raise too_large_unpacked(path, limit)
    return (page.extract_text().strip() for page in reader.pages)
