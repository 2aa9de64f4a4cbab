"""Reading a spaCy Doc as words."""

from functools import cache
from typing import NamedTuple, cast
from weakref import WeakKeyDictionary

import numpy as np
from spacy.attrs import DEP, HEAD, IDX, LENGTH, ORTH, POS, SPACY
from spacy.tokens import Doc

from .forms import Form, form_memo
from .links import has_links, link_heads
from .words import Words, join_words

MAX_FORMS = 200_000
_SPREAD = np.uint64(0x9E3779B97F4A7C15)
_COLUMNS = [ORTH, POS, SPACY, HEAD, DEP, IDX, LENGTH]


class Reading(NamedTuple):
    """A Doc's words, and where each token starts and ends, in characters."""

    words: Words
    starts: list[int]
    ends: list[int]


# Components that follow one another read the same Doc, so it is read once unless it changes.
_READ: WeakKeyDictionary[Doc, tuple[bytes, Reading]] = WeakKeyDictionary()


@cache
def _forms_by_key(lang: str) -> dict[int, Form]:
    return {}


def read_doc(doc: Doc) -> Reading:
    state = doc.to_array([ORTH, POS]).tobytes() + bytes(has_links(doc))
    read = _READ.get(doc)
    if read and read[0] == state:
        return read[1]
    array = doc.to_array(_COLUMNS).reshape(-1, len(_COLUMNS))
    orths, pos, spaces, heads, relations, starts, lengths = array.T

    def token(i: int) -> tuple[str, str]:
        return doc[i].text, doc[i].pos_

    # One number for a token's text and part of speech saves fetching the text of most tokens.
    keys = (orths + pos * _SPREAD).tolist()
    known = _forms_by_key(doc.lang_)
    forms = list(map(known.get, keys))
    if len(known) > MAX_FORMS:
        known.clear()
    for i in [i for i, form in enumerate(forms) if form is None]:
        forms[i] = known[keys[i]] = form_memo(doc.lang_)[token(i)]
    parsed = (
        (heads.astype(np.int64) + np.arange(len(doc))).tolist()
        if relations.any()
        else link_heads(doc)
    )
    words = join_words(doc.lang_, cast(list[Form], forms), token, spaces.tolist(), parsed)
    reading = Reading(words, starts.tolist(), (starts + lengths).tolist())
    _READ[doc] = state, reading
    return reading


def words_of(doc: Doc) -> Words:
    return read_doc(doc).words
