"""Prefixed words (Cartoni 2009)."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from .candidates import Option, Word

if TYPE_CHECKING:
    from .translator import Translator


def propose(word: Word, translator: "Translator") -> Iterator[Option]:
    return iter(())
