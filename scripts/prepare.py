"""Turn the downloaded assets into UTF-8 files that the commands read."""

import csv
import json
from collections import defaultdict
from collections.abc import Iterable
from itertools import chain
from pathlib import Path

import typer

from spacy_reladj.files.documents.bitext import read_lines
from spacy_reladj.files.storage.atomic import text_output


def write_lines(path: Path, lines: Iterable[str]) -> None:
    with text_output(path) as file:
        file.writelines(line.strip() + "\n" for line in lines)


def main(downloads: Path, output: Path) -> None:
    for lang in ("en", "fr"):
        debates = sorted(downloads.glob(f"hansard.*.{lang[0]}"))
        write_lines(output / f"hansard.{lang}", chain.from_iterable(map(read_lines, debates)))
        write_lines(output / f"gold.{lang}", read_lines(downloads / f"dev.{lang[0]}.gz"))

    links = defaultdict(list)
    for line in (downloads / "dev.wa.nonullalign").read_text().splitlines():
        sentence, first, second, kind = line.split()[:4]
        links[int(sentence)].append(
            f"{int(first) - 1}{'-' if kind == 'S' else '?'}{int(second) - 1}"
        )
    write_lines(output / "gold.align", (" ".join(links[n + 1]) for n in range(max(links))))

    with (downloads / "morfitt-dev.tsv").open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file, delimiter="\t"))
    records = ({"id": row["identifier"], "text": row["abstract"]} for row in rows)
    write_lines(output / "morfitt.jsonl", (json.dumps(r, ensure_ascii=False) for r in records))


if __name__ == "__main__":
    typer.run(main)
