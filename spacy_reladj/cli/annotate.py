"""reladj annotate"""

import sys
from enum import Enum
from pathlib import Path
from typing import Annotated

import typer

from ..errors import ReladjError
from . import options


class Format(str, Enum):
    table = "table"
    jsonl = "jsonl"
    conllu = "conllu"
    html = "html"
    docbin = "docbin"


_BY_ENDING = {f".{kind.value}": kind for kind in Format} | {".spacy": Format.docbin}


def annotate(
    file: Annotated[Path, typer.Argument(help="A document, a folder of them, or - for stdin.")],
    lang: options.Lang,
    to: Annotated[
        str | None, typer.Option(help="Also translate the terms to this language.")
    ] = None,
    format: Annotated[
        Format | None, typer.Option(help="Default: by the ending of --output, or else a table.")
    ] = None,
    output: options.Output = None,
    model: options.Model = None,
    dictionary: options.Dictionaries = None,
    corpus: options.Corpus = None,
    target_corpus: options.Corpus = None,
    corrections: options.Corrections = None,
    jobs: Annotated[int, typer.Option("--jobs", "-j", min=1, help="Processes to use.")] = 1,
    strict: options.Strict = False,
) -> None:
    """Find the relational adjectives, base nouns and terms of a text."""
    from ..files.documents.reading import read_documents
    from ..files.storage.atomic import text_output, write_bytes
    from ..pipeline import annotations
    from ..pipeline.assembly import assemble
    from ..text.pipelines import BATCH_SIZE, best_pipeline
    from ..view import render_parts
    from .console import ConsoleProgress, show_table

    format = format or _BY_ENDING.get(output.suffix.lower() if output else "", Format.table)
    if format is Format.docbin and not output and sys.stdout.isatty():
        raise ReladjError("A DocBin is binary. Give a file with -o.")
    if not to and (dictionary or target_corpus):
        raise ReladjError("--dictionary and --target-corpus are for translation. Add --to.")
    progress, model = ConsoleProgress(), model or best_pipeline(lang)
    documents = read_documents(file, lang=lang, strict=strict)
    nlp = assemble(
        lang,
        model,
        target=to,
        dictionaries=dictionary or [],
        corpus=corpus,
        target_corpus=target_corpus,
        corrections=corrections,
        complete=format in (Format.conllu, Format.docbin),
    )
    for _, component in nlp.pipeline:
        for report in getattr(component, "reports", ()):
            progress.say(report)
    progress.say(f"Annotating with the pipeline '{model}'.")
    if output or not sys.stdout.isatty():
        documents = progress.track(documents, "Documents")
    docs = nlp.pipe(
        ((d.text, d.id) for d in documents), as_tuples=True, batch_size=BATCH_SIZE, n_process=jobs
    )
    if format is Format.table:
        show_table(annotations.COLUMNS, annotations.table_rows(docs), output)
    elif format is Format.docbin and output:
        write_bytes(output, annotations.docbin_bytes(docs))
    elif format is Format.docbin:
        sys.stdout.buffer.write(annotations.docbin_bytes(docs))
    else:
        with text_output(output) as out:
            if format is Format.html:
                out.writelines(render_parts(docs, page=True))
            elif format is Format.conllu:
                annotations.write_conllu(out, docs)
            else:
                annotations.write_jsonl(out, docs)
