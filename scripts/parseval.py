"""Unlabelled PARSEVAL (Black et al. 1991), for files with one bracketed tree a line.

A span counts if it has two or more words, punctuation aside. An empty line is a sentence with no
parse, and so is a tree that has more or fewer words than the gold.
"""

import re
from collections.abc import Iterable, Sequence
from itertools import chain, repeat
from pathlib import Path
from typing import NamedTuple

import typer
from gold import f_score, print_table

from spacy_reladj.files.documents.bitext import read_lines

LENGTHS = ((1, 10), (11, 20), (21, 30), (31, None))
_PIECE = re.compile(r"(?P<open>\([^\s()]*)|(?P<close>\))|(?P<leaf>[^\s()]+)")
Span = tuple[int, int]


class Comparison(NamedTuple):
    """One sentence's counts."""

    words: int
    expected: int
    parsed: bool = False
    answered: int = 0
    right: int = 0
    crossing: int = 0


def is_word(leaf: str) -> bool:
    return leaf not in ("-LRB-", "-RRB-") and re.search(r"\w", leaf) is not None


def read_tree(tree: str) -> tuple[int, set[Span]]:
    """The number of words, and the spans. A tree whose brackets do not pair has neither."""
    words, unclosed, spans = 0, [], set()
    for piece in _PIECE.finditer(tree):
        if piece["leaf"]:
            words += is_word(piece["leaf"])
        elif piece["open"]:
            unclosed.append(words)
        elif not unclosed:
            return 0, set()
        elif words - (start := unclosed.pop()) >= 2:
            spans.add((start, words))
    return (0, set()) if unclosed else (words, spans)


def cross(one: Span, other: Span) -> bool:
    first, second = sorted((one, other))
    return first[0] < second[0] < first[1] < second[1]


def compare(gold: Iterable[str], output: Iterable[str]) -> list[Comparison]:
    found = []
    for truth, tree in zip(gold, chain(output, repeat("")), strict=False):
        (words, expected), (own_words, spans) = read_tree(truth), read_tree(tree)
        if tree.strip() and own_words == words:
            crossing = sum(any(cross(span, other) for other in expected) for span in spans)
            counts = len(spans), len(spans & expected), crossing
            found.append(Comparison(words, len(expected), True, *counts))
        else:
            found.append(Comparison(words, len(expected)))
    return found


def figures(sentences: Sequence[Comparison]) -> dict[str, str]:
    parsed = [sentence for sentence in sentences if sentence.parsed]
    right, answered = sum(s.right for s in parsed), sum(s.answered for s in parsed)
    return {
        "parsed %": f"{100 * len(parsed) / max(len(sentences), 1):.1f}",
        "F over all (P, R)": f_score(right, answered, sum(s.expected for s in sentences)),
        "F over parsed (P, R)": f_score(right, answered, sum(s.expected for s in parsed)),
        "crossing a parse": f"{sum(s.crossing for s in parsed) / max(len(parsed), 1):.2f}",
    }


def by_length(sentences: Sequence[Comparison]) -> dict[str, dict[str, str]]:
    groups = {
        f"{low} to {high} words" if high else f"{low} words or more": [
            s for s in sentences if low <= s.words <= (high or s.words)
        ]
        for low, high in LENGTHS
    }
    return {
        name: {"sentences": str(len(group)), **figures(group)}
        for name, group in {**groups, "all": sentences}.items()
        if group
    }


def main(gold: Path, output: Path) -> None:
    print_table("Unlabelled PARSEVAL", by_length(compare(read_lines(gold), read_lines(output))))


if __name__ == "__main__":
    typer.run(main)
