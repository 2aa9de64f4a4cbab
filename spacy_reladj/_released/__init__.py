"""Keeps the import paths and functions of earlier releases working."""

import sys
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType

from .paths import DIVIDED, EMPTIED, MOVED

PACKAGE = __name__.partition(".")[0]


class OldPaths:
    """An import finder and loader. It is asked last, so only for what no file provides."""

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        package, _, old = name.partition(".")
        if package != PACKAGE or not (old in MOVED or old in DIVIDED or old in EMPTIED):
            return None
        return ModuleSpec(name, self, is_package=old in EMPTIED)  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        old = module.__name__.partition(".")[2]
        if old in MOVED:
            sys.modules[module.__name__] = import_module(f"{PACKAGE}.{MOVED[old]}")
        elif old in DIVIDED:
            from .wrappers import fill

            fill(module, old, [import_module(f"{PACKAGE}.{new}") for new in DIVIDED[old]])
