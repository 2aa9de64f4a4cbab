"""Fetching a file whose checksum is known."""

import hashlib
import time
from collections.abc import Generator, Iterator
from contextlib import closing
from http.client import HTTPException
from pathlib import Path
from socket import gaierror
from urllib.error import HTTPError
from urllib.parse import urlsplit
from urllib.request import url2pathname, urlopen

from ...errors import InputError
from .atomic import atomic_file
from .text import MEGABYTE

MAX_DOWNLOAD_BYTES = 100 * MEGABYTE
SILENCE_SECONDS = 30.0
TOTAL_SECONDS = 900.0
RETRY_SECONDS = (1.0, 2.0, 4.0)

_PASSING_CODES = (408, 425, 429, 500, 502, 503, 504)


class _PassingError(InputError):
    """A failure that may not recur. `wait` is the pause that the server asks for, in seconds."""

    wait = 0.0


def fetch(url: str, sha256: str, destination: Path, *, max_bytes: int = MAX_DOWNLOAD_BYTES) -> None:
    """Copy an address or a local file to `destination`, which changes only if all went well."""
    deadline = time.monotonic() + TOTAL_SECONDS
    for pause in (*RETRY_SECONDS, None):
        try:
            return _fetch_once(url, sha256, destination, max_bytes, deadline)
        except _PassingError as error:
            if pause is None:
                raise InputError(f"{error} It was tried {len(RETRY_SECONDS) + 1} times.") from error
            time.sleep(max(pause, min(error.wait, SILENCE_SECONDS)))
    return None


def _fetch_once(url: str, sha256: str, destination: Path, max_bytes: int, deadline: float) -> None:
    digest, size = hashlib.sha256(), 0
    with atomic_file(destination) as draft, draft.open("wb") as file:
        with closing(_blocks(url, max_bytes)) as blocks:
            for block in blocks:
                size += len(block)
                _check_size(size, max_bytes, url)
                if time.monotonic() > deadline:
                    raise InputError(f"Cannot fetch {url}: it took over {TOTAL_SECONDS:g} seconds.")
                digest.update(block)
                file.write(block)
        if digest.hexdigest() != sha256.lower():
            raise InputError(
                f"{url} is damaged, or is not the pinned file: its SHA-256 checksum is "
                f"{digest.hexdigest()}, where {sha256} was expected."
            )


def _check_size(size: int, limit: int, url: str) -> None:
    if size > limit:
        raise InputError(f"Cannot fetch {url}: it is over the limit of {limit:,} bytes.")


def _blocks(url: str, limit: int) -> Generator[bytes, None, None]:
    """Errors are named here, where they cannot be mistaken for a failure to write."""
    try:
        address = urlsplit(url)
        if address.scheme in ("http", "https"):
            yield from _response_blocks(url, limit)
        elif address.scheme != "file" and "://" in url:
            raise InputError(f"Cannot fetch {url}: give an http or https address, or a folder.")
        else:
            path = Path(url2pathname(address.path) if address.scheme == "file" else url)
            with path.open("rb") as file:
                yield from iter(lambda: file.read(MEGABYTE), b"")
    except InputError:
        raise
    except HTTPError as error:
        error.close()
        message = f"Cannot fetch {url}: the server answered {error.code}."
        if error.code not in _PASSING_CODES:
            raise InputError(message) from error
        passing, asked = _PassingError(message), error.headers.get("Retry-After", "")
        passing.wait = float(asked) if asked.isdecimal() else 0.0
        raise passing from error
    except (OSError, HTTPException, ValueError) as error:
        reason = getattr(error, "reason", error)
        cause = getattr(reason, "strerror", None) or reason
        passes = isinstance(reason, ConnectionError | TimeoutError | HTTPException | gaierror)
        raise (_PassingError if passes else InputError)(f"Cannot fetch {url}: {cause}.") from error


def _response_blocks(url: str, limit: int) -> Iterator[bytes]:
    with urlopen(url, timeout=SILENCE_SECONDS) as response:
        promised, received = int(response.headers.get("Content-Length", 0)), 0
        _check_size(promised, limit, url)
        # read1 gives what has arrived, so that a trickle cannot outlast the deadline.
        while block := response.read1(MEGABYTE):
            received += len(block)
            yield block
    if received < promised:
        raise _PassingError(
            f"Cannot fetch {url}: it was cut off after {received:,} of {promised:,} bytes."
        )
