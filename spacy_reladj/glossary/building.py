"""Translating a corpus's ranked terms into glossary entries."""

from collections.abc import Sequence
from dataclasses import replace

from ..corpus.termhood import TermGroup, ranked_terms
from ..errors import ReladjError
from ..parallel import in_forks
from ..progress import Progress
from ..records import Decision, Glossary, GlossaryEntry, Step, Suggestion
from ..terms.term import Term, key_of, pattern_of, text_of
from ..translation.candidates import Candidate, Translation
from ..translation.translator import Translator

DEFAULT_LIMIT = 3000


def build_glossary(
    translator: Translator,
    *,
    decisions: Sequence[Decision] = (),
    limit: int = DEFAULT_LIMIT,
    min_frequency: int = 2,
    min_score: float = 0.0,
    progress: Progress | None = None,
    jobs: int = 1,
) -> Glossary:
    """The translator must have both corpora. Entries are ordered by termhood times score."""
    if not (translator.source_corpus and translator.index):
        lacking = "target" if translator.source_corpus else "source"
        raise ReladjError(
            f"A glossary needs both corpora, and the translator has no {lacking} corpus."
        )
    ranked = ranked_terms(translator.source_corpus, translator.linker, min_frequency)
    joined = {other: group.key for group in ranked for other in group.other_keys}
    keys = (_key(decision.term, translator) for decision in decisions)
    decided = {joined.get(key, key): d for key, d in zip(keys, decisions, strict=True)}
    rejected = {key: d for key, d in decided.items() if d.status == "rejected"}
    groups = {group.key: group for group in ranked if group.key not in rejected}
    # A reviewer's entry stays, however it ranks and even if the corpus no longer has it.
    chosen = {key: groups[key] for key in list(groups)[:limit]}
    for key, decision in decided.items():
        if key and key not in rejected:
            chosen[key] = groups.get(key) or TermGroup(key, translator.parse(decision.term), 0)
    entries = []
    made = in_forks(lambda group: _entry(group, translator), list(chosen.values()), jobs)
    for key, entry in zip(
        chosen, (progress or Progress()).track(made, "Terms", len(chosen)), strict=True
    ):
        if key in decided:
            entry = _decided(entry, decided[key], translator)
        if entry.score >= min_score:
            entries.append(entry)
    entries.sort(key=lambda entry: -entry.termhood * entry.score)
    pair = translator.source.grammar.code, translator.target.grammar.code
    return Glossary(*pair, tuple(entries), tuple(rejected.values()))


def _key(text: str, translator: Translator) -> str:
    return key_of(translator.parse(text), translator.source, translator.linker)


def _entry(group: TermGroup, translator: Translator) -> GlossaryEntry:
    suggestions = [
        _suggestion(translation, translator, _path(group.term, candidate))
        for translation, candidate in translator.explain(group.term)
    ]
    return GlossaryEntry(
        text_of(group.term),
        pattern_of(group.term),
        group.frequency,
        group.termhood,
        tuple(group.variants),
        group.example,
        tuple(suggestions),
    )


def _suggestion(
    translation: Translation, translator: Translator, path: tuple[Step, ...] = ()
) -> Suggestion:
    frequency, example = translator.index.usage(translation.text) if translator.index else (0, "")
    return Suggestion(*translation, frequency, example, path)


def _path(term: Term, candidate: Candidate) -> tuple[Step, ...]:
    if len(candidate.options) != len(term) or "one_word" in candidate.evidence:
        return (Step(text_of(term), "", candidate.text),)
    pairs = zip(term, candidate.options, strict=True)
    return tuple(Step(part.lemma, part.base, option.text) for part, option in pairs)


def _decided(entry: GlossaryEntry, decision: Decision, translator: Translator) -> GlossaryEntry:
    suggestions = entry.suggestions
    if decision.translation:
        path = next((s.path for s in suggestions if s.text == decision.translation), ())
        first = _suggestion(Translation(decision.translation, 1.0, "correction"), translator, path)
        suggestions = (first, *(s for s in suggestions if s.text != first.text))
    return replace(entry, term=decision.term, suggestions=suggestions, status=decision.status)
