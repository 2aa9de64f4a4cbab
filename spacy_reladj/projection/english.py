"""Parsing the English side of a bitext, in chunks that outlive an interruption."""

import hashlib
import json
from collections.abc import Sequence
from concurrent.futures import CancelledError, ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
from threading import Event

from ..errors import InputError, ReladjError
from ..files.storage.atomic import check_writable, write_bytes
from ..files.storage.versioned import pack, unpack
from ..lang.en.words import ADDRESS_TITLES, ADDRESSEES, ARTICLES_BEFORE_CONSONANT, HONORIFICS
from ..parallel import available_cores
from ..progress import Progress
from ..text.tokens import token_spans
from .isolated import IsolatedParser, restored
from .library import LinkParser, Parsed, Spans, refusal

KIND, VERSION = "English linkages", 1
MAX_WORDS = 25  # punctuation is not counted
CHUNK = 1000
DEADLINE = 20.0  # generous, so that a busy machine gives the same results


def parse_english(
    sentences: Sequence[str],
    work: Path,
    *,
    jobs: int | None = None,
    progress: Progress | None = None,
) -> list[Parsed | None]:
    """A complete linkage over `tokenize(sentence)`, or None, for each sentence."""
    if jobs is not None and jobs < 1:
        raise ReladjError("The number of jobs must be 1 or more.")
    chunks = [sentences[start : start + CHUNK] for start in range(0, len(sentences), CHUNK)]
    paths = [work / f"{_key(chunk)}.linkages" for chunk in chunks]
    check_writable(*paths)
    done = {path: _load(path, len(chunk)) for path, chunk in zip(paths, chunks, strict=True)}
    wanted = {path: chunk for path, chunk in zip(paths, chunks, strict=True) if not done[path]}
    if wanted:
        LinkParser().close()  # a missing library is reported before any work starts
        progress, stop = progress or Progress(), Event()
        if len(wanted) < len(done):
            progress.say(f"Resuming: {len(done) - len(wanted)} of {len(done)} chunks are parsed.")
        # Each thread only waits on its own worker process.
        pool = ThreadPoolExecutor(jobs or available_cores())
        try:
            futures = {p: pool.submit(_parse_chunk, chunk, p, stop) for p, chunk in wanted.items()}
            for path in progress.track(futures, "Parsing English (chunks)", len(futures)):
                done[path] = futures[path].result()
        finally:
            stop.set()
            pool.shutdown(cancel_futures=True)
    return [parsed for path in paths for parsed in done[path]]


def discard_linkages(work: Path) -> None:
    """Remove the chunks, and their folder unless the user keeps something else in it."""
    with suppress(OSError):
        for path in work.glob("*.linkages"):
            path.unlink()
        work.rmdir()


def without_formalities(text: str, spans: Spans) -> str:
    """Blank "hon.", and "Mr. Speaker" with the commas that set it off. Offsets do not move."""
    tokens = [text[start:end] for start, end in spans]
    lower = [token.lower() for token in tokens] + ["", ""]
    changes: dict[int, str] = {}
    for n, token in enumerate(lower[:-2]):
        if token in HONORIFICS:
            changes[n] = ""
            if n and tokens[n - 1] in ARTICLES_BEFORE_CONSONANT:
                changes[n - 1] = ARTICLES_BEFORE_CONSONANT[tokens[n - 1]]
        elif token in ADDRESS_TITLES and lower[n + 1] in ADDRESSEES:
            if n == 0 and lower[2] == ",":
                changes |= dict.fromkeys(range(3), "")
            elif n and lower[n - 1] == "," and lower[n + 2] in (",", ".", "?", "!"):
                changes |= dict.fromkeys(range(n - 1, n + 2 + (lower[n + 2] == ",")), "")
    for n, replacement in changes.items():
        start, end = spans[n]
        text = text[:start] + replacement.ljust(end - start) + text[end:]
    return text


def _key(chunk: Sequence[str]) -> str:
    return hashlib.sha256(json.dumps([VERSION, MAX_WORDS, *chunk]).encode()).hexdigest()[:24]


def _load(path: Path, size: int) -> list[Parsed | None]:
    """Nothing, if the chunk is missing or damaged."""
    with suppress(OSError, InputError), unpack(KIND, VERSION, path.read_bytes(), path) as content:
        if len(content["parsed"]) == size:
            return list(map(restored, content["parsed"]))
    return []


def _parse_chunk(chunk: Sequence[str], path: Path, stop: Event) -> list[Parsed | None]:
    results = []
    with IsolatedParser(deadline=DEADLINE) as parser:
        for sentence in chunk:
            if stop.is_set():
                raise CancelledError
            results.append(_parse(parser, sentence))
    write_bytes(path, pack(KIND, VERSION, {"parsed": results}))
    return results


def _parse(parser: IsolatedParser, sentence: str) -> Parsed | None:
    text, spans = token_spans(sentence)
    if refusal(text, spans) or sum(text[start].isalnum() for start, _ in spans) > MAX_WORDS:
        return None
    return parser.parse(without_formalities(text, spans), spans)
