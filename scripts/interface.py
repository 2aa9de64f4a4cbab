"""Describe the public interface as JSON, for tests/test_released_interface.py to hold us to.

At a release: python scripts/interface.py > tests/released/COMMIT.json
"""

import inspect
import json
import pkgutil
from collections.abc import Iterator
from enum import EnumMeta
from functools import cached_property
from importlib import import_module
from types import ModuleType
from typing import Any, cast, get_args, get_type_hints

import typer.main
from spacy.language import Language

import spacy_reladj
from spacy_reladj.cli import app

REQUIRED = "<required>"
_PLAIN = (str, int, float, bool, type(None))
_SPECIAL_METHODS = ("__call__", "__iter__", "__len__", "__getitem__", "__enter__")


def parameters(function: Any) -> list[str] | None:
    """Each as "KIND name=default". A default that is not plain data is written "..."."""
    if isinstance(function, EnumMeta):  # its signature is Python's, and changes with it
        return None
    try:
        found = inspect.signature(function).parameters.values()
    except ValueError:  # the constructor of an exception, for one
        return None
    return [f"{p.kind.name} {p.name}={_default(p.default)}" for p in found]


def _default(value: object) -> str:
    if value is inspect.Parameter.empty:
        return REQUIRED
    return repr(value) if type(value) in _PLAIN else "..."


def _members(owner: type) -> Iterator[tuple[str, Any]]:
    ours = [base for base in owner.__mro__ if base.__module__.startswith(spacy_reladj.__name__)]
    for name in sorted({name for base in ours for name in vars(base)}):
        if not name.startswith("_") or name in _SPECIAL_METHODS:
            member = inspect.getattr_static(owner, name)
            if inspect.isfunction(member) or isinstance(member, classmethod | staticmethod):
                yield name, parameters(getattr(owner, name))
            elif isinstance(member, property | cached_property):
                yield name, None


def _definitions(module: ModuleType) -> Iterator[tuple[str, dict[str, Any]]]:
    for name, value in sorted(vars(module).items()):
        if name.startswith("_") or getattr(value, "__module__", None) != module.__name__:
            continue
        if inspect.isclass(value):
            # A tuple may be unpacked, so it can never gain a field.
            fields = {"fields": list(value._fields)} if hasattr(value, "_fields") else {}
            yield name, {"call": parameters(value), "members": dict(_members(value)), **fields}
        elif callable(value):
            yield name, {"call": parameters(value)}


def modules() -> dict[str, Any]:
    found = pkgutil.walk_packages(spacy_reladj.__path__, f"{spacy_reladj.__name__}.")
    names = sorted(info.name for info in found if "._" not in info.name)
    return {name: dict(_definitions(import_module(name))) for name in names}


def _choices(callback: Any, name: str) -> list[str]:
    hint = get_type_hints(callback).get(name)
    kinds = [kind for kind in (hint, *get_args(hint)) if isinstance(kind, EnumMeta)]
    return [str(member.value) for kind in kinds for member in cast(Any, kind)]


def commands() -> dict[str, Any]:
    root: Any = typer.main.get_command(app)
    return {
        name: [
            {
                "names": [*p.opts, *p.secondary_opts] if p.param_type_name == "option" else [],
                "required": p.required,
                "repeatable": p.multiple or p.nargs == -1,
                "flag": bool(getattr(p, "is_flag", False)),
                "choices": _choices(command.callback, p.name),
                "default": _default(getattr(p.default, "value", p.default)),
            }
            for p in command.params
        ]
        for name, command in {"": root, **root.commands}.items()
    }


def components() -> dict[str, Any]:
    import_module("spacy_reladj.pipeline.factories")
    metas = Language._factory_meta
    return {name: metas[name].default_config for name in sorted(metas) if name.startswith("reladj")}


if __name__ == "__main__":
    sections = {"commands": commands(), "components": components(), "modules": modules()}
    # A line for each command, component and module keeps the file small and its changes legible.
    blocks = (
        f'"{title}": {{\n'
        + ",\n".join(f" {json.dumps(key)}: {json.dumps(value)}" for key, value in section.items())
        + "\n}"
        for title, section in sections.items()
    )
    print("{" + ",\n".join(blocks) + "}")
