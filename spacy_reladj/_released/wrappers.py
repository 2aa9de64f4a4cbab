"""Released functions that the design has replaced, as thin wrappers that warn."""

import inspect
from collections.abc import Callable, Iterator, Sequence
from functools import partial, wraps
from types import ModuleType
from typing import Any

from typing_extensions import deprecated

from ..lang import tags
from ..lang._records import Part, Term, Use
from ..lang._syntax import get_syntax
from ..lang._usage import adjective_use
from ..terms._analysis import analyse
from ..terms.phrasing import Slot
from ..text.words import Words
from ..translation._beam import WIDE, Combination
from ..translation._composition import Composer as _Composer
from ..translation._methods import attestation, feedback, lengths, published
from ..translation._transfer import Transfer
from ..translation.candidates import Candidate, Option, Word
from ..translation.resources import Pairs
from ..translation.translator import Translator

_replaced = deprecated("A translation method now reads `Resources`. See docs/python.md.")
Beam = Sequence[Combination[Option]]


def fill(module: ModuleType, old: str, sources: Sequence[ModuleType]) -> None:
    """Give an old module its names."""
    for source in sources:
        for name, value in vars(source).items():
            if not name.startswith("_"):
                reads = inspect.isfunction(value) and "resources" in value.__annotations__
                setattr(module, name, _taking_translator(value) if reads else value)
    vars(module).update(_REWRITTEN.get(old, {}))


def _taking_translator(method: Callable[..., Any]) -> Callable[..., Any]:
    parameters = [
        p.replace(name="translator", annotation=Translator) if p.name == "resources" else p
        for p in inspect.signature(method).parameters.values()
    ]
    signature = inspect.Signature(parameters)

    @wraps(method)
    def wrapper(*args: Any, **kwargs: Any) -> Any:
        arguments = signature.bind(*args, **kwargs).arguments
        return method(resources=arguments.pop("translator").resources, **arguments)

    wrapper.__signature__ = signature  # type: ignore[attr-defined]
    return _replaced(wrapper)


def _term_of(slots: Sequence[Slot], translator: Translator) -> Term:
    words = translator.source.grammar.function_words
    article = next(word for word, tag in words.items() if tag == tags.ARTICLE)
    return tuple(
        Part(
            text,
            text,
            tags.ADJECTIVE if adjective else tags.NOUN,
            f"{preposition} {article}" if definite and preposition else preposition,
            head,
            plural,
        )
        for text, adjective, head, preposition, definite, plural in slots
    )


class Composer:
    @_replaced
    def __init__(self, translator: Translator) -> None:
        self._compose = _composing(translator)

    def compose(self, term: Term, beam: Beam) -> list[Candidate]:
        return self._compose(term, beam)


def _composing(translator: Translator) -> Callable[[Term, Beam], list[Candidate]]:
    transfer, composer = Transfer(translator.resources), _Composer(translator.resources)
    syntax = get_syntax(translator.source.grammar.code)

    def compose(term: Term, beam: Beam) -> list[Candidate]:
        words = [Word(part.lemma, part.tag, part.base, part.prefix) for part in term]
        chosen = [(score, tuple(map(transfer.choice, words, options))) for score, options in beam]
        return composer.compose(analyse(term, syntax), chosen, WIDE)

    return compose


@_replaced
def compose(
    source: Sequence[Slot], options: tuple[Option, ...], translator: Translator
) -> Iterator[Candidate]:
    return iter(_composing(translator)(_term_of(source, translator), [(0.0, options)]))


@_replaced
def search(source: Sequence[Slot], beam: Beam, translator: Translator) -> Iterator[Candidate]:
    term = analyse(_term_of(source, translator), get_syntax(translator.source.grammar.code))
    return attestation.search(term, beam, translator.resources)


@_replaced
def other_lengths(
    source: Sequence[Slot], beam: Beam, translator: Translator
) -> Iterator[Candidate]:
    return lengths.propose(_term_of(source, translator), beam, translator.resources)


@_replaced
def learn_pairs(translator: Translator, jobs: int) -> Pairs:
    return feedback.learn_pairs(translator.resources, partial(translator.explain, quick=True), jobs)


@_replaced
def translate(term: Term, translator: Translator) -> list[tuple[str, float, str]]:
    allows = partial(translator.allows, term)
    return published.translate(term, translator.resources, allows)[: translator.top]


@deprecated("The order of words is now each language's own affair.")
def use_of(words: Words, i: int, adjective_first: bool) -> Use:
    return adjective_use(words.classes, i, 1 if adjective_first else -1)


_REWRITTEN: dict[str, dict[str, object]] = {
    "text.usage": {"use_of": use_of},
    "translation.attestation": {"search": search},
    "translation.composition": {"Composer": Composer, "compose": compose},
    "translation.feedback": {"learn_pairs": learn_pairs},
    "translation.lengths": {"propose": other_lengths},
    "translation.published": {"translate": translate},
}
