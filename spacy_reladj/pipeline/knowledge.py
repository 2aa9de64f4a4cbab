"""What a pipeline knows of adjectives beyond the defaults: learned lexicons and corrections."""

from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

from spacy.language import Language
from spacy.training import Example

from ..formats.lexicon import analyses_from_data, corrections_from_data, read_corrections
from ..lang import get_grammar
from ..morphology.candidates import Analysis, Correction
from ..morphology.linker import Linker, default_linker
from .stored import is_carried, record_carried


class Knowledge:
    """Shared by a pipeline's components, so that a corpus given to one serves them all."""

    def __init__(self, lang: str) -> None:
        self.lang = get_grammar(lang).code
        self.layers: dict[str, Layer] = {}
        self._linker: Linker | None = None

    def __getstate__(self) -> dict[str, Any]:
        return {**self.__dict__, "_linker": None}

    def changed(self) -> None:
        self._linker = None

    @property
    def linker(self) -> Linker:
        if self._linker is None:
            layers = [layer.loaded() for layer in self.layers.values()]
            known = {a.adjective: a for layer in layers for a in layer.analyses}
            corrections = [c for layer in layers for c in layer.corrections]
            self._linker = (
                Linker(self.lang, known=known, corrections=corrections)
                if known or corrections
                else default_linker(self.lang)
            )
        return self._linker


def knowledge_of(nlp: Language) -> Knowledge:
    shared = (getattr(pipe, "knowledge", None) for _, pipe in nlp.components)
    return next((k for k in shared if isinstance(k, Knowledge)), None) or Knowledge(nlp.lang or "")


class Layer:
    """One component's share of the knowledge. That component saves it."""

    def __init__(
        self, nlp: Language, name: str, *, corpus: str | None, corrections: str | None
    ) -> None:
        self.knowledge = knowledge_of(nlp)
        self.analyses: list[Analysis] = []
        self.corrections: list[Correction] = []
        self._unread = corpus, corrections
        if not is_carried(nlp, name, [corpus, corrections]):
            self.loaded()
        record_carried(nlp, name, [corpus, corrections])
        self.knowledge.layers[name] = self
        self.knowledge.changed()

    def loaded(self) -> "Layer":
        self.read(*self._unread)
        self._unread = None, None
        return self

    def read(self, corpus: str | Path | None, corrections: str | Path | None) -> None:
        if corpus:
            from ..corpus.loading import open_corpus

            self.analyses = open_corpus(Path(corpus), self.knowledge.lang).analyses
        if corrections:
            self.corrections = read_corrections(Path(corrections), self.knowledge.lang)
        self.knowledge.changed()

    def learn(self, get_examples: Callable[[], Iterable[Example]]) -> None:
        from ..corpus.counting import count_docs
        from ..corpus.learning import learn_lexicon

        counts = count_docs((example.reference for example in get_examples()), self.knowledge.lang)
        self.analyses = learn_lexicon(counts)
        self.knowledge.changed()

    def get_state(self) -> dict[str, Any]:
        self.loaded()
        return {"analyses": self.analyses, "corrections": self.corrections}

    def set_state(self, state: dict[str, Any]) -> None:
        self.analyses = analyses_from_data(state["analyses"])
        self.corrections = corrections_from_data(state["corrections"])
        self._unread = None, None
        self.knowledge.changed()
