"""From adjectives and a corpus's counts to a lexicon, by the default methods or by named ones."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from ..errors import ReladjError, UnknownMethodError
from ..lang import get_lexicon
from ..morphology.candidates import Analysis, BaseCandidate
from ..morphology.extension import extend
from ..morphology.linker import DEFAULT_THRESHOLD, MAX_CANDIDATES, METHODS, Linker, Weights
from ..parallel import in_forks
from ..records import Entry
from .adjective_lists import AdjectiveLists
from .cooccurrence import Cooccurrences
from .counting import KIN_WINDOWS
from .counts import Counts
from .evidence import Evidence
from .stepwise import STEPS, StepwiseLinker

# These propose to the ranker, and combine freely.
RANKED = ("lexicon", *METHODS, *Evidence.METHODS)
# These decide alone, as published. Names combine within a family.
FAMILIES = {
    "harastani": ("harastani", *(f"harastani-{step}" for step in STEPS), "harastani-printed"),
    "zweigenbaum": tuple(f"zweigenbaum{point}" for point in ("", "-short", "-rules", "-several")),
    "cartoni": ("cartoni",),
}
# These decide the class only.
LISTS = ("suffix-list", "harastani-lists", *(f"harastani-list{n}" for n in (1, 2, 3, 4)))
ALL_METHODS = (*RANKED, *(name for names in FAMILIES.values() for name in names), *LISTS)
_NEED_CORPUS = (*Evidence.METHODS, "harastani-context", *FAMILIES["zweigenbaum"], *LISTS[1:])

Links = dict[str, list[BaseCandidate]]


@dataclass(frozen=True)
class Settings:
    methods: Sequence[str] = ()
    threshold: float | None = None
    window: int = 100  # Zweigenbaum's M
    entries: Sequence[Entry] = ()  # the user's bilingual dictionary
    weights: Weights | None = None

    def check(self, has_corpus: bool) -> None:
        if unknown := set(self.methods) - set(ALL_METHODS):
            raise UnknownMethodError(
                f"There is no linking method '{min(unknown)}'. Use: {', '.join(ALL_METHODS)}."
            )
        if not has_corpus and (needy := set(self.methods) & set(_NEED_CORPUS)):
            raise ReladjError(f"The method '{min(needy)}' needs a corpus.")
        if self.window not in KIN_WINDOWS:
            raise ReladjError(f"The window must be one of {KIN_WINDOWS}, not {self.window}.")
        if sum(bool(self.among(names)) for names in (RANKED, *FAMILIES.values())) > 1:
            raise ReladjError(
                "A published linking method runs alone: it cannot be combined with another "
                f"paper's or with the ranker's ({', '.join(self.methods)})."
            )

    def among(self, names: Sequence[str]) -> list[str]:
        return [name for name in self.methods if name in names]


def learn_lexicon(
    counts: Counts, settings: Settings | None = None, jobs: int = 1
) -> list[Analysis]:
    """Analyse every adjective of the corpus with the corpus's evidence."""
    return analyse_all(counts.adjectives, counts.lang, counts, settings or Settings(), jobs)


def analyse_all(
    adjectives: Iterable[str], lang: str, counts: Counts | None, settings: Settings, jobs: int = 1
) -> list[Analysis]:
    settings.check(counts is not None)
    adjectives = list(adjectives)
    if not adjectives:
        return []
    ranked = settings.among(RANKED) or list(RANKED)
    linker = Linker(
        lang,
        methods=[name for name in ranked if name not in Evidence.METHODS],
        threshold=DEFAULT_THRESHOLD if settings.threshold is None else settings.threshold,
        corpus=Evidence(counts, settings.entries, ranked) if counts else None,
        weights=settings.weights,
    )
    analyses = list(in_forks(linker.analyse, adjectives, jobs))
    if (links := _published_links(adjectives, lang, counts, settings)) is not None:
        for i, analysis in enumerate(analyses):
            found = tuple(links.get(analysis.adjective, ())[:MAX_CANDIDATES])
            analyses[i] = analysis._replace(base=found[0] if found else None, candidates=found)
    if names := settings.among(LISTS):
        relational = _listed(adjectives, lang, counts, names)
        analyses = [a._replace(score=float(a.adjective in relational)) for a in analyses]
    return analyses


def _published_links(
    adjectives: list[str], lang: str, counts: Counts | None, settings: Settings
) -> Links | None:
    if names := settings.among(FAMILIES["harastani"]):
        steps = [step for step in STEPS if f"harastani-{step}" in names or "harastani" in names]
        association = "printed" if "harastani-printed" in names else "pmi"
        return StepwiseLinker(lang, counts, steps or STEPS, association).link_all(adjectives)
    if (names := settings.among(FAMILIES["zweigenbaum"])) and counts:
        return _cooccurrence_links(counts, names, settings.window)
    if settings.among(FAMILIES["cartoni"]):
        return {adjective: extend(adjective, get_lexicon(lang)) for adjective in adjectives}
    return None


def _cooccurrence_links(counts: Counts, names: list[str], window: int) -> Links:
    model = Cooccurrences(counts, window=window, letters=3 if "zweigenbaum-short" in names else 4)
    rules = "zweigenbaum-rules" in names
    links: Links = defaultdict(list)
    for best in model.derivations(apply_rules=rules, several="zweigenbaum-several" in names):
        others = model.of_adjective(best.adjective, apply_rules=rules)
        for found in dict.fromkeys([best, *others]) if not links[best.adjective] else ():
            score = round(found.stems / (found.stems + 1), 3)
            links[best.adjective].append(BaseCandidate(found.noun, score, "zweigenbaum"))
    return links


def _listed(adjectives: list[str], lang: str, counts: Counts | None, names: list[str]) -> set[str]:
    if counts is None:
        return {a for a in adjectives if a.endswith(get_lexicon(lang).grammar.relational_suffixes)}
    lists = AdjectiveLists(counts)
    found = set(lists.baseline) if "suffix-list" in names else set()
    for number, members in lists.lists.items():
        if "harastani-lists" in names or f"harastani-list{number}" in names:
            found |= members
    return found
