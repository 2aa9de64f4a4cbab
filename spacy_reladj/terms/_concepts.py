"""Which wordings are one concept.

An adjective and the paraphrase with its noun are. Two adjectives of one noun need not be:
insuffisance cardiaque is not insuffisance coronaire. So a noun has one adjective that stands for
it, and any other stands for itself, unless it is the same word but for its suffix.
"""

from functools import lru_cache, partial
from os.path import commonprefix

from ..cache import Memo
from ..lang import Grammar, Lexicon
from ..lang.spelling import fold
from ..morphology.linker import Linker

MIN_SHARED_LETTERS = 3


@lru_cache(maxsize=4)
def adjective_keys(linker: Linker) -> Memo[tuple[str, str, str], str]:
    """The word that stands in a key for an adjective, given with its base noun and prefix."""
    return Memo(partial(_adjective_key, linker))


def _adjective_key(linker: Linker, word: tuple[str, str, str]) -> str:
    adjective, noun, prefix = word
    lexicon, rest = linker.lexicon, adjective
    if [noun] != [best.noun for best in linker.analyse(adjective).candidates[:1]]:
        return prefix + noun  # the user has set this noun on the Doc
    if prefix:
        rest = adjective[len(prefix) :].lstrip("-")
    own = _without_doublet(lexicon.standard_spellings[adjective], lexicon.grammar)
    # A compound such as cardio-vasculaire has two bases.
    if (prefix and prefix not in lexicon.grammar.prefixes) or _is_compound(rest, noun, lexicon):
        return own
    rivals = (a for a in linker.adjectives_of(noun) if not _is_compound(a, noun, lexicon))
    usual = max(rivals, key=lambda rival: is_faithful(rival, noun, lexicon), default=rest)
    usual, rest = (
        _without_doublet(lexicon.standard_spellings[a], lexicon.grammar) for a in (usual, rest)
    )
    return prefix + noun if usual == rest else own


def is_paraphrased_by(adjective: str, noun: str, linker: Linker) -> bool:
    """Whether the noun can take the adjective's place. Cœur cannot take that of coronaire."""
    stands_for = (
        adjective in linker.corrections or adjective_keys(linker)[adjective, noun, ""] == noun
    )
    return stands_for or is_faithful(adjective, noun, linker.lexicon)


def is_faithful(adjective: str, noun: str, lexicon: Lexicon) -> bool:
    """Whether the adjective is made from the noun or its learned stem, and not just near it."""
    shared = commonprefix([fold(adjective), fold(noun.lower())])
    made = len(shared) >= MIN_SHARED_LETTERS or noun in lexicon.stem_adjectives.get(adjective, ())
    return made and not _is_compound(adjective, noun, lexicon)


def _is_compound(adjective: str, noun: str, lexicon: Lexicon) -> bool:
    """Two words in one, each of its own noun."""
    if "-" in adjective and adjective not in lexicon.listed and "-" not in noun:
        return True
    for cut in range(MIN_SHARED_LETTERS, len(adjective)):
        second = adjective[:cut] in lexicon.roots and lexicon.listed.get(
            adjective[cut:].lstrip("-")
        )
        # The noun of cardiologique is a compound too.
        if second and second.nouns and not fold(noun).startswith(fold(adjective[: cut + 2])):
            return noun not in second.nouns
    return False


def _without_doublet(adjective: str, grammar: Grammar) -> str:
    for longer, shorter in grammar.suffix_doublets:
        if adjective.endswith(longer):
            return adjective.removesuffix(longer) + shorter
    return adjective
