import pytest
from conftest import ROOT

from spacy_reladj.alignment.aligner import Aligner
from spacy_reladj.errors import ReladjError
from spacy_reladj.files.documents.bitext import read_bitext
from spacy_reladj.projection.english import parse_english
from spacy_reladj.projection.folder import write_dictionary
from spacy_reladj.projection.library import LinkParser, joined
from spacy_reladj.projection.thesis import VARIANTS, open_parser, parse_tokens, project

WORDS = {"le": ["the"], "médecin": ["doctor"], "lit": ["reads"], "rapport": ["report"]}
WORDS |= {".": ["."], "rouge": ["red"], "zut": ["xyzzyq", "two words"]}
SENTENCE = "Le médecin lit le rapport .".split()


@pytest.fixture(scope="module")
def corpus(link_grammar, tmp_path_factory):
    bitext = read_bitext(ROOT / "assets/demo/bitext.txt")
    return list(bitext), parse_english(bitext.first, tmp_path_factory.mktemp("english"), jobs=1)


@pytest.fixture(scope="module")
def projected(corpus):
    directions = Aligner.train(corpus[0], "ibm2")[1]
    return lambda variant, **options: project(
        variant, *corpus, directions=directions, entries=WORDS, **options
    )


def disjuncts(entries):
    return {(word, d) for word, text in entries.items() for d in text.split(" or ")}


@pytest.mark.parametrize("variant", VARIANTS)
def test_each_variant_parses_french(projected, variant, tmp_path):
    assert write_dictionary(tmp_path, projected(variant, n=2)) == []
    with LinkParser(tmp_path, seconds=30) as parser:
        linkage = parse_tokens(parser, SENTENCE)
    assert {(0, 1), (1, 2), (3, 4)} <= {link[:2] for link in linkage.links}


def test_more_english_words_give_more_disjuncts(projected):
    assert projected("PL-pfa") == projected("PL-npfa", n=1)
    assert projected("PL-a") == projected("PL-nppa", n=99)
    one, every = disjuncts(projected("PL-pfa")), disjuncts(projected("PL-a"))
    assert one < every < disjuncts(projected("PL-a", both_directions=True))


def test_the_aligner_is_trained_when_none_is_given(corpus, projected):
    assert project("PL-a", *corpus) == projected("PL-a")
    assert "médecin" in project("PL-a", *corpus, model="ibm1")


def test_idiom_connectors_are_removed(corpus):
    pairs, parsed = corpus
    idioms = [p and p._replace(disjuncts=tuple(f"{d} _IBC+" for d in p.disjuncts)) for p in parsed]
    assert project("PL-a", pairs, idioms) == project("PL-a", pairs, parsed)


def test_reversed_connectors_let_an_adjective_follow(projected, tmp_path):
    def adjective_follows(reverse):
        write_dictionary(tmp_path, projected("PE-main", reverse_connectors=reverse))
        parser = LinkParser(tmp_path, seconds=30, linkage_limit=10_000)
        found = parser.linkages(*joined("le médecin lit le rapport rouge .".split()))
        return any((4, 5, "A") in f.links and (3, 4) in [k[:2] for k in f.links] for f in found)

    assert adjective_follows(True) and not adjective_follows(False)


def test_only_null_links_absorb_unknown_words(projected, tmp_path):
    write_dictionary(tmp_path, projected("PL-a"))
    with open_parser(tmp_path) as parser:
        parser.deadline = 60
        assert parse_tokens(parser, ["xx", "yy", *SENTENCE]).nulls == (0, 1)
        for tokens in (["xx", "yy", "zz", *SENTENCE], ["xx"], [], ["a\0"], SENTENCE * 50):
            assert parse_tokens(parser, tokens) is None
    assert parse_tokens(LinkParser(tmp_path), ["xx", *SENTENCE]) is None


def test_bad_requests_are_explained(corpus):
    pairs, parsed = corpus
    for message, arguments, options in [
        ("PL-pfa", ("PL", pairs, parsed), {}),
        ("word list", ("PE-main", pairs, parsed), {}),
        ("1 or more", ("PL-npfa", pairs, parsed), {"n": 0}),
        ("ibm1", ("PL-a", pairs, parsed), {"model": "hmm"}),
        ("pairs", ("PL-a", pairs, parsed[1:]), {}),
    ]:
        with pytest.raises(ReladjError, match=message):
            project(*arguments, **options)
