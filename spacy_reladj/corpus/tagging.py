"""Tagging and counting a corpus in shards, wherever they are run."""

from collections.abc import Iterable, Iterator
from functools import lru_cache, partial
from itertools import chain, islice
from pathlib import Path
from threading import Lock

from spacy.language import Language

from ..files.documents.reading import read_documents
from ..parallel import Run, in_processes, on_cluster
from ..text.pipelines import BATCH_SIZE, best_pipeline, load_pipeline
from .counting import count_docs
from .counts import Counts

SHARD_LENGTH = 150_000  # characters; the same at any number of jobs, and so is the result
_ONE_AT_A_TIME = Lock()  # a Dask worker has threads, and a pipeline is not made for them


def count_corpus(path: Path, lang: str, model: str | None, run: Run) -> Counts:
    documents = read_documents(path, lang=lang, strict=run.strict)
    return count_texts((document.text for document in documents), str(path), lang, model, run)


def count_texts(texts: Iterable[str], name: str, lang: str, model: str | None, run: Run) -> Counts:
    model, shards = model or best_pipeline(lang), _shards(texts)
    work = partial(_count_shard, lang, model)
    if run.scheduler:
        parts = on_cluster(work, shards, run.scheduler, run.progress)
    else:
        work(["Warm up"])  # forked workers inherit the loaded pipeline and lexicon
        first = list(islice(shards, run.jobs))
        parts = in_processes(work, chain(first, shards), max(1, len(first)))
    run.progress.say(f"Tagging {name} with the pipeline '{model}'.")
    counts = Counts(lang)
    for part in run.progress.track(parts, f"Shards of {SHARD_LENGTH:,} characters"):
        counts.merge(part)
    return counts


def _shards(texts: Iterable[str]) -> Iterator[list[str]]:
    shard: list[str] = []
    length = 0
    for text in texts:
        shard.append(text)
        length += len(text)
        if length >= SHARD_LENGTH:
            yield shard
            shard, length = [], 0
    if shard:
        yield shard


@lru_cache(maxsize=1)
def _pipeline(lang: str, model: str) -> Language:
    return load_pipeline(lang, model)


def _count_shard(lang: str, model: str, texts: list[str]) -> Counts:
    with _ONE_AT_A_TIME:
        return count_docs(_pipeline(lang, model).pipe(texts, batch_size=BATCH_SIZE), lang)
