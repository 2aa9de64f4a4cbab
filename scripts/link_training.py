"""Training a language's suffix rules, base-noun ranker and adjective classifier."""

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import islice
from pathlib import Path
from random import Random
from typing import Any, NamedTuple

from gold import FOLDS, ROOT, TRAINING, fold_of, read_gold
from spacy.util import load_config, registry
from thinc.api import Model

from spacy_reladj.corpus.evidence import Evidence
from spacy_reladj.lang import Lexicon, get_lexicon
from spacy_reladj.lang.tables import alternatives
from spacy_reladj.models.fit import Choice, fit
from spacy_reladj.models.network import Inputs, Row
from spacy_reladj.morphology.linker import METHODS, USE_SCORES, Linker, Weights
from spacy_reladj.morphology.prefixes import Split, splits
from spacy_reladj.morphology.rules import SuffixRules

# The French RL-fr files are kept for scoring.
BASE_FILES = {
    "fr": ["fr-morphynet", "fr-littre"],
    "it": ["it-morphynet", "it-multiwordnet"],
    "en": ["en-wordnet"],
}
CLASS_FILES = {"fr": [], "it": ["it-multiwordnet"], "en": ["en-wordnet"]}
PREFIXED_EXAMPLES = 700
GREEK_SUFFIXES = ("ique", "ico", "ic", "ical")
VERBAL_SUFFIXES = ("able", "ible", "ant", "abile", "ibile", "ante")
# The evidence that a word lacks when no word list has it.
LEXICAL = re.compile(
    r"(adjective|noun|rest)_(zipf|known|seen|plural|common|cognate|is_|tail)|zipf|best_known"
)
OWN_WEIGHT = 0.4  # of a model-labelled word, beside a word of the public lists


class Link(NamedTuple):
    adjective: str
    nouns: tuple[str, ...]  # none: the adjective is not denominal
    weight: float


class Class(NamedTuple):
    adjective: str
    relational: bool
    weight: float


class Labels(NamedTuple):
    links: list[Link]
    classes: list[Class]

    def without(self, held_out: Callable[[str], bool]) -> "Labels":
        return Labels(
            [row for row in self.links if not held_out(row.adjective)],
            [row for row in self.classes if not held_out(row.adjective)],
        )


def read_labels(lang: str, data: Path) -> Labels:
    lexicon = get_lexicon(lang)
    normalize = lexicon.grammar.normalize
    own = [(a, row.use, row.nouns) for a, row in lexicon.listed.items() if row.method != "name"]
    for adjective, nouns in lexicon.stem_adjectives.items():
        if adjective not in lexicon.listed:
            own.append((adjective, "", tuple(nouns)))
    for adjective, use, cell, _ in read_gold(TRAINING / f"{lang}-adjectives.tsv"):
        own.append((adjective, use, alternatives(cell)))
    links = [Link(a, tuple(map(normalize, nouns)), OWN_WEIGHT) for a, _, nouns in own]
    weight = OWN_WEIGHT if CLASS_FILES[lang] else 1.0
    classes = [Class(a, USE_SCORES[use] > 0.5, weight) for a, use, _ in own if use]
    for name in BASE_FILES[lang]:
        for adjective, cell in read_gold(data / "base-nouns" / f"{name}.tsv"):
            if not names_own_feminine(lang, adjective, cell) and not _is_deverbal(
                lexicon, adjective
            ):
                links.append(Link(normalize(adjective), alternatives(normalize(cell)), 1.0))
    for name in CLASS_FILES[lang]:
        for adjective, use in read_gold(data / "classes" / f"{name}.tsv"):
            if use == "relational" or not is_situated(lexicon, normalize(adjective)):
                classes.append(Class(normalize(adjective), use == "relational", 1.0))
    return Labels(links, classes)


def is_situated(lexicon: Lexicon, adjective: str) -> bool:
    """Relational by definition, like postoperative, though WordNet has it as qualifying."""
    for prefix, rest, *_ in splits(adjective, lexicon):
        listed = lexicon.listed.get(rest)
        if prefix in lexicon.grammar.situating_prefixes and listed and listed.nouns:
            return USE_SCORES[listed.use] > 0.5
    return False


