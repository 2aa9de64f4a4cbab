"""The layouts in which the pinned Wiktionary extracts come."""

import re
from collections.abc import Callable, Iterator

from ...records import Entry
from .glosses import without_glosses

# A translation that is longer than its headword by more words than this is a definition.
MAX_EXTRA_WORDS = 2

_EURADIC_POS = {"S": "NOUN", "J": "ADJ", "V": "VERB", "D": "ADV"}
_DING_POS = {"adj": "ADJ", "adv": "ADV"}
_DING_POS |= dict.fromkeys("m f mf n p mp fp mfp prop abbr initialism acronym".split(), "NOUN")
_DING_LINE = re.compile(r"([^#{][^{]*?) \{([^}]*)\}.*? :: (.+)")
_GENDER = re.compile(r" ?\{[^{}]*\}")
_MARKUP = re.compile(r"[][{}<>|=\"]")
_TWO_WORDS = re.compile(r"([a-z]{3,})(?:/| or )([a-z]{3,})")
# "get/make thicker" cannot be divided without knowing its grammar.
_UNCLEAR = re.compile(r"[a-z]/| or |^[^()]*\)|\([^()]*$")
_GRAMMAR_NOTE = re.compile(
    r"\b(form|spelling|plural|singular|feminine|participle|abbreviation|initialism|acronym"
    r"|contraction|synonym|variant|diminutive|misspelling|dialect|agent noun|short) (of|for)\b"
    r"|\bgiven name\b|\bsurname\b.|. surname\b|\bused (in|to|as|for|with)\b|^see\b",
    re.IGNORECASE,
)
_DEFINITION = re.compile(
    r"^(of|or|and|any|one|someone|somebody|something|said|especially|usually|often|such|having"
    r"|(the |an? )?(act|action|state|quality|type|kind|sort|member|variety|species|instance"
    r"|native|inhabitant|resident) (of|or|from))(?![\w-])(?!$)|^(of|or|from)$"
    r"|\b(which|who|whose|that|etc|e\.g|i\.e|(relating|related|pertaining) to)(?![\w-])",
    re.IGNORECASE,
)


def read_euradic(text: str) -> Iterator[Entry]:
    """Lines such as "eau douce;S;TR-FR-EN;fresh water;S;"."""
    for line in text.split("\n"):
        cells = line.split(";")
        if len(cells) == 6 and not _MARKUP.search(line):
            source, pos = " ".join(cells[0].split()), _EURADIC_POS.get(cells[1], "")
            gloss_free = without_glosses(cells[3])
            # A comma divides alternatives, except in a saying.
            saying = "," in source or source.count(" ") > 2
            for target in [gloss_free] if saying else gloss_free.split(", "):
                if source and (target := _bare(target, pos)):
                    yield Entry(source, target, pos)


def read_ding(text: str) -> Iterator[Entry]:
    """Lines such as "tamiser {v} [cooking] :: to sieve, to sift (use a sieve)"."""
    for match in filter(None, map(_DING_LINE.fullmatch, text.split("\n"))):
        source, label = " ".join(match[1].split()), match[2]
        pos = "VERB" if label.startswith("v") else _DING_POS.get(label)
        if pos:  # affixes, letters and function words are explained, not translated
            for sense in re.split(r"[;:]|\. ", without_glosses(match[3])):
                yield from (Entry(source, t, pos) for t in _translations(sense, source, pos))


def read_ding_from_english(text: str) -> Iterator[Entry]:
    """Lines such as "exit {n} (action of leaving) :: uscita {f}". Entries lead to English."""
    for match in filter(None, map(_DING_LINE.fullmatch, text.split("\n"))):
        english, label = " ".join(match[1].split()), match[2]
        pos = "VERB" if label == "v" else _DING_POS.get(label)
        cell = without_glosses(_GENDER.sub("", match[3]))
        for word in map(str.strip, re.split("[,;]", cell)) if pos and "," not in english else ():
            defines = word.count(" ") > english.count(" ") + MAX_EXTRA_WORDS
            if word and not defines and not _MARKUP.search(word) and not _UNCLEAR.search(word):
                yield Entry(word, english, pos or "")


def _translations(sense: str, source: str, pos: str) -> Iterator[str]:
    if _GRAMMAR_NOTE.search(sense):
        return
    longest = len(re.split(r"[ '’-]", source)) + MAX_EXTRA_WORDS
    pieces = [sense] if "," in source else re.split(r",(?!\d)| / ", sense)
    for place, piece in enumerate(map(str.strip, pieces)):
        target = _bare(piece.rstrip("."), pos)
        if pos == "NOUN":
            target = re.sub(r"^(an?|the) ", "", target, flags=re.IGNORECASE)
        # "Lyon, a city", "a city in France": an article there opens a description.
        described = pos == "NOUN" and target != piece.rstrip(".") and " " in target
        described = described and (place > 0 or target.count(" ") > 1 or source[0].isupper())
        if described or len(target.split()) > longest or _DEFINITION.search(piece):
            return  # what follows the next comma continues the definition
        if choice := _TWO_WORDS.fullmatch(target):
            yield from choice.groups()
        elif target and not _MARKUP.search(target) and not _UNCLEAR.search(target):
            yield target


def _bare(target: str, pos: str) -> str:
    return re.sub(r"^[Tt]o ", "", target.strip()) if pos == "VERB" else target.strip()


LAYOUTS: dict[str, Callable[[str], Iterator[Entry]]] = {
    "euradic": read_euradic,
    "ding": read_ding,
    "ding-from-english": read_ding_from_english,
}
