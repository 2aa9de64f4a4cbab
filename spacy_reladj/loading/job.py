"""A translator made from the user's files."""

from collections.abc import Sequence
from pathlib import Path

from ..files.dictionaries.decisions import read_decisions
from ..files.dictionaries.downloads import downloaded_entries
from ..files.dictionaries.reading import read_dictionaries
from ..lang import check_pair
from ..morphology.candidates import Correction
from ..morphology.stored import is_adjective_table, read_corrections
from ..parallel import Run
from ..records import Decision, Entry
from ..translation.translator import Translator, check_methods
from .corpora import Documents, check_corpus, corpus_of, linker_for, path_of

APPROVED_WEIGHT = 1000.0  # a reviewer outweighs the other entries for the same term


class Job:
    """Reads the small files at once, so that a mistake in one shows before any corpus is tagged."""

    def __init__(
        self,
        source: str,
        target: str,
        dictionaries: Sequence[Path],
        corrections: Sequence[Path],
        run: Run,
    ) -> None:
        check_pair(source, target)
        self.pair, self.run = (source, target), run
        self.entries, self.forbidden, reports = read_dictionaries(dictionaries, source, target)
        for report in reports:
            run.progress.say(report)
        self.general = downloaded_entries(source, target)
        if self.general:
            run.progress.say(f"Using the downloaded {source}-{target} dictionary.")
        self.corrections: list[Correction] = []
        self.decisions: list[Decision] = []
        for path in corrections:
            if is_adjective_table(path):
                self.corrections += read_corrections(path, source)
            else:
                self.decisions += read_decisions(path)

    def translator(
        self,
        corpora: tuple[Documents | None, Documents | None],
        models: tuple[str | None, str | None],
        methods: Sequence[str],
        association: str,
        similarity: str,
        top: int,
    ) -> Translator:
        methods = [methods] if isinstance(methods, str) else methods
        check_methods(methods, association, similarity, *(c is not None for c in corpora))
        for path in filter(None, (path_of(c) for c in corpora if c is not None)):
            check_corpus(path)
        ours, theirs = (
            None if given is None else corpus_of(given, lang, model, self.run)
            for given, lang, model in zip(corpora, self.pair, models, strict=True)
        )
        if ours and theirs:
            self.run.progress.say("Comparing the two corpora.")
        approved = [d for d in self.decisions if d.status != "rejected" and d.translation]
        return Translator(
            *self.pair,
            entries=[
                *(Entry(d.term, d.translation, "", APPROVED_WEIGHT) for d in approved),
                *self.entries,
            ],
            general_entries=self.general,
            source_corpus=ours.counts if ours else None,
            target_corpus=theirs.counts if theirs else None,
            linker=linker_for(self.pair[0], ours, self.corrections),
            methods=methods,
            association=association,
            similarity=similarity,
            top=top,
            jobs=self.run.jobs,
            forbidden=self.forbidden,
        )
