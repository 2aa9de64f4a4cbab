"""A dictionary between two languages, from the dictionary that each has with a third."""

from collections import Counter, defaultdict
from collections.abc import Sequence

from rapidfuzz.distance import Indel

from ...lang.spelling import fold
from ...records import Entry

MIN_LIKENESS = 0.6
MAX_UNAMBIGUOUS = 2  # translations of a hub word on either side


def through_hub(ours: Sequence[Entry], theirs: Sequence[Entry]) -> list[Entry]:
    """A hub word may have a different sense for each side, so a pair needs some other support.

    That is a second hub word in common, a like spelling, or a hub word with few translations.
    """
    one, other = _by_hub_word(ours), _by_hub_word(theirs)
    support: Counter[Entry] = Counter()
    for (hub, pos), words in one.items():
        translations = other.get((hub, pos), ())
        plain = max(len(words), len(translations)) <= MAX_UNAMBIGUOUS
        for word in words:
            for translation in translations:
                alike = Indel.normalized_similarity(fold(word), fold(translation)) >= MIN_LIKENESS
                support[Entry(word, translation, pos)] += 1 + (plain or alike)
    return [entry for entry, count in support.most_common() if count > 1]


def _by_hub_word(entries: Sequence[Entry]) -> dict[tuple[str, str], list[str]]:
    found = defaultdict(list)
    for word, hub, pos, _ in entries:
        found[hub, pos].append(word)
    return found
