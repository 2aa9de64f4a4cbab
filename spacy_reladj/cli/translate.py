"""reladj terms, reladj translate and reladj glossary"""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

import typer

from . import options

NAMED_WORDS = 20

Association = Annotated[str, typer.Option(help="Context weights: pmi or log-likelihood.")]
Similarity = Annotated[str, typer.Option(help="Context similarity: cosine or jaccard.")]
MinFrequency = Annotated[int, typer.Option(min=1, help="Leave out terms seen less often.")]
Reviews = Annotated[
    list[Path] | None,
    typer.Option(
        "--corrections", help="Decisions from a review, or a table of adjectives. Repeatable."
    ),
]
CorpusArgument = Annotated[Path, typer.Argument(help="Documents, or a folder written by `learn`.")]


def terms(
    corpus: CorpusArgument,
    lang: options.Lang,
    min_frequency: MinFrequency = 2,
    limit: Annotated[int | None, typer.Option(min=1, help="Give only the best terms.")] = None,
    corrections: options.Corrections = None,
    model: options.Model = None,
    output: options.Output = None,
    jobs: options.Jobs = None,
    strict: options.Strict = False,
) -> None:
    """List a corpus's terms, best first, with their variants."""
    from ..corpus.termhood import COLUMNS, ranked_terms
    from ..loading.corpora import linker_for, open_corpus
    from ..morphology.stored import read_corrections
    from .console import console_run, show_table

    corrected = read_corrections(corrections, lang) if corrections else []
    run = console_run(jobs, strict)
    learned = open_corpus(corpus, lang, model=model, run=run)
    groups = ranked_terms(learned.counts, linker_for(lang, learned, corrected), min_frequency)
    if not groups:
        run.progress.say(f"No term occurs {min_frequency} times. Try a lower --min-frequency.")
    show_table(COLUMNS, (group.row() for group in groups[:limit]), output)


def translate(
    terms: Annotated[Path, typer.Argument(help="Terms, one a line, or - for stdin.")],
    source: options.Source,
    target: options.Target,
    dictionary: options.Dictionaries = None,
    source_corpus: options.Corpus = None,
    target_corpus: options.Corpus = None,
    top: options.Top = 5,
    method: options.Methods = None,
    association: Association = "pmi",
    similarity: Similarity = "cosine",
    corrections: Reviews = None,
    model: options.Model = None,
    target_model: options.TargetModel = None,
    output: options.Output = None,
    jobs: options.Jobs = None,
    strict: options.Strict = False,
) -> None:
    """Propose ranked translations for a list of terms."""
    from ..files.storage.atomic import check_writable, text_output
    from ..files.tables.rows import inert_row, read_entries, write_tsv
    from ..loading.job import Job
    from .console import console_run

    check_writable(output)
    texts = read_entries(terms, source)
    job = Job(source, target, dictionary or [], corrections or [], console_run(jobs, strict))
    translator = job.translator(
        (source_corpus, target_corpus),
        (model, target_model),
        method or (),
        association,
        similarity,
        top,
    )

    unanswered: list[str] = []

    def rows() -> Iterator[tuple[object, ...]]:
        for text in dict.fromkeys(texts):
            translations = translator.translate(text)
            yield from ((text, rank, *t) for rank, t in enumerate(translations, start=1))
            if not translations:
                unanswered.append(text)
                yield text, None, None, None, None

    with text_output(output) as file:
        write_tsv(file, ("term", "rank", "translation", "score", "method"), map(inert_row, rows()))
    if unanswered:
        unknown = list(dict.fromkeys(w for t in unanswered for w in translator.unknown_words(t)))
        named = ", ".join(unknown[:NAMED_WORDS]) + ", ..." * (len(unknown) > NAMED_WORDS)
        advice = f" Give these words in a --dictionary: {named}." if unknown else ""
        job.run.progress.say(f"No translation for {len(unanswered):,} of the terms.{advice}")


def glossary(
    source_corpus: CorpusArgument,
    target_corpus: CorpusArgument,
    source: options.Source,
    target: options.Target,
    output: Annotated[
        list[Path] | None,
        typer.Option("--output", "-o", help="A .tsv, .csv, .xlsx, .tbx or .html file. Repeatable."),
    ] = None,
    dictionary: options.Dictionaries = None,
    corrections: Reviews = None,
    limit: Annotated[
        int, typer.Option(min=1, help="How many of the best terms to translate.")
    ] = 3000,
    min_frequency: MinFrequency = 2,
    min_score: Annotated[
        float, typer.Option(min=0, max=1, help="Leave out entries that score less.")
    ] = 0.0,
    top: options.Top = 5,
    method: options.Methods = None,
    association: Association = "pmi",
    similarity: Similarity = "cosine",
    model: options.Model = None,
    target_model: options.TargetModel = None,
    jobs: options.Jobs = None,
    strict: options.Strict = False,
    scheduler: options.Scheduler = None,
) -> None:
    """Make a bilingual glossary from two corpora on the same subject."""
    from .._api import make_glossary
    from ..files.glossaries.writing import check_glossary_path, write_glossary
    from .console import console_run

    for path in output or ():
        check_glossary_path(path)
    run = console_run(jobs, strict, scheduler)
    result = make_glossary(
        source_corpus,
        target_corpus,
        source,
        target,
        dictionaries=dictionary or (),
        corrections=corrections or (),
        limit=limit,
        min_frequency=min_frequency,
        min_score=min_score,
        top=top,
        methods=method or (),
        association=association,
        similarity=similarity,
        model=model,
        target_model=target_model,
        jobs=run.jobs,
        strict=strict,
        scheduler=scheduler,
        progress=run.progress,
    )
    for destination in output or (None,):
        write_glossary(destination, result)
    hint = "" if result.entries else " Try a lower --min-frequency or --min-score."
    run.progress.say(f"{len(result.entries):,} entries.{hint}")
