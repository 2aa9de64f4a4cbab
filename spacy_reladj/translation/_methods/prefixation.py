"""Prefixed words (Cartoni 2009) and neoclassical compounds, translated part by part."""

from collections.abc import Iterator
from itertools import islice, product
from typing import NamedTuple

from rapidfuzz.distance import Indel

from ...lang import tags
from ...lang.spelling import fold
from ...transfer.prefixes import MIN_SURE, VOWELS, Cut, PrefixRules
from ..candidates import Option, Word
from ..resources import Resources
from .prefix_bases import Base, base_noun, bases, categories

MAX_CUTS = 4
MAX_PREFIXINGS = 12


class Prefixed(NamedTuple):
    """multidisciplinare is multi + disciplinare + disciplina. `base_noun` may be ""."""

    prefix: str
    rest: str
    base_noun: str


class Counterpart(NamedTuple):
    """A target prefix or first element. A `rare` one needs the whole word to be attested."""

    text: str
    rank: int
    rare: bool


def analyse(word: str, resources: Resources) -> Prefixed | None:
    """The three parts of a prefixed lemma. Several first elements make one prefix."""
    for cut in _best_cuts(word, resources.prefixes):
        if cut.known:
            return Prefixed("".join(cut.elements), cut.rest, base_noun(cut.rest, resources))
    return None


def propose(word: Word, resources: Resources) -> Iterator[Option]:
    """Each translation of the rest, under each counterpart of the first elements."""
    if word.tag in (tags.NAME, tags.ADVERB) or not word.lemma.islower():
        return
    if not resources.has_corpus and _is_settled(word, resources):
        return
    found: dict[str, tuple[float, Option]] = {}
    for cut in _best_cuts(word.lemma, resources.prefixes):
        for category in categories(word, cut, resources.source):
            for option in _options(word, cut, category, resources):
                # Several cuts reach one word, and only the best should speak for it.
                score, key = resources.ranker.weigh(option.evidence), _letters(option.text)
                if key not in found or score > found[key][0]:
                    found[key] = score, option
    if found:
        # Options pool their evidence only under one spelling.
        direct = {_letters(o.text): o.text for o in reversed(resources.direct_options(word))}
        for key, (_, option) in found.items():
            yield option._replace(text=direct.get(key, option.text))


def _letters(text: str) -> str:
    return text.replace("-", "")


def _is_settled(word: Word, resources: Resources) -> bool:
    """Whether a dictionary has the word or, for a noun, the target's word list has its cognate."""
    noun = word.tag == tags.NOUN and word.lemma not in resources.source.verbs
    return any(
        "core" in evidence or "user" in evidence or (noun and "cognate_listed" in evidence)
        for _, _, _, evidence, *_ in resources.direct_options(word)
    )


def _best_cuts(word: str, rules: PrefixRules) -> list[Cut]:
    def doubts(cut: Cut) -> tuple[bool, bool, bool, int]:
        listed = all(map(rules.is_listed, cut.elements))
        return not cut.known, not listed, cut.mended, len(cut.rest)

    return sorted(rules.cuts(word), key=doubts)[:MAX_CUTS]


def _options(word: Word, cut: Cut, category: str, resources: Resources) -> Iterator[Option]:
    table = resources.prefixes
    rules = [r for r in table.by_prefix.get(cut.elements[-1], ()) if category in r.bases]
    choices = [_counterparts(element, category, resources) for element in cut.elements]
    if not all(choices):
        return
    prefixings = list(islice(product(*choices), MAX_PREFIXINGS))
    alike = any("REL" in rule.bases for rule in rules)
    modifier = word.tag in tags.MODIFIERS
    shared = {
        "prefix": 1.0,
        "prefix_short": float(len(cut.elements[0]) < MIN_SURE),
        "prefix_several": len(cut.elements) - 1.0,
        "prefix_mended": float(cut.mended),
        "prefix_element": float(not rules),
    }
    spellings = resources.spelling.spellings(word.lemma, category)
    regular = [resources.spelling.skeleton(_letters(text)) for text, _ in spellings]
    for base in bases(cut, category, alike, resources):
        adjective = modifier and base.adjective
        for prefixes in prefixings:
            text, attested = _prefixed(prefixes, base.text, resources)
            if attested or not any(prefix.rare for prefix in prefixes):
                evidence = shared | base.evidence | _word_evidence(text, regular, resources)
                evidence["prefix_rank"] = 1 / (1 + sum(prefix.rank for prefix in prefixes))
                evidence["prefix_attested"] = float(attested)
                yield Option(text, adjective, "prefix", evidence)
        if len(cut.elements) == 1 and _takes_gloss(base, cut):
            for gloss in filter(None, (rule.gloss for rule in rules)):
                evidence = shared | base.evidence | {"prefix_gloss": 1.0}
                yield Option(gloss.format(base.text), adjective, "prefix", evidence)


def _takes_gloss(base: Base, cut: Cut) -> bool:
    return cut.known and base.evidence.get("prefix_base_rank") == 1 and not base.through_noun


def _counterparts(element: str, category: str, resources: Resources) -> list[Counterpart]:
    rules = resources.prefixes.by_prefix.get(element)
    if rules is None:
        return [Counterpart(resources.spelling.element(element), 0, False)]
    usual = dict.fromkeys(t for rule in rules if category in rule.bases for t in rule.targets)
    rare = dict.fromkeys(t for rule in rules if category in rule.bases for t in rule.rare)
    return [Counterpart(text, rank, text not in usual) for rank, text in enumerate(usual | rare)]


def _prefixed(
    prefixes: tuple[Counterpart, ...], base: str, resources: Resources
) -> tuple[str, bool]:
    """The whole word as the target's word lists spell it or else by rule, and if it is attested."""
    target, text = resources.target, base
    for prefix, _, _ in reversed(prefixes):
        spellings = [target.grammar.attach_prefix(prefix, text), prefix + text, f"{prefix}-{text}"]
        if len(prefix) > 1 and prefix[-1] in VOWELS and fold(text[0]) in VOWELS:
            spellings.append(prefix[:-1] + text)
        text = next((s for s in spellings if _is_listed(s, resources)), spellings[0])
    # Frequency lists cut words at hyphens, so they cannot say where one belongs.
    return text, _is_listed(text, resources) or resources.attests(_letters(text))


def _is_listed(text: str, resources: Resources) -> bool:
    target = resources.target
    return text in target.adjectives or text in target.nouns or text in target.verbs


def _word_evidence(text: str, regular: list[str], resources: Resources) -> dict[str, float]:
    """`regular` holds the skeletons of the whole source word's spellings, the likeliest first."""
    skeleton = resources.spelling.skeleton(_letters(text))
    return {
        "prefix_listed": float(_is_listed(text, resources)),
        "prefix_regular": 1 / (regular.index(skeleton) + 1) if skeleton in regular else 0.0,
        "prefix_likeness": Indel.normalized_similarity(regular[0], skeleton) - 0.8,
    }
