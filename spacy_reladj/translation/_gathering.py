"""A term's candidates: analysed in each likely way, transferred, generated, and looked for."""

from collections.abc import Iterator
from functools import partial
from math import inf

from ..lang._records import Bracketing
from ..lang._syntax import get_syntax
from ..terms._analysis import AnalysedTerm, analyse, with_compound_opened
from ..terms.parsing import parse_term
from ..terms.term import Term, with_bases
from ._beam import Effort, combinations
from ._composition import Composer
from ._constructions import Evidence
from ._methods import attestation, dictionary, lengths, subterms
from ._transfer import Transfer
from .candidates import Candidate
from .resources import Resources

MAX_WORDS = 12
MAX_BRACKETINGS, MAX_BRACKETING_GAP = 4, 4.0


class Gatherer:
    def __init__(self, resources: Resources) -> None:
        self.transfer = Transfer(resources)
        self.resources = self.transfer.resources
        self._composer = Composer(self.resources)
        self._syntax = get_syntax(resources.source.grammar.code)

    def parse(self, text: str) -> Term:
        return with_bases(parse_term(self._syntax.grammar.code, text), self.resources.linker)

    def candidates(self, term: Term, effort: Effort) -> list[Candidate]:
        if not 0 < len(term) <= MAX_WORDS:
            return []
        resources, found = self.resources, []
        if "composition" in resources.methods or len(term) == 1:
            for analysed, evidence, first in self._analyses(term):
                made = self._made(analysed, effort, first)
                found += (
                    [c._replace(evidence=c.evidence | evidence) for c in made] if evidence else made
                )
        if "dictionary" in resources.methods and len(term) > 1:
            found += dictionary.whole_term(term, resources)
        elif "dictionary" in resources.methods and (user := resources.dictionaries.get("user")):
            # A lone word may be entered in a form that is not taken for its lemma.
            if term[0].form != term[0].lemma and user.is_own(term[0].form):
                listed = dictionary.whole_term(term, resources)
                found += [c for c in listed if "whole_user" in c.evidence]
        return found

    def unknown_words(self, term: Term) -> list[str]:
        """The words that have no translation, and the links that have no counterpart."""
        choices, links = self.transfer.choices(term), analyse(term, self._syntax).links
        words = [part.form for part, found in zip(term, choices, strict=True) if not found]
        said = zip(self._syntax.links(term), links, strict=True)
        return words + [text for text, link in said if link.is_unknown]

    def _analyses(self, term: Term) -> Iterator[tuple[AnalysedTerm, Evidence, bool]]:
        """Each with its evidence, and whether it is the first to have these words."""
        seen: set[tuple[str, ...]] = set()
        for bracketed, evidence in self._bracketings(term):
            analysed = analyse(bracketed, self._syntax)
            for reading, clues in ((analysed, {}), *self._regroupings(analysed)):
                words = tuple([word.lemma for word in reading.words])
                yield reading, evidence | clues, words not in seen
                seen.add(words)

    def _bracketings(self, term: Term) -> list[Bracketing]:
        found, weigh = self._syntax.bracketings(term), self.resources.ranker.weigh
        if len(found) > 1:
            if self.resources.source_corpus:
                found = [
                    attestation.with_pairs_seen(b, self.resources.source_corpus) for b in found
                ]
            found.sort(key=lambda bracketing: -weigh(bracketing.evidence))
            best = weigh(found[0].evidence)
            found = [b for b in found if weigh(b.evidence) >= best - MAX_BRACKETING_GAP]
        return found[:MAX_BRACKETINGS]

    def _regroupings(self, term: AnalysedTerm) -> Iterator[tuple[AnalysedTerm, Evidence]]:
        """With a listed sub-term as one word, or with an unlisted compound as several."""
        resources, size = self.resources, len(term.words)
        for split in subterms.splits(term.words, resources) if size > 2 else ():
            if "dictionary" in resources.methods:
                yield analyse(split, self._syntax), {"subterm": float(size - len(split))}
        opened = term
        for i in reversed(range(size)):
            word = term.words[i]
            if self._syntax.may_be_compound(word.form) and not resources.lists(word.lemma):
                opened = with_compound_opened(opened, i, self._syntax, self.parse) or opened
        if opened is not term and len(opened.words) <= MAX_WORDS:
            yield opened, {"opened": 1.0}

    def _made(self, term: AnalysedTerm, effort: Effort, search: bool) -> list[Candidate]:
        resources, index = self.resources, self.resources.index
        if any(link.is_unknown for link in term.links):
            return []
        choices = self.transfer.choices(term.words)
        compose = partial(self._composer.compose, term, effort=effort)
        if not index:
            return compose(combinations(choices, effort.words, effort.gap if choices[1:] else inf))
        beam = combinations(choices, effort.searched if search else effort.words)
        found = [attestation.check(made, index) for made in compose(beam[: effort.words])]
        if search:
            options = [(score, tuple([c.option for c in chosen])) for score, chosen in beam]
            found += attestation.search(term, options, resources)
            found += attestation.unchanged(term.words, index)
            if "lengths" in resources.methods and choices[1:] and effort.other_lengths:
                found += lengths.propose(term.words, options, resources)
        if resources.source_corpus:
            attestation.compare_use(found, term.words, resources.source_corpus)
        return found
