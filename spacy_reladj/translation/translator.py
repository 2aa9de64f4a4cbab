"""Gathers each method's candidates for a term, and has them ranked."""

from collections.abc import Callable, Iterable, Sequence
from math import log1p

from rapidfuzz.distance import Indel

from ..cache import Memo
from ..corpus.counts import Counts
from ..errors import UnknownMethodError
from ..lang import get_lexicon, pair_folder, tags
from ..lang.spelling import fold
from ..lang.tables import read_mapping
from ..lang.transfer import spelling_rules
from ..morphology.linker import Linker, default_linker
from ..terms.parsing import parse_term
from ..terms.phrasing import phrase, slots_of
from ..terms.term import Term, with_bases
from . import attestation, cognates, composition, derivation, dictionary, prefixation
from .candidates import Candidate, Option, Translation, Word
from .dictionary import Dictionary, Entry, core_dictionary
from .ranking import Ranked, Ranker, default_ranker
from .target import TargetIndex

WordMethod = Callable[[Word, "Translator"], Iterable[Option]]
# Direct methods translate a word itself; the others build on their results.
DIRECT: dict[str, WordMethod] = {"dictionary": dictionary.propose, "cognate": cognates.propose}
INDIRECT: dict[str, WordMethod] = {
    "base-noun": derivation.through_base_noun,
    "prefix": prefixation.propose,
}
FOR_MODIFIERS: dict[str, WordMethod] = {"adjective": derivation.to_adjective}
METHODS = (*DIRECT, "composition", *INDIRECT, *FOR_MODIFIERS)

MAX_WORDS = 12
SEARCH_WIDTH = 1500
USER_MARGIN = 0.5
MAX_GAP = 3.5  # in logits: a combination this far behind the best scores 3% of it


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
        links = read_mapping(pair_folder(source, target) / "links.tsv")
        if unknown := set(methods or ()) - set(METHODS):
            raise UnknownMethodError(
                f"There is no translation method '{min(unknown)}'. Use: {', '.join(METHODS)}."
            )
        self.source, self.target = get_lexicon(source), get_lexicon(target)
        self.methods, self.top = frozenset(methods or METHODS), top
        self.linker = linker or default_linker(source)
        self.ranker = ranker or default_ranker(source, target)
        self.spelling = spelling_rules(source, target)
        self.prepositions = Memo[str, str](
            lambda word: word and links.get(word, self.target.grammar.of)
        )
        self.dictionaries = {"core": core_dictionary(source, target)}
        if entries:
            self.dictionaries["user"] = Dictionary(self.source, entries)
        self._has_whole_terms = "dictionary" in self.methods and any(
            d.term_starts for d in self.dictionaries.values()
        )
        self.source_corpus = source_corpus
        self.index = TargetIndex(target_corpus) if target_corpus else None
        self.translations = Memo(self._translate)
        self._composer = composition.Composer(self)
        self._offsets = Memo[int, float](lambda words: self.ranker.weigh(self.term_evidence(words)))
        self._direct = Memo(self._direct_options)
        self._options = Memo(self._all_options)

    def translate(self, text: str) -> tuple[Translation, ...]:
        """The translations of a term, best first."""
        return self.translate_term(self.parse(text))

    def translate_term(self, term: Term) -> tuple[Translation, ...]:
        return tuple(Translation(*fields) for fields in self.translations[term])

    def parse(self, text: str) -> Term:
        return with_bases(parse_term(self.source.grammar.code, text), self.linker)

    def _translate(self, term: Term) -> Ranked:
        return self.ranker.rank(self.candidates(term), self._offsets[len(term)], self.top)

    def term_evidence(self, words: int) -> dict[str, float]:
        """What all of a term's candidates share. It only weighs them against "none is right"."""
        return {"term": 1.0, "term_words": words - 2.0, "with_corpus": float(self.thorough)}

    def candidates(self, term: Term) -> list[Candidate]:
        if not 0 < len(term) <= MAX_WORDS:
            return []
        found: list[Candidate] = []
        if self._has_whole_terms and len(term) > 1:
            found += dictionary.whole_term(term, self)
        if "composition" not in self.methods and len(term) > 1:
            return found
        options = [self._options[p.lemma, p.tag, p.base, p.prefix, p.head >= 0] for p in term]
        if self.index:
            beam = composition.combinations(options, self.top * 4)
        else:
            beam = composition.combinations(options, self.top, MAX_GAP)
        found += self._composer.compose(term, beam)
        if self.index:
            slots = slots_of(term, self.source.grammar)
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
        return [o for o in self._direct[word.lemma, word.tag] if "guess" not in o.evidence]

    def _direct_options(self, key: tuple[str, str]) -> list[Option]:
        word = Word(*key)
        return self._scored(word, [], self._proposed(word, DIRECT))

    def _all_options(self, key: tuple[str, str, str, str, bool]) -> list[Option]:
        word, modifier = Word(*key[:4]), key[4]
        proposed = self._proposed(word, INDIRECT | FOR_MODIFIERS if modifier else INDIRECT)
        direct = self._direct[key[:2]]
        return self._scored(word, direct, proposed) if proposed else direct

    def _proposed(self, word: Word, methods: dict[str, WordMethod]) -> list[Option]:
        chosen = (method for name, method in methods.items() if name in self.methods)
        return [option for method in chosen for option in method(word, self)]

    def _scored(self, word: Word, earlier: list[Option], proposed: list[Option]) -> list[Option]:
        """Options with the same text pool their evidence. A noun is credited to the base noun."""
        merged = {option.text: option for option in earlier}
        for option in proposed:
            first = merged.get(option.text)
            if first:
                method = option.method if "noun_for_adjective" in first.evidence else first.method
                merged[option.text] = Option(*first[:2], method, option.evidence | first.evidence)
            else:
                option.evidence.update(self._option_evidence(word, option))
                merged[option.text] = option
        scores = {text: self.ranker.weigh(option.evidence) for text, option in merged.items()}
        lift = _lift(merged, scores)
        special = self.target.grammar.compounding_heads
        options = []
        for text, option in merged.items():
            own = 0.0 if "user" in option.evidence else lift
            plain = len(text) > 1 and text.isalpha() and text.islower() and text not in special
            options.append(Option(*option[:4], scores[text] + own, own, plain))
        return sorted(options, key=lambda option: -option.score)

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


def _lift(options: dict[str, Option], scores: dict[str, float]) -> float:
    """What puts the options that the user's dictionary lacks behind the best one that it has."""
    own = [scores[text] for text, option in options.items() if "user" in option.evidence]
    if not own or len(own) == len(options):
        return 0.0
    others = [scores[text] for text, option in options.items() if "user" not in option.evidence]
    return min(0.0, max(own) - max(others) - USER_MARGIN)
