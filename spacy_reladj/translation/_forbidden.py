"""The translations that a user's dictionaries rule out."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence

from ..cache import Memo
from ..lang import Lexicon
from ..records import Entry
from ..terms.term import Term

_Words = tuple[str, ...]


class Forbidden:
    """A forbidden term is out in any inflection or spelling, alone or inside a longer term.

    The same words may be right for another concept. So where the dictionaries also approve them,
    they are out only for their own source term; and an approved longer term may hold them.
    """

    def __init__(
        self,
        forbidden: Sequence[Entry],
        approved: Iterable[Entry],
        target: Lexicon,
        parse: Callable[[str], Term],
    ) -> None:
        self._target, self._parse = target, parse
        self._words = Memo(self._words_of)
        self._sources: defaultdict[str, list[set[str]]] = defaultdict(list)
        for entry in forbidden:
            self._sources["".join(self._words[entry.target])].append(self._lemmas(entry.source))
        self._approved: defaultdict[str, list[tuple[set[str], str]]] = defaultdict(list)
        for entry in approved:
            whole = "".join(self._words[entry.target])
            for banned in self._within(entry.target):
                source = self._lemmas(entry.source)
                if whole != banned or source not in self._sources[banned]:
                    self._approved[banned].append((source, whole))

    def allows(self, term: Term, text: str) -> bool:
        words = {word for part in term for word in (part.lemma, part.base)}
        whole = "".join(self._words[text])
        for banned in self._within(text):
            approved = self._approved.get(banned, ())
            ruled_out = [source for source in self._sources[banned] if source <= words]
            if not ruled_out and any(longer == banned for _, longer in approved):
                continue
            # The entry for more of the term's words has the last word.
            most = max(map(len, ruled_out), default=0)
            if not any(
                source <= words and longer in whole and (len(source) > most or longer != banned)
                for source, longer in approved
            ):
                return False
        return True

    def _within(self, text: str) -> list[str]:
        words = self._words[text]
        ends = range(len(words) + 1)
        stretches = ("".join(words[i:j]) for j in ends for i in range(j))
        return [stretch for stretch in stretches if stretch in self._sources]

    def _lemmas(self, source: str) -> set[str]:
        return {part.lemma for part in self._parse(source)}

    def _words_of(self, text: str) -> _Words:
        lexicon, found = self._target, []
        for word in re.findall(r"[^\W_]+", lexicon.grammar.normalize(text)):
            noun, adjective = lexicon.noun_lemmas[word], lexicon.adjective_lemmas[word]
            lemma = adjective.text if adjective and adjective.known else noun.text
            # Word lists have some plurals as nouns of their own.
            found.append(re.sub(r"(?<=\w{3})s$", "", lexicon.standard_spellings[lemma]))
        return tuple(found)
