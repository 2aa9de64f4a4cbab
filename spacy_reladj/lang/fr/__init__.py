"""French."""

import re
from functools import cache

from .._romance.grammar import RomanceGrammar
from .._romance.syntax import RomanceSyntax
from ..grammar import Grammar, WordLists, inflections
from ..spelling import fold, plain
from ..tables import read_lookups
from . import _inflection, words
from ._generation import FrenchGenerator
from ._inflection import FEMININE, elides

_LIGATURE = re.compile(r"oe(?=u|il)|(?<![a-zé])oe(?=[dsn])|(?<=f)oe(?=t)|(?<=c)oe(?=li)")
_INFINITIVE = re.compile(r"(?:[^ig]|ifi)er$")
# A masculine, a feminine ending in brackets or after a mark, and perhaps a plural.
_BOTH_GENDERS = re.compile(
    r"(?<![^\W\d_])([^\W\d_]{3,})(?:[·•‧∙⋅・./-]|(\()-?)([a-zèé]{0,5}e)(s?)(?(2)\))"
    r"(?:(\(s\))|[·•‧∙⋅・./-]?(s))?(?![\w(])"
)
_PARTICIPLES = (
    ("ger", "gé", "geant"), ("cer", "cé", "çant"), ("er", "é", "ant"), ("enir", "enu", "enant"),
    ("vrir", "vert", "vrant"), ("ffrir", "ffert", "ffrant"), ("uérir", "uis", "uérant"),
    ("cevoir", "çu", "cevant"), ("ir", "i", "issant"), ("uire", "uit", "uisant"),
    ("crire", "crit", "crivant"), ("mettre", "mis", "mettant"), ("prendre", "pris", "prenant"),
    ("indre", "int", "ignant"), ("dre", "du", "dant"), ("faire", "fait", "faisant"),
    ("traire", "trait", "trayant"),
)  # fmt: skip
_FUSED = {"de le": "du", "de les": "des", "à le": "au", "à les": "aux"}
_PREPOSITIONS = {"d'": "de", "du": "de", "des": "de", "au": "à", "aux": "à"}
_ALWAYS_HYPHENATED = frozenset(
    """sous sus non demi semi mi ex quasi vice après avant arrière outre hors tout nouveau moyen
    nord sud est ouest""".split()
)
_BEFORE_VOWEL = {"re": "ré", "dé": "dés", "mé": "més", "a": "an", "con": "co"}
# The consonants that change a prefix's final n, and what it becomes.
_ASSIMILATED = {"in": "bmplr", "con": "bmplr", "en": "bmp", "syn": "bmpl"}


@cache
def _irregular_verbs() -> dict[str, list[str]]:
    forms: dict[str, list[str]] = read_lookups("fr_lemma_exc")["verb"]
    return forms


