"""The reladj_translator component."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from spacy.language import Language
from spacy.tokens import Doc

from ..corpus.counts import Counts
from ..corpus.stored import counts_from_data, counts_to_data
from ..errors import ReladjError
from ..files.dictionaries.downloads import downloaded_entries
from ..files.dictionaries.reading import read_dictionaries
from ..lang import check_pair, get_grammar
from ..records import Entry
from ..translation.ranking import Ranked
from ..translation.translator import Translator
from ._files import Files
from .extensions import mark_done, require, values_of
from .knowledge import knowledge_of
from .stored import Stored
from .terms import terms_of

_CARRIED_COUNTS = ("lemmas", "terms", "neighbours")
_CORPORA = ("source_corpus", "target_corpus")


class TermTranslator(Stored):
    """Proposes ranked translations for the spans of `doc.spans["reladj_terms"]`."""

    kind = "reladj_translator"

    def __init__(
        self,
        nlp: Language,
        name: str,
        *,
        target: str | None = None,
        dictionaries: Sequence[str] = (),
        source_corpus: str | None = None,
        target_corpus: str | None = None,
        top: int = 5,
    ) -> None:
        self.name, self.top, self.knowledge = name, top, knowledge_of(nlp)
        self.source = self.knowledge.lang
        self.target = target or get_grammar(self.source).default_target
        check_pair(self.source, self.target)
        if top < 1:
            raise ReladjError(f"{name}: top must be at least 1, not {top}.")
        self.entries: list[Entry] = []
        self.forbidden: list[Entry] = []
        self.reports: list[str] = []  # how many entries each dictionary gave
        self.corpora: list[Counts | None] = [None, None]
        self._translator: Translator | None = None
        self.files: Files = Files(
            dictionary=list(dictionaries), source_corpus=source_corpus, target_corpus=target_corpus
        )
        if not self.files.from_config:
            self._read_files()

    def _read_files(self) -> None:
        unread, paths = self.files.unread, self.files.paths
        if "dictionary" in unread:
            found = read_dictionaries(
                list(map(Path, paths["dictionary"])), self.source, self.target
            )
            self.entries, self.forbidden, self.reports = found
        self.corpora = [
            _counts(paths[option], lang) if option in unread else counts
            for option, lang, counts in zip(
                _CORPORA, (self.source, self.target), self.corpora, strict=True
            )
        ]
        self.files.unread = frozenset()

    def __getstate__(self) -> dict[str, Any]:
        return {**self.__dict__, "_translator": None}

    @property
    def translator(self) -> Translator:
        linker = self.knowledge.linker
        if self._translator is None or self._translator.linker is not linker:
            self._read_files()
            self._translator = Translator(
                self.source,
                self.target,
                entries=self.entries,
                general_entries=downloaded_entries(self.source, self.target),
                source_corpus=self.corpora[0],
                target_corpus=self.corpora[1],
                linker=linker,
                top=self.top,
                forbidden=self.forbidden,
            )
        return self._translator

    def __call__(self, doc: Doc) -> Doc:
        require(doc, self.name, "reladj_terms")
        self.set_annotations(doc, self.find(doc))
        return doc

    def find(self, doc: Doc) -> dict[tuple[int, int], Ranked]:
        """The translations of each term, by its character offsets."""
        translator = self.translator
        terms = terms_of(doc, translator.linker)
        return {where: translator.translations[term] for where, term in terms.items()}

    def set_annotations(self, doc: Doc, found: dict[tuple[int, int], Ranked]) -> None:
        for (start, end), translations in found.items():
            values_of(doc)["._.", "translations", start, end] = translations
        mark_done(doc, self.kind)

    def get_state(self) -> dict[str, Any]:
        self._read_files()
        corpora = [counts and counts_to_data(counts, _CARRIED_COUNTS) for counts in self.corpora]
        return {"entries": self.entries, "forbidden": self.forbidden, "corpora": corpora}

    def set_state(self, state: dict[str, Any]) -> None:
        self.entries = [Entry(*fields) for fields in state["entries"]]
        self.forbidden = [Entry(*fields) for fields in state.get("forbidden", ())]
        self.corpora = [data and counts_from_data(data) for data in state["corpora"]]
        self.files.unread, self._translator = frozenset(), None


def _counts(paths: list[str], lang: str) -> Counts | None:
    from ..loading.corpora import open_corpus

    return open_corpus(Path(paths[0]), lang).counts if paths else None
