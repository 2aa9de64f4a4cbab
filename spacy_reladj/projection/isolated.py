"""The library in a process of its own, so that a crash or an overrun loses only one sentence."""

import faulthandler
import json
import subprocess
import sys
import weakref
from contextlib import suppress
from pathlib import Path
from queue import Empty, SimpleQueue
from threading import Thread
from typing import IO, Any

from ..errors import InputError, ReladjError
from .library import LinkParser, Parsed, Spans, refusal
from .linkage import Link, Linkage

RUNAWAY_SECONDS = 120
# Unlike multiprocessing, this never imports the caller's main module again.
_START = f"import sys; sys.path[:] = sys.argv[1:]; from {__name__} import serve; serve()"


class IsolatedParser:
    """Parses as `LinkParser` does, but gives a sentence up after `deadline` seconds by the clock.

    The process is then replaced, and the next sentence waits for the dictionary to load.
    """

    def __init__(self, dictionary: str | Path = "en", *, deadline: float = 1.0, **options: int):
        self.deadline = deadline
        name = str(dictionary.absolute()) if isinstance(dictionary, Path) else dictionary
        self._settings = {"dictionary": name, **options}
        self._start()

    def __enter__(self) -> "IsolatedParser":
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._finalizer()

    def parse(self, text: str, spans: Spans) -> Parsed | None:
        if reason := refusal(text, spans):
            raise InputError(reason)
        if not self._finalizer.alive:
            self._start()
        answer = self._ask([text, list(spans)], self.deadline)
        return restored(json.loads(answer)) if answer else None

    def _start(self) -> None:
        self.process = subprocess.Popen(
            [sys.executable, "-c", _START, *sys.path],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            # Ctrl-C must not pass for a crash, which would be recorded.
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )
        # Windows cannot wait on a pipe with a time limit, so a thread does the waiting.
        self._answers: SimpleQueue[bytes] = SimpleQueue()
        Thread(target=_relay, args=(self.process.stdout, self._answers), daemon=True).start()
        self._finalizer = weakref.finalize(self, _stop, self.process)
        answer = self._ask(self._settings, None)
        if error := json.loads(answer) if answer else "link-grammar stopped while it was loading.":
            self.close()
            raise ReladjError(error)

    def _ask(self, request: object, seconds: float | None) -> bytes:
        """The answer's line. Without one the process is ended, lest a late answer be misread."""
        requests, line = self.process.stdin, b""
        assert requests
        try:
            with suppress(OSError, Empty):  # on Windows, a broken pipe is an invalid argument
                requests.write(json.dumps(request).encode() + b"\n")
                requests.flush()
                line = self._answers.get(timeout=seconds)
        finally:
            if not line.endswith(b"\n"):
                self.close()
        return line if self._finalizer.alive else b""


def restored(data: Any) -> Parsed | None:
    """A result that has been through JSON or MessagePack."""
    if data is None:
        return None
    (links, nulls, cost), disjuncts, wall = data
    linkage = Linkage(tuple(Link(a, b, sys.intern(c)) for a, b, c in links), tuple(nulls), cost)
    return Parsed(linkage, tuple(map(sys.intern, disjuncts)), sys.intern(wall))


def _stop(process: "subprocess.Popen[bytes]") -> None:
    process.kill()
    process.wait()
    assert process.stdin
    with suppress(OSError):
        process.stdin.close()


def _relay(pipe: IO[bytes], lines: "SimpleQueue[bytes]") -> None:
    """An empty line says that the process has ended."""
    with pipe:
        for line in pipe:
            lines.put(line)
    lines.put(b"")


def serve() -> None:
    """Read the settings and answer with an error or null, then answer each sentence."""
    try:
        parser = LinkParser(**json.loads(sys.stdin.readline()))
    except ReladjError as error:
        print(json.dumps(str(error)), flush=True)
        return
    print("null", flush=True)
    for line in sys.stdin:
        # This ends a runaway parse whose caller has been killed.
        faulthandler.dump_traceback_later(RUNAWAY_SECONDS, exit=True)
        print(json.dumps(parser.parse(*json.loads(line))), flush=True)
        faulthandler.cancel_dump_traceback_later()
