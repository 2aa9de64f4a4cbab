"""A grammar folder's own record, beside the files that link-grammar reads."""

from dataclasses import asdict
from pathlib import Path

from ..errors import InputError, OutputError
from ..files.storage.atomic import write_bytes
from ..files.storage.text import read_raw
from ..files.storage.versioned import pack, unpack
from .folder import is_ours
from .grammar import Grammar, Sense

FILE = "grammar.reladj"
KIND, VERSION = "a projected grammar", 1


def grammar_to_bytes(variant: str, grammar: Grammar | None) -> bytes:
    """A variant of the thesis has no costs to search by, and so no `grammar`."""
    return pack(KIND, VERSION, {"variant": variant, "grammar": grammar and asdict(grammar)})


def grammar_from_bytes(data: bytes, source: object) -> Grammar | None:
    with unpack(KIND, VERSION, data, source) as content:
        if content["grammar"] is None:
            return None
        grammar = Grammar(**content["grammar"])
        grammar.entries = {
            key: [Sense(*s) for s in senses] for key, senses in grammar.entries.items()
        }
        return grammar


def discard_grammar(folder: Path) -> None:
    """Before a new one is written, so that a kill never leaves parts of two grammars."""
    try:
        for name in (FILE, "4.0.dict"):
            (folder / name).unlink(missing_ok=True)
    except OSError as error:
        raise OutputError(f"Cannot write {folder}: {error.strerror or error}.") from error


def save_grammar(folder: Path, variant: str, grammar: Grammar | None) -> None:
    """The record is written last, and so marks the folder as whole."""
    write_bytes(folder / FILE, grammar_to_bytes(variant, grammar))


def load_grammar(folder: Path) -> Grammar | None:
    if (folder / FILE).exists():
        return grammar_from_bytes(read_raw(folder / FILE), folder / FILE)
    if not (folder / "4.0.dict").exists():
        raise InputError(f"{folder} is not a grammar. Make one with `reladj project-grammar`.")
    if is_ours(folder):
        raise InputError(
            f"{folder} is unfinished: it has no {FILE}. Run `reladj project-grammar` again."
        )
    return None
