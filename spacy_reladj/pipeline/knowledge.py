"""What a pipeline knows of adjectives beyond the defaults: learned lexicons and corrections."""

from collections.abc import Callable, Iterable
from copy import copy
from functools import wraps
from pathlib import Path
from typing import Any

from spacy.language import Language
from spacy.training import Example

from ..lang import get_grammar
from ..morphology.candidates import Analysis, Correction
from ..morphology.linker import Linker, default_linker
from ..morphology.stored import analyses_from_data, corrections_from_data, read_corrections
from ._files import Files


class Knowledge:
    """A component's view of the layers that its pipeline holds at the moment.

    So a corpus given to one component serves them all, and goes when that component does.
    `own` is the component's layer, which counts even while the component is outside `nlp`.
    """

    def __init__(self, lang: str, nlp: Language | None = None, own: "Layer | None" = None) -> None:
        self.lang, self._nlp, self._own = get_grammar(lang).code, nlp, own
        self._built: tuple[list[object], Linker] | None = None

    def __getstate__(self) -> dict[str, Any]:
        return {**self.__dict__, "_built": None}

    def _views(self) -> dict[str, "Knowledge"]:
        components = self._nlp.components if self._nlp is not None else []
        views = {name: getattr(pipe, "knowledge", None) for name, pipe in components}
        found = {name: view for name, view in views.items() if isinstance(view, Knowledge)}
        return found if self in found.values() else {**found, "": self}

    @property
    def layers(self) -> dict[str, "Layer"]:
        """By component name, in the pipeline's order."""
        return {name: view._own for name, view in self._views().items() if view._own}

    def changed(self) -> None:
        for layer in self.layers.values():
            layer.revision = object()

    @property
    def linker(self) -> Linker:
        layers = [layer.loaded() for layer in self.layers.values()]
        revisions = [layer.revision for layer in layers]
        if not self._built or self._built[0] != revisions:
            built = (view._built for view in self._views().values())
            shared = next((b for b in built if b and b[0] == revisions), None)
            self._built = shared or (revisions, self._build(layers))
        return self._built[1]

    def _build(self, layers: list["Layer"]) -> Linker:
        known = {a.adjective: a for layer in layers for a in layer.analyses}
        corrections = [c for layer in layers for c in layer.corrections]
        if known or corrections:
            return Linker(self.lang, known=known, corrections=corrections)
        return default_linker(self.lang)


def knowledge_of(nlp: Language) -> Knowledge:
    return Knowledge(nlp.lang or "", nlp)


class Layer:
    """One component's share of the knowledge. That component saves it."""

    def __init__(
        self, nlp: Language, name: str, *, corpus: str | None, corrections: str | None
    ) -> None:
        self.knowledge = Knowledge(nlp.lang or "", nlp, self)
        self.analyses: list[Analysis] = []
        self.corrections: list[Correction] = []
        self.revision = object()
        self.files = Files(corpus=corpus, corrections=corrections)
        if not self.files.from_config:
            self.loaded()

    def loaded(self) -> "Layer":
        if unread := self.files.unread:
            paths = {option: path[0] for option in unread if (path := self.files.paths[option])}
            self.analyses = [] if "corpus" in unread else self.analyses
            self.corrections = [] if "corrections" in unread else self.corrections
            self.read(paths.get("corpus"), paths.get("corrections"))
            self.files.unread = frozenset()
        return self

    def read(self, corpus: str | Path | None, corrections: str | Path | None) -> None:
        if corpus:
            from ..loading.corpora import open_corpus

            self.analyses = open_corpus(Path(corpus), self.knowledge.lang).analyses
        if corrections:
            self.corrections = read_corrections(Path(corrections), self.knowledge.lang)
        self.revision = object()

    def learn(self, get_examples: Callable[[], Iterable[Example]]) -> None:
        from ..corpus.counting import count_docs
        from ..corpus.learning import learn_lexicon

        counts = count_docs((example.reference for example in get_examples()), self.knowledge.lang)
        self.analyses, self.revision = learn_lexicon(counts), object()

    def get_state(self) -> dict[str, Any]:
        self.loaded()
        return {"analyses": self.analyses, "corrections": self.corrections}

    def set_state(self, state: dict[str, Any]) -> None:
        self.analyses = analyses_from_data(state["analyses"])
        self.corrections = corrections_from_data(state["corrections"])
        self.files.unread, self.revision = frozenset(), object()


def _for_pipeline(pipe: Any, nlp: Language) -> Any:
    """A copy that shares the component's weights and data, and takes its knowledge from `nlp`."""
    lang, pipe = pipe.knowledge.lang, copy(pipe)
    layer = pipe.knowledge._own and copy(pipe.knowledge._own.loaded())
    pipe.knowledge = Knowledge(lang, nlp, layer)
    if layer:
        pipe.layer, layer.knowledge, layer.files = layer, pipe.knowledge, copy(layer.files)
    if hasattr(pipe, "files"):
        pipe.files = layer.files if layer else copy(pipe.files)
    return pipe


def _sourcing_a_copy(method: Any) -> Any:
    """`source=` puts one object in two pipelines, and a component is never told which calls it."""

    @wraps(method)
    def wrapper(self: Language, source_name: str, source: Language, *, name: str) -> Any:
        pipe, factory = method(self, source_name, source, name=name)
        if not isinstance(getattr(pipe, "knowledge", None), Knowledge):
            return pipe, factory
        sourced, pipe.name = _for_pipeline(pipe, self), source_name
        return sourced, factory

    return wrapper


Language.create_pipe_from_source = _sourcing_a_copy(Language.create_pipe_from_source)  # type: ignore[method-assign]
