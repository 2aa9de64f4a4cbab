"""Scoring reladj_tagger against annotated Docs."""

from collections.abc import Callable, Iterable
from typing import Any

from spacy.scorer import PRFScore
from spacy.tokens import Doc
from spacy.training import Example

from ..text.docs import words_of
from .extensions import values_of

GOLD_SPANS_KEY = "reladj"


def gold_offsets(doc: Doc) -> set[int] | None:
    """The characters of a reference Doc's relational adjectives; None if it is not annotated.

    They are the spans of `doc.spans["reladj"]` or else the tokens with `is_reladj` set.
    """
    if GOLD_SPANS_KEY in doc.spans:
        ranges = [(span.start_char, span.end_char) for span in doc.spans[GOLD_SPANS_KEY]]
    elif any(("._.", "is_reladj", token.idx, None) in values_of(doc) for token in doc):
        ranges = [(token.idx, token.idx + len(token)) for token in doc if token._.is_reladj]
    else:
        return None
    return {offset for start, end in ranges for offset in range(start, end)}


def score_tagger(examples: Iterable[Example], **_: Any) -> dict[str, Any]:
    """Precision, recall and F of the relational class. A split compound counts once."""
    score, annotated = PRFScore(), False
    for example in examples:
        if (gold := gold_offsets(example.reference)) is not None:
            annotated = True
            last_tokens = [example.predicted[end - 1] for end in words_of(example.predicted).ends]
            score.score_set(
                {token.i for token in last_tokens if token._.is_reladj},
                {token.i for token in last_tokens if token.idx in gold},
            )
    figures = {"reladj_p": score.precision, "reladj_r": score.recall, "reladj_f": score.fscore}
    return figures if annotated else dict.fromkeys(figures)


def make_tagger_scorer() -> Callable[..., dict[str, Any]]:
    return score_tagger
