"""From a corpus's counts to its lexicon of adjectives."""

from collections.abc import Sequence

from ..morphology.candidates import Analysis
from ..morphology.linker import Linker
from ..translation.dictionary import Entry
from .counts import Counts
from .evidence import Evidence


def learn_lexicon(counts: Counts, entries: Sequence[Entry] = ()) -> list[Analysis]:
    """Analyse every adjective of the corpus with the corpus's evidence."""
    if not counts.adjectives:
        return []
    linker = Linker(counts.lang, corpus=Evidence(counts, entries))
    return [linker.analyse(adjective) for adjective in counts.adjectives]
