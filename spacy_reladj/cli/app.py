"""The commands, under one Typer application."""

from typing import Annotated

import typer

from .. import __version__
from . import adjectives, align, annotate, download, grammar, translate

app = typer.Typer(name="reladj", no_args_is_help=True, pretty_exceptions_enable=False)
for command in (
    annotate.annotate,
    adjectives.base,
    adjectives.learn,
    translate.terms,
    translate.translate,
    translate.glossary,
    download.download,
    align.align,
    grammar.project_grammar,
    grammar.parse,
):
    app.command(no_args_is_help=True)(command)


def _print_version(asked: bool) -> None:
    if asked:
        typer.echo(f"spacy-reladj {__version__}")
        raise typer.Exit


@app.callback()
def _root(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_print_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    """Relational adjectives, their base nouns, and term translation."""
