"""The attributes of Doc, Token and Span.

Values are kept as plain data under spaCy's own keys, so that DocBin, `Doc.to_json` and worker
processes carry them. Getters give them their types back. Importing this module registers every
name that is free, so it is imported only once the package is in use.
"""

import warnings
from collections.abc import Callable
from functools import partial
from typing import Any

from spacy.tokens import Doc, Span, Token

from ..errors import InputError, MissingComponentError, ReladjWarning
from ..morphology.candidates import BaseCandidate
from ..text.links import get_links, set_links
from ..translation.candidates import Translation
from ._standby import OWN_NAMES, SPANS_KEY, STATE_KEY

DOC_FORMAT_VERSION = 1
# What each component leaves on the first token, which `Doc.from_docs` keeps as it drops the state.
_FIRST_VALUES = {"reladj_tagger": "is_reladj", "reladj_linker": "reladj_prefix"}


def values_of(doc: Doc) -> dict[Any, Any]:
    """Where spaCy keeps extension values, by ("._.", name, start, end) in characters."""
    return doc.user_data


def _key(name: str, item: Token | Span) -> tuple[str, str, int, int | None]:
    if isinstance(item, Token):
        return "._.", name, item.idx, None
    return "._.", name, item.start_char, item.end_char


def _get(name: str, default: Any, item: Token | Span) -> Any:
    return values_of(item.doc).get(_key(name, item), default)


def _set(name: str, item: Token | Span, value: Any) -> None:
    values_of(item.doc)[_key(name, item)] = value


def _get_list(name: str, make: Callable[[Any], Any], item: Token | Span) -> list[Any]:
    return [make(value) for value in _get(name, (), item)]


def _set_list(name: str, item: Token | Span, values: Any) -> None:
    _set(name, item, tuple(v if isinstance(v, str) else tuple(v) for v in values))


def _record(kind: Callable[..., Any], fields: Any) -> Any:
    return kind(*fields)


def _value(name: str, default: Any = None) -> dict[str, Any]:
    return {"getter": partial(_get, name, default), "setter": partial(_set, name)}


def _values(name: str, make: Callable[[Any], Any]) -> dict[str, Any]:
    return {"getter": partial(_get_list, name, make), "setter": partial(_set_list, name)}


_ATTRIBUTES: dict[str, tuple[Any, dict[str, Any]]] = {
    "is_reladj": (Token, _value("is_reladj", False)),
    "reladj_score": (Token, _value("reladj_score", 0.0)),
    "base_noun": (Token, _value("base_noun")),
    "reladj_prefix": (Token, _value("reladj_prefix")),
    "base_candidates": (Token, _values("base_candidates", partial(_record, BaseCandidate))),
    "term_key": (Span, _value("term_key")),
    "paraphrases": (Span, _values("paraphrases", str)),
    "translations": (Span, _values("translations", partial(_record, Translation))),
    "links": (Doc, {"getter": get_links, "setter": set_links}),
    "reladj_state": (Doc, {"default": None}),
}


def _is_taken(name: str) -> bool:
    owner = _ATTRIBUTES[name][0]
    if name in OWN_NAMES or not owner.has_extension(name):
        return False
    getter = owner.get_extension(name)[2]
    return getattr(getter, "func", getter) not in (_get, _get_list, get_links)


def register(*names: str) -> None:
    """Take these names over, as a component does with those that it sets."""
    for name in names:
        owner, arguments = _ATTRIBUTES[name]
        if _is_taken(name):
            warnings.warn(
                f"{owner.__name__}._.{name} was registered by other code, and now holds "
                "spacy-reladj's values.",
                ReladjWarning,
                stacklevel=2,
            )
        owner.set_extension(name, force=True, **arguments)


def _register_free_names() -> None:
    register(*(name for name in _ATTRIBUTES if not _is_taken(name)))


_register_free_names()


def mark_done(doc: Doc, factory: str) -> None:
    done = [name for name in _components(doc) if name != factory]
    values_of(doc)[STATE_KEY] = {"version": DOC_FORMAT_VERSION, "components": [*done, factory]}


def require(doc: Doc, factory: str, *earlier: str) -> None:
    done = _components(doc)
    if missing := [name for name in earlier if name not in done]:
        calls = " and ".join(f'nlp.add_pipe("{name}", before="{factory}")' for name in missing)
        raise MissingComponentError(
            f"{factory} needs {' and '.join(missing)} earlier in the pipeline. Call {calls}."
        )


def _components(doc: Doc) -> list[str]:
    values = values_of(doc)
    if not (state := values.get(STATE_KEY)):
        found = [c for c, name in _FIRST_VALUES.items() if ("._.", name, 0, None) in values]
        return found + ["reladj_terms"] * (SPANS_KEY in doc.spans)
    if state["version"] > DOC_FORMAT_VERSION:
        raise InputError("This Doc was annotated by a newer spacy-reladj. Upgrade the package.")
    return list(state["components"])
