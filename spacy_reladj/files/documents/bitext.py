"""Parallel text: two files, fast_align's "|||" lines, or a TMX or XLIFF file."""

from collections.abc import Iterator
from pathlib import Path

from ...errors import InputError
from ...text.tokens import tokenize
from ..storage.text import file_type, read_text
from ..tables import _memories
from ..tables.headings import language_code

SEPARATOR = "|||"


class Bitext:
    """Pairs of lines. Iterating gives their tokens, and can be done again."""

    def __init__(self, first: list[str], second: list[str], pretokenized: bool = False) -> None:
        self.first, self.second, self.pretokenized = first, second, pretokenized

    def __len__(self) -> int:
        return len(self.first)

    def __iter__(self) -> Iterator[tuple[list[str], list[str]]]:
        split = str.split if self.pretokenized else tokenize
        return zip(map(split, self.first), map(split, self.second), strict=True)


def read_bitext(
    first: Path,
    second: Path | None = None,
    *,
    pretokenized: bool = False,
    languages: tuple[str, str] = ("en", "fr"),
) -> Bitext:
    """`languages` choose the two sides of a TMX or XLIFF file."""
    if second is not None:
        sides = read_lines(Path(first)), read_lines(Path(second))
        if len(sides[0]) != len(sides[1]):
            raise InputError(
                f"The two files must have a line for each pair, but {first} has {len(sides[0])} "
                f"lines and {second} has {len(sides[1])}."
            )
    elif file_type(Path(first)) in _memories.ENDINGS:
        sides = _read_memory(Path(first), languages)
    else:
        sides = _read_separated(Path(first))
    return Bitext(*sides, pretokenized)


def read_lines(path: Path) -> list[str]:
    text = read_text(path)
    return text.removesuffix("\n").split("\n") if text else []


def _read_separated(path: Path) -> tuple[list[str], list[str]]:
    first, second = [], []
    for number, line in enumerate(read_lines(path), start=1):
        if line.strip() and line.count(SEPARATOR) != 1:
            raise InputError(
                f"{path}, line {number}: expected one '{SEPARATOR}' between the two sentences. "
                "For two parallel files, give both."
            )
        left, _, right = line.partition(SEPARATOR)
        first.append(left)
        second.append(right)
    return first, second


def _read_memory(path: Path, languages: tuple[str, str]) -> tuple[list[str], list[str]]:
    sides: tuple[list[str], list[str]] = [], []
    for unit in _memories.read_units(path, list(map(language_code, languages))):
        for side, text in zip(sides, unit, strict=True):
            side.append(" ".join(text.split()))
    return sides
