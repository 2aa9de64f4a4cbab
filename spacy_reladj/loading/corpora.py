"""A CORPUS argument: documents to tag and count, or a folder that `learn` has written."""

import os
from collections.abc import Iterable, Sequence
from functools import cached_property
from pathlib import Path
from typing import Any

from spacy.tokens import Doc

from ..corpus.counts import Counts
from ..corpus.learned import learned_file, read_learned
from ..corpus.learning import Settings, analyse_all, learn_lexicon
from ..corpus.tagging import count_corpus, count_texts
from ..errors import InputError
from ..files.documents.reading import corpus_files, given_texts
from ..lang import get_grammar
from ..morphology.candidates import Analysis, Correction
from ..morphology.linker import Linker, default_linker
from ..parallel import Run

FilePath = str | os.PathLike[str]
Documents = FilePath | Iterable[str | Doc]
MAX_WORDS_IN_PATH = 20


class Corpus:
    """Counts, and the lexicon of their adjectives, which is learned when it is first needed."""

    def __init__(
        self, counts: Counts, analyses: list[Analysis] | None = None, jobs: int = 1
    ) -> None:
        self.counts, self._jobs = counts, jobs
        if analyses is not None:
            self.analyses = analyses

    @cached_property
    def analyses(self) -> list[Analysis]:
        return learn_lexicon(self.counts, jobs=self._jobs)


def check_corpus(path: Path) -> None:
    """Fail now if there is nothing to read."""
    if not learned_file(path):
        corpus_files(path)


def open_corpus(
    path: Path, lang: str, *, model: str | None = None, run: Run | None = None
) -> Corpus:
    name, run = get_grammar(lang).name, run or Run()
    if file := learned_file(path):
        counts, analyses = read_learned(file)
        if counts.lang != lang:
            raise InputError(f"{path} was learned from '{counts.lang}' text, not from {name}.")
        return Corpus(counts, analyses)
    return Corpus(count_corpus(path, lang, model, run), jobs=run.jobs)


def path_of(documents: Documents) -> Path | None:
    """None for texts that are given themselves."""
    if not isinstance(documents, str | os.PathLike):
        if not isinstance(documents, Iterable):
            found = type(documents).__name__
            raise InputError(f"A corpus must be a path or a list of texts, not a {found}.")
        return None
    if isinstance(documents, str) and len(documents.split()) > MAX_WORDS_IN_PATH:
        raise InputError("A string is read as a path. To give a text itself, put it in a list.")
    return Path(documents)


def corpus_of(documents: Documents, lang: str, model: str | None, run: Run) -> Corpus:
    if path := path_of(documents):
        return open_corpus(path, lang, model=model, run=run)
    name = f"the {get_grammar(lang).name} texts"
    items: Any = [documents] if isinstance(documents, Doc) else documents
    texts = given_texts(items, name, lang)
    return Corpus(count_texts(texts, name, lang, model, run), jobs=run.jobs)


def merged_counts(
    paths: Sequence[Path], lang: str, *, model: str | None = None, run: Run | None = None
) -> Counts:
    for path in paths:
        check_corpus(path)
    parts = (open_corpus(path, lang, model=model, run=run).counts for path in paths)
    counts = next(parts)
    for part in parts:
        counts.merge(part)
    return counts


def linker_for(
    lang: str,
    corpus: Corpus | None,
    corrections: Sequence[Correction] = (),
    settings: Settings | None = None,
    words: Sequence[str] = (),
) -> Linker:
    """A linker that knows a corpus's lexicon or, under other settings, `words` as they see them."""
    if settings is None or settings == Settings():
        analyses = corpus.analyses if corpus else []
    else:
        counts = corpus.counts if corpus else None
        lemmas = [
            *map(default_linker(lang).lemma_of, words),
            *(counts.adjectives if counts else ()),
        ]
        analyses = analyse_all(dict.fromkeys(lemmas), lang, counts, settings)
    return Linker(lang, known={a.adjective: a for a in analyses}, corrections=corrections)
