"""A group of term spans that stays on its text when tokens are merged or split later."""

from collections.abc import Iterator
from typing import Any

from spacy.tokens import Doc, Span, SpanGroup

_ATTRIBUTES = ("term_key", "paraphrases", "translations")


class AnchoredSpans(SpanGroup):
    """spaCy keeps a span's token indices through retokenization, which shifts it silently.

    Its character offsets stay right, so this group rebuilds its spans from them when the Doc's
    length has changed.
    """

    def __init__(self, doc: Doc, **arguments: Any) -> None:
        super().__init__(doc, **arguments)
        self._tokens = len(doc)

    def __getitem__(self, i: int) -> Span:
        self._realign()
        return super().__getitem__(i)

    def __iter__(self) -> Iterator[Span]:
        self._realign()
        return super().__iter__()  # type: ignore[no-any-return, misc]

    def to_bytes(self) -> bytes:
        self._realign()
        return super().to_bytes()

    def copy(self, doc: Doc | None = None) -> SpanGroup:
        self._realign()
        return super().copy(doc)

    def _realign(self) -> None:
        doc = self.doc
        if len(doc) == self._tokens:
            return
        self._tokens = len(doc)
        for i in range(len(self)):
            old = super().__getitem__(i)
            start, end = old.start_char, old.end_char
            new = self[i] = doc.char_span(start, end, old.label, alignment_mode="expand")
            for name in _ATTRIBUTES:
                if (value := doc.user_data.get(("._.", name, start, end))) is not None:
                    doc.user_data.setdefault(("._.", name, new.start_char, new.end_char), value)
