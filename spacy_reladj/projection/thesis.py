"""The projections of Khairallah (Université de Montréal, 2005), by their names in the thesis.

PL gives a French word the disjuncts that English words used where they were aligned to it, and PE
their whole dictionary expressions.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from math import ceil
from pathlib import Path
from typing import TYPE_CHECKING

from ..errors import InputError, ReladjError, UnknownMethodError
from ..lang.en.words import PRENOMINAL_LINKS
from ..lang.spelling import plain
from .folder import LEFT_WALL, RIGHT_WALL, UNKNOWN_WORD
from .isolated import IsolatedParser
from .library import LinkParser, Parsed, joined, refusal
from .linkage import Linkage

if TYPE_CHECKING:
    from ..alignment.encoding import Directions, SentencePair

VARIANTS = ("PL-pfa", "PL-a", "PL-npfa", "PL-nppa", "PE-npfa", "PE-main")
MODELS = ("ibm1", "ibm2")
MAX_NULLS = 2
# No word has the partner of an unknown word's connector, so only a null link gets past one.
_FIXED = {RIGHT_WALL: "RW- or ({@Xca-} & [[Xc-]])", UNKNOWN_WORD: "XXXUNKNOWN+"}
_PRENOMINAL = re.compile(
    rf"(?<![\w*@])(@?[hd]?(?:{'|'.join(sorted(PRENOMINAL_LINKS))})[a-z*]*)[+-]"
)


@dataclass
class _Evidence:
    """What the alignment says of one French word and one English word."""

    count: int = 0
    mass: float = 0.0  # of their best link
    disjuncts: set[str] = field(default_factory=set)


def project(
    variant: str,
    pairs: Iterable["SentencePair"],
    parsed: Sequence[Parsed | None],
    *,
    n: int = 3,
    both_directions: bool = False,
    reverse_connectors: bool = False,
    model: str = "ibm2",
    directions: "Directions | None" = None,
    entries: Mapping[str, Iterable[str]] | None = None,
) -> dict[str, str]:
    """The entries for `write_dictionary`: lower-case French words, the walls and PE's macros.

    `pairs` are English then French, and `directions` their alignment if it is already trained.
    Only PL reads `parsed`. PE-main reads only `entries`: each French word's English words.
    """
    if variant not in VARIANTS:
        raise UnknownMethodError(f"There is no variant '{variant}'. Use: {', '.join(VARIANTS)}.")
    if n < 1:
        raise ReladjError("n, the number of English words for a French word, must be 1 or more.")
    if variant == "PE-main":
        if not entries:
            raise InputError("PE-main needs a word list: French words with their English words.")
        found = _whole_expressions(entries)
    else:
        bitext, used = list(pairs), parsed if variant.startswith("PL") else None
        aligned = _evidence(bitext, used, directions or _trained(bitext, model), both_directions)
        chosen = {french: _choose(variant, english, n) for french, english in aligned.items()}
        if used is None:
            found = _whole_expressions(chosen)
        else:
            found = {LEFT_WALL: _union(p.wall for p in used if p)} | {
                _key(french): _union(d for word in words for d in aligned[french][word].disjuncts)
                for french, words in chosen.items()
            }
    if reverse_connectors:
        found = {word: _PRENOMINAL.sub(r"(\1+ or \1-)", text) for word, text in found.items()}
    return {word: text for word, text in found.items() if text} | _FIXED


def open_parser(
    folder: Path, *, max_nulls: int = MAX_NULLS, seconds: float = 1.0
) -> IsolatedParser:
    """A parser for a projected folder that gives a sentence `seconds` at most."""
    return IsolatedParser(folder, deadline=seconds, max_nulls=max_nulls, seconds=ceil(seconds))


def parse_tokens(parser: LinkParser | IsolatedParser, tokens: Sequence[str]) -> Linkage | None:
    text, spans = joined(list(map(_word, tokens)))
    parsed = None if refusal(text, spans) else parser.parse(text, spans)
    return parsed.linkage if parsed and parsed.linkage.links else None


def _word(token: str) -> str:
    return "".join(plain(token).split())


def _key(word: str) -> str:
    """A word's own inner dot must not be read as the start of a subscript."""
    return f"{word}.w" if "." in word[:-1] else word


def _trained(bitext: Sequence["SentencePair"], model: str) -> "Directions":
    from ..alignment.aligner import Aligner  # parsing must not need numba

    if model not in MODELS:
        raise UnknownMethodError(f"The thesis has no model '{model}'. Use: {', '.join(MODELS)}.")
    return Aligner.train(bitext, model)[1]


def _evidence(
    bitext: Sequence["SentencePair"],
    parsed: Sequence[Parsed | None] | None,
    directions: "Directions",
    both_directions: bool,
) -> dict[str, dict[str, _Evidence]]:
    """By French word, then English word. With `parsed`, only linked English words count."""
    alignment = directions.alignment("union" if both_directions else "forward")
    if len(alignment) != len(bitext) or (parsed is not None and len(parsed) != len(bitext)):
        raise InputError(f"The alignment and the parses must be those of the {len(bitext)} pairs.")
    found: dict[str, dict[str, _Evidence]] = defaultdict(lambda: defaultdict(_Evidence))
    for number, (english, french) in enumerate(bitext):
        sentence = None if parsed is None else parsed[number]
        if sentence and len(sentence.disjuncts) != len(english):
            raise InputError(f"Pair {number + 1} has other English tokens than its parse.")
        for i, j, mass in alignment[number] if sentence or parsed is None else ():
            disjunct = _without_idioms(sentence.disjuncts[i]) if sentence else ""
            if disjunct or parsed is None:
                evidence = found[_word(french[j])][plain(english[i])]
                evidence.count += 1
                evidence.mass = max(evidence.mass, mass)
                evidence.disjuncts.add(disjunct)
    return found


def _choose(variant: str, english: Mapping[str, _Evidence], n: int) -> list[str]:
    if variant == "PL-nppa":
        return sorted(english, key=lambda word: (-english[word].mass, word))[:n]
    ranked = sorted(english, key=lambda word: (-english[word].count, -english[word].mass, word))
    return ranked[: {"PL-pfa": 1, "PL-a": len(ranked)}.get(variant, n)]


def _without_idioms(disjunct: str) -> str:
    return " ".join(connector for connector in disjunct.split() if "_" not in connector)


def _union(disjuncts: Iterable[str]) -> str:
    return " or ".join(f"({' & '.join(d.split())})" for d in sorted(set(disjuncts)) if d)


def _whole_expressions(translations: Mapping[str, Iterable[str]]) -> dict[str, str]:
    """Expressions run to thousands of characters, so each is written once, as a macro."""
    macros: dict[str, str] = {}
    names: dict[str, str] = {}
    french: dict[str, dict[str, None]] = defaultdict(dict)
    with LinkParser() as parser:
        wall = parser.expression(LEFT_WALL) or ""
        for word, english in translations.items():
            for other in english:
                if other not in names:
                    text = _expression(parser, other)
                    names[other] = text and macros.setdefault(text, f"<en-{len(macros)}>")
                if names[other]:
                    french[_key(_word(word))][names[other]] = None
    return (
        {name: text for text, name in macros.items()}
        | {LEFT_WALL: wall}
        | {word: " or ".join(sorted(own)) for word, own in french.items()}
    )


def _expression(parser: LinkParser, word: str) -> str:
    if refusal(word, ()):
        return ""
    return parser.expression(word) or parser.expression(word.capitalize()) or ""
