"""Italian."""

import re

from .. import _relations as relations
from .._romance.grammar import RomanceGrammar
from .._romance.syntax import RomanceSyntax
from ..grammar import Grammar, WordLists, inflections
from ..tables import read_lookups
from . import _inflection, words
from ._generation import ItalianGenerator

_FUSED_STEMS = {"di": "de", "a": "a", "da": "da", "in": "ne", "su": "su"}
_FUSED_ENDINGS = {"il": "l", "lo": "llo", "la": "lla", "l'": "ll'", "le": "lle"}
_FUSED = re.compile(r"(de|a|da|ne|su)(l|ll[oae']|i|gli)$")
_SECOND_GENDER = re.compile(
    r"(?<=[^\W\d_]{2}[oaie])/-?(?:[oaie]|[cg]?h[ei]|t?ric[ei]|ess[ae])(?!\w)"
)
_NO_GENDER = re.compile(r"(?<=[^\W\d_]{2}[bcdfghlmnprstvz])[*@əɜ](?![\w*])")


class Italian(RomanceGrammar):
    code = "it"
    name = "Italian"
    pipelines = ("it_core_news_lg", "it_core_news_md", "it_core_news_sm")
    default_target = "fr"
    letters = Grammar.letters | set("àèéìíòóùú")
    reference_language = "fr"

    function_words = words.FUNCTION_WORDS
    clitics = frozenset[str]()
    indefinite_articles = frozenset(["un", "uno", "una", "un'"])
    prepositions = words.PREPOSITIONS
    of = "di"
    before_agent = before_infinitive = "da"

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
    usually_precede = words.USUALLY_PRECEDE
    may_precede = words.MAY_PRECEDE
    invariable_adjectives = words.INVARIABLE_ADJECTIVES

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

    def _noun_plural(self, noun: str) -> str:
        if noun in _inflection.IRREGULAR:
            return _inflection.IRREGULAR[noun]
        first, hyphen, rest = noun.rpartition("-")
        if hyphen:
            return f"{first}-{self._noun_plural(rest)}"
        feminine = self._lexicon.gender(noun).startswith("f")
        if _inflection.is_invariable(noun, feminine):
            return noun
        return self._unless_loan(noun, self._commonest(*_inflection.plurals(noun, feminine)))

    def _unless_loan(self, word: str, plural: str) -> str:
        """A loan in -e has no plural in the frequency list: software, file, online."""
        loan = word.endswith("e") and not word.endswith(_inflection.NATIVE_IN_E)
        return self._unless_invariable(word, plural) if loan else plural

    def plural_gender(self, noun: str, gender: str) -> str:
        return "f" if noun in _inflection.FEMININE_IN_PLURAL else gender

    def _adjective_form(self, adjective: str, feminine: bool, plural: bool) -> str:
        if not adjective.endswith(("o", "a", "e")) or not adjective[-2:].islower():
            return adjective
        if feminine:
            adjective = re.sub("tore$", "trice", re.sub("o$", "a", adjective))
        if not plural:
            return adjective
        forms = _inflection.plurals(adjective, feminine)
        return self._unless_loan(adjective, self._commonest(*forms))

    def complement(self, preposition: str, phrase: str, article: str) -> str:
        if not article:
            return f"{preposition}{'d' * (preposition == phrase[:1] == 'a')} {phrase}"
        link = _inflection.article(phrase, article)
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
        return {"d'": "di", "ad": "a", "col": "con", "coi": "con"}.get(first, first)

    def article_in(self, link: str) -> str:
        fused = any(_FUSED.match(word) or word in ("col", "coi") for word in link.split())
        return relations.DEFINITE if fused else super().article_in(link)

    def indefinite(self, phrase: str, gender: str) -> str:
        definite = _inflection.article(phrase, gender)
        if gender == "f":
            return f"un'{phrase}" if definite == "l'" else f"una {phrase}"
        return f"{'uno' if definite == 'lo' else 'un'} {phrase}"

    def participles(self, verb: str) -> tuple[str, ...]:
        for ending, past, present in _inflection.PARTICIPLES:
            if verb.endswith(ending):
                return verb.removesuffix(ending) + past, verb.removesuffix(ending) + present
        return ()

    def is_present_participle(self, participle: str) -> bool:
        return participle.endswith("nte")

    def action_nouns(self, verb: str) -> list[str]:
        stem = verb[:-2] if verb.endswith("are") else verb[:-3] + "i"
        return [stem + ending for ending in ("zione", "mento", "tura", "ggio")]

    def adjectives_of_adverb(self, adverb: str) -> list[str]:
        stem = adverb.removesuffix(self.adverb_suffix)
        return [stem, stem + "e"] if stem != adverb else []

    def attach_prefix(self, prefix: str, word: str) -> str:
        if word[0].isupper() or "-" in word or prefix in ("ex", "non", "nord", "sud"):
            return f"{prefix}{' ' if prefix in ('ex', 'non') else '-'}{word}"
        if prefix in ("in", "con", "sin") and word[0] in "bmplr":
            return prefix[:-1] + (word[0] if word[0] in "lr" else "m") + word
        if prefix == "a" and word[0] in "aeiou":
            return f"an{word}"
        return prefix + word


GRAMMAR, SYNTAX, GENERATOR = Italian(), RomanceSyntax, ItalianGenerator
