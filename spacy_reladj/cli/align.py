"""reladj align"""

from pathlib import Path
from typing import Annotated

import typer

from ..errors import ReladjError
from . import options


def align(
    first: Annotated[Path, typer.Argument(metavar="EN", help="English lines, '|||' lines or TMX.")],
    second: Annotated[Path | None, typer.Argument(metavar="[FR]", help="French lines.")] = None,
    pretokenized: options.Pretokenized = False,
    output: options.Output = None,
    method: Annotated[str, typer.Option("--method", "-m", help="hmm, ibm1 or ibm2.")] = "hmm",
    symmetrisation: Annotated[
        str | None,
        typer.Option(
            "--symmetrisation",
            "--symmetrization",
            help="posterior (the default for hmm), intersection (for the IBM models), union, "
            "grow-diag-final-and, forward or reverse.",
        ),
    ] = None,
    threshold: Annotated[
        float, typer.Option(min=0, max=1, help="The least mass of a posterior link.")
    ] = 0.3,
    iterations: Annotated[
        int | None, typer.Option(min=1, help="For each stage of training.")
    ] = None,
    max_length: Annotated[
        int, typer.Option(help="Leave pairs with longer sentences unaligned.")
    ] = 100,
    jobs: options.Jobs = None,
    languages: Annotated[
        str, typer.Option(help="Of the two sides, for TMX and exports.")
    ] = "en,fr",
    mass: Annotated[bool, typer.Option("--mass", help="Write each link as i-j:mass.")] = False,
    save_model: Annotated[Path | None, typer.Option(help="Save the trained model.")] = None,
    load_model: Annotated[
        Path | None, typer.Option(help="Align with this model; do not train.")
    ] = None,
    export_tokens: Annotated[
        Path | None, typer.Option(help="Write the tokens that the links count.")
    ] = None,
    export_dictionary: Annotated[
        Path | None, typer.Option(help="Write a weighted dictionary.")
    ] = None,
    export_terms: Annotated[
        Path | None, typer.Option(help="Write term pairs and their counts.")
    ] = None,
) -> None:
    """Align the words of a bitext: one line of 0-based i-j links for each pair."""
    from ..alignment.aligner import Aligner
    from ..alignment.links import check_symmetrisation
    from ..alignment.store import load_aligner, save_aligner
    from ..files.documents.bitext import SEPARATOR, read_bitext
    from ..files.storage.atomic import check_writable, text_output
    from ..lang import get_grammar
    from .console import ConsoleProgress

    one, _, other = languages.lower().replace("-", ",").partition(",")
    if not one or not other or one == other:
        raise ReladjError(f"--languages takes two codes, such as en,fr, not '{languages}'.")
    if export_dictionary or export_terms:
        get_grammar(one), get_grammar(other)
    if symmetrisation:
        check_symmetrisation(symmetrisation)
    check_writable(output, save_model, export_tokens, export_dictionary, export_terms)
    progress = ConsoleProgress()
    bitext = read_bitext(first, second, pretokenized=pretokenized, languages=(one, other))
    if load_model:
        aligner = load_aligner(load_model)
        directions = aligner.align(bitext, threads=jobs)
    else:
        aligner, directions = Aligner.train(
            bitext,
            method,
            iterations=iterations,
            max_length=max_length,
            threads=jobs,
            progress=progress,
        )
    for message in directions.left_out():
        progress.say(message)
    alignment = directions.alignment(symmetrisation, threshold)
    with text_output(output) as file:
        file.writelines(line + "\n" for line in alignment.lines(mass))
    if save_model:
        save_aligner(aligner, save_model)
    if export_tokens:
        with text_output(export_tokens) as file:
            file.writelines(f"{' '.join(a)} {SEPARATOR} {' '.join(b)}\n" for a, b in bitext)
    if export_dictionary or export_terms:
        from ..alignment.export import extract_pairs, write_pairs

        pairs = progress.track(bitext, "Extracting pairs", len(bitext))
        found = extract_pairs(pairs, alignment, (one, other))
        for path, rows in zip((export_dictionary, export_terms), found, strict=True):
            if path:
                write_pairs(path, rows, (one, other))
