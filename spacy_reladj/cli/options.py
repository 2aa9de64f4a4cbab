"""Options that several commands share."""

from pathlib import Path
from typing import Annotated

from typer import Option

Lang = Annotated[str, Option("--lang", "-l", help="Language of the input: fr, it or en.")]
Source = Annotated[str, Option("--from", help="Source language: fr, it or en.")]
Target = Annotated[str, Option("--to", help="Target language: fr, it or en.")]
Output = Annotated[
    Path | None, Option("--output", "-o", help="Write to this file, not to standard output.")
]
Model = Annotated[
    str | None,
    Option(help="spaCy pipeline: a package, a folder or 'blank'. Default: the best installed."),
]
TargetModel = Annotated[str | None, Option(help="spaCy pipeline for the target corpus.")]
Dictionaries = Annotated[
    list[Path] | None, Option("--dictionary", "-d", help="A dictionary of your own. Repeatable.")
]
Corrections = Annotated[
    Path | None, Option(help="Your table of base nouns and classes. It overrides everything.")
]
Corpus = Annotated[Path | None, Option(help="Documents, or a folder written by `learn`.")]
Methods = Annotated[
    list[str] | None, Option("--method", "-m", help="Use only this method. Repeatable.")
]
Top = Annotated[int, Option(min=1, max=100, help="Translations to give for each term.")]
Pretokenized = Annotated[
    bool, Option("--pretokenized", help="Tokens are already separated by spaces.")
]
Jobs = Annotated[
    int | None, Option("--jobs", "-j", min=1, help="Cores to use. Default: all of them.")
]
Scheduler = Annotated[
    str | None, Option(metavar="ADDRESS", help="Tag and count on this Dask scheduler.")
]
Strict = Annotated[bool, Option("--strict", help="Stop at an unreadable file, and do not skip it.")]
