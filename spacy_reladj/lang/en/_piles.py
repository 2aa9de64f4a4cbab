"""The bracketings of an English noun pile: [[wind turbine] blade], [wind [turbine blade]]."""

from collections import Counter
from collections.abc import Iterator, Mapping
from itertools import islice, product

from .. import tags
from .._records import Bracketing, Part, Term
from ..lexicon import Lexicon
from . import words

MAX_PILE = 6  # a longer one is bracketed only with each noun on the next, or all on the last
MAX_BRACKETINGS = 48
# The root of a stretch, the head of each other word, and what is unusual in it.
_Tree = tuple[int, dict[int, int], tuple[str, ...]]
_ODD = ("uneven_conjuncts", "mixed_conjuncts", "adjective_as_head", "inner_noun", "inner_adjective")


def oddness(evidence: Mapping[str, float]) -> float:
    """0 for the bracketing in which all words depend on the last, and conjuncts are alike."""
    return sum(evidence.get(name, 0.0) * weight for weight, name in enumerate(reversed(_ODD), 1))


def is_letter_or_number(text: str) -> bool:
    return len(text) == 1 or text.isdigit() or not text.strip("IVX")


def is_label(part: Part) -> bool:
    return part.tag == tags.NAME and is_letter_or_number(part.lemma)


def bracketings(term: Term, lexicon: Lexicon) -> list[Bracketing]:
    if len(term) < 3 and not (is_label(term[-1]) or term[-1].link):
        return [Bracketing(term, {})]
    pile = _Piles(term, lexicon)
    found: dict[tuple[int, ...], Bracketing] = {}
    for trees in islice(product(*map(pile.trees, pile.runs)), MAX_BRACKETINGS):
        heads, governor = dict(pile.labels), -1
        clues: list[str] = []
        for root, inner, odd in trees:
            heads |= inner | {root: governor}
            clues += odd
            governor = root
        key = tuple(heads[i] for i in range(len(term)))
        bracketing = pile.bracketing(key, clues)
        if key not in found or oddness(bracketing.evidence) < oddness(found[key].evidence):
            found[key] = bracketing
    return list(found.values()) or [Bracketing(term, {})]


class _Piles:
    """A term as runs of words between prepositions. A label goes with the noun before it."""

    def __init__(self, term: Term, lexicon: Lexicon) -> None:
        self.term, self.lexicon = term, lexicon
        self.labels: dict[int, int] = {}
        self.runs: list[list[int]] = []
        grammar = lexicon.grammar
        for i, part in enumerate(term):
            if i and is_label(part) and not part.link and not term[i - 1].adjective:
                last = i + 1 == len(term) or bool(term[i + 1].link)
                if last or grammar.label_follows(term[i - 1].lemma, part.lemma):
                    self.labels[i] = self.labels.get(i - 1, i - 1)
                    continue
            within = part.link in ("", words.POSSESSIVE) or grammar.coordinates(part.link)
            if i and within:
                self.runs[-1].append(i)
            else:
                self.runs.append([i])

    def trees(self, run: list[int]) -> list[_Tree]:
        if len(run) == 1:
            return [(run[0], {}, ())]
        cuts = range(1, len(run))
        if len(run) > MAX_PILE:
            return [tree for cut in (1, cuts[-1]) for tree in islice(self._cut(run, cut), 1)]
        return [tree for cut in cuts for tree in self._cut(run, cut)]

    def _cut(self, run: list[int], cut: int) -> Iterator[_Tree]:
        coordinated = self.lexicon.grammar.coordinates(self.term[run[cut]].link)
        for left, right in product(self.trees(run[:cut]), self.trees(run[cut:])):
            first, second = self.term[left[0]], self.term[right[0]]
            heads, odd = left[1] | right[1], left[2] + right[2]
            if coordinated:
                odd += ("uneven_conjuncts",) * (2 * cut != len(run) and not right[2])
                odd += ("mixed_conjuncts",) * (first.adjective != second.adjective)
                yield left[0], heads | {right[0]: left[0]}, odd
            elif first.tag == tags.ADVERB:
                if second.adjective:
                    yield right[0], heads | {left[0]: right[0]}, odd
            elif second.tag != tags.ADVERB and not second.adjective:
                yield right[0], heads | {left[0]: right[0]}, odd
            elif second.adjective and second.lemma in self.lexicon.nouns:
                # "raw material cost"
                yield right[0], heads | {left[0]: right[0]}, (*odd, "adjective_as_head")

    def bracketing(self, heads: tuple[int, ...], clues: list[str]) -> Bracketing:
        grammar, evidence = self.lexicon.grammar, Counter(clues)
        parts = [part._replace(head=head) for part, head in zip(self.term, heads, strict=True)]
        for i, part in enumerate(self.term):
            head = heads[i]
            if head <= i or part.tag == tags.ADVERB:
                continue
            if parts[head].adjective:
                parts[head] = parts[head]._replace(tag=tags.NOUN, base="", prefix="")
            if heads[head] > head and not grammar.coordinates(part.link):
                evidence["inner_adjective" if part.adjective else "inner_noun"] += 1
                if part.adjective:
                    evidence[f"inner_adjective.{'relational' if part.base else part.tag}"] += 1
                evidence[f"inner={part.lemma}"] += 1
                evidence[f"inner_head={parts[head].lemma}"] += 1
        return Bracketing(tuple(parts), {name: float(n) for name, n in evidence.items()})