def prefixed_examples(lang: str, labels: Labels) -> Iterator[Link]:
    """Prefixed forms of the training words. The public lists have hardly any; corpora have many."""
    lexicon, random = get_lexicon(lang), Random(0)
    relational = {row.adjective for row in labels.classes if row.relational}
    bases = {row.adjective: row.nouns for row in labels.links if row.adjective in relational}
    bases = {word: nouns for word, nouns in bases.items() if nouns and "-" not in word}
    prefixes = sorted(prefix for prefix in lexicon.grammar.prefixes if len(prefix) > 2)
    roots, adjectives = sorted(lexicon.roots), sorted(bases)
    real = sorted(lexicon.adjectives - {row.adjective for row in labels.links})
    invented = [
        random.choice(elements) + random.choice(joints) + random.choice(adjectives)
        for _ in range(PREFIXED_EXAMPLES // 3)
        for elements, joints in ((prefixes, [""]), (prefixes, ["-"]), (roots, [""]))
    ]
    for words in (random.sample(real, len(real)), invented):
        found = (
            Link(word, bases[split.rest], OWN_WEIGHT)
            for word in words
            for split in splits(word, lexicon)[-1:]
            if split.rest in bases and _keeps_its_noun(lexicon, split, bases[split.rest][0])
        )
        yield from islice(found, PREFIXED_EXAMPLES)


def _keeps_its_noun(lexicon: Lexicon, split: Split, noun: str) -> bool:
    """False where the first element may belong to the noun, as in microbiologie or hypotonie."""
    grammar = lexicon.grammar
    if len(split.prefix) < 2 or split.prefix + noun in lexicon.nouns:
        return False
    if split.kind != "prefix" and split.hyphen:
        return False
    greek = split.rest.endswith(GREEK_SUFFIXES) or noun.endswith(grammar.noun_suffixes)
    return bool(grammar.prefixes.get(split.prefix)) or split.hyphen or not greek


def _is_deverbal(lexicon: Lexicon, adjective: str) -> bool:
    """The lists file some adjectives of verbs under a noun: souhaitable under souhait."""
    verbs = lexicon.grammar.source_verbs(adjective)
    return adjective.endswith(VERBAL_SUFFIXES) and not lexicon.verbs.isdisjoint(verbs)


def names_own_feminine(lang: str, adjective: str, noun: str) -> bool:
    """MorphyNet derives austriaco from austriaca. Only sciences (etico, etica) really do that."""
    feminine = get_lexicon(lang).grammar.agree(adjective, "f", False)
    return lang == "it" and noun == feminine and not noun.endswith("ica")


def fitted(name: str, choices: Sequence[Choice]) -> Model[Inputs, Any]:
    config = load_config(ROOT / "configs" / f"{name}.cfg")
    network: Model[Inputs, Any] = registry.resolve({"model": config["model"]})["model"]
    fit(network, choices, **config["training"])
    return network


def train(lang: str, labels: Labels, corpora: Sequence[Evidence]) -> Weights:
    """Two rounds, since the evidence about a prefixed word is the linker's view of its rest."""
    # A word's evidence comes from rules learned without it, as it will for a user's words.
    pairs = {adjective: nouns for adjective, nouns, _ in labels.links}.items()
    fold_rules = [
        SuffixRules.learn(pair for pair in pairs if fold_of(pair[0], "rules") != k)
        for k in range(FOLDS)
    ]
    weights = Weights(SuffixRules.learn(pairs))
    prefixed = list(prefixed_examples(lang, labels))
    examples = [*labels.links, *prefixed]
    # After a prefix of place or time, a relational adjective stays one.
    placing = tuple(p for p, gloss in get_lexicon(lang).grammar.prefixes.items() if gloss)
    classes = [Class(word, True, 1.0) for word, *_ in prefixed if word.startswith(placing)]
    classes += labels.classes
    for step, used in ((3, ()), (1, corpora)):
        views = _Views(lang, fold_rules, weights, used)
        choices = [c for row in examples[::step] for c in _link_choices(views, row)]
        weights.ranker = fitted("ranker", choices)
        views = _Views(lang, fold_rules, weights, used)
        choices = [
            Choice([linker.rank(adjective)[1]], [relational], weight)
            for adjective, relational, weight in classes[::step]
            for linker in views.of(adjective)
        ]
        weights.classifier = fitted("classifier", choices)
    return weights


class _Views:
    """The linkers through which a training word is seen: with no corpus, and with each."""

    def __init__(
        self, lang: str, rules: list[SuffixRules], weights: Weights, corpora: Sequence[Evidence]
    ) -> None:
        no_stems = ["lexicon", *(name for name in METHODS if name != "suppletive")]
        self.corpora = corpora
        self.linkers = {
            (k, corpus, stems): Linker(
                lang,
                methods=None if stems else no_stems,
                corpus=corpus,
                weights=Weights(rules[k], weights.ranker, weights.classifier),
            )
            for k in range(FOLDS)
            for corpus in (None, *corpora)
            for stems in (True, False)
        }

    def of(self, adjective: str, stems: bool = True) -> Iterator[Linker]:
        seen_in = [corpus for corpus in self.corpora if adjective in corpus.counts.adjectives]
        for corpus in (None, *seen_in) if stems else seen_in:
            yield self.linkers[fold_of(adjective, "rules"), corpus, stems]


def _link_choices(views: _Views, link: Link) -> Iterator[Choice]:
    adjective, nouns, weight = link
    linkers = list(views.of(adjective))
    if adjective in linkers[0].lexicon.stem_adjectives:
        # Without the stems, these stand for the suppletive pairs that no table has.
        linkers += views.of(adjective, stems=False)
    for linker in linkers:
        merged = linker.gather(adjective)[1]
        right = [item.proposal.noun.lower() in nouns for item in merged]
        if "-" in adjective and nouns and not any(right):
            continue  # Littré gives a compound one of its nouns, and the other is not wrong
        yield Choice([item.row for item in merged], right, weight)
        if linker.corpus and nouns and not any(item.proposal.prefix for item in merged):
            # Stripped of what the word lists say, the pair stands for the words of a new field.
            rows = [_unlisted(item.row) for item in merged]
            yield Choice(rows, right, weight / 2)


def _unlisted(row: Row) -> Row:
    evidence = {name: value for name, value in row.evidence.items() if not LEXICAL.match(name)}
    return Row(evidence, row.clues)
