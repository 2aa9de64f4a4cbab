"""A term as a head, its modifiers and their relations, whatever its language made of them."""

from collections.abc import Callable
from functools import lru_cache, partial
from typing import NamedTuple

from ..lang import Grammar, tags
from ..lang import _relations as relations
from ..lang._records import Part, Term
from ..lang._relations import Link
from ..lang._syntax import Syntax


class AnalysedTerm(NamedTuple):
    """`links[i]` ties word `i` to its head. `dependents[i]` lists its own, the closest first."""

    words: Term
    links: tuple[Link, ...]
    dependents: tuple[tuple[int, ...], ...]
    root: int


def analyse(term: Term, syntax: Syntax) -> AnalysedTerm:
    """Of one bracketing."""
    said = syntax.links(term)
    return _analysed(term, [_link(term, i, link, syntax) for i, link in enumerate(said)])


def with_compound_opened(
    analysed: AnalysedTerm, i: int, syntax: Syntax, parse: Callable[[str], Term]
) -> AnalysedTerm | None:
    """The same, with the parts of word `i` as words: [[high speed] train] for high-speed train."""
    word, link = analysed.words[i], analysed.links[i]
    opened = syntax.open_compound(word.form)
    inner = opened and parse(opened[0])
    if not (opened and inner):
        return None
    pieces = analyse(inner, syntax)

    def moved(head: int) -> int:
        return head if head < i else i + pieces.root if head == i else head + len(inner) - 1

    words = [p._replace(head=moved(p.head)) for p in analysed.words]
    words[i : i + 1] = [
        p._replace(head=moved(word.head) if p.head < 0 else i + p.head) for p in pieces.words
    ]
    links = [*analysed.links[:i], *pieces.links, *analysed.links[i + 1 :]]
    root = pieces.words[pieces.root]
    links[i + pieces.root] = link._replace(
        relation=opened[1] or link.relation,
        surface=link.surface if root.adjective == word.adjective else relations.JUXTAPOSED,
        plural=link.plural or root.plural,
    )
    return _analysed(tuple(words), links)


@lru_cache(maxsize=1024)
def read_link(grammar: Grammar, link: str) -> tuple[str, str]:
    """The preposition and the article in the words that tie a noun to its head."""
    return grammar.preposition(link), grammar.article_in(link)


def _link(term: Term, i: int, said: str, syntax: Syntax) -> Link:
    part, grammar = term[i], syntax.grammar
    if part.head < 0:
        return Link("", relations.QUALIFYING if part.adjective else relations.BARE, part.plural)
    preposition, article = read_link(grammar, said)
    word_class = grammar.function_words.get(preposition)
    if part.tag == tags.ADVERB:
        return Link(relations.UNMARKED, relations.ADVERBIAL, False)
    if word_class == tags.POSSESSIVE:
        return Link(relations.OF, relations.POSSESSIVE, part.plural)
    relation = grammar.prepositions.relation(preposition) if said else relations.UNMARKED
    if any(_is_quantifier(word, grammar) for word in said.split()):
        relation = relations.UNKNOWN
    elif word_class in (tags.ARTICLE, tags.DETERMINER):
        relation = relations.OF
    if said and preposition == grammar.before_agent and term[part.head].tag == tags.PARTICIPLE:
        relation = relations.BY
    if part.adjective:
        usual = (part.head - i) * syntax.toward_noun > 0 or relation in relations.COORDINATING
        return Link(relation, _adjective_surface(part) if usual else relations.PREPOSED, False)
    if not said:
        return Link(syntax.juxtaposed_relation(term, i), relations.JUXTAPOSED, part.plural)
    unmarked = relations.DEFINITE if relation in syntax.generic_relations else relations.BARE
    return Link(relation, article or unmarked, part.plural)


def _is_quantifier(word: str, grammar: Grammar) -> bool:
    """Or any other determiner that means more than an article, and cannot just be left out."""
    determiner = grammar.function_words.get(word) == tags.DETERMINER
    return determiner and word not in grammar.indefinite_articles


def _adjective_surface(part: Part) -> str:
    if part.tag == tags.PARTICIPLE:
        return relations.PARTICIPLE
    return relations.RELATIONAL if part.base else relations.QUALIFYING


def _analysed(words: Term, links: list[Link]) -> AnalysedTerm:
    below: list[list[int]] = [[] for _ in range(len(words) + 1)]  # the last is also index -1
    for i, word in enumerate(words):
        below[word.head].append(i)
    for head, dependents in enumerate(below[:-1]):
        if dependents and words[head].head >= 0:
            links[head] = links[head]._replace(branches=True)
        if len(dependents) > 1:
            dependents.sort(key=partial(_closeness, links, head))
            nouns = [k for k, i in enumerate(dependents) if not words[i].adjective]
            for i in dependents[nouns[0] + 1 :] if nouns else ():
                links[i] = links[i]._replace(outer=True)
    return AnalysedTerm(words, tuple(links), tuple(map(tuple, below[:-1])), below[-1][0])


def _closeness(links: list[Link], head: int, i: int) -> tuple[bool, int, bool, bool]:
    link = links[i]
    conjunct = link.relation in relations.COORDINATING
    return link.surface == relations.PREPOSED, abs(i - head), not conjunct, i > head
