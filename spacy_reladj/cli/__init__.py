"""The `reladj` command. Modules here handle arguments, and import the rest only when run."""

import os
import sys
import warnings

import typer

from ..errors import ReladjError, ReladjWarning
from ..parallel import relax_collector
from .app import app

__all__ = ["app", "main"]


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(encoding="utf-8", errors="replace", newline="\n")
    warnings.simplefilter("always", ReladjWarning)
    warnings.showwarning = lambda message, *_, **__: typer.echo(f"Warning: {message}", err=True)
    # The work is shared among processes, so threads of the numerical libraries would compete.
    for name in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS"):
        os.environ.setdefault(name, "1")
    relax_collector()
    try:
        try:
            app(prog_name="reladj")
        finally:
            sys.stdout.flush()
    except ReladjError as error:
        typer.echo(f"Error: {error}", err=True)
        sys.exit(1)
    except KeyboardInterrupt:
        sys.exit(130)
    except OSError as error:
        # Python flushes standard output at exit, which would fail again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if not isinstance(error, BrokenPipeError):
            typer.echo(f"Error: {error}", err=True)
        sys.exit(1)
