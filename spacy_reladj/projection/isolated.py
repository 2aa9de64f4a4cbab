"""The library in a process of its own, so that a crash or an overrun loses only one sentence."""

import json
import select
import signal
import subprocess
import sys
import weakref
from contextlib import suppress
from pathlib import Path
from typing import Any

from ..errors import InputError, ReladjError
from .library import LinkParser, Parsed, Spans, refusal
from .linkage import Link, Linkage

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
            start_new_session=True,  # Ctrl-C must not pass for a crash, which would be recorded
        )
        self._finalizer = weakref.finalize(self, _stop, self.process)
        answer = self._ask(self._settings, None)
        if error := json.loads(answer) if answer else "link-grammar stopped while it was loading.":
            self.close()
            raise ReladjError(error)

    def _ask(self, request: object, seconds: float | None) -> bytes:
        """The answer's line. Without one the process is ended, lest a late answer be misread."""
        requests, answers, line = self.process.stdin, self.process.stdout, b""
        assert requests and answers
        try:
            with suppress(BrokenPipeError):
                requests.write(json.dumps(request).encode() + b"\n")
                requests.flush()
                if select.select([answers], [], [], seconds)[0]:
                    line = answers.readline()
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
    for pipe in filter(None, (process.stdin, process.stdout)):
        with suppress(BrokenPipeError):
            pipe.close()


def serve() -> None:
    """Read the settings and answer with an error or null, then answer each sentence."""
    try:
        parser = LinkParser(**json.loads(sys.stdin.readline()))
    except ReladjError as error:
        print(json.dumps(str(error)), flush=True)
        return
    print("null", flush=True)
    for line in sys.stdin:
        signal.alarm(120)  # ends a runaway parse whose caller has been killed
        print(json.dumps(parser.parse(*json.loads(line))), flush=True)
        signal.alarm(0)
