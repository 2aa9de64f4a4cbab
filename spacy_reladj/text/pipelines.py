"""Choosing and loading the spaCy pipeline that tags a corpus."""

from collections.abc import Sequence

import spacy
from spacy.language import Language

from ..errors import InputError
from ..lang import get_grammar

BLANK = "blank"
BATCH_SIZE = 8


def best_pipeline(lang: str) -> str:
    """The name of the best installed pipeline for a language, or "blank"."""
    return next(filter(spacy.util.is_package, get_grammar(lang).pipelines), BLANK)


def load_pipeline(
    lang: str, model: str, *, skip: Sequence[str] = ("ner", "lemmatizer", "parser")
) -> Language:
    """Load a package or folder, without the components whose output is not used."""
    grammar = get_grammar(lang)
    if model == BLANK:
        return spacy.blank(lang)
    try:
        nlp = spacy.load(model, exclude=skip)
    except OSError as error:
        raise InputError(
            f"Cannot load the spaCy pipeline '{model}'. Install it (python -m spacy download "
            f"{model}), give its folder, or use '{BLANK}'."
        ) from error
    if nlp.lang != lang:
        raise InputError(f"The pipeline '{model}' is for '{nlp.lang}', not for {grammar.name}.")
    return nlp
