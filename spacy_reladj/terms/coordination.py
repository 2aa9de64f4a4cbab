"""Terms hidden in a coordination: "cancer du sein" in "cancer des ovaires et du sein"."""

import re
from collections.abc import Iterator

from ..lang import Lexicon
from ..text.words import Words
from .term import Term, build_term

# The two groups are the words that make the hidden term.
_HEAD_FIRST = re.compile(r"(N)(?:AC(A)|(?:FD?|Q)NC((?:FD?|Q)N))(?!A)")
_HEAD_LAST = re.compile(r"(A)CA(N)(?!N)")


def coordinated_terms(words: Words, classes: str, lexicon: Lexicon) -> Iterator[tuple[Term, str]]:
    """Each hidden term, with the text of its coordination."""
    pattern = _HEAD_LAST if lexicon.grammar.adjective_first else _HEAD_FIRST
    for match in pattern.finditer(classes):
        kept = [match.start(), *range(*match.span(match.lastindex or 0))]
        forms, positions = [words.forms[i] for i in kept], list(range(len(kept)))
        hidden = Words(words.lang, forms, "".join(classes[i] for i in kept), positions, positions)
        text = " ".join(form.text for form in words.forms[match.start() : match.end()])
        yield build_term(hidden, 0, len(kept), lexicon, {}), text.replace("' ", "'")
