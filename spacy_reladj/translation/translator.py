"""Gathers each method's candidates for a term, and has them ranked."""

from collections.abc import Callable, Iterable, Sequence
from math import log1p

from rapidfuzz.distance import Indel

from ..cache import Memo
from ..corpus.counts import Counts
from ..errors import UnknownMethodError
from ..lang import get_lexicon, pair_folder, tags
from ..lang.spelling import fold
from ..lang.tables import read_rows
from ..lang.transfer import spelling_rules
from ..morphology.linker import Linker, default_linker
from ..terms.parsing import parse_term
from ..terms.phrasing import phrase, slots_of
from ..terms.term import Term, with_bases
from . import attestation, cognates, composition, derivation, dictionary
from .candidates import Candidate, Option, Translation, Word
from .dictionary import Dictionary, Entry, core_dictionary
from .ranking import Ranker, default_ranker
from .target import TargetIndex

WordMethod = Callable[[Word, "Translator"], Iterable[Option]]
# Direct methods translate a word itself; the others build on their results.
DIRECT: dict[str, WordMethod] = {"dictionary": dictionary.propose, "cognate": cognates.propose}
INDIRECT: dict[str, WordMethod] = {"base-noun": derivation.through_base_noun}
FOR_MODIFIERS: dict[str, WordMethod] = {"adjective": derivation.to_adjective}
METHODS = (*DIRECT, "composition", *INDIRECT, *FOR_MODIFIERS)

MAX_WORDS = 12
SEARCH_WIDTH = 1500
USER_MARGIN = 0.5