class French(RomanceGrammar):
    code = "fr"
    name = "French"
    pipelines = ("fr_core_news_lg", "fr_core_news_md", "fr_core_news_sm")
    default_target = "en"
    letters = Grammar.letters | set("àâçéèêëîïôœùûüÿ")

    function_words = words.FUNCTION_WORDS
    clitics = words.CLITICS
    spelled_out = words.SPELLED_OUT
    indefinite_articles = frozenset(["un", "une"])
    prepositions = words.PREPOSITIONS
    of = "de"
    before_infinitive = "à"

    noun_inflections = inflections(
        ">:s s>:p aux>al:p aux>ail:p yaux>yau:p eaux>eau:p eux>eu:p oux>ou:p yeux>œil:p"
    )
    adjective_inflections = inflections(
        ">: s>:p e>:fs es>:fp aux>al:mp eaux>eau:mp vieil>vieux:ms nouvel>nouveau:ms "
        + " ".join(
            f"{feminine}>{masculine}:fs {feminine}s>{masculine}:fp"
            for masculine, feminine in (*FEMININE[:-2], ("gu", "güe"), ("teur", "teuse"))
        )
    )
    relational_suffixes = (
        "ique", "aire", "eux", "ier", "ien", "ois", "ain", "al", "el", "estre", "il", "in",
        "esque", "é", "if",
    )  # fmt: skip
    suffix_doublets = (("arien", "aire"), ("gien", "ge"))
    learned_suffixes = (
        "ique", "ifère", "iforme", "oïde", "ulaire", "ien", "iste", "al", "if", "gène", "phile",
        "phobe", "logue", "mètre", "gramme", "graphe", "scope", "cyte", "tion", "isme", "ité", "ie",
        "ence", "ose", "ome", "ase", "yse", "èse", "ine", "ide", "ène", "um", "ol",
    )  # fmt: skip
    deverbal_suffixes = ("if", "aire", "eux", "oire", "é")
    other_adjective_suffixes = (
        "oire", "able", "ible", "éen", "ais", "oïde", "iforme", "iaque", "gène", "icole", "ifère",
        "iste", "ant", "phile", "phobe",
    )  # fmt: skip
    noun_suffixes = (
        "tion", "sion", "ment", "age", "ité", "ie", "ite", "ose", "ome", "isme", "ence", "ance",
        "ure", "eur", "ase", "ine",
    )  # fmt: skip
    bare_noun_endings = frozenset(["", "e", "ie", "a", "o", "ee", "us", "um", "is", "on", "ion"])
    participle_suffixes = ("é", "ant", "i", "u", "is", "it", "ert", "int")
    adverb_suffix = "ment"

    prefixes = words.PREFIXES
    relational_prefixes = words.RELATIONAL_PREFIXES
    situating_prefixes = words.SITUATING_PREFIXES
    roots = words.ROOTS
    false_roots = frozenset(["hypo", "rétro", "pro"])

    person_nouns = words.PERSON_NOUNS
    empty_nouns = words.EMPTY_NOUNS
    phrase_nouns = words.PHRASE_NOUNS
    light_nouns = words.LIGHT_NOUNS
    empty_adjectives = words.EMPTY_ADJECTIVES
    preposed_adjectives = words.PREPOSED_ADJECTIVES
    usually_precede = words.USUALLY_PRECEDE
    may_precede = words.MAY_PRECEDE
    invariable_adjectives = words.INVARIABLE_ADJECTIVES

    def normalize(self, text: str) -> str:
        text = plain(text)
        return _LIGATURE.sub("œ", text) if "oe" in text else text

    def without_optional_endings(self, text: str) -> str:
        return super().without_optional_endings(_BOTH_GENDERS.sub(self._masculine, text))

    def _masculine(self, match: re.Match[str]) -> str:
        """patient·e·s is "patients", but the pronoun of "prends-le" is no ending."""
        word, _, ending, plural, _, last_plural = match.groups()
        singular = re.sub("aux$", "al", word.lower()) if plural or last_plural else word.lower()
        stems = {singular, singular.removesuffix("s") if plural or last_plural else singular}
        feminines = {self.agree(stem, "f", False) for stem in stems if not stem.endswith("e")}
        if word.rstrip("s").endswith("eur"):
            feminines |= {"eure", "euse", "trice"}
        if ending == "sse" or any(feminine.endswith(ending) for feminine in feminines):
            return self.plural(word) if plural or last_plural else word
        return match[0]

    def read_word_lists(self) -> WordLists:
        index = read_lookups("fr_lemma_index")
        nouns, adjectives, verbs = (
            {self.normalize(word) if "oe" in word else word for word in index[pos]}
            for pos in ("noun", "adj", "verb")
        )
        # The list files a participle under its infinitive.
        verbs.update(word for word in adjectives - nouns if _INFINITIVE.search(word[-5:]))
        verbs.update(lemmas[0] for lemmas in _irregular_verbs().values())
        participles = {verb[:-2] + "é" for verb in adjectives & verbs if verb.endswith("er")}
        return WordLists(nouns, adjectives - verbs | participles, verbs, set(index["adv"]))

    def read_verb_forms(self) -> frozenset[str]:
        verbs = read_lookups("fr_lemma_index")["verb"]
        stems = [verb[:-2] for verb in verbs if verb.endswith("er")]
        regular = [stem + end for stem in stems for end in ("e", "es", "ent", "ait", "aient")]
        return frozenset([*verbs, *regular, *_irregular_verbs()])

    def source_verbs(self, adjective: str) -> list[str]:
        stem = re.sub(r"(iss)?ant$|(é|i|u|is|[ai]ble|atif|atoire|ateur|if|eur)$", "", adjective)
        if adjective.endswith("it"):
            return [adjective[:-1] + "re"]
        if adjective.endswith(("ert", "int")):
            return [adjective[:-3] + "rir", adjective[:-1] + "dre"]
        return [stem + end for end in ("er", "r", "ir", "re", "oir")] if stem != adjective else []

    def adverbs(self, adjective: str) -> list[str]:
        if adjective.endswith(("ant", "ent")):
            return [adjective[:-2] + "mment"]
        return [self.agree(adjective, "f", False) + "ment", adjective + "ment"]

    def quality_nouns(self, adjective: str) -> list[str]:
        stem = adjective
        for ending, learned in (
            ("ique", "ic"), ("aire", "ar"), ("eux", "os"), ("el", "al"), ("ble", "bil"),
            ("if", "iv"), ("e", ""),
        ):  # fmt: skip
            if adjective.endswith(ending):
                stem = adjective.removesuffix(ending) + learned
                break
        return [stem + ending for ending in ("ité", "eté", "esse", "itude")] + [stem[:-1] + "ce"]

    def antonyms(self, adjective: str) -> list[str]:
        return [prefix + adjective for prefix in ("in", "im", "ir", "il", "dé", "mal")]

    def _noun_plural(self, noun: str) -> str:
        first, hyphen, rest = noun.partition("-")
        if not hyphen:
            return _inflection.plural(noun)
        if first in _inflection.VERBAL_ELEMENTS:
            return noun
        if first not in self._lexicon.genders and first not in self.may_precede:
            return f"{first}-{self._noun_plural(rest)}"  # sous-produits
        if first in _ALWAYS_HYPHENATED or first in self.prefixes or first in self.roots:
            return f"{first}-{self._noun_plural(rest)}"
        complement = re.split("[-']", rest)[0] in _inflection.PREPOSITIONAL_ELEMENTS
        return f"{_inflection.plural(first)}-{rest if complement else self._noun_plural(rest)}"

    def _adjective_form(self, adjective: str, feminine: bool, plural: bool) -> str:
        if adjective.endswith(("a", "o", "y", "k", "w", "ing")) or not adjective[-1:].islower():
            return adjective
        form = _inflection.feminine(adjective) if feminine else adjective
        if feminine and adjective.endswith("teur"):
            form = self._commonest(form, adjective[:-1] + "se")
        return _inflection.plural(form) if plural else form

    def indefinite(self, phrase: str, gender: str) -> str:
        return f"{'une' if gender == 'f' else 'un'} {phrase}"

    def is_present_participle(self, participle: str) -> bool:
        return participle.endswith("ant")

    def action_nouns(self, verb: str) -> list[str]:
        stem = verb[:-2] + "iss" * verb.endswith("ir")
        return [stem + ending for ending in ("age", "ement", "ation")]

    def adjectives_of_adverb(self, adverb: str) -> list[str]:
        stem = adverb.removesuffix(self.adverb_suffix)
        return [stem, re.sub("m$", "nt", stem), re.sub("é$", "e", stem)] if stem != adverb else []

    def complement(self, preposition: str, phrase: str, article: str) -> str:
        if not article:
            if preposition.endswith(("de", "que")) and elides(phrase):
                return f"{preposition[:-1]}'{phrase}"
            return f"{preposition} {phrase}"
        if elides(phrase) and not article.endswith("p"):
            return f"{preposition} l'{phrase}"
        before, space, last = preposition.rpartition(" ")
        link = f"{last} { ({'m': 'le', 'f': 'la'}.get(article, 'les')) }"
        return f"{before}{space}{_FUSED.get(link, link)} {phrase}"

    def participles(self, verb: str) -> tuple[str, ...]:
        for ending, past, present in _PARTICIPLES:
            if verb.endswith(ending):
                return verb.removesuffix(ending) + past, verb.removesuffix(ending) + present
        return ()

    def preposition(self, link: str) -> str:
        first = super().preposition(link)
        return _PREPOSITIONS.get(first, first)

    def attach_prefix(self, prefix: str, word: str) -> str:
        if prefix in _ALWAYS_HYPHENATED or word[0].isupper() or "-" in word:
            return f"{prefix}-{word}"
        last, first = fold(prefix[-1]), fold(word[0])[0]
        if prefix in _BEFORE_VOWEL and elides(word):
            return _BEFORE_VOWEL[prefix] + word
        if first in _ASSIMILATED.get(prefix, ""):
            return prefix[:-1] + (first if first in "lr" else "m") + word
        if last == "o" and word.startswith("oxy"):
            return prefix[:-1] + word
        if prefix == "co" and word[0] == "i":
            return f"coï{word[1:]}"
        # Vowels that would be read as one sound are kept apart: intra-utérin, anti-infectieux.
        clash = last + first in ("aa", "ai", "au", "ii", "oi", "ou", "oo")
        hyphen = (clash and prefix != "co") or (prefix in ("contre", "entre") and elides(word))
        return f"{prefix}-{word}" if hyphen else prefix + word


GRAMMAR, SYNTAX, GENERATOR = French(), RomanceSyntax, FrenchGenerator
