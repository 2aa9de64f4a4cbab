"""Reading English."""

import re
from collections.abc import Sequence

from .. import _relations as relations
from .. import tags
from .._records import Bracketing, Form, Part, Term
from .._syntax import BEFORE_PREDICATE, JOINS, NOMINAL, OPENS_OBJECT, Governs, Syntax, pattern
from ..lexicon import Lemma
from . import _piles, words

MAX_MISSPELT_ZIPF = 2.0  # the regular participle of an irregular verb: "rised"
MAX_SHORT_ITEM = 3
MAX_SURNAME_ZIPF = 3.8
MAX_SURNAME = 6  # letters, of one that ends as adjectives do: Pascal
_COMPLEX = re.compile(f"(?<=\\w )(?:{'|'.join(words.COMPLEX_PREPOSITIONS)})(?= )")
_POSSESSIVE = re.compile(tags.POSSESSIVE)


class EnglishSyntax(Syntax):
    term_pattern = pattern(
        modifiers="(adjective | participle | noun | name)*",
        pile="(name possessive)? modifiers noun",
        complement="of article? modifiers (noun | name)",
        term="pile complement?",
    )
    coordination_pattern = pattern(coordination="adjective conjunction adjective <noun> (?!noun)")
    toward_noun = 1
    counts_in_compounds = True
    generic_relations = frozenset([relations.TO, relations.ON])

    def restore_names(self, forms: list[Form]) -> None:
        """Word lists hold the "crohn" of "Crohn's disease" as if it were a common noun."""
        for i in [i for i, form in enumerate(forms[:-1]) if form.capital and form.noun]:
            form, possessive = forms[i], forms[i + 1].tag == tags.POSSESSIVE
            after = forms[min(i + 1 + possessive, len(forms) - 1)]
            if form.tag == tags.NAME or not (form.text.islower() and form.text.isalpha()):
                continue
            if after.noun and after.noun.text in words.NAMED_AFTER_PEOPLE:
                # In mid-sentence, and before a word that has none, a capital means something.
                marked = i and forms[i - 1].tag != tags.OTHER and not after.capital
                rare = self.lexicon.zipf(form.text) < MAX_SURNAME_ZIPF
                if self._is_surname(
                    form.text, possessive or bool(marked and rare and not form.adjectival)
                ):
                    name = Lemma(form.text.title(), "", "", False)
                    forms[i] = Form(form.text, tags.NAME, name, capital=True)

    def _is_surname(self, word: str, marked: bool) -> bool:
        if self.lexicon.noun_lemmas[word].text in self.grammar.person_nouns:
            return False
        return marked or word in words.SURNAMES

    def adjective_class(self, form: Form, before: str, after: Form) -> str:
        assert form.noun
        modifies = after.tag in NOMINAL
        if form.participle:
            if form.tag == tags.NOUN or (form.noun.known and not form.tagged and not modifies):
                return self.noun_or_verb(form, before, after) if not form.tagged else tags.NOUN
            attributive = before in tags.BEFORE_NOUN or before in (tags.ADJECTIVE, tags.DEGREE)
            if modifies and (attributive or form.tag == tags.ADJECTIVE):
                return tags.PARTICIPLE
            return tags.VERB
        if form.tagged:
            mistagged = form.tag == tags.NOUN and form.adjectival and not form.noun.known
            return tags.ADJECTIVE if mistagged and modifies else form.tag
        if form.verb and self.is_finite(form, before, after):
            return tags.VERB
        if form.noun.known and not (modifies or before in BEFORE_PREDICATE or after.tag in JOINS):
            return tags.NOUN
        return form.tag

    def is_verb_after_nominal(self, form: Form, before: str, after: Form) -> bool:
        inflected = form.noun is not None and form.text != form.noun.text
        takes_object = after.tag in OPENS_OBJECT or (inflected and after.tag in NOMINAL)
        return before == tags.NOUN and takes_object

    def may_be_main_verb(self, form: Form, plural: bool, before: str, after: str) -> bool:
        return plural and not form.tagged and before == tags.NOUN and after != tags.OF

    def is_mostly_verb(self, form: Form) -> bool:
        """By its participle: "increased" is commoner than "increases", and "farmed" is rare."""
        assert form.noun
        zipf = self.lexicon.zipf
        past, present = map(zipf, self.grammar.participles(form.noun.text))
        return (past if past > MAX_MISSPELT_ZIPF else present) > zipf(form.text)

    def runs_on(self, first: Form, words: int, next_words: int) -> bool:
        return not words or (words > MAX_SHORT_ITEM and not next_words)

    def mask(self, forms: Sequence[Form], classes: str, masked: list[str]) -> None:
        """A possessive is part of "Crohn's disease", but not of "Spain's capacity"."""
        for match in _POSSESSIVE.finditer(classes):
            after = forms[match.end() : match.end() + 1]
            if not (after and after[0].reading(tags.NOUN).text in words.NAMED_AFTER_PEOPLE):
                masked[match.start()] = tags.OTHER

    def heads(
        self, forms: Sequence[Form], classes: str, content: list[int], governs: Governs
    ) -> list[int]:
        """Each run of words depends on its last, and that on the last of the run before."""
        heads: list[int] = []
        governor = -1
        for k, i in enumerate(content):
            last = k + 1 == len(content)
            if last or (content[k + 1] > i + 1 and classes[i + 1] != tags.POSSESSIVE):
                heads += [k] * (k - len(heads)) + [governor]
                governor = k
        return heads

    def inflected_words(self, start: int, end: int) -> range:
        return range(end - 1, end)

    def typed_words(self, text: str) -> list[str]:
        """The capital of "Macular edema" only starts the term."""
        text = _COMPLEX.sub(lambda found: words.COMPLEX_PREPOSITIONS[found[0]], text)
        first, *rest = super().typed_words(text) or [""]
        eponym = rest and rest[0].lower() in words.NAMED_AFTER_PEOPLE and len(first) <= MAX_SURNAME
        if first.istitle() and first.endswith(words.UNLIKE_NAMES) and rest and not eponym:
            first = first if self.lexicon.is_name(first) else first.lower()
        return [first, *rest]

    def is_link(self, form: Form) -> bool:
        return super().is_link(form) or form.text in self.grammar.prepositions

    def bound_words(self, words: list[str]) -> list[bool]:
        """A preposition that starts a term links nothing: "after sales service"."""
        bound = super().bound_words(words)
        if len(words) > 1 and self.grammar.function_words.get(words[0]) == tags.PREPOSITION:
            bound[0] = self.grammar.function_words.get(words[1]) is None
        return bound

    def class_in_term(self, form: Form, before: str, following: Form | None, conjunct: bool) -> str:
        assert form.noun
        adjectival = form.adjectival or not form.noun.known or before.endswith(tags.ADVERB)
        adjectival = adjectival or form.text in words.SPELLED_OUT.values()
        if adjectival and (following or conjunct):
            return tags.PARTICIPLE if form.participle else tags.ADJECTIVE
        return tags.NOUN

    def settled(self, term: Term) -> Term:
        term = tuple(self._named(term, i) for i in range(len(term)))
        plain = min(self.bracketings(term), key=lambda found: _piles.oddness(found.evidence))
        return plain.term

    def _named(self, term: Term, i: int) -> Part:
        """The "crohn" of "crohn's disease" is a name, though it was typed without a capital."""
        part, after = term[i], term[i + 1 : i + 2]
        if after and after[0].link == words.POSSESSIVE and part.tag != tags.NAME:
            eponym = after[0].lemma in words.NAMED_AFTER_PEOPLE and not part.plural
            if part.lemma not in self.grammar.person_nouns:
                if eponym or part.lemma not in self.lexicon.nouns:
                    name = part.form[:1].upper() + part.form[1:]
                    return Part(name, name, tags.NAME, part.link, part.head, False)
        return part

    def bracketings(self, term: Term) -> list[Bracketing]:
        return _piles.bracketings(term, self.lexicon)

    def links(self, term: Term) -> list[str]:
        possessors = [i - 1 for i, part in enumerate(term) if part.link == words.POSSESSIVE]
        if not possessors:
            return super().links(term)
        links = super().links(
            tuple(p._replace(link="") if p.link == words.POSSESSIVE else p for p in term)
        )
        return [words.POSSESSIVE if i in possessors else link for i, link in enumerate(links)]

    def juxtaposed_relation(self, term: Term, i: int) -> str:
        return relations.APPOSITION if _piles.is_label(term[i]) else relations.UNMARKED

    def open_compound(self, word: str) -> tuple[str, str] | None:
        lexicon, pieces = self.lexicon, word.split("-")
        if len(pieces) > 1 and pieces[-1] in words.RELATING_WORDS:
            return " ".join(pieces[:-1]), words.RELATING_WORDS[pieces[-1]]
        if len(pieces) > 1 and not any(map(lexicon.is_bound, pieces)):
            return " ".join(pieces), ""
        return None
