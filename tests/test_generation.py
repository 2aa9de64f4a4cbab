"""Generation has room for neuter, cases, agreeing adjectives first, and closed compounds."""

from spacy_reladj.lang import _relations as relations
from spacy_reladj.lang import get_lexicon, tags
from spacy_reladj.lang._generation import (
    ADJECTIVE,
    COMPLEMENT,
    MODIFIER,
    PLAIN_ADJECTIVE,
    ROOTS,
    Construction,
    Generator,
    Lexeme,
    Phrase,
)
from spacy_reladj.lang._relations import Link

GENITIVE = Construction("of.definite", COMPLEMENT, article=relations.DEFINITE, case="genitive")
CLOSED = Construction("modifier.closed", MODIFIER)


class Germanic(Generator):
    def adjectives(self, link, word):
        yield PLAIN_ADJECTIVE

    def nouns(self, link, word):
        yield from (CLOSED, GENITIVE)

    def fits(self, outer, inner):
        return outer != CLOSED or inner == CLOSED

    def paraphrasing(self, preposition):
        return []

    def realise(self, phrase):
        gender, _, case, article = self.agreement(phrase)
        text = phrase.word.text + "es" * (case == "genitive" and gender != "f")
        before, after = "", ""
        for dependent in phrase.dependents:
            if dependent.construction.kind == MODIFIER:
                text = self.realise(dependent) + "n" + text.lower()
            elif dependent.construction.kind == ADJECTIVE:
                ending = "en" if case else {"m": "er", "f": "e", "n": "es"}[gender]
                before = f"{dependent.word.text}{ending} {before}"
            else:
                after += " " + self.realise(dependent)
        return ("der " if gender == "f" else "des ") * bool(article) + before + text + after


def test_a_language_of_another_family():
    generator = Germanic(get_lexicon("en"))
    failure, kidney, blood = (
        Lexeme(text, tags.NOUN, gender)
        for text, gender in (("Versagen", "n"), ("Niere", "f"), ("Blut", "n"))
    )
    acute = Phrase(Lexeme("akut", tags.ADJECTIVE), PLAIN_ADJECTIVE)
    link = Link(relations.UNMARKED, relations.RELATIONAL, False)
    said = [
        generator.realise(Phrase(failure, ROOTS[False], (Phrase(kidney, way), acute)))
        for way in generator.constructions(link, kidney, tags.NOUN)
    ]
    assert said == ["akutes Nierenversagen", "akutes Versagen der Niere"]
    assert generator.realise(Phrase(blood, GENITIVE, (acute,))) == "des akuten Blutes"
