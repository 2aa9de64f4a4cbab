"""Generation: an analysed term's words, in each construction that the target language offers.

This is compositional translation (Morin and Daille 2012), with the grammar left to the target.
"""

from collections.abc import Iterator, Sequence
from math import inf
from operator import itemgetter

from ..lang import tags
from ..lang._generation import (
    ROOTS,
    Construction,
    Lexeme,
    Phrase,
)
from ..terms._analysis import AnalysedTerm
from ._beam import Combination, Effort, method_of
from ._constructions import SHARED_LETTERS, Constructions, Evidence
from ._options import USER_MARGIN
from ._transfer import Choice
from .candidates import Candidate
from .ranking import WEIGHED
from .resources import Resources

# How much better than any before it a choice of words may suit its constructions, in logits.
MAX_SURPRISE = 1.0
_SCORE = itemgetter(0)
# A translation before it is worded: its score, words, their constructions, and its evidence.
_Draft = tuple[float, tuple[Choice, ...], dict[int, Construction], tuple[Evidence, ...]]


class Composer:
    def __init__(self, resources: Resources) -> None:
        self._generator, self._ranker = resources.generator, resources.ranker
        self._attachments = Constructions(resources).attachments

    def compose(
        self, term: AnalysedTerm, beam: Sequence[Combination[Choice]], effort: Effort
    ) -> list[Candidate]:
        if len(term.words) == 1:
            return [found for _, (choice,) in beam for found in self._alone(term, choice)]
        found, realise = [], self._generator.realise
        for score, choices, constructions, clues in self._best_drafts(term, beam, effort):
            options = tuple([choice.option for choice in choices])
            if effort.explained:
                evidence = _summed(clues)
            else:
                evidence = {WEIGHED: score - sum([option.score for option in options])}
            text = realise(_phrase(term, term.root, choices, constructions))
            found.append(Candidate(text, method_of(options), options, evidence))
        return found

    def _best_drafts(
        self, term: AnalysedTerm, beam: Sequence[Combination[Choice]], effort: Effort
    ) -> list[_Draft]:
        of_user = [i for i, c in enumerate(beam[0][1] if beam else ()) if c.of_user is not None]
        drafts: list[_Draft] = []
        floor, gain = -inf, -inf
        for score, choices in beam:
            if score + gain + MAX_SURPRISE < floor:
                break
            made = self._drafts(term, score, choices, effort)
            drafts += made
            if made and not of_user:
                gain = max(gain, max(map(_SCORE, made)) - score)
                drafts = _best(drafts, effort)
                full = len(drafts) == effort.wordings
                floor = drafts[-1][0] if full else drafts[0][0] - effort.gap
        for i in of_user:
            drafts = _behind_the_user(drafts, i)
        return _best(drafts, effort) if of_user else drafts

    def _alone(self, term: AnalysedTerm, choice: Choice) -> Iterator[Candidate]:
        option, generator, adjective = choice.option, self._generator, term.words[0].adjective
        stand_ins = adjective and option.method == "base-noun" and not option.adjective
        # "du congrès" for congressuale
        if constructions := generator.for_adjective(choice.word) if stand_ins else []:
            for found in constructions:
                text = generator.complement(
                    Phrase(choice.word, found), found.preposition, found.article
                )
                yield Candidate(text, option.method, (option,), {f"alone>{found.name}": 1.0})
            return
        evidence = {"noun_for_lone_adjective": 1.0} if adjective and not option.adjective else {}
        text = generator.realise(Phrase(choice.word, _root(term, choice)))
        yield Candidate(text, option.method, (option,), evidence)

    def _drafts(
        self, term: AnalysedTerm, score: float, choices: tuple[Choice, ...], effort: Effort
    ) -> list[_Draft]:
        """From the root down, so that each word's construction is checked against its head's."""
        root = choices[term.root]
        if root.word.tag == tags.ADJECTIVE and not term.words[term.root].adjective:
            return []
        drafts: list[_Draft] = [(score, choices, {term.root: _root(term, root)}, ())]
        fits, heads = self._generator.fits, [term.root]
        for head in heads:
            for i in term.dependents[head]:
                if not term.dependents[i] and _is_absorbed(choices[i].word, choices[head].word):
                    absorbed = {"absorbed": 1.0}
                    lift = self._ranker.weigh(absorbed)
                    drafts = [(s + lift, choices, c, (*e, absorbed)) for s, _, c, e in drafts]
                    continue
                heads.append(i)
                ways = self._attachments(term.links[i], choices[i], choices[head], effort.gap)
                drafts = [
                    (total + more, choices, {**chosen, i: construction}, clues + evidence)
                    for total, _, chosen, clues in drafts
                    for more, construction, evidence in ways
                    if head == term.root or fits(chosen[head], construction)
                ]
                if len(drafts) > effort.wordings:
                    drafts = sorted(drafts, key=_SCORE, reverse=True)[: effort.wordings]
        return drafts


def _best(drafts: list[_Draft], effort: Effort) -> list[_Draft]:
    drafts.sort(key=_SCORE, reverse=True)
    return [draft for draft in drafts[: effort.wordings] if draft[0] >= drafts[0][0] - effort.gap]


def _summed(clues: tuple[Evidence, ...]) -> Evidence:
    evidence: Evidence = {}
    for clue in clues:
        for name, value in clue.items():
            evidence[name] = evidence.get(name, 0.0) + value
    return evidence


def _behind_the_user(drafts: list[_Draft], i: int) -> list[_Draft]:
    """However well another translation of word `i` suits the phrase, the user's comes first."""
    own, others = ([d[0] for d in drafts if d[1][i].of_user is kind] for kind in (True, False))
    lift = min(0.0, max(own) - max(others) - USER_MARGIN) if own and others else 0.0

    def lifted(draft: _Draft) -> _Draft:
        score, choices, constructions, evidence = draft
        option = choices[i].option
        option = option._replace(score=option.score + lift, lift=option.lift + lift)
        choices = (*choices[:i], choices[i]._replace(option=option), *choices[i + 1 :])
        return score + lift, choices, constructions, evidence

    return [d if d[1][i].of_user else lifted(d) for d in drafts] if lift else drafts


def _root(term: AnalysedTerm, choice: Choice) -> Construction:
    return ROOTS[term.words[term.root].plural if choice.plural is None else choice.plural]


def _is_absorbed(word: Lexeme, head: Lexeme) -> bool:
    """Whether the head's translation holds the modifier already: "lymph" of "lymph node"."""
    if " " not in head.text:
        return False
    start = word.text.partition(" ")[0][:SHARED_LETTERS]
    return len(start) > 2 and any(w[:SHARED_LETTERS] == start for w in head.text.split())


def _phrase(
    term: AnalysedTerm, i: int, choices: tuple[Choice, ...], chosen: dict[int, Construction]
) -> Phrase:
    below = [_phrase(term, k, choices, chosen) for k in term.dependents[i] if k in chosen]
    return Phrase(choices[i].word, chosen[i], tuple(below))
