"""Alignment error rate (Och and Ney 2003). In the gold, i-j is sure and i?j is possible."""

from collections.abc import Iterable
from pathlib import Path

import typer


def error_rate(gold: Iterable[str], found: Iterable[str]) -> float:
    """In percent, over as many lines as the gold has."""
    agreed = total = 0
    for truth, line in zip(gold, found, strict=False):
        links, sure = set(line.split()), {link for link in truth.split() if "-" in link}
        agreed += len(links & sure) + len(links & set(truth.replace("?", "-").split()))
        total += len(links) + len(sure)
    return 100 * (1 - agreed / total)


def main(gold: Path, links: Path) -> None:
    print(f"AER {error_rate(*(path.read_text().splitlines() for path in (gold, links))):.1f}")


if __name__ == "__main__":
    typer.run(main)
