"""Rules and tables: the only package that knows a language."""

from functools import cache
from importlib import import_module
from pathlib import Path

from ..errors import UnsupportedLanguageError
from .grammar import Grammar
from .lexicon import Lexicon

FOLDER = Path(__file__).parent
LANGUAGES = tuple(sorted(path.parent.name for path in FOLDER.glob("*/__init__.py")))
PAIRS = tuple(sorted((path.parent.name, path.name[3:]) for path in FOLDER.glob("*/to_*")))


@cache
def get_grammar(code: str) -> Grammar:
    if code not in LANGUAGES:
        raise UnsupportedLanguageError(
            f"spacy-reladj has no rules for the language '{code}'. "
            f"Use one of: {', '.join(LANGUAGES)}."
        )
    grammar: Grammar = import_module(f"{__name__}.{code}").GRAMMAR
    return grammar


@cache
def get_lexicon(code: str) -> Lexicon:
    return Lexicon(get_grammar(code), FOLDER / code)


def pair_folder(source: str, target: str) -> Path:
    """The folder of a language pair's dictionary and transfer rules."""
    if (source, target) not in PAIRS:
        pairs = ", ".join(f"{a} to {b}" for a, b in PAIRS)
        asked = f"'{source}' to '{target}'" if target else f"from '{source}'"
        raise UnsupportedLanguageError(
            f"spacy-reladj cannot translate {asked}. Use one of: {pairs}."
        )
    return FOLDER / source / f"to_{target}"
