"""A corpus's terms, grouped with their variants and ranked by termhood."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from math import log2, log10

from ..lang import Lexicon, tags
from ..morphology.linker import Linker
from ..records import Variant
from ..terms._concepts import is_faithful
from ..terms.term import Term, key_of, pattern_of, root_of, text_of, with_bases
from .counts import Counts

COLUMNS = ("term", "pattern", "frequency", "termhood", "key", "variants")
MIN_SINGULAR_SHARE = 0.2
MAX_SPECIFICITY = 3.0
RARE_ZIPF = 1.0
MIN_ADJECTIVE_SPECIFICITY = 1.0


@dataclass
class TermGroup:
    """`term` is the form that stands for the group. `frequency` counts all that share its key."""

    key: str
    term: Term
    frequency: int
    termhood: float = 0.0
    variants: list[Variant] = field(default_factory=list)
    example: str = ""
    other_keys: list[str] = field(default_factory=list)  # of variants that the corpus has joined

    def row(self) -> tuple[object, ...]:
        variants = "; ".join(f"{text} ({count}, {kind})" for text, count, kind in self.variants)
        return (
            text_of(self.term),
            pattern_of(self.term),
            self.frequency,
            self.termhood,
            self.key,
            variants,
        )


def ranked_terms(counts: Counts, linker: Linker, min_frequency: int = 2) -> list[TermGroup]:
    lexicon = linker.lexicon
    based = {term: with_bases(term, linker) for term in counts.terms}
    own_keys = {term: key_of(found, lexicon, linker) for term, found in based.items()}
    joined = _paraphrase_keys(counts, based, own_keys, lexicon)

    def key_for(term: Term) -> str:
        key = key_of(term, lexicon, linker)
        return joined.get(key, key)

    keys = {term: joined.get(key, key) for term, key in own_keys.items()}
    members: defaultdict[str, list[Term]] = defaultdict(list)
    for term, key in keys.items():
        members[key].append(term)
    frequencies = {key: sum(map(counts.terms.__getitem__, found)) for key, found in members.items()}
    nested, inserted = _nesting(counts, based, keys, key_for)
    coordinated = defaultdict(list)
    for (term, text), count in sorted(counts.coordinated.items()):
        coordinated[key_for(with_bases(term, linker))].append(Variant(text, count, "coordination"))

    groups = []
    for key, frequency in frequencies.items():
        if frequency < min_frequency:
            continue
        terms = sorted(members[key], key=lambda term: (-counts.terms[term], term))
        main = _citation_form(terms, counts)
        spread = sum(counts.spread[term] for term in terms)
        free = 1 - max(nested[key].values(), default=0) / frequency
        score = _termhood(based[main], frequency, spread, max(free, 0.0), counts, lexicon)
        variants = [*_variants(main, terms, counts, lexicon), *inserted[key], *coordinated[key]]
        variants.sort(key=lambda variant: (-variant.frequency, variant))
        example = counts.term_examples.get(main, "")
        others = sorted({own_keys[term] for term in terms} - {key})
        groups.append(TermGroup(key, based[main], frequency, score, variants, example, others))
    return sorted(groups, key=lambda group: (-group.termhood, group.key))


def _paraphrase_keys(
    counts: Counts, based: dict[Term, Term], keys: dict[Term, str], lexicon: Lexicon
) -> dict[str, str]:
    """Where a corpus lacks the noun's usual adjective, its commonest other one takes the place."""
    with_adjective = {keys[term] for term, parts in based.items() if any(p.base for p in parts)}
    known, rivals = set(keys.values()), defaultdict[str, Counter[str]](Counter)
    for term, parts in based.items():
        adjectives = [part for part in parts if part.base]
        if adjectives and all(
            not a.prefix and is_faithful(a.lemma, a.base, lexicon) for a in adjectives
        ):
            nouns = tuple(p._replace(lemma=p.base or p.lemma, base="") for p in parts)
            if (key := key_of(nouns, lexicon)) in known and key not in with_adjective:
                rivals[key][keys[term]] += counts.terms[term]
    return {max(sorted(found), key=found.__getitem__): key for key, found in rivals.items()}


