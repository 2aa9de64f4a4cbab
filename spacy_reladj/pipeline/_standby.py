"""What runs for everyone who has the package installed: noticing that it has come into use.

Names such as `links` belong to other people's code until a component is made, or a Doc that one
annotated is opened. spaCy announces no such Doc, so two of its methods are wrapped. Each acts
only on our own data.
"""

from functools import partial, wraps
from importlib import import_module
from typing import Any

from spacy.tokens import Doc, Token
from spacy.tokens._dict_proxies import SpanGroups
from spacy.tokens.underscore import Underscore

SPANS_KEY = "reladj_terms"
STATE_KEY = ("._.", "reladj_state", None, None)
# No other code has these names, so they are there from the start, to mark training data with.
OWN_NAMES: dict[str, Any] = {
    "is_reladj": Token,
    "reladj_score": Token,
    "reladj_prefix": Token,
    "reladj_state": Doc,
}
# `Doc.from_docs` drops the state, but the first token has a value from the tagger and the linker.
_MARKS = (STATE_KEY, ("._.", "is_reladj", 0, None), ("._.", "reladj_prefix", 0, None))


def _wake() -> None:
    import_module(f"{__package__}.extensions")._register_free_names()


def _get_awake(name: str, item: Doc | Token) -> Any:
    _wake()
    return item._.get(name)


def _set_awake(name: str, item: Doc | Token, value: Any) -> None:
    _wake()
    item._.set(name, value)


def _waking_for_our_docs(method: Any) -> Any:
    @wraps(method)
    def wrapper(self: Underscore, name: str, *value: Any) -> Any:
        if name not in self._extensions and any(mark in self._doc.user_data for mark in _MARKS):
            _wake()
        return method(self, name, *value)

    return wrapper


def _anchoring_our_spans(method: Any) -> Any:
    @wraps(method)
    def wrapper(self: SpanGroups, key: str, value: Any) -> None:
        method(self, key, value)
        if key == SPANS_KEY:
            from .spans import anchored

            method(self, key, anchored(self[key]))

    return wrapper


for _name, _owner in OWN_NAMES.items():
    _accessors = {"getter": partial(_get_awake, _name), "setter": partial(_set_awake, _name)}
    _owner.set_extension(_name, force=True, **_accessors)
for _method in ("__getattr__", "__setattr__", "has"):
    setattr(Underscore, _method, _waking_for_our_docs(getattr(Underscore, _method)))
SpanGroups.__setitem__ = _anchoring_our_spans(SpanGroups.__setitem__)  # type: ignore[method-assign]
