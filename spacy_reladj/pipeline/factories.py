"""The factories that spaCy's entry points register.

spaCy imports this module whenever anyone makes a pipeline, so a component's own module is
imported only when that component is added.
"""

from collections.abc import Callable
from typing import Any

from spacy.language import Language
from thinc.api import Model

from . import _standby  # noqa: F401

_LEARNED = {"corpus": None, "corrections": None}


@Language.factory(
    "reladj_tagger",
    assigns=["token._.is_reladj", "token._.reladj_score"],
    default_config={
        **_LEARNED,
        "threshold": 0.5,
        "model": {
            "@architectures": "reladj.EvidenceNetwork.v1",
            "width": 16,
            "rows": 2048,
            "clue_dropout": 0.5,
        },
        "scorer": {"@scorers": "reladj.tagger_scorer.v1"},
    },
    default_score_weights={"reladj_f": 1.0, "reladj_p": 0.0, "reladj_r": 0.0},
)
def make_tagger(
    nlp: Language,
    name: str,
    model: Model,  # type: ignore[type-arg]
    threshold: float,
    corpus: str | None,
    corrections: str | None,
    scorer: Callable[..., dict[str, Any]] | None,
) -> Any:
    from .extensions import register
    from .knowledge import Layer
    from .tagger import RelationalTagger

    register("is_reladj", "reladj_score")
    layer = Layer(nlp, name, corpus=corpus, corrections=corrections)
    return RelationalTagger(nlp.vocab, model, name, layer=layer, threshold=threshold, scorer=scorer)


@Language.factory(
    "reladj_linker",
    assigns=["token._.base_noun", "token._.base_candidates", "token._.reladj_prefix"],
    default_config={**_LEARNED, "threshold": None},
)
def make_linker(
    nlp: Language, name: str, threshold: float | None, corpus: str | None, corrections: str | None
) -> Any:
    from .extensions import register
    from .knowledge import Layer
    from .linker import BaseNounLinker

    register("base_noun", "base_candidates", "reladj_prefix")
    layer = Layer(nlp, name, corpus=corpus, corrections=corrections)
    return BaseNounLinker(name, layer=layer, threshold=threshold)


@Language.factory(
    "reladj_terms",
    requires=["token._.is_reladj", "token._.base_noun"],
    assigns=["doc.spans", "span._.term_key", "span._.paraphrases"],
)
def make_terms(nlp: Language, name: str) -> Any:
    from .extensions import register
    from .knowledge import knowledge_of
    from .terms import TermFinder

    register("term_key", "paraphrases")
    return TermFinder(name, knowledge=knowledge_of(nlp))


@Language.factory(
    "reladj_translator",
    requires=["doc.spans", "span._.term_key"],
    assigns=["span._.translations"],
    default_config={
        "target": None,
        "dictionary": None,
        "source_corpus": None,
        "target_corpus": None,
        "top": 5,
    },
)
def make_translator(
    nlp: Language,
    name: str,
    target: str | None,
    dictionary: str | list[str] | None,
    source_corpus: str | None,
    target_corpus: str | None,
    top: int,
) -> Any:
    from .extensions import register
    from .translator import TermTranslator

    register("translations")
    return TermTranslator(
        nlp,
        name,
        target=target,
        dictionaries=[dictionary] if isinstance(dictionary, str) else dictionary or [],
        source_corpus=source_corpus,
        target_corpus=target_corpus,
        top=top,
    )


@Language.factory(
    "reladj_link_parser", assigns=["doc._.links"], default_config={"grammar": None, "max_nulls": 2}
)
def make_link_parser(nlp: Language, name: str, grammar: str | None, max_nulls: int) -> Any:
    from .extensions import register
    from .link_parser import LinkParserComponent

    register("links")
    return LinkParserComponent(nlp, name, grammar=grammar, max_nulls=max_nulls)
