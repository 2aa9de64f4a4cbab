"""A Dask cluster, watched so that its loss is an error and not an endless wait."""

import asyncio
import gc
import logging
import time
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError
from contextlib import contextmanager, suppress
from typing import Any

from .errors import ReladjError
from .progress import Progress

POLL_SECONDS = 2.0

_TIMEOUTS = (TimeoutError, asyncio.TimeoutError)  # one class from Python 3.11 on


class Cluster:
    """`patience` is how many seconds the scheduler may be without a worker, or without a word."""

    def __init__(self, client: Any, address: str, patience: float, progress: Progress) -> None:
        self._client, self._address = client, address
        self._patience, self._progress = patience, progress

    def threads(self) -> int:
        return sum(self._client.sync(self._ask_threads, callback_timeout=self._patience).values())

    async def _ask_threads(self) -> Any:
        if self._client.status != "running":
            raise ConnectionError
        return await self._client.scheduler.ncores()

    def submit(self, work: Callable[[Any], Any], item: Any) -> Any:
        if self._client.status != "running":
            raise ConnectionError
        return self._client.submit(work, item, pure=False)

    def result(self, future: Any) -> Any:
        while True:
            with suppress(*_TIMEOUTS):
                future.exception(timeout=POLL_SECONDS)
                if future.status == "error":
                    break
                return future.result(timeout=POLL_SECONDS)
            self.await_worker()
        return future.result()

    def await_worker(self) -> None:
        if self.threads():
            return
        lack = f"The Dask scheduler at {self._address} has no worker."
        self._progress.say(f"{lack} Waiting {self._patience:g} seconds for one.")
        deadline = time.monotonic() + self._patience
        while not self.threads():
            if time.monotonic() > deadline:
                raise ReladjError(f"{lack} Start one and run the command again.")
            time.sleep(POLL_SECONDS / 10)


@contextmanager
def connect(address: str, seconds: float, patience: float, progress: Progress) -> Iterator[Cluster]:
    try:
        from distributed import Client, KilledWorker
    except ImportError as error:
        raise ReladjError('--scheduler needs Dask. Run: pip install "dask[distributed]"') from error
    with _quiet():
        try:
            client = Client(address, timeout=seconds, set_as_default=False)
        except (OSError, ValueError) as error:
            raise ReladjError(f"Cannot reach a Dask scheduler at {address}: {error}") from error
        try:
            cluster = Cluster(client, address, patience, progress)
            cluster.await_worker()
            yield cluster
        except KilledWorker as error:
            raise ReladjError(f"A task killed several workers in turn: {error}") from error
        except ImportError as error:
            raise ReladjError(f"A worker lacks a package that it needs: {error}.") from error
        except (OSError, CancelledError, asyncio.CancelledError, *_TIMEOUTS) as error:
            raise ReladjError(
                f"Lost the Dask scheduler at {address}. Restart it and run the command again."
            ) from error
        finally:
            with suppress(OSError, *_TIMEOUTS):
                client.close(timeout=seconds)
            gc.collect()  # an abandoned task logs its error when it is freed


@contextmanager
def _quiet() -> Iterator[None]:
    """Dask logs a traceback for each connection that it loses."""
    loggers = list(
        map(logging.getLogger, ("distributed", "distributed.client", "tornado", "asyncio"))
    )
    levels = [logger.level for logger in loggers]
    try:
        for logger in loggers:
            logger.setLevel(logging.CRITICAL + 1)
        yield
    finally:
        for logger, level in zip(loggers, levels, strict=True):
            logger.setLevel(level)
