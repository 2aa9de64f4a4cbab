from functools import cache
from itertools import chain

import pytest
from hypothesis import given
from hypothesis import strategies as st

from spacy_reladj.lang import PAIRS, get_grammar, tags
from spacy_reladj.records import Entry
from spacy_reladj.transfer.dictionary import Dictionary
from spacy_reladj.transfer.prefixes import prefix_rules
from spacy_reladj.transfer.spelling import spelling_rules
from spacy_reladj.translation._methods.prefixation import analyse, propose
from spacy_reladj.translation.candidates import Word
from spacy_reladj.translation.ranking import Ranker
from spacy_reladj.translation.translator import Translator

# Fixed weights, so that these tests do not depend on training.
RANKER = Ranker({
    "core_rank": 2.0, "user": 2.0, "cognate_listed": 1.0, "guess": -1.0, "prefix_rank": 1.0,
    "prefix_base_rank": 1.0, "prefix_base_listed": 1.0, "prefix_attested": 1.0,
    "prefix_likeness": 3.0, "prefix_derived": -1.0, "prefix_noun": -1.0,
})  # fmt: skip


@cache
def translator_of(source):
    return Translator(source, get_grammar(source).default_target, ranker=RANKER)


def options(source, lemma, tag=tags.ADJECTIVE):
    """What the method proposes for a word that no dictionary has."""
    translator = Translator(source, get_grammar(source).default_target, ranker=RANKER)
    core = translator.dictionaries["core"]
    others = (e for e in core if e.source.replace("-", "") != lemma.replace("-", ""))
    translator.dictionaries["core"] = Dictionary(translator.source, others)
    return {option.text: option for option in propose(Word(lemma, tag), translator.resources)}


@pytest.mark.parametrize(
    ("source", "word", "expected"),
    [
        ("it", "anticostituzionale", "anticonstitutionnel"),
        ("it", "multidisciplinare", "multidisciplinaire"),
        ("it", "sottomarino", "sous-marin"),
        ("it", "intraeuropeo", "intra-européen"),
        ("it", "sovralimentato", "suralimenté"),
        ("it", "epatorenale", "hépatorénal"),
        ("it", "cardio-polmonare", "cardiopulmonaire"),
        ("it", "antineocoloniale", "antinéocolonial"),
        ("it", "termofilo", "thermophile"),
        ("fr", "post-opératoire", "postoperative"),
        ("fr", "antitumoral", "antitumor"),
        ("fr", "antitumoral", "antitumoral"),
        ("fr", "sous-cutané", "subcutaneous"),
        ("fr", "musculo-tendineux", "musculotendinous"),
        ("fr", "hépato-gastro-intestinal", "hepatogastrointestinal"),
    ],
)
def test_prefixed_adjectives(source, word, expected):
    assert expected.replace("-", "") in [text.replace("-", "") for text in options(source, word)]


@pytest.mark.parametrize(
    ("word", "expected"),
    [
        ("precongressuale", "précongrès"),
        ("post-adolescenziale", "postadolescence"),
        ("antileucemico", "antileucémie"),
    ],
)
def test_the_noun_takes_the_prefix(word, expected):
    found = {text.replace("-", ""): option for text, option in options("it", word).items()}
    assert "prefix_noun" in found[expected].evidence and not found[expected].adjective


def test_the_adjective_of_the_translated_noun():
    translator = Translator("it", "fr", ranker=RANKER, methods=["dictionary", "prefix"])
    entries = [Entry("costituzione", "constitution", "NOUN")]
    translator.dictionaries["core"] = Dictionary(translator.source, entries)
    found = {
        o.text: o for o in propose(Word("anticostituzionale", tags.ADJECTIVE), translator.resources)
    }
    assert "prefix_derived" in found["anticonstitutionnel"].evidence


@pytest.mark.parametrize("tag", [tags.NOUN, tags.VERB])
def test_a_verb_and_its_gloss(tag):
    assert {"reconstruire", "construire à nouveau"} <= set(options("it", "ricostruire", tag))


def test_a_noun():
    assert "sous-capteur" in options("it", "sottosensore", tags.NOUN)


def test_analysis_has_three_parts():
    translator = translator_of("it")
    assert analyse("multidisciplinare", translator.resources) == (
        "multi",
        "disciplinare",
        "disciplina",
    )
    assert analyse("ricostruire", translator.resources) == ("ri", "costruire", "")
    assert analyse("polmonare", translator.resources) is None


def test_translator_credits_the_method():
    best = translator_of("it").translate("sottoaziendale")
    assert any(translation.method == "prefix" for translation in best)


def test_nothing_for_plain_words_or_those_of_the_dictionary():
    assert not options("it", "nazionale")
    entries = [Entry("antiacustico", "insonorisant", "ADJ")]
    translator = Translator("it", "fr", entries=entries, ranker=RANKER)
    assert not list(propose(Word("antiacustico", tags.ADJECTIVE), translator.resources))


@given(
    st.sampled_from(["it", "fr"]),
    st.lists(st.sampled_from(["anti", "a", "cardio", "-", "é", "o", "nale", "3", " "])).map(
        "".join
    ),
)
def test_any_text_gives_well_formed_options(source, text):
    for option in propose(Word(text, tags.ADJECTIVE), translator_of(source).resources):
        assert option.text and option.method == "prefix"
        assert all(name.startswith("prefix") for name in option.evidence)


@pytest.mark.parametrize(
    ("lang", "joined"),
    [
        ("fr", """sous+marin=sous-marin anti+infectieux=anti-infectieux intra+utérin=intra-utérin
            re+écrire=réécrire re+faire=refaire in+mobile=immobile in+légal=illégal
            in+réel=irréel dé+armer=désarmer mono+oxyde=monoxyde co+incidence=coïncidence
            contre+attaque=contre-attaque anti+Otan=anti-Otan"""),
        ("en", """anti+inflammatory=anti-inflammatory post+operative=postoperative
            self+adhesive=self-adhesive a+aerobic=anaerobic in+regular=irregular"""),
    ],
)  # fmt: skip
def test_attach_prefix(lang, joined):
    for case in joined.split():
        parts, expected = case.split("=")
        assert get_grammar(lang).attach_prefix(*parts.split("+")) == expected


def test_first_elements_are_carried_over():
    assert spelling_rules("it", "fr").element("epato") == "hépato"
    assert spelling_rules("fr", "en").element("hépato") == "hepato"


@pytest.mark.parametrize("pair", PAIRS)
def test_rule_tables(pair):
    rules = prefix_rules(*pair).by_prefix
    assert len(rules) > 100
    for targets, _, bases, meaning, gloss in chain(*rules.values()):
        assert targets and meaning and set(bases) <= {"ADJ", "NOUN", "VERB", "REL"}
        assert not gloss or gloss.count("{}") == 1
