"""Terms hidden in a coordination: "cancer du sein" in "cancer des ovaires et du sein"."""

from collections.abc import Iterator

from ..lang import Lexicon
from ..lang._syntax import get_syntax
from ..text.words import Words
from .term import Term, build_term


def coordinated_terms(words: Words, classes: str, lexicon: Lexicon) -> Iterator[tuple[Term, str]]:
    """Each hidden term, with the text of its coordination."""
    for match in get_syntax(words.lang).coordination_pattern.finditer(classes):
        kept = [match.start(), *range(*match.span(match.lastindex or 0))]
        forms, positions = [words.forms[i] for i in kept], list(range(len(kept)))
        hidden = Words(words.lang, forms, "".join(classes[i] for i in kept), positions, positions)
        text = " ".join(form.text for form in words.forms[match.start() : match.end()])
        yield build_term(hidden, 0, len(kept), lexicon, {}), text.replace("' ", "'")
