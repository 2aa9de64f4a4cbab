"""PARSEVAL on Sequoia for the default projection and the thesis's, from the same Hansard pairs."""

import multiprocessing
import os
import signal
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from math import ceil
from multiprocessing.connection import Connection
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Annotated

import typer
from gold import check_disjoint, print_table
from parseval import by_length, compare, figures

from spacy_reladj.alignment.aligner import Aligner
from spacy_reladj.files.dictionaries.reading import load_entries
from spacy_reladj.files.documents.bitext import Bitext, read_lines
from spacy_reladj.lang.spelling import plain
from spacy_reladj.progress import Progress
from spacy_reladj.projection import thesis
from spacy_reladj.projection.building import (
    DEFAULT,
    Options,
    default_grammar,
    thesis_entries,
    write_default,
)
from spacy_reladj.projection.classes import ESCAPES, tag_sentences
from spacy_reladj.projection.english import parse_english
from spacy_reladj.projection.folder import write_dictionary
from spacy_reladj.projection.library import LinkParser
from spacy_reladj.projection.linkage import Linkage
from spacy_reladj.projection.parser import Parser, from_english_links
from spacy_reladj.text.pipelines import load_pipeline

Sentences = Sequence[list[str]]
# Each row's options, and its number of null links. n is 3 unless it is given.
THESIS_ROWS = {
    **{variant: (Options(variant), thesis.MAX_NULLS) for variant in thesis.VARIANTS},
    "PL-npfa, n = 8": (Options("PL-npfa", n=8), thesis.MAX_NULLS),
    "PL-npfa, both directions": (Options("PL-npfa", both_directions=True), thesis.MAX_NULLS),
    "PL-npfa, reversed connectors": (Options("PL-npfa", reverse_connectors=True), thesis.MAX_NULLS),
    "PL-npfa, no null links": (Options("PL-npfa"), 0),
}


def right_branching(tokens: list[str]) -> str:
    leaves = [token.translate(str.maketrans(ESCAPES)) for token in tokens]
    return "".join(f"(X {leaf} " for leaf in leaves) + ")" * len(leaves)


def exact_trees(parser: Parser, sentences: Sentences, classes: list[str]) -> list[str]:
    return [found.brackets() if found else "" for found in map(parser.parse, sentences, classes)]


def _serve(parser: LinkParser, sentences: Sentences, seconds: float, out: Connection) -> None:
    for tokens in sentences:
        signal.setitimer(signal.ITIMER_PROF, seconds)  # its signal ends this process
        linkage = thesis.parse_tokens(parser, tokens)
        signal.setitimer(signal.ITIMER_PROF, 0)
        out.send(linkage)


def bounded(parser: LinkParser, sentences: Sentences, seconds: float) -> list[Linkage | None]:
    """The bound is on processor time, so that a busy machine gives the same figures.

    Forking saves loading the dictionary again after each sentence that overruns.
    """
    context, found = multiprocessing.get_context("fork"), list[Linkage | None]()
    while len(found) < len(sentences):
        answers, out = context.Pipe(duplex=False)
        worker = context.Process(
            target=_serve, args=(parser, sentences[len(found) :], seconds, out)
        )
        worker.start()
        out.close()
        with answers, suppress(EOFError):
            while True:
                found.append(answers.recv())
        worker.join()
        if worker.exitcode:
            found.append(None)
    return found


def library_trees(
    parser: LinkParser, sentences: Sentences, classes: list[str], seconds: float
) -> Iterator[str]:
    linkages = bounded(parser, sentences, seconds)
    for tokens, tags, linkage in zip(sentences, classes, linkages, strict=True):
        yield from_english_links(tokens, tags, linkage).brackets() if linkage else ""


def main(
    data: Path,
    pairs: int = 30_000,
    seconds: Annotated[float, typer.Option(min=0.01, help="The library's time limit.")] = 0.2,
    model: str = "fr_core_news_sm",
    work: Annotated[Path | None, typer.Option(help="Keeps the English linkages.")] = None,
    save: Annotated[Path | None, typer.Option(help="A folder for the default grammar.")] = None,
) -> None:
    gold = read_lines(data / "treebank" / "sequoia.mrg")
    sentences = [line.split() for line in read_lines(data / "treebank" / "sequoia.txt")]
    first, second = (
        read_lines(data / "alignment" / f"hansard.raw.{lang}.gz")[:pairs] for lang in ("en", "fr")
    )
    # A stock phrase may stand in both: "Que s'est-il passé ?"
    scored = {plain(" ".join(tokens)) for tokens in sentences}
    whole = Bitext(first, second)
    kept = [n for n, (_, french) in enumerate(whole) if plain(" ".join(french)) not in scored]
    first, second = [first[n] for n in kept], [second[n] for n in kept]
    bitext, table, compared = list(Bitext(first, second)), {}, {}
    check_disjoint("Sequoia", map(" ".join, sentences), (" ".join(french) for _, french in bitext))

    def add(name: str, trees: Callable[[], Iterable[str]]) -> None:
        start = sum(os.times()[:4])
        found = list(trees())
        rate = len(sentences) / max(sum(os.times()[:4]) - start, 0.01)
        compared[name] = compare(gold, found)
        table[name] = {**figures(compared[name]), "sentences a second": f"{rate:.0f}"}
        print(name, *table[name].values(), sep="\t", file=sys.stderr)

    add("right-branching", lambda: map(right_branching, sentences))
    table["right-branching"]["sentences a second"] = ""
    with TemporaryDirectory() as scratch:
        folder = Path(scratch)
        parsed = parse_english(first, work or folder / "english")
        classes = list(tag_sentences(load_pipeline("fr", model), sentences))
        links = Aligner.train(bitext)[1].alignment()
        for name, tagger in {DEFAULT: model, "default, --model blank": "blank"}.items():
            grammar = default_grammar(bitext, parsed, links, tagger, Progress())
            if save and name == DEFAULT:
                write_default(grammar, save)
            exact = Parser(grammar)
            tagged = list(tag_sentences(load_pipeline("fr", tagger), sentences))
            exact.parse(sentences[0], tagged[0])  # compiling is not timed
            add(name, partial(exact_trees, exact, sentences, tagged))

        # Entries for other words cannot change a parse, and take long to look up.
        needed = {plain(token) for tokens in sentences for token in tokens}
        listed = load_entries([data / "dictionaries" / "fr-en.tsv"], "fr", "en")
        entries = [entry for entry in listed if plain(entry.source) in needed]
        directions = Aligner.train(bitext, "ibm2")[1]
        for name, (options, nulls) in THESIS_ROWS.items():
            chosen = replace(options, entries=entries)
            write_dictionary(folder, thesis_entries(bitext, parsed, chosen, directions))
            with LinkParser(folder, max_nulls=nulls, seconds=ceil(seconds)) as parser:
                add(name, partial(library_trees, parser, sentences, classes, seconds))
    print_table(
        f"Unlabelled PARSEVAL on {len(gold)} sentences, from {len(bitext):,} pairs. The library "
        f"has {seconds} s of processor time for a sentence. Speeds leave out tagging.",
        table,
    )
    print_table("The default, by length", by_length(compared[DEFAULT]))


if __name__ == "__main__":
    typer.run(main)
