"""reladj project-grammar and reladj parse"""

import json
from enum import Enum
from pathlib import Path
from typing import Annotated

import typer

from . import options


class Format(str, Enum):
    diagram = "diagram"
    brackets = "brackets"
    json = "json"


def project_grammar(
    first: Annotated[Path, typer.Argument(metavar="EN", help="English lines, '|||' lines or TMX.")],
    output: Annotated[Path, typer.Option("--output", "-o", help="The folder to write.")],
    second: Annotated[Path | None, typer.Argument(metavar="[FR]", help="French lines.")] = None,
    variant: Annotated[
        str, typer.Option(help="default, PL-pfa, PL-a, PL-npfa, PL-nppa, PE-npfa or PE-main.")
    ] = "default",
    pairs: Annotated[int | None, typer.Option(min=1, help="Use only the first pairs.")] = None,
    n: Annotated[
        int,
        typer.Option("--n", "-n", min=1, max=15, help="Thesis: English words for each French one."),
    ] = 3,
    both_directions: Annotated[
        bool, typer.Option(help="Thesis: the union of both alignments.")
    ] = False,
    reverse_connectors: Annotated[
        bool, typer.Option(help="Thesis: adjectives on either side.")
    ] = False,
    alignment: Annotated[str, typer.Option(help="Thesis: ibm1 or ibm2.")] = "ibm2",
    dictionary: options.Dictionaries = None,
    model: options.Model = None,
    jobs: options.Jobs = None,
) -> None:
    """Project Link Grammar from the English side of a bitext to the French."""
    from ..files.dictionaries.reading import read_dictionaries
    from ..files.documents.bitext import Bitext, read_bitext
    from ..projection import building
    from .console import ConsoleProgress

    progress = ConsoleProgress()
    entries, _, reports = read_dictionaries(dictionary or [], "fr", "en")
    for report in reports:
        progress.say(report)
    whole = read_bitext(first, second)
    chosen = building.Options(
        variant, model, n, both_directions, reverse_connectors, alignment, entries
    )
    bitext = Bitext(whole.first[:pairs], whole.second[:pairs])
    building.project_grammar(bitext, output, chosen, jobs=jobs, progress=progress)


def parse(
    file: Annotated[Path, typer.Argument(help="French sentences, one a line, or - for stdin.")],
    grammar: Annotated[Path, typer.Option(help="A folder written by project-grammar.")],
    pretokenized: options.Pretokenized = False,
    format: Format = Format.diagram,
    max_nulls: Annotated[int, typer.Option(min=0, help="Words that may be left unlinked.")] = 2,
    seconds: Annotated[
        float, typer.Option(min=0.01, max=100, help="Thesis: the time limit for a sentence.")
    ] = 1.0,
    model: options.Model = None,
    output: options.Output = None,
) -> None:
    """Parse French with a projected grammar."""
    from ..files.documents.bitext import read_lines
    from ..files.storage.atomic import text_output
    from ..projection.classes import tag_sentences
    from ..projection.diagram import diagram
    from ..projection.parser import Parser
    from ..text.pipelines import best_pipeline, load_pipeline
    from ..text.tokens import tokenize
    from .console import ConsoleProgress

    sentences = list(map(str.split if pretokenized else tokenize, read_lines(file)))
    progress, model, parsed = ConsoleProgress(), model or best_pipeline("fr"), 0
    with (
        Parser(grammar, max_nulls=max_nulls, seconds=seconds) as parser,
        text_output(output) as out,
    ):
        tagged = tag_sentences(load_pipeline("fr", model), sentences)
        progress.say(f"Tagging with the pipeline '{model}'.")
        if output:
            tagged = progress.track(tagged, "Sentences", len(sentences))
        for tokens, classes in zip(sentences, tagged, strict=True):
            found = parser.parse(tokens, classes)
            parsed += found is not None
            if format is Format.brackets:
                out.write((found.brackets() if found else "") + "\n")
            elif format is Format.json:
                record = {"tokens": tokens, **(found.record() if found else {"links": None})}
                out.write(json.dumps(record, ensure_ascii=False) + "\n")
            else:
                drawn = diagram(tokens, found.linkage) if found else "No parse: " + " ".join(tokens)
                out.write(drawn.rstrip("\n") + "\n\n")
    progress.say(f"{parsed:,} of {len(sentences):,} sentences parsed.")