def _citation_form(terms: list[Term], counts: Counts) -> Term:
    """The commonest wording, in the singular unless the term is nearly always plural."""
    wordings = defaultdict(list)
    for term in terms:
        wordings[tuple(part.lemma for part in term)].append(term)
    count = counts.terms.__getitem__
    alike = max(wordings.values(), key=lambda forms: sum(map(count, forms)))
    singular = [term for term in alike if not root_of(term).plural]
    enough = sum(map(count, singular)) >= MIN_SINGULAR_SHARE * sum(map(count, alike))
    return singular[0] if singular and enough else alike[0]


def _variants(main: Term, terms: list[Term], counts: Counts, lexicon: Lexicon) -> Iterator[Variant]:
    def lemmas(term: Term) -> list[str]:
        return sorted(lexicon.standard_spellings[part.lemma] for part in term)

    found: Counter[tuple[str, str]] = Counter()
    for term in terms:
        kind = "derivation" if lemmas(term) != lemmas(main) else "inflection"
        if kind == "inflection" and [(p.link, p.plural) for p in term] == [
            (p.link, p.plural) for p in main
        ]:
            kind = "spelling"
        found[text_of(term), kind] += counts.terms[term]
    return (Variant(text, n, kind) for (text, kind), n in found.items() if text != text_of(main))


def _nesting(
    counts: Counts, based: dict[Term, Term], keys: dict[Term, str], key_for: Callable[[Term], str]
) -> tuple[defaultdict[str, Counter[str]], defaultdict[str, list[Variant]]]:
    """How often each term is inside each longer one, and its variants with an inserted word."""
    nested: defaultdict[str, Counter[str]] = defaultdict(Counter)
    inserted = defaultdict(list)
    for term, count in counts.terms.items():
        if len(term) < 3:
            continue
        for i, part in enumerate(term):
            inner = _without(based[term], i)
            if not inner:
                continue
            key = key_for(inner)
            if i in (0, len(term) - 1):
                side = "after" if i else "before"
                nested[key][side if _is_cut_short(term, i) else keys[term]] += count
            elif part.adjective and term[i + 1].link:
                inserted[key].append(Variant(text_of(term), count, "insertion"))
    return nested, inserted


def _is_cut_short(term: Term, i: int) -> bool:
    """Whether the loss of the first or last word leaves a piece, whichever word it is."""
    part = term[i]
    if part.adjective:  # a modifier needs its own: "cell carcinoma", cancer à cellules
        return term[part.head if i else 1].head >= 0
    return i > 0 and term[i - 1].head == i  # "average wind" is only ever the start of a pile


def _without(term: Term, i: int) -> Term:
    """The term less one word, where what is left is still a single tree."""
    below = [k for k, part in enumerate(term) if part.head == i]
    heir = min(below, key=lambda k: abs(k - i), default=-1)
    ends_pile = i == len(term) - 1 and heir == i - 1 and not term[i].link
    if below and (term[heir].adjective or not ends_pile and (term[i].head >= 0 or len(below) > 1)):
        return ()
    return tuple(
        p._replace(head=term[i].head if k == heir else heir) if p.head == i else p
        for k, p in enumerate(term)
        if k != i
    )


def _termhood(
    term: Term, frequency: int, spread: int, free: float, counts: Counts, lexicon: Lexicon
) -> float:
    """Use on its own and across documents, times specificity against general language."""
    ratios = []
    for part in term:
        own = log10(max(counts.frequencies[part.lemma], 1) / max(counts.words, 1)) + 9
        general = max(lexicon.zipf(part.lemma.lower()), lexicon.zipf(part.form.lower()), RARE_ZIPF)
        ratios.append(min(max(own - general, 0.0), MAX_SPECIFICITY))
    specificity = (sum(ratios) / len(ratios) + max(ratios)) / 2
    # The geometric mean discounts what one document repeats, such as a running header.
    use = log2(1 + (frequency * spread) ** 0.5 * free)
    complements = sum(bool(part.link) for part in term)
    unknown = sum(
        part.tag == tags.NOUN and not lexicon.zipf(part.lemma.lower()) and len(part.lemma) < 5
        for part in term
    )
    # "modern wind turbine" and "type of tower" describe, and do not name.
    everyday = sum(
        part.adjective and not part.base and ratio < MIN_ADJECTIVE_SPECIFICITY
        for part, ratio in zip(term, ratios, strict=True)
    )
    light = bool(complements) and root_of(term).lemma in lexicon.grammar.light_nouns
    doubts = max(0, complements - 1) + everyday + light
    score: float = round(use * (0.5 + specificity) ** 0.5 * 0.8**doubts * 0.5**unknown, 3)
    return score
