"""Using several cores, or a Dask cluster. Results come in order, so they do not depend on it."""

import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import partial
from typing import Any, TypeVar

from .errors import ReladjError
from .progress import Progress

Item = TypeVar("Item")
Result = TypeVar("Result")

# Forking shares loaded models for free, but is safe only on Linux.
CAN_FORK = sys.platform == "linux"
CONNECT_SECONDS = 10
PATIENCE_SECONDS = 60  # with a scheduler that has no worker, or does not answer
MAX_WINDOWS_WORKERS = 61  # a process there can wait on no more
SHARE = 100  # items that a forked worker takes at a time
_forked_work: Callable[[Any], Any] | None = None


@dataclass(frozen=True)
class Run:
    """How a long job is run. `strict` stops at an unreadable file, where the default skips it."""

    progress: Progress = field(default_factory=Progress)
    jobs: int = 1
    scheduler: str | None = None
    strict: bool = False


def available_cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def relax_collector() -> None:
    """Counts are millions of small acyclic objects, which the collector would scan in vain."""
    gc.set_threshold(200_000, 50, 100)


def in_processes(
    work: Callable[[Item], Result], items: Iterable[Item], jobs: int
) -> Iterator[Result]:
    """`work` must be importable by name."""
    if jobs == 1:
        yield from map(work, items)
        return
    if sys.platform == "win32":
        jobs = min(jobs, MAX_WINDOWS_WORKERS)
    context = multiprocessing.get_context("fork" if CAN_FORK else "spawn")
    pool = ProcessPoolExecutor(jobs, context, initializer=_start_worker)

    def submit(item: Item) -> Any:
        with _interrupt_deferred():
            return pool.submit(work, item)

    try:
        for task in _in_order(submit, items, lambda: 2 * jobs):
            yield task.result()
    except BrokenExecutor as error:
        raise ReladjError(
            "A worker process died, perhaps for lack of memory. Lower --jobs."
        ) from error
    finally:
        pool.shutdown(cancel_futures=True)


@contextmanager
def _interrupt_deferred() -> Iterator[None]:
    """Submitting may fork, and Python discards a Ctrl-C that falls within a fork's hooks."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    held: list[int] = []
    handler = signal.signal(signal.SIGINT, lambda number, _: held.append(number))
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, handler)
        if held:
            signal.raise_signal(signal.SIGINT)


def in_forks(work: Callable[[Item], Result], items: Sequence[Item], jobs: int) -> Iterator[Result]:
    """For work on large objects that this process holds. Without fork, it runs here."""
    global _forked_work
    if jobs == 1 or not CAN_FORK or len(items) <= 2 * SHARE:
        yield from map(work, items)
        return
    # The first items load the tables that every worker would otherwise load for itself.
    yield from map(work, items[:SHARE])
    _forked_work = lambda start: list(map(work, items[start : start + SHARE]))  # noqa: E731
    try:
        for results in in_processes(_run_forked, range(SHARE, len(items), SHARE), jobs):
            yield from results
    finally:
        _forked_work = None


def _run_forked(start: int) -> Any:
    assert _forked_work
    return _forked_work(start)


def _start_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers Ctrl-C
    relax_collector()
    threading.Thread(target=_die_with_parent, daemon=True).start()


def _die_with_parent() -> None:
    parent = multiprocessing.parent_process()
    assert parent
    parent.join()
    os._exit(1)


def on_cluster(
    work: Callable[[Item], Result],
    items: Iterable[Item],
    scheduler: str,
    progress: Progress | None = None,
) -> Iterator[Result]:
    """Dask runs a task again if its worker dies. Workers need this package and its pipelines."""
    from ._cluster import connect

    with connect(scheduler, CONNECT_SECONDS, PATIENCE_SECONDS, progress or Progress()) as cluster:
        submit = partial(cluster.submit, work)
        tasks = _in_order(submit, items, lambda: 2 * max(1, cluster.threads()))
        yield from map(cluster.result, tasks)


def _in_order(
    submit: Callable[[Item], Any], items: Iterable[Item], window: Callable[[], int]
) -> Iterator[Any]:
    """Only a window of tasks is under way, so a corpus is never held whole."""
    waiting: deque[Any] = deque()
    for item in items:
        waiting.append(submit(item))
        while len(waiting) > window():
            yield waiting.popleft()
    while waiting:
        yield waiting.popleft()
