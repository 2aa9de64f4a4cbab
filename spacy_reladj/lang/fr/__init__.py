"""French."""

import re
from functools import cache

from ..grammar import Grammar, WordLists, inflections
from ..spelling import fold, plain
from ..tables import read_lookups
from . import words

_LIGATURE = re.compile(r"oe(?=u|il)|(?<![a-zé])oe(?=[dsn])|(?<=f)oe(?=t)|(?<=c)oe(?=li)")
_INFINITIVE = re.compile(r"(?:[^ig]|ifi)er$")
_FEMININE = (
    ("complet", "complète"), ("cret", "crète"), ("quiet", "quiète"), ("blanc", "blanche"),
    ("franc", "franche"), ("frais", "fraîche"), ("sec", "sèche"), ("long", "longue"),
    ("doux", "douce"), ("faux", "fausse"), ("roux", "rousse"), ("vieux", "vieille"),
    ("épais", "épaisse"), ("gros", "grosse"), ("gras", "grasse"), ("bas", "basse"),
    ("bénin", "bénigne"), ("malin", "maligne"), ("grec", "grecque"), ("mou", "molle"),
    ("nul", "nulle"), ("gentil", "gentille"),
    ("bref", "brève"), ("eau", "elle"), ("gu", "guë"), ("eux", "euse"),
    ("teur", "trice"), ("ieur", "ieure"), ("jeur", "jeure"), ("mineur", "mineure"),
    ("meilleur", "meilleure"), ("eur", "euse"), ("eil", "eille"), ("el", "elle"), ("en", "enne"),
    ("on", "onne"), ("er", "ère"), ("et", "ette"), ("f", "ve"), ("c", "que"), ("e", "e"), ("", "e"),
)  # fmt: skip
# A masculine, a feminine ending in brackets or after a mark, and perhaps a plural.
_BOTH_GENDERS = re.compile(
    r"(?<![^\W\d_])([^\W\d_]{3,})(?:[·•‧∙⋅・./-]|(\()-?)([a-zèé]{0,5}e)(s?)(?(2)\))"
    r"(?:(\(s\))|[·•‧∙⋅・./-]?(s))?(?![\w(])"
)
_PLURAL_IN_ALS = ("natal", "naval", "fatal", "banal", "bal", "festival", "carnaval", "récital")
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


def _elides(phrase: str) -> bool:
    word = phrase.lower()
    return fold(word[:1]) in (*"aeiouh", "oe") and not word.startswith(words.ASPIRATE_H)


class French(Grammar):
    code = "fr"
    name = "French"
    pipelines = ("fr_core_news_lg", "fr_core_news_md", "fr_core_news_sm")
    adjective_first = False
    letters = Grammar.letters | set("àâçéèêëîïôœùûüÿ")

    function_words = words.FUNCTION_WORDS
    clitics = words.CLITICS
    indefinite_articles = frozenset(["un", "une"])
    of = "de"
    before_infinitive = "à"

    noun_inflections = inflections(
        ">:s s>:p aux>al:p aux>ail:p eaux>eau:p eux>eu:p oux>ou:p yeux>œil:p"
    )
    adjective_inflections = inflections(
        ">: s>:p e>:fs es>:fp aux>al:mp eaux>eau:mp vieil>vieux:ms nouvel>nouveau:ms "
        + " ".join(
            f"{feminine}>{masculine}:fs {feminine}s>{masculine}:fp"
            for masculine, feminine in (*_FEMININE[:-2], ("gu", "güe"), ("teur", "teuse"))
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

    def plural(self, noun: str) -> str:
        head, space, rest = noun.partition(" ")
        if rest and rest.split()[0].partition("'")[0] not in ("de", "d", "du", "des", "à", "en"):
            rest = self.plural(rest)
        if head.endswith("al") and head not in _PLURAL_IN_ALS:
            head = head[:-1] + "ux"
        elif head.endswith(("au", "eu")) and head not in ("bleu", "pneu"):
            head += "x"
        elif not head.endswith(("s", "x", "z")):
            head = {"œil": "yeux", "travail": "travaux", "genou": "genoux"}.get(head, head + "s")
        return head + space + rest

    def agree(self, adjective: str, gender: str, plural: bool) -> str:
        if " " in adjective or "'" in adjective:
            return adjective
        if gender.startswith("f"):
            masculine, feminine = next(pair for pair in _FEMININE if adjective.endswith(pair[0]))
            adjective = adjective.removesuffix(masculine) + feminine
        return self.plural(adjective) if plural or gender.endswith("p") else adjective

    def complement(self, preposition: str, phrase: str, article: str) -> str:
        if not article:
            if preposition.endswith("de") and _elides(phrase):
                return f"{preposition[:-1]}'{phrase}"
            return f"{preposition} {phrase}"
        if _elides(phrase) and not article.endswith("p"):
            return f"{preposition} l'{phrase}"
        before, space, last = preposition.rpartition(" ")
        link = f"{last} { ({'m': 'le', 'f': 'la'}.get(article, 'les')) }"
        return f"{before}{space}{_FUSED.get(link, link)} {phrase}"

    def participles(self, verb: str) -> tuple[str, ...]:
        endings = {"er": ("é", "ant"), "ir": ("i", "issant")}.get(verb[-2:], ())
        return tuple(verb[:-2] + ending for ending in endings)

    def preposition(self, link: str) -> str:
        first = super().preposition(link)
        return _PREPOSITIONS.get(first, first)

    def attach_prefix(self, prefix: str, word: str) -> str:
        if prefix in _ALWAYS_HYPHENATED or word[0].isupper() or "-" in word:
            return f"{prefix}-{word}"
        last, first = fold(prefix[-1]), fold(word[0])[0]
        if prefix in _BEFORE_VOWEL and _elides(word):
            return _BEFORE_VOWEL[prefix] + word
        if first in _ASSIMILATED.get(prefix, ""):
            return prefix[:-1] + (first if first in "lr" else "m") + word
        if last == "o" and word.startswith("oxy"):
            return prefix[:-1] + word
        if prefix == "co" and word[0] == "i":
            return f"coï{word[1:]}"
        # Vowels that would be read as one sound are kept apart: intra-utérin, anti-infectieux.
        clash = last + first in ("aa", "ai", "au", "ii", "oi", "ou", "oo")
        hyphen = (clash and prefix != "co") or (prefix in ("contre", "entre") and _elides(word))
        return f"{prefix}-{word}" if hyphen else prefix + word


GRAMMAR = French()
