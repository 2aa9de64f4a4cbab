"""Adjectives and nouns that modify the same heads: "X Adj" and "X de N" (property P8)."""

from collections import Counter, defaultdict
from functools import lru_cache

import numpy as np

from ..lang import tags
from .association import Array, Vectors, unit_rows
from .counts import Counts


class Paraphrases:
    def __init__(self, counts: Counts, association: str = "pmi") -> None:
        pairs: Counter[tuple[str, str]] = Counter()
        self.heads: defaultdict[str, set[str]] = defaultdict(set)
        for term, count in counts.terms.items():
            # A term's other pairs are counted in the shorter terms nested in it.
            for part in term if len(term) == 2 else term[-1:]:
                if part.head >= 0 and (len(term) == 2 or part.head == 0):
                    modifier = (tags.ADJECTIVE if part.adjective else tags.NOUN) + part.lemma
                    pairs[modifier, term[part.head].lemma] += count
                    self.heads[modifier].add(term[part.head].lemma)
        vectors = Vectors(pairs, association)
        self._row, self._matrix = vectors.row, unit_rows(vectors.matrix)
        self.nouns = [word[1:] for word in vectors.words if word[0] == tags.NOUN]
        self._noun_number = {noun: i for i, noun in enumerate(self.nouns)}
        # Rows are sorted, and adjectives come before nouns.
        self._by_head = self._matrix[len(vectors.words) - len(self.nouns) :].T.tocsr()
        self._cosines = lru_cache(maxsize=16)(self._cosines_of)

    def _cosines_of(self, adjective: str) -> Array:
        row = self._row.get(tags.ADJECTIVE + adjective)
        if row is None:
            return np.zeros(len(self.nouns))
        cosines: Array = (self._matrix[row] @ self._by_head).toarray()[0]
        return cosines

    def cosine(self, adjective: str, noun: str) -> float:
        number = self._noun_number.get(noun)
        return 0.0 if number is None else float(self._cosines(adjective)[number])

    def shared_heads(self, adjective: str, noun: str) -> list[str]:
        none: set[str] = set()
        heads = self.heads.get(tags.ADJECTIVE + adjective, none)
        return sorted(heads & self.heads.get(tags.NOUN + noun, none))

    def nearest(self, adjective: str, limit: int) -> list[str]:
        """The nouns most like the adjective, among those that share two heads with it."""
        order = np.argsort(-self._cosines(adjective), kind="stable")[: limit * 10]
        nouns = (self.nouns[i] for i in order)
        return [noun for noun in nouns if len(self.shared_heads(adjective, noun)) > 1][:limit]
