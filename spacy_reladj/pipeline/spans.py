"""A group of term spans that stays on its text when tokens are merged or split later."""

from collections.abc import Iterator
from typing import Any

from spacy.tokens import Doc, Span, SpanGroup

from .extensions import values_of

_ATTRIBUTES = ("term_key", "paraphrases", "translations")


class AnchoredSpans(SpanGroup):
    """spaCy keeps a span's token indices through retokenization, which shifts it silently.

    Its character offsets stay right, so this group rebuilds its spans from them when the Doc's
    length has changed.
    """

    def __init__(self, doc: Doc, **arguments: Any) -> None:
        super().__init__(doc, **arguments)
        self._tokens = len(doc)
        self._made = len(doc), len(self)

    @property
    def untouched(self) -> bool:
        """Whether the group still holds just the spans that it was made with."""
        return self._made == (len(self.doc), len(self))

    def __setitem__(self, i: int, span: Span) -> None:
        self._made = -1, -1
        super().__setitem__(i, span)  # type: ignore[misc]  # missing from spaCy's stubs

    def __delitem__(self, i: int) -> None:
        self._made = -1, -1
        super().__delitem__(i)  # type: ignore[misc]

    def __getitem__(self, i: int) -> Span:
        self._realign()
        return super().__getitem__(i)

    def __iter__(self) -> Iterator[Span]:
        self._realign()
        return super().__iter__()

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
            new = doc.char_span(start, end, old.label, alignment_mode="expand")
            assert new is not None
            self[i] = new
            for name in _ATTRIBUTES:
                if (value := values_of(doc).get(("._.", name, start, end))) is not None:
                    values_of(doc).setdefault(("._.", name, new.start_char, new.end_char), value)
