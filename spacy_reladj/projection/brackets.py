"""From links to phrases, in the flat style of the French Treebank."""

from collections.abc import Iterator, Sequence

from . import classes as c
from .english_trees import UNATTACHED, Tree
from .french_trees import children_of, extent
from .linkage import WALL, Linkage

_PHRASES = {
    **dict.fromkeys(c.NOMINALS + c.RELATIVE, "NP"),
    c.ADJECTIVE: "AP", c.ADVERB: "AdP", c.PREPOSITION: "PP", c.SUBORDINATOR: "Ssub",
    c.COORDINATOR: "COORD", c.FINITE: "Sint", c.AUXILIARY: "Sint", c.INFINITIVE: "VPinf",
    c.OTHER_AUXILIARY: "VPinf", c.PARTICIPLE: "VPpart", c.GERUND: "VPpart",
}  # fmt: skip
_TAGS = {
    c.NOUN: "NC", c.NAME: "NPP", c.NUMBER: "NUM", c.PRONOUN: "PRO", c.CLITIC: "CL",
    c.RELATIVE: "PROREL", c.ADJECTIVE: "ADJ", c.DETERMINER: "DET", c.ADVERB: "ADV",
    c.NEGATION: "ADV", c.FINITE: "V", c.AUXILIARY: "V", c.INFINITIVE: "VINF",
    c.OTHER_AUXILIARY: "VINF", c.PARTICIPLE: "VPP", c.GERUND: "VPR", c.PREPOSITION: "P",
    c.SUBORDINATOR: "CS", c.COORDINATOR: "CC", c.COMMA: "PONCT", c.PUNCTUATION: "PONCT",
}  # fmt: skip
_VERBAL = c.VERBS + c.AUXILIARIES
Phrase = tuple[int, int, str]  # first token, last token, label


def rooted(linkage: Linkage, size: int) -> Tree:
    """The tree that hangs from the wall. The default grammar's linkages have no cycle."""
    heads, labels = [UNATTACHED] * size, [""] * size
    reached = [WALL]
    for word in reached:
        for left, right, label in linkage.links:
            other = left + right - word
            if word in (left, right) and other != WALL and heads[other] == UNATTACHED:
                heads[other], labels[other] = word, label
                reached.append(other)
    return Tree(heads, labels)


def phrases(heads: list[int], classes: str) -> Iterator[Phrase]:
    marks = c.COMMA + c.PUNCTUATION
    children = children_of(
        [UNATTACHED if tag in marks else h for h, tag in zip(heads, classes, strict=True)]
    )
    for word, (head, tag) in enumerate(zip(heads, classes, strict=True)):
        if head == UNATTACHED or tag not in _PHRASES:
            continue
        above = classes[head] if head >= 0 else ""
        below = [classes[child] for child in children[word] if child < word]
        finite = tag in c.FINITE + c.AUXILIARY or c.AUXILIARY in below
        if tag in _VERBAL and not (tag in c.AUXILIARIES and word < head and not children[word]):
            yield (*_verbal_nucleus(word, children[word], classes), "VN")
        if tag in _VERBAL and (head == WALL or _is_flat_clause(above, finite, below, tag)):
            continue
        if tag in c.AUXILIARIES and word < head or (tag, above) in _FLAT and abs(word - head) == 1:
            continue
        label = "Srel" if c.RELATIVE in below and finite else "Sint" if finite else _PHRASES[tag]
        yield (*extent(word, children), label)


# A phrase that has no bracket of its own under a head right next to it.
_FLAT = {(c.NAME, c.NAME), (c.PREPOSITION, c.PREPOSITION), (c.SUBORDINATOR, c.PREPOSITION)}


def _is_flat_clause(above: str, finite: bool, below: list[str], tag: str) -> bool:
    if above == c.COORDINATOR:
        return finite and not any(other in c.NOMINALS + c.CLITIC + c.RELATIVE for other in below)
    return above == c.SUBORDINATOR or (above == c.PREPOSITION and not finite)


def _verbal_nucleus(verb: int, children: list[int], classes: str) -> tuple[int, int]:
    """The verb with its auxiliaries, its clitics and "ne"."""
    first = last = verb
    inside = c.AUXILIARIES + c.CLITIC + c.NEGATION
    for word in range(verb - 1, -1, -1):
        if classes[word] in inside and word in children:
            first = word
        elif classes[word] not in inside + c.ADVERB:
            break
    if verb + 1 in children and classes[verb + 1] == c.CLITIC:
        last = verb + 1
    return first, last


def brackets(tokens: Sequence[str], classes: str, heads: list[int]) -> str:
    """A tree over the input's own tokens. Round brackets in them become -LRB- and -RRB-."""
    opening, closing = [""] * len(tokens), [0] * len(tokens)
    kept: list[Phrase] = []
    for phrase in sorted(phrases(heads, classes), key=lambda p: (p[0], -p[1], p[2] == "VN")):
        first, last, label = phrase
        if not any(a < first <= b < last for a, b, _ in kept):
            kept.append(phrase)
            opening[first] += f"({label} "
            closing[last] += 1
    escaped = (token.translate(str.maketrans(c.ESCAPES)) for token in tokens)
    leaves = zip(opening, classes, escaped, closing, strict=True)
    return "(SENT " + " ".join(f"{o}({_TAGS[t]} {word}){')' * n}" for o, t, word, n in leaves) + ")"
