"""What a corpus tells the linker."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from math import log1p

from ..cache import Memo
from ..lang import get_lexicon, tags
from ..morphology.candidates import Proposal
from ..morphology.linker import USE_SCORES
from ..records import Entry
from .bridge import Bridge
from .cooccurrence import Cooccurrences
from .counts import Counts
from .paraphrases import Paraphrases

NEAREST_NOUNS = 3
_USES = ("degree", "predicate", "misplaced", "attributive", "adjacent")


class Evidence:
    """Proposals and evidence from co-occurrence, paraphrases and a bilingual dictionary.

    `methods` names those to use; the other corpus evidence is always given.
    """

    METHODS = ("cooccurrence", "paraphrase", "dictionary")

    def __init__(
        self, counts: Counts, entries: Sequence[Entry] = (), methods: Sequence[str] = METHODS
    ) -> None:
        self.counts, self.methods = counts, methods
        self.lexicon = get_lexicon(counts.lang)
        self.paraphrases = Paraphrases(counts)
        self.cooccurrences = Cooccurrences(counts, letters=3)
        self._bridged = Memo(Bridge(counts.lang, entries).nouns)
        self._neighbours: defaultdict[tuple[str, str], list[str]] = defaultdict(list)
        for inner, outer in sorted(counts.stacks):
            self._neighbours["outer", inner].append(outer)
            self._neighbours["inner", outer].append(inner)
        for adjective, other in sorted(counts.conjuncts):
            self._neighbours["conjunct", adjective].append(other)

    @property
    def nouns(self) -> Mapping[str, int]:
        return self.counts.nouns

    def propose(self, adjective: str) -> list[Proposal]:
        if adjective not in self.counts.adjectives:
            return []
        found = []
        if "cooccurrence" in self.methods:
            derivations = self.cooccurrences.of_adjective(adjective, apply_rules=True)
            for rank, derivation in enumerate(derivations[:NEAREST_NOUNS]):
                evidence = {"cooccurrence_rank": 1 / (rank + 1)}
                found.append(Proposal(derivation.noun, "", "cooccurrence", evidence))
        if "dictionary" in self.methods:
            for noun, strength in self._bridged[adjective].items():
                found.append(
                    Proposal(noun, "", "dictionary", {"bridge": 1.0, "bridge_strength": strength})
                )
        if "paraphrase" in self.methods:
            for rank, noun in enumerate(self.paraphrases.nearest(adjective, NEAREST_NOUNS)):
                found.append(Proposal(noun, "", "paraphrase", {"paraphrase_rank": 1 / (rank + 1)}))
        return [proposal for proposal in found if proposal.noun != adjective]

    def about_adjective(self, adjective: str) -> dict[str, float]:
        counts = self.counts
        total = counts.adjectives.get(adjective)
        if not total:
            return {}
        evidence = {"in_corpus": 1.0, "corpus_count": log1p(total) / 5}
        for use in _USES:
            evidence[f"corpus_{use}"] = (counts.uses[adjective, use] / (total + 1)) ** 0.5
        adverbs = self.lexicon.grammar.adverbs(adjective)
        evidence["corpus_adverb"] = float(any((a, tags.ADVERB) in counts.lemmas for a in adverbs))
        for side in ("inner", "outer", "conjunct"):
            listed = map(self.lexicon.listed.get, self._neighbours.get((side, adjective), ()))
            scores = [USE_SCORES[row.use] - 0.5 for row in listed if row]
            evidence[f"corpus_{side}"] = 2 * sum(scores) / (len(scores) + 1)
        return evidence

    def about_link(self, adjective: str, noun: str) -> dict[str, float]:
        count = self.counts.nouns.get(noun)
        if not count:
            return {"noun_not_in_corpus": 1.0}
        evidence = {"noun_in_corpus": 1.0, "noun_corpus_count": log1p(count) / 5}
        if "paraphrase" in self.methods:
            evidence["shared_heads"] = (
                log1p(len(self.paraphrases.shared_heads(adjective, noun))) / 2
            )
            evidence["head_cosine"] = self.paraphrases.cosine(adjective, noun) ** 0.5
        if "cooccurrence" in self.methods:
            derivation = self.cooccurrences.derivation(adjective, noun)
            evidence["association"] = log1p(derivation.association) / 4
            evidence["induced_rule"] = log1p(derivation.stems) / 4
        return evidence
