"""A projected grammar in link-grammar's own notation."""

from pathlib import Path

from ..lang.fr.words import UNKNOWN_WORD_CLASSES
from . import classes as c
from .folder import LEFT_WALL, UNKNOWN_WORD, write_dictionary
from .grammar import Connectors, Grammar
from .search import LOOSE_COMMA_COST, PUNCTUATION_LINK

UNKNOWN_COST = 3.0
MAX_COST = 60.0  # above any disjunct's, so that the library drops none
_TAKES_PUNCTUATION = f"{{@{PUNCTUATION_LINK}+}}"


def write_notation(grammar: Grammar, folder: Path) -> None:
    macros, names = {}, {}
    for number, (key, senses) in enumerate(grammar.entries.items()):
        choices = []
        for connector, cost, left, right in senses:
            for name, table, side in ((f"l{left}", left, "-"), (f"r{right}", right, "+")):
                if name not in macros:
                    macros[name] = _choice(grammar.lists[table], side)
            choices.append(f"[<l{left}> & <r{right}> & {connector}]{cost}")
        names[key] = f"class-{key}" if len(key) == 1 else f"word{number}"
        macros[names[key]] = f"{_TAKES_PUNCTUATION} & ({' or '.join(choices)})"

    def entry(word: str, tag: str, cost: float) -> str:
        if tag == c.PUNCTUATION:
            return f"{PUNCTUATION_LINK}-"
        name = names.get(grammar.key(word, tag))
        own = [f"[<{name}>]{cost}"] if name else []
        return " or ".join(own + [f"[{PUNCTUATION_LINK}-]{LOOSE_COMMA_COST}"] * (tag == c.COMMA))

    entries = {
        f"{word}.{tag}": entry(word, tag, cost)
        for word, costs in grammar.words.items()
        for tag, cost in costs.items()
    }
    roots = _choice([((root,), cost) for root, cost in grammar.roots.items()], "+")
    entries[LEFT_WALL] = f"{_TAKES_PUNCTUATION} & ({roots})"
    regexes = {f"<UNKNOWN-{n}>": pattern for n, pattern in enumerate(UNKNOWN_WORD_CLASSES)}
    for name, tags in (
        *zip(regexes, UNKNOWN_WORD_CLASSES.values(), strict=True),
        (UNKNOWN_WORD, c.OPEN),
    ):
        entries |= {f"{name}.{tag}": entry("", tag, UNKNOWN_COST) for tag in tags}
    write_dictionary(folder, entries, macros=macros, regexes=regexes, max_cost=MAX_COST)


def _choice(lists: list[tuple[Connectors, float]], side: str) -> str:
    joined = ((" & ".join(name + side for name in names) or "()", cost) for names, cost in lists)
    return " or ".join(f"[{connectors}]{cost}" for connectors, cost in joined)
