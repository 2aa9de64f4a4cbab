"""Fetch and verify the project's assets. `spacy project assets` exits 0 even when that fails."""

import hashlib
import sys
from pathlib import Path

import srsly
import typer

from spacy_reladj.errors import ReladjError
from spacy_reladj.files.storage.fetch import fetch as fetch_file

MAX_BYTES = 50 * 2**20
app = typer.Typer(pretty_exceptions_enable=False)


def pinned() -> list[dict[str, str]]:
    return list(srsly.read_yaml("project.yml")["assets"])


def is_whole(asset: dict[str, str]) -> bool:
    path = Path(asset["dest"])
    return path.is_file() and hashlib.sha256(path.read_bytes()).hexdigest() == asset["sha256"]


@app.command()
def fetch(mirror: str = "") -> None:
    for asset in pinned():
        if not is_whole(asset):
            path = Path(asset["dest"])
            url = f"{mirror.rstrip('/')}/{path.name}" if mirror else asset["url"]
            print(f"{path.name}: {asset['description']}")
            try:
                fetch_file(url, asset["sha256"], path, max_bytes=MAX_BYTES)
            except ReladjError as error:
                sys.exit(f"Error: {error}")


@app.command()
def verify() -> None:
    if bad := [asset["dest"] for asset in pinned() if not is_whole(asset)]:
        sys.exit(f"Error: missing or not as pinned: {', '.join(bad)}. Run the fetch command.")
    print(f"{len(pinned())} assets match their checksums.")


if __name__ == "__main__":
    app()
