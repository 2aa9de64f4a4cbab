"""reladj base"""

from pathlib import Path
from typing import Annotated

import typer

from . import options


def base(
    words: Annotated[Path, typer.Argument(help="Adjectives, one a line, or - for stdin.")],
    lang: options.Lang,
    corpus: options.Corpus = None,
    corrections: options.Corrections = None,
    method: options.Methods = None,
    threshold: Annotated[
        float | None, typer.Option(min=0, max=1, help="Give no noun that scores under this.")
    ] = None,
    reverse: Annotated[
        bool, typer.Option("--reverse", help="WORDS holds nouns: give their adjectives.")
    ] = False,
    model: options.Model = None,
    output: options.Output = None,
) -> None:
    """Give each adjective's class and base noun."""
    from ..corpus.loading import open_corpus
    from ..formats.atomic import text_output
    from ..formats.lexicon import read_corrections
    from ..formats.tables import read_entries, write_tsv
    from ..morphology.linker import DEFAULT_THRESHOLD, Linker
    from .console import ConsoleProgress

    entries = read_entries(words)
    analyses = (
        open_corpus(corpus, lang, model=model, progress=ConsoleProgress()).analyses
        if corpus
        else []
    )
    linker = Linker(
        lang,
        methods=method or None,
        threshold=DEFAULT_THRESHOLD if threshold is None else threshold,
        known={analysis.adjective: analysis for analysis in analyses},
        corrections=read_corrections(corrections, lang) if corrections else (),
    )
    with text_output(output) as file:
        if reverse:
            pairs = ((noun, "|".join(linker.adjectives_of_word(noun))) for noun in entries)
            write_tsv(file, ("noun", "adjectives"), pairs)
            return
        rows = (
            (
                word,
                a.relational,
                a.base_noun,
                a.prefix,
                a.base and a.base.score,
                a.base and a.base.method,
            )
            for word, a in zip(entries, map(linker.analyse_word, entries), strict=True)
        )
        write_tsv(file, ("adjective", "relational", "base_noun", "prefix", "score", "method"), rows)
