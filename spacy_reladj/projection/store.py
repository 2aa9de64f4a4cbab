"""A grammar folder's own record, beside the files that link-grammar reads."""

from dataclasses import asdict
from pathlib import Path

from ..errors import InputError
from ..formats.atomic import write_bytes
from ..formats.text import read_raw
from ..formats.versioned import pack, unpack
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


def save_grammar(folder: Path, variant: str, grammar: Grammar | None) -> None:
    write_bytes(folder / FILE, grammar_to_bytes(variant, grammar))


def load_grammar(folder: Path) -> Grammar | None:
    if (folder / FILE).exists():
        return grammar_from_bytes(read_raw(folder / FILE), folder / FILE)
    if not (folder / "4.0.dict").exists():
        raise InputError(f"{folder} is not a grammar. Make one with `reladj project-grammar`.")
    return None
