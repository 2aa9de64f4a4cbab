"""Parsing with the system's link-grammar library."""

import ctypes
import os
import re
import weakref
from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from ..errors import InputError, ReladjError
from . import native
from .linkage import WALL, Link, Linkage

Spans = Sequence[tuple[int, int]]
MAX_TOKENS = 250  # the library takes 254 words, with its walls
MAX_BYTES = 8000
FILES = ("4.0.dict", "4.0.affix", "4.0.regex")
DIALECT_COSTS = {"headline": 4}  # the English dictionary's defaults; other dialects are free
_DIALECT = re.compile(r"\]([a-z][\w-]*)")
_UNREADABLE = re.compile("[\0\ud800-\udfff]")


class Parsed(NamedTuple):
    """`disjuncts` has each token's connectors, as "Ds- Ss+", or "". `wall` has the left wall's.

    They are the library's own, so they include the connectors of links that `linkage` drops.
    """

    linkage: Linkage
    disjuncts: tuple[str, ...]
    wall: str = ""


def joined(tokens: Sequence[str]) -> tuple[str, list[tuple[int, int]]]:
    """The text and spans of a sentence that is already tokenized."""
    spans, start = [], 0
    for token in tokens:
        spans.append((start, start + len(token)))
        start += len(token) + 1
    return " ".join(tokens), spans


def refusal(text: str, spans: Spans) -> str | None:
    """Why the library cannot be given this sentence."""
    if _UNREADABLE.search(text):
        return "link-grammar cannot read text with a NUL character or a lone surrogate."
    if len(spans) > MAX_TOKENS or len(text.encode()) > MAX_BYTES:
        return f"A sentence is too long: the limit is {MAX_TOKENS} tokens and {MAX_BYTES} bytes."
    return None


class LinkParser:
    """One dictionary, for one thread at a time. A string names a language and a Path a folder.

    `seconds` of processor time bound the search, but not the listing of disjuncts before it:
    `IsolatedParser` has a strict limit. Past `linkage_limit` the library samples linkages.
    """

    def __init__(
        self,
        dictionary: str | Path = "en",
        *,
        seconds: int = 1,
        max_nulls: int = 0,
        linkage_limit: int = 1000,
    ) -> None:
        if seconds < 1 or max_nulls < 0 or linkage_limit < 1:
            raise ReladjError("seconds and linkage_limit start at 1, and max_nulls at 0.")
        self.linkage_limit = linkage_limit
        self._library = library = native.load()
        self._dictionary = _open_dictionary(library, dictionary)
        self._options = library.parse_options_create()
        self._finalizer = weakref.finalize(self, _free, library, self._dictionary, self._options)
        for name, value in {
            "verbosity": 0,
            "spell_guess": 0,
            "max_parse_time": seconds,
            "max_null_count": max_nulls,
            "linkage_limit": linkage_limit,
        }.items():
            getattr(library, f"parse_options_set_{name}")(self._options, value)

    def __enter__(self) -> "LinkParser":
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._finalizer()

    def parse(self, text: str, spans: Spans) -> Parsed | None:
        """The cheapest linkage found, over the tokens at `spans`; None if there is none in time."""
        with self._sentence(text, spans) as (sentence, count):
            return self._read(sentence, 0, spans) if count else None

    def linkages(self, text: str, spans: Spans) -> list[Linkage]:
        """Every linkage with the fewest nulls, cheapest first. It is never a sample."""
        with self._sentence(text, spans) as (sentence, count):
            if sentence and self._library.parse_options_timer_expired(self._options):
                raise ReladjError("The time ran out before every linkage was found.")
            found = self._library.sentence_num_linkages_found(sentence) if sentence else 0
            if found > self.linkage_limit:
                raise ReladjError(f"{found} linkages are past the limit of {self.linkage_limit}.")
            return [p.linkage for n in range(count) if (p := self._read(sentence, n, spans))]

    def expression(self, word: str) -> str | None:
        """The union of the word's entries or its regex class's, in a form that any folder loads."""
        self._begin(word, ())
        if word.split() != [word] or "*" in word or "/" in word:  # the look-up's own syntax
            return None
        # The entries' C structure changes between releases, so their display is read instead.
        shown = self._library.dict_display_word_expr(self._dictionary, word.encode(), self._options)
        if not shown:
            return None
        try:
            text = ctypes.string_at(shown).decode(errors="replace")
        finally:
            self._library.free(shown)
        block = re.search(rf'^Token "{re.escape(word)}" expressions:\n((?: .*\n+)+)', text, re.M)
        entries = dict.fromkeys(re.findall(r"^ +\S+ +(.+)", block[1] if block else "", re.M))
        union = " or ".join(f"({entry})" for entry in entries)
        return _DIALECT.sub(lambda tag: f"]{DIALECT_COSTS.get(tag[1], 0)}", union) or None

    def _begin(self, text: str, spans: Spans) -> None:
        if not self._finalizer.alive:
            raise ReladjError("This parser is closed.")
        if reason := refusal(text, spans):
            raise InputError(reason)
        native.hold_messages(self._library)

    @contextmanager
    def _sentence(self, text: str, spans: Spans) -> Iterator[tuple[int | None, int]]:
        """The parsed sentence, and how many valid linkages it has."""
        self._begin(text, spans)
        if not spans or not text.strip():  # the library aborts on an empty sentence
            yield None, 0
            return
        library = self._library
        sentence = library.sentence_create(text.encode(), self._dictionary)
        try:
            yield sentence, max(library.sentence_parse(sentence, self._options), 0)
        finally:
            library.sentence_delete(sentence)
            library.lg_error_clearall()

    def _read(self, sentence: int | None, number: int, spans: Spans) -> Parsed | None:
        library = self._library
        linkage = library.linkage_create(number, sentence, self._options)
        if not linkage:
            return None
        try:
            return _over_tokens(library, linkage, spans)
        finally:
            library.linkage_delete(linkage)


