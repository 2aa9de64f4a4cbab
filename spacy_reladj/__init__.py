"""Relational adjectives for spaCy: tags, base nouns, terms and their translations."""

# Every spaCy user who has this package installed imports this file, so its names load lazily.
import sys
from importlib import import_module
from typing import TYPE_CHECKING

from ._released import OldPaths

if TYPE_CHECKING:
    from ._api import Glossary, extract_terms, load_translator, make_glossary
    from .errors import ReladjError, ReladjWarning
    from .morphology.candidates import Correction
    from .morphology.linker import Linker
    from .records import Entry
    from .translation.translator import Translator

__version__ = "0.1.0"
__all__ = [
    "Correction",
    "Entry",
    "Glossary",
    "Linker",
    "ReladjError",
    "ReladjWarning",
    "Translator",
    "extract_terms",
    "load_translator",
    "make_glossary",
]
_MODULES = {
    "Correction": "morphology.candidates",
    "Entry": "records",
    "Linker": "morphology.linker",
    "ReladjError": "errors",
    "ReladjWarning": "errors",
    "Translator": "translation.translator",
}

sys.meta_path.append(OldPaths())


def __getattr__(name: str) -> object:
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_MODULES.get(name, '_api')}"), name)


def __dir__() -> list[str]:
    return sorted([*globals(), *__all__])
