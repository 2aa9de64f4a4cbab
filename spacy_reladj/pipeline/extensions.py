"""The attributes of Doc, Token and Span.

Values are kept as plain data under spaCy's own keys, so that DocBin, `Doc.to_json` and worker
processes carry them. Getters give them their types back.
"""

from collections.abc import Callable
from functools import partial
from typing import Any

from spacy.tokens import Doc, Span, Token

from ..errors import InputError, MissingComponentError
from ..morphology.candidates import BaseCandidate
from ..text.links import get_links, set_links
from ..translation.candidates import Translation

DOC_FORMAT_VERSION = 1
SPANS_KEY = "reladj_terms"
_STATE = ("._.", "reladj_state", None, None)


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


def _register(owner: Any, name: str, default: Any = None) -> None:
    getter, setter = partial(_get, name, default), partial(_set, name)
    owner.set_extension(name, getter=getter, setter=setter, force=True)


def _register_list(owner: Any, name: str, make: Callable[[Any], Any]) -> None:
    getter, setter = partial(_get_list, name, make), partial(_set_list, name)
    owner.set_extension(name, getter=getter, setter=setter, force=True)


_register(Token, "is_reladj", False)
_register(Token, "reladj_score", 0.0)
_register(Token, "base_noun")
_register(Token, "reladj_prefix")
_register_list(Token, "base_candidates", partial(_record, BaseCandidate))
_register(Span, "term_key")
_register_list(Span, "paraphrases", str)
_register_list(Span, "translations", partial(_record, Translation))
Doc.set_extension("links", getter=get_links, setter=set_links, force=True)
Doc.set_extension("reladj_state", default=None, force=True)


def mark_done(doc: Doc, factory: str) -> None:
    done = [name for name in _components(doc) if name != factory]
    values_of(doc)[_STATE] = {"version": DOC_FORMAT_VERSION, "components": [*done, factory]}


def require(doc: Doc, factory: str, *earlier: str) -> None:
    done = _components(doc)
    if missing := [name for name in earlier if name not in done]:
        calls = " and ".join(f'nlp.add_pipe("{name}", before="{factory}")' for name in missing)
        raise MissingComponentError(
            f"{factory} needs {' and '.join(missing)} earlier in the pipeline. Call {calls}."
        )


def _components(doc: Doc) -> list[str]:
    state = values_of(doc).get(_STATE) or {"version": DOC_FORMAT_VERSION, "components": ()}
    if state["version"] > DOC_FORMAT_VERSION:
        raise InputError("This Doc was annotated by a newer spacy-reladj. Upgrade the package.")
    return list(state["components"])
