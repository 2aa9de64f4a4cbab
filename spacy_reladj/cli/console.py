"""Messages, progress and tables on a terminal."""

import sys
import time
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from pathlib import Path

from rich import progress
from rich.console import Console
from rich.table import Table
from rich.text import Text

from ..files.storage.atomic import text_output
from ..files.tables.rows import cell_text, inert, write_tsv
from ..parallel import Run, available_cores
from ..progress import Item, Progress

LOG_SECONDS = 10
ROWS_AT_ONCE = 200


class ConsoleProgress(Progress):
    """A bar on a terminal, and a line now and then in a log."""

    def say(self, message: str) -> None:
        print(message, file=sys.stderr, flush=True)

    def track(self, items: Iterable[Item], label: str, total: int | None = None) -> Iterator[Item]:
        if sys.stderr.isatty():
            columns = (*progress.Progress.get_default_columns()[:2], progress.MofNCompleteColumn())
            console = Console(stderr=True)
            with progress.Progress(
                *columns, console=console, transient=True, redirect_stdout=False
            ) as bar:
                yield from bar.track(items, total=total, description=label)
            return
        last = time.monotonic()
        for done, item in enumerate(items):
            if time.monotonic() - last > LOG_SECONDS:
                last = time.monotonic()
                self.say(f"{label}: {done}" + (f" of {total}" if total else ""))
            yield item


def show_table(
    header: Sequence[str], rows: Iterable[Sequence[object]], output: Path | None
) -> None:
    """Aligned columns on a terminal, and anywhere else TSV in which no cell is a formula."""
    if output or not sys.stdout.isatty():
        with text_output(output) as file:
            write_tsv(file, header, (map(inert, row) for row in rows))
        return
    remaining = iter(rows)
    while batch := list(islice(remaining, ROWS_AT_ONCE)):
        filled = [i for i in range(len(header)) if any(row[i] is not None for row in batch)]
        table = Table(*(header[i] for i in filled), box=None, header_style="bold underline")
        for row in batch:
            table.add_row(*(Text(cell_text(row[i])) for i in filled))
        Console().print(table)


def console_run(jobs: int | None, strict: bool, scheduler: str | None = None) -> Run:
    return Run(ConsoleProgress(), jobs or available_cores(), scheduler, strict)
