"""A group of term spans that stays on its text when tokens are merged or split later."""

from collections.abc import Iterator
from typing import Any

from spacy.tokens import Doc, Span, SpanGroup

_ATTRIBUTES = ("term_key", "paraphrases", "translations")
_CHANGED = -1, -1


class AnchoredSpans(SpanGroup):
    """spaCy keeps a span's token indices through retokenization, which shifts it silently.

    Its character offsets stay right, so this group rebuilds from them any span that has moved.
    """

    def __init__(self, doc: Doc, **arguments: Any) -> None:
        super().__init__(doc, **arguments)
        self._made = len(doc), len(self)

    @property
    def untouched(self) -> bool:
        """Whether the group still holds just the spans that it was made with."""
        return self._made == (len(self.doc), len(self))

    def __setitem__(self, i: int, span: Span) -> None:
        self._made = _CHANGED
        super().__setitem__(i, span)  # type: ignore[misc]  # missing from spaCy's stubs

    def __delitem__(self, i: int) -> None:
        self._made = _CHANGED
        super().__delitem__(i)  # type: ignore[misc]

    def __getitem__(self, i: int) -> Span:
        span, doc = super().__getitem__(i), self.doc
        start, end = span.start_char, span.end_char
        if start == end or (span.end <= len(doc) and _covers(doc[span.start : span.end], span)):
            return span
        moved = doc.char_span(
            start, end, span.label, span.kb_id, alignment_mode="expand", span_id=span.id
        )
        assert moved is not None
        self[i] = moved
        values: dict[Any, Any] = doc.user_data
        for name in _ATTRIBUTES:
            if (value := values.get(("._.", name, start, end))) is not None:
                values.setdefault(("._.", name, moved.start_char, moved.end_char), value)
        return moved

    def __iter__(self) -> Iterator[Span]:
        return map(self.__getitem__, range(len(self)))

    def to_bytes(self) -> bytes:
        self._realign()
        return super().to_bytes()

    def copy(self, doc: Doc | None = None) -> SpanGroup:
        self._realign()
        return super().copy(doc)

    def _realign(self) -> None:
        list(self)


def _covers(tokens: Span, span: Span) -> bool:
    return tokens.start_char == span.start_char and tokens.end_char == span.end_char


def anchored(group: SpanGroup) -> AnchoredSpans:
    """spaCy makes a plain group when it restores, copies or joins Docs."""
    if isinstance(group, AnchoredSpans):
        return group
    found = AnchoredSpans(group.doc, name=group.name, attrs=group.attrs, spans=list(group))
    found._made = _CHANGED
    return found
