"""The aligner's accuracy, and its speed beside eflomal (the `benchmark` extra)."""

import sys
from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import typer
from alignment_error import error_rate
from gold import print_table
from measuring import RELADJ, measure

from spacy_reladj.alignment.aligner import ITERATIONS, Aligner
from spacy_reladj.alignment.links import SYMMETRISATIONS, Choices, symmetrise
from spacy_reladj.files.documents.bitext import Bitext, read_lines

EFLOMAL = """import eflomal, sys
with open(sys.argv[1]) as first, open(sys.argv[2]) as second:
    eflomal.Aligner().align(first, second, sys.argv[3], sys.argv[4])"""
app = typer.Typer(pretty_exceptions_enable=False)


def sides(data: Path) -> list[list[str]]:
    """The gold text, without its links, and then the training text."""
    folder = data / "alignment"
    return [
        read_lines(folder / f"gold.{lang}") + read_lines(folder / f"hansard.tok.{lang}.gz")
        for lang in ("en", "fr")
    ]


@app.command()
def accuracy(data: Path) -> None:
    first, second = sides(data)
    gold, table = read_lines(data / "alignment" / "gold.align"), {}
    for model in ITERATIONS:
        _, directions = Aligner.train(Bitext(first, second, pretokenized=True), model)
        table[model] = {
            name: f"{error_rate(gold, directions.alignment(name).lines()):.1f}"
            for name in SYMMETRISATIONS
            if model == "hmm" or name != "posterior"
        }
    if find_spec("eflomal"):
        table["eflomal"] = eflomal_errors(first, second, gold)
    print_table("Alignment error rate", table)


def eflomal_errors(first: list[str], second: list[str], gold: list[str]) -> dict[str, str]:
    """Its two directions, under our own symmetrisations."""
    with TemporaryDirectory() as folder:
        paths = [Path(folder, name) for name in ("en", "fr", "forward", "reverse")]
        for path, lines in zip(paths, (first, second), strict=False):
            path.write_text("\n".join(lines) + "\n", "utf-8")
        measure(sys.executable, "-c", EFLOMAL, *paths)
        forward, reverse = (read_lines(path)[: len(gold)] for path in paths[2:])
    picks = choices(forward, second, 1), choices(reverse, first, 0)
    names = (name for name in SYMMETRISATIONS if name != "posterior")
    return {name: f"{error_rate(gold, symmetrise(*picks, name).lines()):.1f}" for name in names}


def choices(links: list[str], sentences: list[str], side: int) -> Choices:
    """What each word of one side picks, from lines of i-j."""
    starts = np.cumsum([0, *(len(sentence.split()) for sentence in sentences[: len(links)])])
    positions = np.full(starts[-1], -1, np.int16)
    for start, line in zip(starts, links, strict=False):
        for link in (list(map(int, pair.split("-"))) for pair in line.split()):
            positions[start + link[side]] = link[1 - side]
    return Choices(positions, np.ones(len(positions), np.float32), starts)


def enlarged(lines: list[str], times: int) -> list[str]:
    """Copies in which the words seen once or twice are new, so that the vocabulary grows too."""
    words, counts = np.unique([word for line in lines for word in line.split()], return_counts=True)
    rare = set(words[counts < 3].tolist())
    return lines + [
        " ".join([f"{copy}{word}" if word in rare else word for word in line.split()])
        for copy in range(1, times)
        for line in lines
    ]


@app.command()
def speed(data: Path, times: int = 10) -> None:
    gold, table = read_lines(data / "alignment" / "gold.align"), {}
    with TemporaryDirectory() as folder:
        first, second, links, reverse = (
            Path(folder, name) for name in ("en", "fr", "links", "reverse")
        )

        def write(copies: int, size: int | None = None) -> None:
            for path, lines in zip((first, second), sides(data), strict=True):
                path.write_text("\n".join(enlarged(lines[:size], copies)) + "\n", "utf-8")

        def ours(threads: int) -> dict[str, str]:
            cost = measure(
                *RELADJ, "align", first, second, "--pretokenized", "-j", threads, "-o", links
            )
            return {"AER": f"{error_rate(gold, read_lines(links)):.1f}", **cost.cells()}

        write(1, 200)
        table["200 pairs, compiling if need be"] = {**ours(1), "AER": ""}
        write(1)
        table["one thread"], table["two threads"] = ours(1), ours(2)
        cost = measure(sys.executable, "-c", EFLOMAL, first, second, links, reverse)
        pairs = zip(read_lines(links), read_lines(reverse), strict=True)
        both = (" ".join(set(a.split()) & set(b.split())) for a, b in pairs)
        table["eflomal, intersection"] = {"AER": f"{error_rate(gold, both):.1f}", **cost.cells()}
        write(times)
        table[f"{times} times the pairs, two threads"] = ours(2)
    print_table("Alignment", table)


if __name__ == "__main__":
    app()
