"""A CORPUS argument: documents to tag and count, or a folder that `learn` has written."""

from collections.abc import Sequence
from functools import cached_property
from pathlib import Path

from ..errors import InputError
from ..formats.documents import corpus_files, read_documents
from ..formats.learned import learned_file, read_learned
from ..lang import get_grammar
from ..morphology.candidates import Analysis, Correction
from ..morphology.linker import Linker, default_linker
from ..progress import Progress
from ..text.pipelines import BATCH_SIZE, best_pipeline, load_pipeline
from .counting import count_docs
from .counts import Counts
from .learning import Settings, analyse_all, learn_lexicon


class Corpus:
    def __init__(self, counts: Counts, analyses: list[Analysis] | None = None) -> None:
        self.counts = counts
        if analyses is not None:
            self.analyses = analyses

    @cached_property
    def analyses(self) -> list[Analysis]:
        return learn_lexicon(self.counts)


def check_corpus(path: Path) -> None:
    """Fail now if there is nothing to read."""
    if not learned_file(path):
        corpus_files(path)


def open_corpus(
    path: Path, lang: str, *, model: str | None = None, progress: Progress | None = None
) -> Corpus:
    progress = progress or Progress()
    name = get_grammar(lang).name
    if file := learned_file(path):
        counts, analyses = read_learned(file)
        if counts.lang != lang:
            raise InputError(f"{path} was learned from '{counts.lang}' text, not from {name}.")
        return Corpus(counts, analyses)
    model = model or best_pipeline(lang)
    documents = read_documents(path)
    nlp = load_pipeline(lang, model)
    progress.say(f"Tagging {path} with the pipeline '{model}'.")
    texts = progress.track((document.text for document in documents), "Documents")
    return Corpus(count_docs(nlp.pipe(texts, batch_size=BATCH_SIZE), lang))


def merged_counts(
    paths: Sequence[Path], lang: str, *, model: str | None = None, progress: Progress | None = None
) -> Counts:
    counts = Counts(lang)
    for path in paths:
        counts.merge(open_corpus(path, lang, model=model, progress=progress).counts)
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
