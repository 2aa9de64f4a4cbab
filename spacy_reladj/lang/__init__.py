"""Rules and tables: the only package that knows a language."""

from functools import cache
from importlib import import_module
from itertools import permutations
from pathlib import Path

from typing_extensions import deprecated

from ..errors import UnsupportedLanguageError
from .grammar import Grammar
from .lexicon import Lexicon

FOLDER = Path(__file__).parent
LANGUAGES = tuple(sorted(path.parent.name for path in FOLDER.glob("[a-z]*/__init__.py")))
PAIRS = tuple(permutations(LANGUAGES, 2))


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


def check_pair(source: str, target: str) -> None:
    """Any language translates to any other."""
    if (source, target) not in PAIRS:
        asked = f"'{source}' to '{target}'" if target else f"from '{source}'"
        raise UnsupportedLanguageError(
            f"spacy-reladj cannot translate {asked}. "
            f"Use two different languages of: {', '.join(LANGUAGES)}."
        )


@deprecated("A pair has no folder of its own. To check one, use check_pair.")
def pair_folder(source: str, target: str) -> Path:
    """The folder of the tables that all pairs share."""
    check_pair(source, target)
    return FOLDER.parent / "transfer"
