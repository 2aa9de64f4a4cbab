"""The reladj_linker component."""

from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

from spacy.language import Language
from spacy.tokens import Doc
from spacy.training import Example

from ..lang import tags
from ..morphology.candidates import Analysis
from ..text.docs import read_doc, words_of
from .extensions import mark_done, values_of
from .knowledge import Layer
from .stored import Stored

_NONE = Analysis("", 0.0, None, ())


class BaseNounLinker(Stored):
    """Gives each denominal adjective its base noun. `threshold` replaces the default one."""

    kind = "reladj_linker"

    def __init__(self, name: str, *, layer: Layer, threshold: float | None = None) -> None:
        self.name, self.threshold = name, threshold
        self.layer, self.knowledge, self.files = layer, layer.knowledge, layer.files

    def __call__(self, doc: Doc) -> Doc:
        self.set_annotations(doc, self.find(doc))
        return doc

    def find(self, doc: Doc) -> list[tuple[int, Analysis]]:
        """The analysis of each token that is, or is part of, an adjective."""
        words, linker = words_of(doc), self.knowledge.linker
        return [
            (token, linker.analyses[words.lemma(i)])
            for i in words.adjectives()
            if words.classes[i] == tags.ADJECTIVE or words.lemma(i) in linker.corrections
            for token in range(words.starts[i], words.ends[i])
        ]

    def set_annotations(self, doc: Doc, found: list[tuple[int, Analysis]]) -> None:
        offsets, data = read_doc(doc).starts, values_of(doc)
        # Doc.to_json rejects an attribute that no token has, so the first token always does.
        for token, (_, _, base, candidates) in [(0, _NONE), *found] if offsets else ():
            if self.threshold is not None:
                base = next((c for c in candidates[:1] if c.score >= self.threshold), None)
            offset = offsets[token]
            data["._.", "base_noun", offset, None] = base and base.noun
            data["._.", "reladj_prefix", offset, None] = base and base.prefix
            data["._.", "base_candidates", offset, None] = tuple(map(tuple, candidates))
        mark_done(doc, self.kind)

    def adjectives_of(self, noun: str) -> list[str]:
        """The noun's relational adjectives, the most usual first: foie gives hépatique."""
        return list(self.knowledge.linker.adjectives_of_word(noun))

    def initialize(
        self,
        get_examples: Callable[[], Iterable[Example]] | None = None,
        *,
        nlp: Language | None = None,
        corpus: str | Path | None = None,
        corrections: str | Path | None = None,
    ) -> None:
        """Learn from `corpus` or, if the pipeline has none, from the examples' texts."""
        self.layer.loaded().read(corpus, corrections)
        if get_examples and not any(
            layer.loaded().analyses for layer in self.knowledge.layers.values()
        ):
            self.layer.learn(get_examples)

    def _read_files(self) -> None:
        self.layer.loaded()

    def get_state(self) -> dict[str, Any]:
        return self.layer.get_state()

    def set_state(self, state: dict[str, Any]) -> None:
        self.layer.set_state(state)
