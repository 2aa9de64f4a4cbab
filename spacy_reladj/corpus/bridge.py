"""Base nouns found through a bilingual dictionary: pulmonaire and poumon both give "lung"."""

from collections import defaultdict
from collections.abc import Sequence

from ..lang import get_grammar, get_lexicon
from ..morphology.linker import default_linker
from ..records import Entry
from ..transfer._concepts import core_dictionary
from ..transfer.dictionary import Dictionary
from ..transfer.spelling import spelling_rules


class Bridge:
    """Crosses to another language, finds the noun there, and comes back."""

    def __init__(self, lang: str, entries: Sequence[Entry] = ()) -> None:
        """`entries` are the user's, from `lang` to `other_language(lang)`."""
        self.other = other_language(lang)
        pairs = [*core_dictionary(lang, self.other), *entries]
        self._dictionary = Dictionary(get_lexicon(lang), pairs)
        self._spelling = spelling_rules(lang, self.other)
        self._back: defaultdict[str, set[str]] = defaultdict(set)
        normalize = get_grammar(lang).normalize
        for entry in pairs:
            if entry.pos in ("NOUN", "") and " " not in entry.source:
                self._back[entry.target.lower()].add(normalize(entry.source))

    def nouns(self, adjective: str) -> dict[str, float]:
        """Each noun, with how central the shared translation is to it and to the adjective."""
        linker = default_linker(self.other)
        translations = [sense.target.lower() for sense in self._dictionary.senses(adjective, "ADJ")]
        if not translations:
            spellings = self._spelling.spellings(adjective, "ADJ")
            translations = [s for s, _ in spellings if s in linker.lexicon.adjectives]
        found: dict[str, float] = {}
        for translation in translations:
            analysis = linker.analyse(translation)
            there = analysis.base_noun if not analysis.prefix else None
            if translation not in linker.lexicon.listed:
                there = there or translation
            for noun in self._back.get(there or "", ()):
                senses = [sense.target.lower() for sense in self._dictionary.senses(noun, "NOUN")]
                if noun != adjective and there in senses:
                    strength = 1 / (senses.index(there) + 1) / len(translations)
                    found[noun] = found.get(noun, 0.0) + strength
        return dict(sorted(found.items()))


def other_language(lang: str) -> str:
    """The language that `lang` is translated to by default."""
    return get_grammar(lang).default_target
