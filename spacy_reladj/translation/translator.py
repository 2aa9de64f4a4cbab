"""Gathers each method's candidates for a term, and has them ranked."""

from collections.abc import Callable, Iterable, Sequence
from math import inf

from ..cache import Memo
from ..corpus.counts import Counts
from ..errors import ReladjError, UnknownMethodError
from ..lang import get_lexicon, pair_folder, tags
from ..lang.tables import read_mapping
from ..morphology.linker import Linker, default_linker
from ..records import Entry
from ..terms.parsing import parse_term
from ..terms.phrasing import phrase, slots_of
from ..terms.term import Part, Term, with_bases
from ..transfer.dictionary import Dictionary, core_dictionary
from ..transfer.spelling import spelling_rules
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
from ._forbidden import Forbidden
from .candidates import Candidate, Option, Translation, Word
from .context import ASSOCIATIONS, SIMILARITIES, Space, spaces
from .context import propose as by_context
from .ranking import Ranked, Ranker, default_ranker, pooling_key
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
# The beams do not depend on `top`, or it would change the order. The wide one gives the tail.
WIDTH, WIDE = 5, 100
EXTRA_IF_CHECKED = 3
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

    The targets of `forbidden` are never proposed. `top` cuts the list, and changes nothing in it.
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
        forbidden: Sequence[Entry] = (),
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
        self._forbidden = forbidden and Forbidden(forbidden, entries, self.target, self.parse)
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
        ranked, candidates = self._ranked(term, quick)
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
        return self._ranked(term, False)[0]

    def _ranked(self, term: Term, quick: bool) -> tuple[Ranked, list[Candidate]]:
        offset, candidates = self._offsets[len(term)], self.candidates(term, quick=quick)
        if self._forbidden and not all(self.allows(term, c.text) for c in candidates):
            # The narrow beam may hold nothing else.
            wider = self._candidates(term, quick, WIDE, inf)
            candidates = [c for c in wider if self.allows(term, c.text)]
            return self.ranker.rank(candidates, offset, self.top), candidates
        ranked = self.ranker.rank(candidates, offset, self.top)
        if WIDTH <= len(ranked) < self.top and not quick:
            given = {pooling_key(text) for text, _, _ in ranked}
            wider = [
                c for c in self._candidates(term, quick, WIDE, MAX_GAP) if self.allows(term, c.text)
            ]
            tail = [
                (text, min(score, ranked[-1][1]), method)
                for text, score, method in self.ranker.rank(wider, offset, len(wider))
                if pooling_key(text) not in given
            ]
            return (*ranked, *tail)[: self.top], candidates + wider
        return ranked, candidates

    def allows(self, term: Term, text: str) -> bool:
        """Whether a translation holds no forbidden term."""
        return not self._forbidden or self._forbidden.allows(term, text)

    def unknown_words(self, text: str) -> list[str]:
        """The words of a term for which no method has a translation."""
        term = self.parse(text)
        return [p.form for p, found in zip(term, self._choices(term), strict=True) if not found]

    def term_evidence(self, words: int) -> dict[str, float]:
        """What all of a term's candidates share. It only weighs them against "none is right"."""
        name = "corpus_term" if self.thorough else "term"
        return {name: 1.0, f"{name}_words": words - 2.0}

    def candidates(self, term: Term, *, quick: bool = False) -> list[Candidate]:
        return self._candidates(term, quick, WIDTH, MAX_GAP)

    def _candidates(self, term: Term, quick: bool, width: int, gap: float) -> list[Candidate]:
        if not 0 < len(term) <= MAX_WORDS:
            return []
        composes = "composition" in self.methods
        found = self._composed(term, quick, width, gap) if composes or len(term) == 1 else []
        if "dictionary" in self.methods and len(term) > 1:
            found += dictionary.whole_term(term, self)
            for split in subterms.splits(term, self) if composes else ():
                joined = {"subterm": float(len(term) - len(split))}
                made = self._composed(split, True, width, gap)
                found += [c._replace(evidence=c.evidence | joined) for c in made]
        elif "dictionary" in self.methods and (user := self.dictionaries.get("user")):
            # A lone word may be entered in a form that is not taken for its lemma.
            if term[0].form != term[0].lemma and user.is_own(term[0].form):
                found += [
                    c for c in dictionary.whole_term(term, self) if "whole_user" in c.evidence
                ]
        return found

    def _choices(self, term: Term) -> list[list[Option]]:
        varied = self._varies_modifiers
        return [
            self._options[p.lemma, p.tag, p.base, p.prefix, varied and p.head >= 0] for p in term
        ]

    def _composed(self, term: Term, quick: bool, width: int, gap: float) -> list[Candidate]:
        choices = self._choices(term)
        if not self.index:
            beam = composition.combinations(choices, width, gap if len(term) > 1 else inf)
            return self._composer.compose(term, beam)
        beam = composition.combinations(choices, QUICK_WIDTH if quick else SEARCH_WIDTH)
        made = self._composer.compose(term, beam[: 2 if quick else width + EXTRA_IF_CHECKED])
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
