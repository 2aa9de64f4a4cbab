"""Gathers each method's candidates for a term, and has them ranked."""

from collections.abc import Callable, Iterable, Sequence
from math import inf

from ..cache import Memo
from ..corpus.counts import Counts
from ..errors import ReladjError, UnknownMethodError
from ..lang import get_lexicon, pair_folder, tags
from ..lang.tables import read_mapping
from ..lang.transfer import spelling_rules
from ..morphology.linker import Linker, default_linker
from ..terms.parsing import parse_term
from ..terms.phrasing import phrase, slots_of
from ..terms.term import Part, Term, with_bases
from . import (
    attestation,
    cognates,
    composition,
    derivation,
    dictionary,
    feedback,
    lengths,
    options,
    prefixation,
    published,
    subterms,
)
from .candidates import Candidate, Option, Translation, Word
from .context import ASSOCIATIONS, SIMILARITIES, Space, spaces
from .context import propose as by_context
from .dictionary import Dictionary, Entry, core_dictionary
from .ranking import Ranked, Ranker, default_ranker
from .target import TargetIndex

WordMethod = Callable[[Word, "Translator"], Iterable[Option]]
# Direct methods translate a word itself; the others build on their results.
DIRECT: dict[str, WordMethod] = {"dictionary": dictionary.propose, "cognate": cognates.propose}
INDIRECT: dict[str, WordMethod] = {
    "prefix": prefixation.propose,
    "base-noun": derivation.through_base_noun,
    "verb": derivation.through_verb,
}
FOR_MODIFIERS: dict[str, WordMethod] = {"adjective": derivation.to_adjective}
FROM_CORPORA: dict[str, WordMethod] = {"context": by_context, "learned": feedback.propose}
METHODS = (*DIRECT, "composition", *INDIRECT, *FOR_MODIFIERS, *FROM_CORPORA, "lengths")

MAX_WORDS = 12
SEARCH_WIDTH = 400
QUICK_WIDTH = 60
MAX_GAP = 3.5  # in logits: a combination this far behind the best scores 3% of it