def _open_dictionary(library: ctypes.CDLL, dictionary: str | Path) -> int:
    if isinstance(dictionary, Path) or not dictionary.isalpha():
        dictionary = Path(dictionary).absolute()  # a relative path is looked for in other places
        if missing := [name for name in FILES if not (dictionary / name).is_file()]:
            raise InputError(f"{dictionary} is not a link-grammar folder: it has no {missing[0]}.")
    native.hold_messages(library)
    handle: int | None = library.dictionary_create_lang(os.fsencode(dictionary))
    errors = native.held_errors(library)
    if handle:
        return handle
    if isinstance(dictionary, Path):
        raise InputError(f"link-grammar cannot load {dictionary}: {errors[:300]}")
    raise native.LinkGrammarMissingError(
        f"link-grammar's dictionary '{dictionary}' was not found. {native.INSTALL}"
    )


def _free(library: ctypes.CDLL, dictionary: int, options: int) -> None:
    native.hold_messages(library)
    library.parse_options_delete(options)
    library.dictionary_delete(dictionary)
    library.lg_error_clearall()


def _owners(library: ctypes.CDLL, linkage: int, spans: Spans) -> list[int | None]:
    """The token of each of the library's words. A word over several ("don't") has the first."""
    ends = [end for _, end in spans]
    owners: list[int | None] = []
    for word in range(library.linkage_get_num_words(linkage)):
        start = library.linkage_get_word_char_start(linkage, word)
        end = library.linkage_get_word_char_end(linkage, word)
        token = bisect_right(ends, start)
        if word == 0 and library.linkage_get_word(linkage, 0) in (b"LEFT-WALL", b"[LEFT-WALL]"):
            owners.append(WALL)
        else:
            owners.append(token if token < len(spans) and spans[token][0] < end else None)
    return owners


def _over_tokens(library: ctypes.CDLL, linkage: int, spans: Spans) -> Parsed:
    owners = _owners(library, linkage, spans)
    links: dict[tuple[int, int], Link] = {}
    degrees: Counter[int] = Counter()
    for n in range(library.linkage_get_num_links(linkage)):
        words = (
            library.linkage_get_link_lword(linkage, n),
            library.linkage_get_link_rword(linkage, n),
        )
        left, right = owners[words[0]], owners[words[1]]
        if left is not None and right is not None and left < right:
            label = library.linkage_get_link_label(linkage, n).decode()
            links.setdefault((left, right), Link(left, right, label))
            degrees.update(words)
    # A token that the library splits has the disjunct of its most linked part.
    disjuncts = {
        owners[word]: (library.linkage_get_disjunct_str(linkage, word) or b"").decode().strip()
        for word in sorted(degrees, key=degrees.__getitem__)
    }
    tokens = range(len(spans))
    nulls = tuple(token for token in tokens if token not in disjuncts)
    cost = round(library.linkage_disjunct_cost(linkage), 4)
    return Parsed(
        Linkage(tuple(sorted(links.values())), nulls, cost),
        tuple(disjuncts.get(token, "") for token in tokens),
        disjuncts.get(WALL, ""),
    )
