import pytest
from conftest import pairs, terms_in

from spacy_reladj.lang import get_grammar
from spacy_reladj.lang._syntax import get_syntax
from spacy_reladj.terms._analysis import analyse
from spacy_reladj.terms.parsing import parse_term

ENGLISH, SYNTAX = get_grammar("en"), get_syntax("en")


def test_plurals():
    forms = pairs("""
        lung>lungs, therapy>therapies, valley>valleys, virus>viruses, patch>patches,
        stomach>stomachs, analysis>analyses, nucleus>nuclei, child>children, leaf>leaves,
        fisherman>fishermen, human>humans, equipment>equipment, software>software,
        aircraft>aircraft, species>species, blood vessel>blood vessels, head of state>heads of state
    """)
    assert {singular: ENGLISH.plural(singular) for singular in forms} == forms


def test_participles():
    forms = pairs(
        "weld>welded, dry>dried, stop>stopped, permit>permitted, limit>limited, buy>bought"
    )
    assert {verb: ENGLISH.participles(verb)[0] for verb in forms} == forms


def brackets(term, i=None):
    i = next(k for k, part in enumerate(term) if part.head < 0) if i is None else i
    inside = sorted([i, *(k for k, part in enumerate(term) if part.head == i)])
    words = [term[k].form if k == i else brackets(term, k) for k in inside]
    return f"[{' '.join(words)}]" if len(words) > 1 else words[0]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("wind turbine blade", {"[wind turbine blade]", "[[wind turbine] blade]"}),
        ("acute renal failure", {"[acute renal failure]"}),
        ("vitamin D deficiency", {"[[vitamin D] deficiency]"}),
        ("oil and gas industry", {"[oil [gas industry]]", "[[oil gas] industry]"}),
        ("genetically modified crop", {"[[genetically modified] crop]"}),
        ("cancer of the small intestine", {"[cancer [small intestine]]"}),
    ],
)
def test_bracketings(text, expected):
    assert {
        brackets(found.term) for found in SYNTAX.bracketings(parse_term("en", text))
    } == expected


def test_a_long_pile_does_not_explode():
    term = parse_term("en", "city water pump motor shaft seal ring test bench safety guide index")
    assert 0 < len(SYNTAX.bracketings(term)) <= 48


@pytest.mark.parametrize(
    ("text", "word", "relation", "surface"),
    [
        ("lung cancer", 0, "unmarked", "juxtaposed"),
        ("Crohn's disease", 0, "of", "possessive"),
        ("access to the market", 1, "to", "definite"),
        ("economic and social policy", 1, "and", "quality"),
        ("hepatitis B", 1, "apposition", "juxtaposed"),
    ],
)
def test_relations(text, word, relation, surface):
    assert analyse(parse_term("en", text), SYNTAX).links[word][:2] == (relation, surface)


def test_only_an_eponym_s_possessive_is_part_of_a_term(pipelines):
    doc = pipelines["en"]("He has Crohn's disease. We know Spain's capacity.")
    assert [span.text for span in terms_in(doc)] == ["Crohn's disease"]
    other = terms_in(pipelines["en"]("He has Crohn disease."))
    assert other[0]._.term_key == terms_in(doc)[0]._.term_key
