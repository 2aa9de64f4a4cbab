"""Reading a spaCy Doc as words."""

from weakref import WeakKeyDictionary

import numpy as np
from spacy.attrs import DEP, HEAD, ORTH, POS, SPACY
from spacy.parts_of_speech import NAMES
from spacy.tokens import Doc

from .words import Words, read_words

_POS_NAMES = {int(number): name for number, name in NAMES.items()}
# Components that follow one another read the same Doc, so it is read once unless it changes.
_READ: WeakKeyDictionary[Doc, tuple[bytes, Words]] = WeakKeyDictionary()


def words_of(doc: Doc) -> Words:
    array = doc.to_array([ORTH, POS, SPACY, HEAD, DEP]).reshape(-1, 5)
    state = array.tobytes()
    read = _READ.get(doc)
    if read and read[0] == state:
        return read[1]
    tokens = list(map(doc.vocab.strings.__getitem__, array[:, 0].tolist()))
    pos = list(map(_POS_NAMES.__getitem__, array[:, 1].tolist()))
    heads = None
    if array[:, 4].any():
        heads = (array[:, 3].astype(np.int64) + np.arange(len(doc))).tolist()
    words = read_words(doc.lang_, tokens, array[:, 2].tolist(), pos, heads)
    _READ[doc] = state, words
    return words


def token_offsets(doc: Doc) -> tuple[list[int], list[int]]:
    """Where each token starts and ends, in characters."""
    array = doc.to_array(["IDX", "LENGTH"]).reshape(-1, 2)
    return array[:, 0].tolist(), array.sum(axis=1).tolist()
