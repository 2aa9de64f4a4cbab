"""The translation methods by name. A package adds one by the entry point spacy_reladj_methods."""

from collections.abc import Callable, Iterable, Sequence

import catalogue

from ..errors import ReladjError, UnknownMethodError
from ._methods import cognates, context, derivation, dictionary, feedback, prefixation, published
from ._spaces import ASSOCIATIONS, SIMILARITIES
from .candidates import Option, Word
from .resources import Resources

WordMethod = Callable[[Word, Resources], Iterable[Option]]
# Names are PACKAGE.METHOD.vN, and a method is chosen by the middle part.
word_methods = catalogue.create("spacy", "reladj_methods", entry_points=True)

# Direct methods translate a word itself. The others, as any added one does, build on their results.
DIRECT = ("dictionary", "cognate")
FOR_MODIFIERS = ("adjective",)
FROM_CORPORA = ("context", "learned")
_BUILT_IN: dict[str, WordMethod] = {
    "dictionary": dictionary.propose,
    "cognate": cognates.propose,
    "prefix": prefixation.propose,
    "base-noun": derivation.through_base_noun,
    "verb": derivation.through_verb,
    "adverb": derivation.through_adjective,
    "adjective": derivation.to_adjective,
    "context": context.propose,
    "learned": feedback.propose,
}
_FOR_TERMS = ("composition", "lengths")
METHODS = (*_BUILT_IN, *_FOR_TERMS)

for _name, _method in _BUILT_IN.items():
    word_methods.register(f"reladj.{_name}.v1", func=_method)


def registered_methods() -> dict[str, WordMethod]:
    """The word methods by their short names, ours first."""
    found: dict[str, WordMethod] = dict(_BUILT_IN)
    for name, method in sorted(word_methods.get_all().items()):
        package, *middle = name.split(".")
        short = middle[0] if len(middle) > 1 else name
        if package != "reladj" and short in (*found, *_FOR_TERMS, *published.NAMES):
            raise ReladjError(f"The registered method '{name}' needs a name other than '{short}'.")
        found[short] = method
    return found


def ranked_methods() -> tuple[str, ...]:
    """All that propose to the ranker."""
    return (*registered_methods(), *_FOR_TERMS)


def check_methods(
    methods: Sequence[str], association: str, similarity: str, source: bool, target: bool
) -> None:
    """`source` and `target` say which corpora there are."""
    ranked, chosen = ranked_methods(), set(methods)
    for kind, names, known in (
        ("translation method", methods, ranked + published.NAMES),
        ("association measure", [association], ASSOCIATIONS),
        ("similarity measure", [similarity], SIMILARITIES),
    ):
        if unknown := set(names) - set(known):
            raise UnknownMethodError(
                f"There is no {kind} '{min(unknown)}'. Use: {', '.join(known)}."
            )
    if chosen and chosen <= set(METHODS) and not chosen & {*DIRECT, *FROM_CORPORA}:
        raise ReladjError("These methods build on others. Add dictionary and composition.")
    if chosen & set(published.NAMES):
        if chosen & set(ranked):
            raise ReladjError("A published method decides alone: it cannot join the ranker's.")
        if not target and chosen != {"morin-daille-dictionary"}:
            raise ReladjError("The published translation methods need a target corpus.")
        if not source and {"morin-daille", "morin-daille-context"} & chosen:
            raise ReladjError("Context vectors need a source corpus as well as a target corpus.")
