"""Italian."""

import re

from ..grammar import Grammar, WordLists, inflections
from ..spelling import fold
from ..tables import read_lookups
from . import words

_IMPURE = re.compile(r"s[^aeiou]|z|x|y|gn|ps|pn|i[aeou]")
_FUSED_STEMS = {"di": "de", "a": "a", "da": "da", "in": "ne", "su": "su"}
_FUSED_ENDINGS = {"il": "l", "lo": "llo", "la": "lla", "l'": "ll'", "le": "lle"}
_FUSED = re.compile(r"(de|a|da|ne|su)(l|ll[oae']|i|gli)$")
_SECOND_GENDER = re.compile(
    r"(?<=[^\W\d_]{2}[oaie])/-?(?:[oaie]|[cg]?h[ei]|t?ric[ei]|ess[ae])(?!\w)"
)
_NO_GENDER = re.compile(r"(?<=[^\W\d_]{2}[bcdfghlmnprstvz])[*@əɜ](?![\w*])")


def _article(phrase: str, features: str) -> str:
    word = fold(phrase.lower())
    impure = bool(_IMPURE.match(word))
    vowel = word[:1] in "aeiouh" and not impure
    if features == "fp":
        return "le"
    if features == "mp":
        return "gli" if vowel or impure else "i"
    if vowel:
        return "l'"
    return "la" if features == "f" else "lo" if impure else "il"


class Italian(Grammar):
    code = "it"
    name = "Italian"
    pipelines = ("it_core_news_lg", "it_core_news_md", "it_core_news_sm")
    adjective_first = False
    letters = Grammar.letters | set("àèéìíòóùú")
    reference_language = "fr"

    function_words = words.FUNCTION_WORDS
    clitics = frozenset[str]()
    indefinite_articles = frozenset(["un", "uno", "una", "un'"])
    of = "di"
    before_infinitive = "da"

    noun_inflections = inflections(
        """>:s i>o:p i>e:p i>io:p mi>ma:p sti>sta:p e>a:p chi>co:p ghi>go:p che>ca:p ghe>ga:p
        ce>cia:p ge>gia:p ossa>osso:p uomini>uomo:p"""
    )
    adjective_inflections = inflections(
        """>:s o>o:ms a>o:fs i>o:mp i>e:p i>io:mp e>o:fp chi>co:mp ghi>go:mp che>co:fp ghe>go:fp
        isti>ista:mp iste>ista:fp trice>tore:fs trici>tore:fp"""
    )
    relational_suffixes = (
        "ale", "are", "ario", "ano", "ico", "ile", "ino", "ivo", "orio", "esco", "asco", "iero",
        "izio", "aceo",
    )  # fmt: skip
    learned_suffixes = (
        "ico", "ica", "ale", "ivo", "iano", "ista", "izzabile", "oide", "iforme", "ifero", "geno",
        "logo", "metro", "zione", "ismo", "ità", "ia", "osi", "oma", "ite", "ina",
    )  # fmt: skip
    deverbal_suffixes = ("ivo", "orio", "ile")
    noisy_suffixes = ("ile", "ano", "iano", "iario")
    other_adjective_suffixes = (
        "oso", "ese", "eo", "iaco", "oide", "iforme", "geno", "ifero", "ista", "ante", "ente",
        "ato", "ito", "uto",
    )  # fmt: skip
    noun_suffixes = (
        "zione", "sione", "mento", "aggio", "ità", "ia", "ite", "osi", "oma", "ismo", "enza",
        "anza", "ura", "ore", "ina",
    )  # fmt: skip
    bare_noun_endings = frozenset(["", "o", "a", "e", "i", "io", "ia", "he", "ione"])
    participle_suffixes = ("ato", "ito", "uto", "ante", "ente", "otto", "esso")
    adverb_suffix = "mente"

    prefixes = words.PREFIXES
    relational_prefixes = words.RELATIONAL_PREFIXES
    situating_prefixes = words.SITUATING_PREFIXES
    roots = words.ROOTS
    false_roots = frozenset(["ipo", "retro", "pro", "sotto", "contro"])

    person_nouns = words.PERSON_NOUNS
    empty_nouns = words.EMPTY_NOUNS
    phrase_nouns = words.PHRASE_NOUNS
    light_nouns = words.LIGHT_NOUNS
    empty_adjectives = words.EMPTY_ADJECTIVES
    preposed_adjectives = words.PREPOSED_ADJECTIVES

    def without_optional_endings(self, text: str) -> str:
        """bambino/a is "bambino", and bambin* "bambini"."""
        return super().without_optional_endings(_NO_GENDER.sub("i", _SECOND_GENDER.sub("", text)))

    def read_word_lists(self) -> WordLists:
        tables = (read_lookups(f"it_lemma_lookup_{pos}") for pos in ("noun", "adj", "verb", "adv"))
        return WordLists(*(set(filter(str.islower, table.values())) for table in tables))

    def read_verb_forms(self) -> frozenset[str]:
        return frozenset(read_lookups("it_lemma_lookup_verb"))

    def source_verbs(self, adjective: str) -> list[str]:
        if adjective.endswith("otto"):
            return [adjective[:-4] + "urre"]
        stem = re.sub(r"([aiu]t(o|ivo|orio|ore)|[ae]nte|[ai]bile|evole)$", "", adjective)
        return [stem + ending for ending in ("are", "ere", "ire")] if stem != adjective else []

    def adverbs(self, adjective: str) -> list[str]:
        if adjective.endswith(("le", "re")):
            return [adjective[:-1] + "mente"]
        return [self.agree(adjective, "f", False) + "mente"]

    def quality_nouns(self, adjective: str) -> list[str]:
        return [adjective[:-1] + end for end in ("ità", "età", "ezza")] + [adjective[:-2] + "za"]

    def antonyms(self, adjective: str) -> list[str]:
        return [prefix + adjective for prefix in ("in", "im", "ir", "il", "dis", "s")]

    def plural(self, noun: str) -> str:
        for singular, plural in (
            ("ca", "che"), ("ga", "ghe"), ("ma", "mi"), ("a", "e"), ("ico", "ici"),
            ("iaco", "iaci"), ("co", "chi"), ("go", "ghi"), ("io", "i"), ("o", "i"), ("e", "i"),
        ):  # fmt: skip
            if noun.endswith(singular):
                return noun.removesuffix(singular) + plural
        return noun

    def agree(self, adjective: str, gender: str, plural: bool) -> str:
        if gender.startswith("f"):
            adjective = re.sub("tore$", "trice", re.sub("o$", "a", adjective))
        if not plural and not gender.endswith("p"):
            return adjective
        if adjective.endswith("a") and gender.startswith("m"):
            return adjective[:-1] + "i"
        return adjective[:-1] + "e" if adjective.endswith("ma") else self.plural(adjective)

    def complement(self, preposition: str, phrase: str, article: str) -> str:
        if not article:
            return f"{preposition} {phrase}"
        link = _article(phrase, article)
        before, space, last = preposition.rpartition(" ")
        if last in _FUSED_STEMS:
            link = before + space + _FUSED_STEMS[last] + _FUSED_ENDINGS.get(link, link)
        else:
            link = f"{preposition} {link}"
        return link + phrase if link.endswith("'") else f"{link} {phrase}"

    def preposition(self, link: str) -> str:
        first = super().preposition(link)
        if fused := _FUSED.match(first):
            return {"de": "di", "ne": "in"}.get(fused[1], fused[1])
        return {"d'": "di", "ad": "a"}.get(first, first)


GRAMMAR = Italian()
