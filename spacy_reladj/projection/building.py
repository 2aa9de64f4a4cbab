"""From a raw bitext to a grammar folder."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ..alignment.aligner import Aligner
from ..alignment.encoding import Directions, SentencePair
from ..alignment.links import Alignment
from ..errors import InputError, UnknownMethodError
from ..files.documents.bitext import Bitext
from ..files.storage.atomic import check_writable
from ..progress import Progress
from ..records import Entry
from ..text.pipelines import best_pipeline, load_pipeline
from ..transfer._concepts import core_dictionary
from . import thesis
from .classes import spelling, tag_sentences
from .english import discard_linkages, parse_english
from .english_trees import content_tree
from .folder import write_dictionary
from .french_trees import with_commas, with_function_heads
from .grammar import Grammar, Sentence, estimate
from .library import LinkParser, Parsed
from .notation import write_notation
from .store import discard_grammar, save_grammar
from .transfer import Completer, project

DEFAULT = "default"
VARIANTS = (DEFAULT, *thesis.VARIANTS)
WORK = "english"  # the subfolder that lets an interrupted run resume


@dataclass(frozen=True)
class Options:
    """`model` tags French for the default. The fields after it are the thesis's."""

    variant: str = DEFAULT
    model: str | None = None
    n: int = 3
    both_directions: bool = False
    reverse_connectors: bool = False
    alignment: str = "ibm2"
    entries: Sequence[Entry] = ()  # French to English, for PE-main beside the concept lexicon


def project_grammar(
    bitext: Bitext,
    folder: Path,
    options: Options | None = None,
    *,
    jobs: int | None = None,
    progress: Progress | None = None,
    work: Path | None = None,
) -> None:
    """English linkages are kept in `work` if it is given, and else only until the end."""
    options, progress = options or Options(), progress or Progress()
    if options.variant not in VARIANTS:
        raise UnknownMethodError(
            f"There is no variant '{options.variant}'. Use: {', '.join(VARIANTS)}."
        )
    check_writable(folder / "4.0.dict")
    LinkParser().close()  # a missing library is reported before any work starts
    parsed: list[Parsed | None] = []
    if not options.variant.startswith("PE"):
        parsed = parse_english(bitext.first, work or folder / WORK, jobs=jobs, progress=progress)
        progress.say(f"{sum(map(bool, parsed)):,} of {len(bitext):,} English sentences link.")
    pairs = list(bitext)
    if options.variant == DEFAULT:
        progress.say("Aligning the words.")
        links = Aligner.train(pairs, threads=jobs)[1].alignment()
        model = options.model or best_pipeline("fr")
        write_default(default_grammar(pairs, parsed, links, model, progress), folder)
    else:
        entries = thesis_entries(pairs, parsed, options)
        discard_grammar(folder)
        write_dictionary(folder, entries)
        save_grammar(folder, options.variant, None)
    discard_linkages(folder / WORK)


def write_default(grammar: Grammar, folder: Path) -> None:
    discard_grammar(folder)
    write_notation(grammar, folder)
    save_grammar(folder, DEFAULT, grammar)


def default_grammar(
    pairs: Sequence[SentencePair],
    parsed: Sequence[Parsed | None],
    links: Alignment,
    model: str,
    progress: Progress,
) -> Grammar:
    usable = [(n, english) for n, english in enumerate(parsed) if english and links[n]]
    progress.say(f"Tagging French with the pipeline '{model}'.")
    tagged = tag_sentences(load_pipeline("fr", model), (pairs[n][1] for n, _ in usable))
    partials = []
    vocabulary: list[tuple[str, str]] = []
    for (n, english), classes in zip(
        usable, progress.track(tagged, "Projecting", len(usable)), strict=True
    ):
        first, second = pairs[n]
        vocabulary += zip(map(spelling, second), classes, strict=True)
        if partial := project(
            content_tree(english.linkage.links, len(first)), links[n], second, classes
        ):
            partials.append(partial)
    if not partials:
        raise InputError(
            "No pair could be projected. Is the first file English, and the second French?"
        )
    completer = Completer(partials)
    sentences = [
        Sentence(
            p.words,
            p.classes,
            with_commas(with_function_heads(completer.complete(p), p.classes), p.classes),
        )
        for p in partials
    ]
    progress.say(f"{len(sentences):,} French sentences have projected links.")
    return estimate(sentences, vocabulary)


def thesis_entries(
    pairs: Sequence[SentencePair],
    parsed: Sequence[Parsed | None],
    options: Options,
    directions: Directions | None = None,
) -> dict[str, str]:
    translations = defaultdict(list, {mark: [mark] for mark in ".,;:?!"})
    for entry in (*core_dictionary("fr", "en"), *options.entries):
        translations[entry.source].append(entry.target)
    return thesis.project(
        options.variant,
        pairs,
        parsed,
        n=options.n,
        both_directions=options.both_directions,
        reverse_connectors=options.reverse_connectors,
        model=options.alignment,
        directions=directions,
        entries=translations,
    )