class Translator:
    """Translates terms, with the core dictionary and the user's `entries`.

    `general_entries`, such as a downloaded dictionary, serve for the words that `entries` lack,
    and are not preferred to the core dictionary.

    `methods` names the methods that propose to the ranker, by default all, or else published
    methods, which decide alone. With a `target_corpus`, candidates are searched for and checked
    there; a `source_corpus` adds context vectors, weighted by `association` and compared by
    `similarity`.
    """

    def __init__(
        self,
        source: str,
        target: str,
        *,
        entries: Sequence[Entry] = (),
        general_entries: Sequence[Entry] = (),
        source_corpus: Counts | None = None,
        target_corpus: Counts | None = None,
        linker: Linker | None = None,
        methods: Sequence[str] | None = None,
        association: str = "pmi",
        similarity: str = "cosine",
        top: int = 5,
        ranker: Ranker | None = None,
        jobs: int = 1,
    ) -> None:
        links = read_mapping(pair_folder(source, target) / "links.tsv")
        check_methods(
            methods or (), association, similarity, bool(source_corpus), bool(target_corpus)
        )
        self.source, self.target = get_lexicon(source), get_lexicon(target)
        self.methods, self.top = frozenset(methods or METHODS), top
        self.linker = linker or default_linker(source)
        self.ranker = ranker or default_ranker(source, target)
        self.spelling = spelling_rules(source, target)
        self.prepositions = Memo[str, str](lambda w: w and links.get(w, self.target.grammar.of))
        self.dictionaries = {"core": core_dictionary(source, target)}
        if entries or general_entries:
            self.dictionaries["user"] = Dictionary(self.source, entries, general_entries)
        self._entry_starts = {word for d in self.dictionaries.values() for word in d.term_starts}
        self._published = not self.methods.isdisjoint(published.NAMES)
        self.source_corpus = source_corpus
        self.index = TargetIndex.of(target_corpus) if target_corpus else None
        # A compound is nearly always possible, so an adjective needs a corpus to be worth trying.
        self._varies_modifiers = self.thorough or not self.target.grammar.adjective_first
        self.translations = Memo(self._translate)
        self._composer = composition.Composer(self)
        self._offsets = Memo[int, float](lambda words: self.ranker.weigh(self.term_evidence(words)))
        self._direct, self._options = Memo(self._direct_options), Memo(self._all_options)
        self.spaces: dict[str, Space] = {}
        self.learned_pairs: feedback.Pairs = {}
        if source_corpus and target_corpus:
            if "context" in self.methods or self._published:
                self.spaces = spaces(source_corpus, self, association, similarity)
            if "learned" in self.methods:
                self.learned_pairs = feedback.learn_pairs(self, jobs)
                self._options.clear()

    def translate(self, text: str) -> tuple[Translation, ...]:
        """The translations of a term, best first."""
        return tuple(Translation(*fields) for fields in self.translations[self.parse(text)])

    def parse(self, text: str) -> Term:
        return with_bases(parse_term(self.source.grammar.code, text), self.linker)

    def explain(self, term: Term, *, quick: bool = False) -> list[tuple[Translation, Candidate]]:
        """Each translation with the candidate that counts most for it."""
        if self._published:
            found = [Translation(*fields) for fields in self.translations[term]]
            return [(t, Candidate(t.text, t.method, (), {})) for t in found]
        candidates = self.candidates(term, quick=quick)
        ranked = self.ranker.rank(candidates, self._offsets[len(term)], self.top)
        return [
            (
                Translation(*fields),
                max((c for c in candidates if c.text == fields[0]), key=self.ranker.logit),
            )
            for fields in ranked
        ]

    def _translate(self, term: Term) -> Ranked:
        if self._published:
            return tuple(published.translate(term, self)) if len(term) <= MAX_WORDS else ()
        return self.ranker.rank(self.candidates(term), self._offsets[len(term)], self.top)

    def term_evidence(self, words: int) -> dict[str, float]:
        """What all of a term's candidates share. It only weighs them against "none is right"."""
        name = "corpus_term" if self.thorough else "term"
        return {name: 1.0, f"{name}_words": words - 2.0}

    def candidates(self, term: Term, *, quick: bool = False) -> list[Candidate]:
        if not 0 < len(term) <= MAX_WORDS:
            return []
        found = (
            self._composed(term, quick) if "composition" in self.methods or len(term) == 1 else []
        )
        if self._entry_starts and "dictionary" in self.methods and len(term) > 1:
            found += dictionary.whole_term(term, self)
            for split in subterms.splits(term, self) if "composition" in self.methods else ():
                joined = {"subterm": float(len(term) - len(split))}
                found += [
                    c._replace(evidence=c.evidence | joined) for c in self._composed(split, True)
                ]
        return found

    def _composed(self, term: Term, quick: bool) -> list[Candidate]:
        varied = self._varies_modifiers
        choices = [
            self._options[p.lemma, p.tag, p.base, p.prefix, varied and p.head >= 0] for p in term
        ]
        if not self.index:
            gap = MAX_GAP if len(term) > 1 else inf
            return self._composer.compose(term, composition.combinations(choices, self.top, gap))
        beam = composition.combinations(choices, QUICK_WIDTH if quick else SEARCH_WIDTH)
        made = self._composer.compose(term, beam[: 2 if quick else self.top + 3])
        slots = slots_of(term, self.source.grammar)
        found = [attestation.check(candidate, self.index) for candidate in made]
        found += attestation.search(slots, beam, self)
        found += attestation.unchanged(term, self.index)
        if "lengths" in self.methods and len(term) > 1 and not quick:
            found += lengths.propose(slots, beam, self)
        if self.source_corpus:
            attestation.compare_use(found, term, self.source_corpus)
        return found

    @property
    def thorough(self) -> bool:
        """Whether a corpus can sort out unlikely options, which makes them worth proposing."""
        return self.index is not None

    def attests(self, word: str) -> bool:
        return word in self.target.frequencies or bool(self.index and self.index.frequency(word))

    def may_start_entry(self, part: Part) -> bool:
        """Whether some dictionary has an entry of several words that begins with this one."""
        spellings = (word.lower().replace("-", "") for word in (part.form, part.lemma))
        return not self._entry_starts.isdisjoint(spellings)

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

    def seed_translations(self, lemma: str, tag: str) -> list[str]:
        """What carries a context word across: its dictionary entries or else its cognates."""
        pos = dictionary.pos_of(tag)
        found = [s.target for d in self.dictionaries.values() for s in d.senses(lemma, pos)]
        if found or self._published:
            return found
        if tag == tags.NAME:
            return [lemma]
        return [spelling for spelling, _ in self.spelling.spellings(lemma, pos)]

    def direct_options(self, word: Word) -> list[Option]:
        """A word's likely translations by dictionary and spelling, best first."""
        return [o for o in self._direct[word.lemma, word.tag] if "guess" not in o.evidence]

    def _direct_options(self, key: tuple[str, str]) -> list[Option]:
        word = Word(*key)
        return options.scored(word, [], self._proposed(word, DIRECT), self)

    def _all_options(self, key: tuple[str, str, str, str, bool]) -> list[Option]:
        word, modifier = Word(*key[:4]), key[4]
        proposed = self._proposed(word, INDIRECT | FOR_MODIFIERS if modifier else INDIRECT)
        if self.index:
            proposed += self._proposed(word, FROM_CORPORA)
        direct = self._direct[key[:2]]
        return options.scored(word, direct, proposed, self) if proposed else direct

    def _proposed(self, word: Word, methods: dict[str, WordMethod]) -> list[Option]:
        chosen = (method for name, method in methods.items() if name in self.methods)
        return [option for method in chosen for option in method(word, self)]


def check_methods(
    methods: Sequence[str], association: str, similarity: str, source: bool, target: bool
) -> None:
    """`source` and `target` say which corpora there are."""
    for kind, names, known in (
        ("translation method", methods, METHODS + published.NAMES),
        ("association measure", [association], ASSOCIATIONS),
        ("similarity measure", [similarity], SIMILARITIES),
    ):
        if unknown := set(names) - set(known):
            raise UnknownMethodError(
                f"There is no {kind} '{min(unknown)}'. Use: {', '.join(known)}."
            )
    if methods and set(methods) <= set(METHODS) and not set(methods) & {*DIRECT, *FROM_CORPORA}:
        raise ReladjError("These methods build on others. Add dictionary and composition.")
    if set(methods) & set(published.NAMES):
        if set(methods) & set(METHODS):
            raise ReladjError("A published method decides alone: it cannot join the ranker's.")
        if not target and set(methods) != {"morin-daille-dictionary"}:
            raise ReladjError("The published translation methods need a target corpus.")
        if not source and {"morin-daille", "morin-daille-context"} & set(methods):
            raise ReladjError("Context vectors need a source corpus as well as a target corpus.")
