from itertools import chain

import pytest

from spacy_reladj.lang import LANGUAGES, PAIRS, get_lexicon
from spacy_reladj.transfer._concepts import core_dictionary, read_senses

ROWS = list(read_senses(*LANGUAGES))


def test_every_row_is_whole():
    assert len(ROWS) > 20_000
    assert {pos for _, pos, _ in ROWS} == {"NOUN", "ADJ", "VERB", "ADV"}
    words = [word.text for _, _, cells in ROWS for word in chain(*cells)]
    assert not [
        text for text in words if not text or text != text.strip() or set(text) & set("{}()")
    ]


@pytest.mark.parametrize("lang", [lang for lang in LANGUAGES if get_lexicon(lang).genders])
def test_every_common_noun_has_a_gender(lang):
    lexicon = get_lexicon(lang)
    nouns = (word for _, pos, (cell,) in read_senses(lang) if pos == "NOUN" for word in cell)
    heads = {lexicon.grammar.head_word(word.text) for word in nouns if not word.gender}
    assert not [head for head in heads if head.islower() and head not in lexicon.genders]


@pytest.mark.parametrize("pair", PAIRS, ids="-".join)
def test_a_direction_is_the_reverse_of_the_other(pair):
    there, back = core_dictionary(*pair), core_dictionary(*pair[::-1])
    assert {(e.target, e.source, e.pos) for e in there} == {entry[:3] for entry in back}


def test_senses_are_in_each_word_s_own_order():
    def first(source, target, word):
        return core_dictionary(source, target).senses(word, "NOUN")[0].target

    assert first("fr", "en", "affection") == "disease" and first("en", "fr", "disease") == "maladie"
    assert first("en", "it", "labour") == first("en", "it", "labor") == "lavoro"


@pytest.mark.parametrize(("source", "target"), [("fr", "en"), ("it", "fr")])
def test_it_has_every_suppletive_base(source, target):
    nouns = {stem.noun for stem in get_lexicon(source).suppletive_stems}
    assert [noun for noun in nouns if not core_dictionary(source, target).senses(noun)] == []
