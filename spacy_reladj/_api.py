"""The main jobs, each as one call. They do what the commands of the same purpose do."""

import os
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from . import records
from .corpus.termhood import ranked_terms
from .errors import ReladjError
from .files.glossaries.writing import write_glossary
from .files.html import template
from .glossary.building import DEFAULT_LIMIT, build_glossary
from .loading.corpora import Documents, FilePath, corpus_of, linker_for
from .loading.job import Job
from .morphology.stored import read_corrections
from .parallel import Run
from .progress import Progress
from .records import ExtractedTerm, GlossaryEntry
from .terms.term import pattern_of, text_of
from .translation.translator import Translator

Files = FilePath | Iterable[FilePath]
SHOWN_ENTRIES = 25


@dataclass(frozen=True, repr=False)
class Glossary(records.Glossary):
    """What `make_glossary` gives. A notebook shows its first entries as a table."""

    def save(self, path: FilePath) -> None:
        """Write a .tsv, .csv, .xlsx, .tbx or .html file, whole or not at all."""
        write_glossary(Path(path), self)

    def __iter__(self) -> Iterator[GlossaryEntry]:
        return iter(self.entries)

    def __len__(self) -> int:
        return len(self.entries)

    def __repr__(self) -> str:
        return f"<Glossary from '{self.source}' to '{self.target}', {len(self):,} entries>"

    def _repr_html_(self) -> str:
        return template("glossary.html").render(glossary=self, shown=self.entries[:SHOWN_ENTRIES])


def make_glossary(
    source_corpus: Documents,
    target_corpus: Documents,
    source: str = "en",
    target: str = "fr",
    *,
    dictionaries: Files = (),
    corrections: Files = (),
    limit: int = DEFAULT_LIMIT,
    min_frequency: int = 2,
    min_score: float = 0.0,
    top: int = 5,
    methods: Sequence[str] = (),
    association: str = "pmi",
    similarity: str = "cosine",
    model: str | None = None,
    target_model: str | None = None,
    jobs: int = 1,
    strict: bool = False,
    scheduler: str | None = None,
    progress: Progress | None = None,
) -> Glossary:
    """A bilingual glossary from two corpora on the same subject.

    source_corpus, target_corpus: The path of a document, of a folder of them, or of a folder that
        `reladj learn` wrote; or a list of texts or of Docs.
    source, target: Their languages.
    dictionaries: Your own dictionaries and termbases. A downloaded one is used too.
    corrections: Decisions from a review, or tables of adjectives.
    limit: How many of the best terms to translate.
    min_frequency, min_score: Leave out terms that are seen less often, or that score less.
    top: How many translations each entry has.
    methods, association, similarity: As for `Translator`.
    model, target_model: The spaCy pipelines that tag: packages, folders or "blank". By default,
        the best installed.
    jobs: Processes to use.
    strict: Stop at an unreadable file, and do not skip it with a warning.
    scheduler: The address of a Dask scheduler to tag and count on.
    progress: Is told what is being done.
    """
    _check_counts(limit=limit, min_frequency=min_frequency, top=top, jobs=jobs)
    if not 0 <= min_score <= 1:
        raise ReladjError(f"min_score must be from 0 to 1, not {min_score!r}.")
    if source_corpus is None or target_corpus is None:
        raise ReladjError("A glossary needs both a source corpus and a target corpus.")
    run = Run(progress or Progress(), jobs, scheduler, strict)
    job = Job(source, target, _paths(dictionaries), _paths(corrections), run)
    corpora, models = (source_corpus, target_corpus), (model, target_model)
    made = build_glossary(
        job.translator(corpora, models, methods, association, similarity, top),
        decisions=job.decisions,
        limit=limit,
        min_frequency=min_frequency,
        min_score=min_score,
        progress=run.progress,
        jobs=jobs,
    )
    return Glossary(made.source, made.target, made.entries, made.rejected)


def extract_terms(
    corpus: Documents,
    lang: str,
    *,
    min_frequency: int = 2,
    limit: int | None = None,
    corrections: FilePath | None = None,
    model: str | None = None,
    jobs: int = 1,
    strict: bool = False,
    progress: Progress | None = None,
) -> list[ExtractedTerm]:
    """A corpus's terms, best first, with their variants.

    `corrections` is a table of adjectives. The other arguments are those of `make_glossary`.
    """
    _check_counts(min_frequency=min_frequency, limit=1 if limit is None else limit, jobs=jobs)
    corrected = read_corrections(Path(corrections), lang) if corrections else []
    learned = corpus_of(corpus, lang, model, Run(progress or Progress(), jobs, strict=strict))
    groups = ranked_terms(learned.counts, linker_for(lang, learned, corrected), min_frequency)
    return [
        ExtractedTerm(
            text_of(group.term),
            pattern_of(group.term),
            group.frequency,
            group.termhood,
            group.key,
            tuple(group.variants),
            group.example,
        )
        for group in groups[:limit]
    ]


def load_translator(
    source: str,
    target: str,
    *,
    dictionaries: Files = (),
    corrections: Files = (),
    source_corpus: Documents | None = None,
    target_corpus: Documents | None = None,
    top: int = 5,
    methods: Sequence[str] = (),
    association: str = "pmi",
    similarity: str = "cosine",
    model: str | None = None,
    target_model: str | None = None,
    jobs: int = 1,
    strict: bool = False,
    progress: Progress | None = None,
) -> Translator:
    """A `Translator` made from files, as `reladj translate` makes it.

    The arguments are those of `make_glossary`.
    """
    _check_counts(top=top, jobs=jobs)
    run = Run(progress or Progress(), jobs, strict=strict)
    job = Job(source, target, _paths(dictionaries), _paths(corrections), run)
    corpora, models = (source_corpus, target_corpus), (model, target_model)
    return job.translator(corpora, models, methods, association, similarity, top)


def _paths(files: Files) -> list[Path]:
    return [Path(files)] if isinstance(files, str | os.PathLike) else list(map(Path, files))


def _check_counts(**counts: int) -> None:
    for name, count in counts.items():
        if not isinstance(count, int) or count < 1:
            raise ReladjError(f"{name} must be a whole number of at least 1, not {count!r}.")
