"""Counting a corpus, learning from it, and using the result."""

import gzip
import shutil

import pytest
import spacy
from conftest import tsv, with_components
from spacy.training import Example

from spacy_reladj.corpus.counting import count_docs
from spacy_reladj.corpus.counts import Counts
from spacy_reladj.corpus.evidence import Evidence
from spacy_reladj.corpus.learned import FILE, read_learned
from spacy_reladj.corpus.learning import Settings, analyse_all
from spacy_reladj.errors import InputError
from spacy_reladj.files.storage.versioned import pack
from spacy_reladj.records import Entry
from spacy_reladj.terms.term import text_of

# No table knows this field's words, and no rule would take the first to the second.
FIELD = [
    "Le débit zorbanique augmente, car le débit du zorbane dépend de la pression du zorbane.",
    "La pression zorbanique reste stable. Le zorbane circule dans une conduite très étroite.",
    "Une fuite zorbanique est dangereuse, comme toute fuite de zorbane.",
]


def counts_of(texts):
    return count_docs(spacy.blank("fr").pipe(texts), "fr")


@pytest.fixture
def learned(reladj, write, tmp_path):
    corpus = write("corpus/a.txt", "\n".join(FIELD)).parent
    reladj("learn", corpus, "--lang", "fr", "--model", "blank", "-o", tmp_path / "learned")
    return tmp_path / "learned"


def test_what_is_counted():
    counts = counts_of(FIELD)
    assert counts.adjectives["zorbanique"] == 3 and counts.nouns["zorbane"] == 4
    assert "débit du zorbane" in map(text_of, counts.terms)
    assert counts.uses["étroit", "degree"] == counts.uses["dangereux", "predicate"] == 1
    assert counts.kin["zorbanique", "zorbane", "A", 10] == 3
    assert counts.neighbours["fuite", "zorbanique"] == 1


def test_shards_merge_into_the_whole():
    merged = Counts("fr")
    for text in reversed(FIELD):
        merged.merge(counts_of([text]))
    assert merged == counts_of(FIELD)
    with pytest.raises(InputError, match="'it'"):
        merged.merge(Counts("it"))


def test_the_command_merges_learned_shards(reladj, learned, tmp_path):
    reladj("learn", learned, learned, "--lang", "fr", "-o", tmp_path / "twice")
    assert read_learned(tmp_path / "twice" / FILE)[0].nouns["zorbane"] == 8


def test_the_review_table(learned):
    row = tsv((learned / "review.tsv").read_text("utf-8-sig"))[0]
    assert (row["adjective"], row["base_noun"], row["frequency"]) == ("zorbanique", "zorbane", "3")
    assert "paraphrased after débit, fuite, pression" in row["evidence"]
    assert "zorbanique" in row["example"]


def test_an_edited_review_table_corrects_only_what_was_edited(reladj, learned, write):
    review = learned / "review.tsv"
    edited = review.read_text("utf-8").replace("true\tzorbane", "true\tzorb")
    review.write_text(edited, "utf-8")
    nlp = with_components(spacy.blank("fr"), linker={"corrections": str(review)})
    assert nlp("le débit zorbanique")[2]._.base_candidates[0][:3] == ("zorb", 1.0, "correction")
    assert not nlp("il est très zorbanique")[3]._.is_reladj

    assert "kept" in reladj("learn", learned, "--lang", "fr", "-o", learned).err
    assert (learned / "review.edited.tsv").read_text("utf-8") == edited


def test_a_saved_pipeline_carries_the_lexicon(learned, tmp_path):
    nlp = with_components(spacy.blank("fr"), linker={"corpus": str(learned)})
    expected = nlp("le débit zorbanique")[2]._.base_candidates
    nlp.to_disk(tmp_path / "saved")
    shutil.rmtree(learned)
    loaded = spacy.load(tmp_path / "saved")
    assert loaded("le débit zorbanique")[2]._.base_candidates == expected
    assert expected[0].noun == "zorbane"
    assert loaded.get_pipe("reladj_linker").adjectives_of("zorbane") == ["zorbanique"]


def test_learning_in_initialize():
    nlp = with_components(spacy.blank("fr"))
    nlp.initialize(lambda: [Example.from_dict(nlp.make_doc(text), {}) for text in FIELD])
    assert nlp.get_pipe("reladj_linker").adjectives_of("zorbane") == ["zorbanique"]
    assert nlp("le système nerveux")[2]._.is_reladj


def test_corrections_override_everything(write, learned):
    table = "Adjective;Base noun;Relational\nzorbanique;-;\nPulmonaires;;false\npetit;taille;true\n"
    config = {"corrections": str(write("own.csv", table)), "corpus": str(learned)}
    doc = with_components(spacy.blank("fr"), tagger=config)(
        "un flux zorbanique pulmonaire très petit"
    )
    assert [(t._.base_noun, t._.is_reladj) for t in (doc[2], doc[3], doc[5])] == [
        (None, True), ("poumon", False), ("taille", True),
    ]  # fmt: skip


def test_a_bad_correction_names_its_line(reladj, write):
    table = write("own.tsv", "adjective\trelational\nrénal\tperhaps\n")
    assert "line 2" in reladj("base", table, "--lang", "fr", "--corrections", table, code=1).err


def test_a_suppletive_pair_is_found_through_paraphrases_and_a_dictionary():
    heads = ["lésion", "tumeur", "paroi", "biopsie", "fonction", "ablation"]
    texts = [f"La {head} quorbique, puis la {head} du flurin." for head in heads] * 3
    texts += [f"La {a} de la {b} et une {b} rapide." for a in heads for b in ("table", "route")]
    entries = [Entry("quorbique", "flurb", "ADJ"), Entry("flurin", "flurb", "NOUN")]
    (found,) = analyse_all(["quorbique"], "fr", counts_of(texts), Settings(entries=entries))
    assert (found.base_noun, found.base.method) == ("flurin", "dictionary")
    proposed = Evidence(counts_of(texts)).propose("quorbique")
    assert ("flurin", "paraphrase") in [(proposal.noun, proposal.method) for proposal in proposed]


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        (lambda data: data[: len(data) // 2], "truncated or damaged"),
        (lambda data: gzip.compress(b"\x01"), "truncated or damaged"),
        (lambda data: pack("a learned corpus", 99, {}), "version 99.*Upgrade"),
    ],
)
def test_a_damaged_or_newer_store(learned, damage, message):
    (learned / FILE).write_bytes(damage((learned / FILE).read_bytes()))
    with pytest.raises(InputError, match=message):
        spacy.blank("fr").add_pipe("reladj_linker", config={"corpus": str(learned)})


def test_a_store_of_another_language(reladj, learned, write):
    result = reladj("base", write("w.txt", "renale"), "--lang", "it", "--corpus", learned, code=1)
    assert "not from Italian" in result.err
