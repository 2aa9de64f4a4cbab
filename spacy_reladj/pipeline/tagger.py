"""The reladj_tagger component."""

from collections.abc import Callable, Iterable
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np
from spacy.language import Language
from spacy.pipeline import TrainablePipe
from spacy.tokens import Doc
from spacy.training import Example, validate_examples
from spacy.vocab import Vocab
from thinc.api import Model, Optimizer

from ..errors import ReladjError
from ..files.storage.versioned import plain_data
from ..lang import get_lexicon
from ..models.network import Floats, Inputs, Row, encode, features_of, initialize, logits, sigmoid
from ..models.weights import load_network
from ..morphology.occurrences import FEATURES, Occurrence, occurrences
from ..text.docs import read_doc, words_of
from .extensions import mark_done, values_of
from .knowledge import Layer
from .scoring import gold_offsets
from .stored import Stored

Verdicts = list[tuple[int, float]]  # word index and score


@cache
def _default_network(lang: str) -> Model[Inputs, Any]:
    return load_network(get_lexicon(lang).folder / "weights" / "tagger.bin")


class RelationalTagger(Stored, TrainablePipe):
    """Decides whether each occurrence of an adjective is relational.

    The network corrects the word's out-of-context logit. It starts from the shipped weights, so
    the component works untrained, and training adapts it.
    """

    kind = "reladj_tagger"

    def __init__(
        self,
        vocab: Vocab,
        model: Model[Inputs, Any],
        name: str = "reladj_tagger",
        *,
        layer: Layer,
        threshold: float = 0.5,
        scorer: Callable[..., dict[str, Any]] | None = None,
    ) -> None:
        self.vocab, self.model, self.name, self.scorer = vocab, model, name, scorer
        self.cfg = {"threshold": threshold}
        self.layer, self.knowledge, self.files = layer, layer.knowledge, layer.files
        default = _default_network(self.knowledge.lang)
        ours, theirs = model.get_ref("embed"), default.get_ref("embed")
        if all(ours.get_dim(name) == theirs.get_dim(name) for name in ("nO", "nV")):
            self._load_weights(default.to_bytes())

    def _load_weights(self, data: bytes) -> None:
        attrs = self.model.get_ref("embed").attrs
        dropout = attrs["clue_dropout"]  # a training setting, which the config decides
        self.model.from_bytes(data)
        attrs["clue_dropout"] = dropout

    def _occurrences(self, doc: Doc) -> list[Occurrence]:
        return occurrences(words_of(doc), self.knowledge.linker)

    def predict(self, docs: Iterable[Doc]) -> list[Verdicts]:
        if not features_of(self.model):
            raise ReladjError(
                f"{self.name} has a model of its own shape and no weights for it. "
                "Train it, or call nlp.initialize()."
            )
        return [self._predict(doc) for doc in docs]

    def _predict(self, doc: Doc) -> Verdicts:
        found = self._occurrences(doc)
        scores = sigmoid(logits(self.model, [o.row for o in found]) + _priors(found))
        verdicts = []
        for occurrence, score in zip(found, scores.astype(float).round(3).tolist(), strict=True):
            verdicts.append(
                (occurrence.word, score if occurrence.fixed is None else occurrence.fixed)
            )
        return verdicts

    def set_annotations(self, docs: Iterable[Doc], verdicts: Iterable[Verdicts]) -> None:
        threshold = self.cfg["threshold"]
        for doc, scores in zip(docs, verdicts, strict=True):
            (words, offsets, _), data = read_doc(doc), values_of(doc)
            # Doc.to_json rejects an attribute that no token has, so the first token always does.
            data["._.", "is_reladj", 0, None], data["._.", "reladj_score", 0, None] = False, 0.0
            for word, score in scores:
                for offset in offsets[words.starts[word] : words.ends[word]]:
                    data["._.", "is_reladj", offset, None] = score >= threshold
                    data["._.", "reladj_score", offset, None] = score
            if not offsets:
                del data["._.", "is_reladj", 0, None], data["._.", "reladj_score", 0, None]
            mark_done(doc, self.kind)

    def initialize(
        self,
        get_examples: Callable[[], Iterable[Example]],
        *,
        nlp: Language | None = None,
        corpus: str | Path | None = None,
        corrections: str | Path | None = None,
        pretrained: bool = True,
    ) -> None:
        """Keep the shipped weights, unless `pretrained` is off or the model has another shape."""
        self.layer.loaded().read(corpus, corrections)
        if not pretrained or not features_of(self.model):
            initialize(self.model, [Row(dict.fromkeys(FEATURES, 0.0), ("",))])

    def update(
        self,
        examples: Iterable[Example],
        *,
        drop: float = 0.0,
        sgd: Optimizer | None = None,
        losses: dict[str, float] | None = None,
    ) -> dict[str, float]:
        losses = {} if losses is None else losses
        losses.setdefault(self.name, 0.0)
        examples = list(examples)
        validate_examples(examples, "RelationalTagger.update")
        found, truths = self._labelled(examples)
        if found:
            inputs = encode([o.row for o in found], features_of(self.model))
            output, backprop = self.model.begin_update(inputs)
            scores = sigmoid(self.model.ops.to_numpy(output)[:, 0] + _priors(found))
            loss, gradient = _loss(scores, truths)
            backprop(self.model.ops.xp.asarray(gradient))
            if sgd is not None:
                self.finish_update(sgd)
            losses[self.name] += loss
        return losses

    def get_loss(
        self, examples: Iterable[Example], scores: Iterable[Verdicts]
    ) -> tuple[float, Floats]:
        """The loss of what `predict` gave, and its gradient: a row for each labelled adjective."""
        examples, predicted = list(examples), []
        validate_examples(examples, "RelationalTagger.get_loss")
        for example, verdicts in zip(examples, scores, strict=True):
            if gold_offsets(example.reference) is not None:
                predicted += [score for _, score in verdicts]
        return _loss(np.array(predicted, dtype=np.float32), self._labelled(examples)[1])

    def _labelled(self, examples: list[Example]) -> tuple[list[Occurrence], Floats]:
        found, truths = [], []
        for example in examples:
            if (gold := gold_offsets(example.reference)) is not None:
                doc = example.predicted
                ends = words_of(doc).ends
                for occurrence in self._occurrences(doc):
                    found.append(occurrence)
                    truths.append(doc[ends[occurrence.word] - 1].idx in gold)
        return found, np.array(truths, dtype=np.float32)

    def _read_files(self) -> None:
        self.layer.loaded()

    def get_state(self) -> dict[str, Any]:
        return {**self.layer.get_state(), "weights": self.model.to_bytes()}

    def set_state(self, state: dict[str, Any]) -> None:
        self.layer.set_state(state)
        plain_data(state["weights"])  # refuses what would exhaust memory in Thinc's reader
        self._load_weights(state["weights"])


def _loss(scores: Floats, truths: Floats) -> tuple[float, Floats]:
    errors = scores - truths
    return float((errors**2).sum()), errors[:, None] / max(len(errors), 1)


def _priors(found: list[Occurrence]) -> Floats:
    return np.array([occurrence.prior for occurrence in found], dtype=np.float32)
