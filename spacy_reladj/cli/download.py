"""reladj download"""

from typing import Annotated

import typer


def download(
    pair: Annotated[
        str, typer.Argument(help="Two languages, such as fr-en. It serves both directions.")
    ],
    base_url: Annotated[
        str | None, typer.Option(help="A mirror or a folder that holds the same files.")
    ] = None,
    remove: Annotated[bool, typer.Option("--remove", help="Delete the download.")] = False,
) -> None:
    """Fetch a large free dictionary, which translation uses from then on."""
    from ..files.dictionaries.downloads import (
        cache_file,
        download_dictionary,
        read_pins,
        remove_dictionary,
    )
    from .console import ConsoleProgress

    source, _, target = pair.lower().partition("-")
    pins, path, progress = read_pins(source, target), cache_file(source, target), ConsoleProgress()
    if remove:
        removed = remove_dictionary(source, target)
        progress.say(f"Removed {path}." if removed else f"Nothing to remove: there is no {path}.")
        return
    count = download_dictionary(source, target, base_url, progress)
    progress.say(f"Saved {count:,} entries in {path}. They come from:")
    for pin in pins:
        progress.say(f"  {pin.notice}")
    progress.say("If you share them, give this credit and keep the licence.")
