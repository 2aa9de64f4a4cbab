"""reladj translate"""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

import typer

from . import options


def translate(
    terms: Annotated[Path, typer.Argument(help="Terms, one a line, or - for stdin.")],
    source: options.Source,
    target: options.Target,
    dictionary: options.Dictionaries = None,
    source_corpus: options.Corpus = None,
    target_corpus: options.Corpus = None,
    top: options.Top = 5,
    method: options.Methods = None,
    corrections: options.Corrections = None,
    model: options.Model = None,
    target_model: options.TargetModel = None,
    output: options.Output = None,
) -> None:
    """Propose ranked translations for a list of terms."""
    from ..corpus.loading import open_corpus
    from ..formats.atomic import text_output
    from ..formats.dictionaries import load_entries
    from ..formats.tables import read_entries, write_tsv
    from ..lang import pair_folder
    from ..translation.translator import Translator
    from .console import ConsoleProgress

    pair_folder(source, target)
    progress, texts = ConsoleProgress(), read_entries(terms)
    entries = load_entries(dictionary or [], source, target)
    there = (
        target_corpus
        and open_corpus(target_corpus, target, model=target_model, progress=progress).counts
    )
    translator = Translator(
        source, target, entries=entries, target_corpus=there, methods=method, top=top
    )

    def rows() -> Iterator[tuple[object, ...]]:
        for text in dict.fromkeys(texts):
            translations = translator.translate(text)
            yield from ((text, rank, *t) for rank, t in enumerate(translations, start=1))
            if not translations:
                yield text, None, None, None, None

    with text_output(output) as file:
        write_tsv(file, ("term", "rank", "translation", "score", "method"), rows())
