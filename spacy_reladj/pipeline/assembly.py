"""A whole pipeline, as the commands use it."""

from collections.abc import Sequence
from pathlib import Path

from spacy.language import Language

from ..lang import check_pair
from ..text.pipelines import load_pipeline
from . import factories  # noqa: F401  (registers them where the package is not installed)


def assemble(
    lang: str,
    model: str,
    *,
    target: str | None = None,
    dictionaries: Sequence[Path] = (),
    corpus: Path | None = None,
    target_corpus: Path | None = None,
    corrections: Path | None = None,
    complete: bool = False,
) -> Language:
    """`complete` keeps the model's lemmas and entities, and makes sure of sentences."""
    if target:
        check_pair(lang, target)
    nlp = load_pipeline(lang, model, skip=() if complete else ("ner", "lemmatizer"))
    if complete and not {"parser", "senter", "sentencizer"} & set(nlp.pipe_names):
        nlp.add_pipe("sentencizer")
    configs: dict[str, dict[str, object]] = {
        "reladj_tagger": {},
        "reladj_linker": {"corpus": _text(corpus), "corrections": _text(corrections)},
        "reladj_terms": {},
    }
    if target:
        configs["reladj_translator"] = {
            "target": target,
            "dictionary": list(map(str, dictionaries)),
            "source_corpus": _text(corpus if target_corpus else None),
            "target_corpus": _text(target_corpus),
        }
    for name, config in configs.items():
        if name not in nlp.pipe_names:
            nlp.add_pipe(name, config=config)
        elif any(value for key, value in config.items() if key != "target") or (
            target and getattr(nlp.get_pipe(name), "target", target) != target
        ):
            nlp.replace_pipe(name, name, config=config)
    return nlp


def _text(path: Path | None) -> str | None:
    return str(path) if path else None