class Translator:
    """Translates terms, with the core dictionary and the user's `entries`.

    `methods` names the methods to use, by default all. With a `target_corpus`, candidates are
    searched for and checked there.
    """

    def __init__(
        self,
        source: str,
        target: str,
        *,
        entries: Sequence[Entry] = (),
        source_corpus: Counts | None = None,
        target_corpus: Counts | None = None,
        linker: Linker | None = None,
        methods: Sequence[str] | None = None,
        top: int = 5,
        ranker: Ranker | None = None,
    ) -> None:
        links = dict(map(tuple, read_rows(pair_folder(source, target) / "links.tsv")))
        if unknown := set(methods or ()) - set(METHODS):
            raise UnknownMethodError(
                f"There is no translation method '{min(unknown)}'. Use: {', '.join(METHODS)}."
            )
        self.source, self.target = get_lexicon(source), get_lexicon(target)
        self.methods, self.top = frozenset(methods or METHODS), top
        self.linker = linker or default_linker(source)
        self.ranker = ranker or default_ranker(source, target)
        self.spelling = spelling_rules(source, target)
        self.prepositions = Memo(lambda word: word and links.get(word, self.target.grammar.of))
        self.dictionaries = {"core": core_dictionary(source, target)}
        if entries:
            self.dictionaries["user"] = Dictionary(self.source, entries)
        self.source_corpus = source_corpus
        self.index = TargetIndex(target_corpus) if target_corpus else None
        self.translations = Memo(self._translate)
        self._direct = Memo(self._direct_options)
        self._options = Memo(self._all_options)

    def translate(self, text: str) -> tuple[Translation, ...]:
        """The translations of a term, best first."""
        return self.translations[self.parse(text)]

    def parse(self, text: str) -> Term:
        return with_bases(parse_term(self.source.grammar.code, text), self.linker)

    def _translate(self, term: Term) -> tuple[Translation, ...]:
        offset = self.ranker.weigh(self.term_evidence(term))
        return self.ranker.rank(self.candidates(term), offset, self.top)

    def term_evidence(self, term: Term) -> dict[str, float]:
        """What all of a term's candidates share. It only weighs them against "none is right"."""
        return {"term": 1.0, "term_words": len(term) - 2.0, "with_corpus": float(self.thorough)}

    def candidates(self, term: Term) -> list[Candidate]:
        if not 0 < len(term) <= MAX_WORDS:
            return []
        found = []
        if "dictionary" in self.methods and len(term) > 1:
            found += dictionary.whole_term(term, self)
        if "composition" not in self.methods and len(term) > 1:
            return found
        slots = slots_of(term, self.source.grammar)
        options = [self._options[Word(p.lemma, p.tag, p.base, p.prefix), p.head >= 0] for p in term]
        width = self.top * 4 if self.index else self.top
        for _, chosen in composition.combinations(options, width):
            found += composition.compose(slots, chosen, self)
        if self.index:
            found = [attestation.check(candidate, self.index) for candidate in found]
            found += attestation.search(
                slots, composition.combinations(options, SEARCH_WIDTH), self
            )
        return found

    @property
    def thorough(self) -> bool:
        """Whether a corpus can sort out unlikely options, which makes them worth proposing."""
        return self.index is not None

    def attests(self, word: str) -> bool:
        return word in self.target.frequencies or bool(self.index and self.index.frequency(word))

    def is_adjective(self, translation: str) -> bool:
        """Whether an adjective's translation is one too, and not a noun used as a modifier."""
        target = self.target
        if not target.grammar.adjective_first or translation in target.listed:
            return True
        last = translation.rpartition(" ")[2]
        return last not in target.nouns or (
            last in target.adjectives and last.endswith(target.grammar.relational_suffixes)
        )

    def singular(self, term: Term) -> str:
        slots = slots_of(term, self.source.grammar)
        return phrase(self.source, [s._replace(plural=False) if s.head < 0 else s for s in slots])

    def direct_options(self, word: Word) -> list[Option]:
        """A word's likely translations by dictionary and spelling, best first."""
        return self._direct[Word(word.lemma, word.tag)]

    def _direct_options(self, word: Word) -> list[Option]:
        options = self._scored(word, DIRECT)
        return [option for option in options if "guess" not in option.evidence]

    def _all_options(self, key: tuple[Word, bool]) -> list[Option]:
        word, modifier = key
        return self._scored(word, DIRECT | INDIRECT | (FOR_MODIFIERS if modifier else {}))

    def _scored(self, word: Word, methods: dict[str, WordMethod]) -> list[Option]:
        merged: dict[str, Option] = {}
        for name, method in methods.items():
            for option in method(word, self) if name in self.methods else ():
                first = merged.setdefault(option.text, option)
                for clue, value in option.evidence.items():
                    first.evidence.setdefault(clue, value)
        options = []
        for option in merged.values():
            option.evidence.update(self._option_evidence(word, option))
            options.append(option._replace(score=self.ranker.weigh(option.evidence)))
        return sorted(_prefer_users(options), key=lambda option: -option.score)

    def _option_evidence(self, word: Word, option: Option) -> dict[str, float]:
        text = option.text.lower()
        zipf = min(map(self.target.zipf, text.split()), default=0.0)
        likeness = Indel.normalized_similarity(fold(word.lemma), fold(text))
        evidence = {"zipf": zipf / 5, "likeness": max(0.0, likeness - 0.4)}
        if not zipf:
            evidence["unseen"] = 1.0
        if source_zipf := self.source.zipf(word.lemma):
            evidence["rarer"] = max(0.0, source_zipf - zipf) / 2
        if " " in text:
            evidence["several_words"] = 1.0
        if word.tag in tags.MODIFIERS and not option.adjective:
            evidence["noun_for_adjective"] = 1.0
        elif word.tag == tags.NOUN and option.adjective:
            evidence["adjective_for_noun"] = 1.0
        if self.index:
            count = self.index.frequency(option.text)
            evidence["word_count" if count else "word_absent"] = log1p(count) / 5 if count else 1.0
        return evidence


def _prefer_users(options: list[Option]) -> list[Option]:
    """Where the user's dictionary has the word, its best entry comes before any that it lacks."""
    own = [option.score for option in options if "user" in option.evidence]
    others = [option.score for option in options if "user" not in option.evidence]
    if not own or not others:
        return options
    lift = min(0.0, max(own) - max(others) - USER_MARGIN)
    return [
        option
        if "user" in option.evidence
        else option._replace(score=option.score + lift, lift=lift)
        for option in options
    ]
