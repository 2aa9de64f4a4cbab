"""Reading a language that puts adjectives and complements after the noun."""

import re
from collections.abc import Iterator, Sequence

from .. import _relations as relations
from .. import tags
from .._records import Bracketing, Form, Part, Term
from .._syntax import BEFORE_PREDICATE, FRESH_NOUN, JOINS, NOMINAL, Governs, Syntax, pattern
from .grammar import RomanceGrammar

MIN_NAME_ZIPF = 2.0
_OF_PARTICIPLES = (relations.ON, relations.BY, relations.FROM)
_TAKES_COMPLEMENT = tags.BEFORE_NOUN | tags.ADVERBS | {tags.NOUN, tags.NAME}
_MASKABLE = re.compile(f"{tags.PARTICIPLE}|(?<={tags.NOUN}){tags.NOUN}")
_AFTER_CONJUNCT = re.compile(
    f"[{tags.NOUN}{tags.NAME}].*[{tags.ADJECTIVE}{tags.PARTICIPLE}][{''.join(JOINS)}]+$"
)


class RomanceSyntax(Syntax):
    grammar: RomanceGrammar
    term_pattern = pattern(
        epithets="(adjective | participle)*",
        head="preposed? (noun | fresh_noun) epithets",
        joint="of article? | link | fused | (?<=noun)",
        complement="joint preposed? noun epithets",
        eponym="of name",
        term="head (complement | eponym)*",
    )
    coordination_pattern = pattern(
        complement="(of article? | fused) noun",
        adjectives="adjective conjunction <adjective>",
        complements="complement conjunction <complement>",
        coordination="noun (adjectives | complements) (?!adjective)",
    )
    toward_noun = -1

    def adjective_class(self, form: Form, before: str, after: Form) -> str:
        assert form.noun and form.adjective
        if before in tags.BEFORE_NOUN:
            preposed = self._often_precedes(form.adjective.text)
            if after.noun and after.noun.known and (preposed or _opens_phrase(form, after)):
                return tags.ADJECTIVE
            nominal = form.noun.known or not form.adjective.known
            return tags.NOUN if nominal and (form.tag != tags.VERB or not form.tagged) else form.tag
        if form.participle and (form.tag != tags.NOUN or before in NOMINAL):
            return tags.PARTICIPLE if before in NOMINAL or before == tags.DEGREE else tags.VERB
        if form.verb and self.is_finite(form, before, after):
            return tags.VERB
        if before in NOMINAL or before in BEFORE_PREDICATE:
            if form.adjectival or not form.noun.known:
                return form.tag if form.tag == tags.NAME else tags.ADJECTIVE
        elif form.noun.known and after.adjectival and not form.tagged:
            return tags.NOUN
        elif form.noun.known and after.tag in (tags.OF, tags.FUSED) and form.tag == tags.ADJECTIVE:
            return tags.NOUN if before != tags.VERB else form.tag
        return form.tag

    def _often_precedes(self, adjective: str) -> bool:
        grammar = self.grammar
        return adjective in grammar.preposed_adjectives or adjective in grammar.empty_adjectives

    def may_be_main_verb(self, form: Form, plural: bool, before: str, after: str) -> bool:
        return not plural and before in (tags.NOUN, tags.ADJECTIVE) and after not in NOMINAL

    def runs_on(self, first: Form, words: int, next_words: int) -> bool:
        return first.adjectival or first.tag != tags.NOUN or not (words or first.text.islower())

    def mask(self, forms: Sequence[Form], classes: str, masked: list[str]) -> None:
        for match in _MASKABLE.finditer(classes):
            i = match.start()
            if match[0] == tags.NOUN:
                masked[i] = tags.NOUN if _is_epithet(forms[i]) else FRESH_NOUN
            elif classes[i + 1] in _TAKES_COMPLEMENT:
                masked[i] = tags.OTHER

    def heads(
        self, forms: Sequence[Form], classes: str, content: list[int], governs: Governs
    ) -> list[int]:
        """A noun depends on the noun before it, an adjective on the nearest one that agrees."""
        if len(content) == 2 and classes[content[0]] == tags.NOUN:
            return [-1, 0]
        heads: list[int] = []
        nouns: list[int] = []
        for k, i in enumerate(content):
            follows = k + 1 < len(content)
            if classes[i] == tags.ADVERB and follows:
                heads.append(k + 1)
            elif classes[i] not in tags.MODIFIERS:
                heads.append(nouns[-1] if nouns else -1)
                nouns.append(k)
            elif follows and (not nouns or _opens_complement(classes, content, k)):
                heads.append(k + 1)
            elif len(nouns) < 2:
                heads.append(nouns[0] if nouns else -1)
            else:
                agreeing = [n for n in nouns if self._agree(forms, classes, i, content[n])] or nouns
                parsed = [n for n in agreeing if governs(content[n], i)]
                heads.append((parsed or agreeing)[-1])
                # Attachments do not cross.
                del nouns[nouns.index(heads[-1]) + 1 :]
        return heads

    def _agree(self, forms: Sequence[Form], classes: str, adjective: int, noun: int) -> bool:
        modifier, head = (forms[i].reading(classes[i]) for i in (adjective, noun))
        return classes[noun] != tags.NAME and self._agrees(
            forms[adjective].text,
            (modifier.text, modifier.number == "p"),
            (head.text, head.number == "p"),
        )

    def _agrees(self, form: str, adjective: tuple[str, bool], noun: tuple[str, bool]) -> bool:
        """Each word is given as its lemma, and whether it is a plural."""
        (lemma, plural), (head, plural_head) = adjective, noun
        invariable = lemma.endswith(("s", "x")) or head.endswith(("s", "x"))
        if not invariable and plural != plural_head:
            return False
        return self.lexicon.agreeing[lemma, self.lexicon.gender(head)[0], plural] == form

    def inflected_words(self, start: int, end: int) -> range:
        return range(start, end)

    def typed_words(self, text: str) -> list[str]:
        """A term starts with its head, so the capital of a rare word there makes it no name."""
        first, *rest = super().typed_words(text) or [""]
        rare = self.lexicon.zipf(first.lower()) < MIN_NAME_ZIPF and not self.lexicon.is_name(first)
        common = rare and first.istitle() and rest and rest[0].islower()
        return [first.lower() if common else first, *rest]

    def class_in_term(self, form: Form, before: str, following: Form | None, conjunct: bool) -> str:
        assert form.noun
        modifier = tags.PARTICIPLE if form.participle else tags.ADJECTIVE
        if before.endswith(tags.ADVERB):
            return modifier
        if _AFTER_CONJUNCT.search(before) and (form.adjectival or not form.noun.known):
            return modifier
        if before[-1:] not in NOMINAL:
            return modifier if following and self._is_preposed(form, following) else tags.NOUN
        after_preposed = before[-1] in tags.MODIFIERS and (
            before[-2:-1] not in NOMINAL and not _AFTER_CONJUNCT.search(before[:-1])
        )
        return tags.NOUN if after_preposed and before[-2:-1] != tags.ADVERB else modifier

    def _is_preposed(self, form: Form, following: Form) -> bool:
        """Of two words that could each be the noun: "haute tension", but "données personnelles"."""
        assert form.adjective and form.noun
        lexicon, lemma = self.lexicon, form.adjective.text
        nominal = form.noun.text in lexicon.genders
        heads = following.noun is not None and following.noun.text in lexicon.genders
        if nominal and following.adjective and (form.participle or not heads):
            return False
        if self._often_precedes(lemma) or lemma in self.grammar.usually_precede:
            return True
        qualifies = lemma in lexicon.listed and not lexicon.listed[lemma].nouns
        return qualifies and heads and not following.adjective and not nominal

    def settled(self, term: Term) -> Term:
        """A conjunct depends on the adjective before it, and a complement on a participle."""
        parts, grammar = list(term), self.grammar
        for i, (before, part) in enumerate(zip(term, term[1:], strict=False), start=1):
            if grammar.coordinates(part.link):
                follows = part.adjective and before.adjective
            else:  # basé sur l'âge
                relation = grammar.prepositions.relation(grammar.preposition(part.link))
                governed = part.link and not part.adjective and relation in _OF_PARTICIPLES
                follows = bool(governed) and before.tag == tags.PARTICIPLE and before.head >= 0
            if follows and part.head < i and before.head < i:
                parts[i] = part._replace(head=i - 1)
        return tuple(parts)

    def bracketings(self, term: Term) -> list[Bracketing]:
        found = [Bracketing(term, {})]
        for i, part in enumerate(term) if len(term) > 2 else ():
            if 0 <= part.head < i and not self.grammar.coordinates(part.link):
                for head, evidence in self._other_heads(term, i):
                    moved = (*term[:i], part._replace(head=head), *term[i + 1 :])
                    if not any(head < later.head < i for later in term[i + 1 :]):
                        found.append(Bracketing(moved, evidence))
        return found

    def _other_heads(self, term: Term, i: int) -> Iterator[tuple[int, dict[str, float]]]:
        part, head = term[i], term[term[i].head]
        if not 0 <= head.head < part.head:
            return
        outer, link = term[head.head], self.links(term)[part.head]
        if self.grammar.coordinates(link):
            # importation et exportation de pétrole
            if head.head == part.head - 1 and " " not in link:
                shown = part.adjective and part.plural and not head.plural
                yield head.head, {"shared_by_agreement" if shown else "shared_modifier": 1.0}
        elif part.adjective and self._may_qualify(part, outer):
            # système de transport intelligent
            article = self.grammar.article_in(link) or "bare"
            yield head.head, {f"outer_head.{article}": 1.0, f"outer_head={part.lemma}": 1.0}
        elif part.link and head.tag == tags.NOUN:
            # teneur en eau du sol
            yield head.head, {"outer_complement": 1.0}

    def _may_qualify(self, adjective: Part, noun: Part) -> bool:
        return noun.tag == tags.NOUN and self._agrees(
            adjective.form, (adjective.lemma, adjective.plural), (noun.lemma, noun.plural)
        )


def _opens_phrase(form: Form, after: Form) -> bool:
    return form.tag == tags.ADJECTIVE and after.tag == tags.NOUN and not after.adjectival


def _opens_complement(classes: str, content: list[int], k: int) -> bool:
    """Whether an adjective has a link before it, and is no conjunct of another."""
    i = content[k]
    conjunct = classes[i - 1] in JOINS and classes[content[k - 1]] in tags.MODIFIERS
    return content[k - 1] < i - 1 and not (conjunct and classes[i + 1] != tags.NOUN)


def _is_epithet(form: Form) -> bool:
    """A noun that qualifies the one before it: "adresse IP", "groupe témoin"."""
    if not form.text.islower():
        return True
    return not form.capital and form.noun is not None and form.noun.known and not form.verb
