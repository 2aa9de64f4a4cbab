"""reladj base and reladj learn"""

from pathlib import Path
from typing import Annotated

import typer

from . import options

Threshold = Annotated[
    float | None, typer.Option(min=0, max=1, help="Give no noun that scores under this.")
]
Window = Annotated[int, typer.Option(help="For the zweigenbaum methods: 10, 40, 100 or 150 words.")]


def base(
    words: Annotated[Path, typer.Argument(help="Adjectives, one a line, or - for stdin.")],
    lang: options.Lang,
    corpus: options.Corpus = None,
    corrections: options.Corrections = None,
    method: options.Methods = None,
    threshold: Threshold = None,
    window: Window = 100,
    reverse: Annotated[
        bool, typer.Option("--reverse", help="WORDS holds nouns: give their adjectives.")
    ] = False,
    model: options.Model = None,
    output: options.Output = None,
    jobs: options.Jobs = None,
    strict: options.Strict = False,
) -> None:
    """Give each adjective's class and base noun."""
    from ..corpus.learning import Settings
    from ..files.storage.atomic import text_output
    from ..files.tables.rows import inert_row, read_entries, write_tsv
    from ..loading.corpora import linker_for, open_corpus
    from ..morphology.stored import BASE_COLUMNS, base_row, read_corrections
    from .console import console_run

    settings = Settings(method or (), threshold, window)
    settings.check(corpus is not None)
    entries = read_entries(words, lang)
    corrected = read_corrections(corrections, lang) if corrections else []
    learned = (
        open_corpus(corpus, lang, model=model, run=console_run(jobs, strict)) if corpus else None
    )
    linker = linker_for(lang, learned, corrected, settings, [] if reverse else entries)
    with text_output(output) as file:
        if reverse:
            pairs = ((noun, "|".join(linker.adjectives_of_word(noun))) for noun in entries)
            write_tsv(file, ("noun", "adjectives"), map(inert_row, pairs))
        else:
            write_tsv(
                file,
                BASE_COLUMNS,
                (inert_row(base_row(w, linker.analyse_word(w))) for w in entries),
            )


def learn(
    corpus: Annotated[
        list[Path], typer.Argument(help="Documents or learned folders. Several are merged.")
    ],
    lang: options.Lang,
    output: Annotated[Path, typer.Option("--output", "-o", help="The folder to write.")],
    dictionary: options.Dictionaries = None,
    corrections: options.Corrections = None,
    method: options.Methods = None,
    threshold: Threshold = None,
    window: Window = 100,
    model: options.Model = None,
    jobs: options.Jobs = None,
    strict: options.Strict = False,
    scheduler: options.Scheduler = None,
) -> None:
    """Count a corpus and learn its adjectives, with a table for review."""
    from ..corpus.bridge import other_language
    from ..corpus.learned import REVIEW_FILE, check_folder, write_learned
    from ..corpus.learning import Settings, learn_lexicon
    from ..files.dictionaries.reading import read_dictionaries
    from ..lang import get_grammar
    from ..loading.corpora import merged_counts
    from ..morphology.linker import Linker
    from ..morphology.stored import read_corrections
    from .console import console_run

    get_grammar(lang)
    check_folder(output)
    run = console_run(jobs, strict, scheduler)
    entries, _, reports = read_dictionaries(dictionary or [], lang, other_language(lang))
    for report in reports:
        run.progress.say(report)
    settings = Settings(method or (), threshold, window, entries)
    settings.check(has_corpus=True)
    corrected = read_corrections(corrections, lang) if corrections else []
    counts = merged_counts(corpus, lang, model=model, run=run)
    known = {analysis.adjective: analysis for analysis in learn_lexicon(counts, settings, run.jobs)}
    analyses = list(map(Linker(lang, known=known, corrections=corrected).analyse, known))
    if kept := write_learned(output, counts, analyses):
        run.progress.say(f"The earlier {REVIEW_FILE} had edits, and is kept as {kept}.")
    linked = sum(analysis.base is not None for analysis in analyses)
    run.progress.say(
        f"{counts.words:,} words, {len(analyses):,} adjectives, {linked:,} with a base noun. "
        f"Review them in {output / REVIEW_FILE}."
    )
