import io
import json
import sys

import pytest
import spacy
from conftest import tsv
from spacy.tokens import DocBin
from udtools import Validator

from spacy_reladj.files.documents import reading as documents
from spacy_reladj.view import render

BLANK = ("--lang", "fr", "--model", "blank")


@pytest.fixture
def text(write):
    return write(
        "a.txt", "Le cancer pulmonaire <script>progresse</script>.\n\nIl est très nerveux."
    )


def test_annotate_table(reladj, text):
    result = reladj("annotate", text, "--lang", "fr", "--to", "en")
    first, second = tsv(result.out)
    assert (first["base_noun"], first["translation"]) == ("poumon", "lung cancer")
    assert (second["adjective"], second["relational"]) == ("nerveux", "false")
    assert "fr_core_news_sm" in result.err


def test_annotate_jsonl(reladj, write):
    corpus = write("c.jsonl", '{"id": "x", "text": "Une lésion rénale."}\n')
    record = json.loads(reladj("annotate", corpus, *BLANK, "--format", "jsonl").out)
    term = record["terms"][0]
    assert record["id"] == "x" and record["text"][term["start"] : term["end"]] == "lésion rénale"
    assert record["adjectives"][0]["base_noun"] == "rein"


def test_annotate_conllu(reladj, text):
    lines = reladj("annotate", text, "--lang", "fr", "--format", "conllu").out.splitlines()
    rows = [line.split("\t") for line in lines if line[:1].isdigit()]
    assert {len(row) for row in rows} == {10}
    assert rows[2][1] == "pulmonaire" and rows[2][9] == "RelAdj=Yes|BaseNoun=poumon"


def test_annotate_docbin_by_the_files_ending(reladj, text, tmp_path):
    reladj("annotate", text, *BLANK, "-o", tmp_path / "out.spacy")
    (doc,) = DocBin().from_disk(tmp_path / "out.spacy").get_docs(spacy.blank("fr").vocab)
    assert doc[2]._.base_noun == "poumon"


def test_annotate_html_escapes_the_text(reladj, text):
    page = reladj("annotate", text, *BLANK, "--to", "en", "--format", "html").out
    assert "lung cancer" in page and "← poumon" in page
    assert "<script>" not in page and "&lt;script&gt;" in page


def test_the_notebook_view(nlp):
    markup = render(nlp("un cancer pulmonaire"))._repr_html_()
    assert "lung cancer" in markup and "<html" not in markup


def test_base(reladj, write):
    rows = tsv(reladj("base", write("w.txt", "Pulmonaires\n\npetit\n"), "--lang", "fr").out)
    assert list(rows[0]) == ["adjective", "relational", "base_noun", "prefix", "score", "method"]
    assert [tuple(row.values())[:3] for row in rows] == [
        ("Pulmonaires", "true", "poumon"),
        ("petit", "false", ""),
    ]


def test_base_in_reverse(reladj, write):
    (row,) = tsv(reladj("base", write("w.txt", "foie"), "--lang", "fr", "--reverse").out)
    assert row["adjectives"].startswith("hépatique")


def test_translate(reladj, write):
    terms, dictionary = write("t.txt", "Cancer Pulmonaire\n?\n"), write("d.csv", "cancer;tumour\n")
    rows = tsv(
        reladj("translate", terms, "--from", "fr", "--to", "en", "--top", 2, "-d", dictionary).out
    )
    assert [(row["term"], row["rank"]) for row in rows] == [
        ("Cancer Pulmonaire", "1"), ("Cancer Pulmonaire", "2"), ("?", ""),
    ]  # fmt: skip
    assert rows[0]["translation"].endswith("tumour")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("annotate", "missing.txt", *BLANK), "no such file"),
        (("annotate", "{}", "--lang", "de"), "no rules for the language 'de'"),
        (("annotate", "{}", "--lang", "fr", "--model", "nope"), "Cannot load the spaCy pipeline"),
        (("annotate", "{}", "--lang", "it", "--model", "fr_core_news_sm"), "not for Italian"),
        (("translate", "{}", "--from", "en", "--to", "en"), "cannot translate"),
        (("base", "{}", "--lang", "fr", "-o", "."), "it is a folder"),
    ],
)
def test_errors_name_their_cause(reladj, text, arguments, message):
    assert message in reladj(*(a.format(text) for a in arguments), code=1).err


def test_a_failure_leaves_the_earlier_output(reladj, write):
    corpus, output = (
        write("c.jsonl", '{"text": "Une lésion rénale."}\n{oops\n'),
        write("o.tsv", "old"),
    )
    assert "line 2" in reladj("annotate", corpus, *BLANK, "-o", output, code=1).err
    assert output.read_text() == "old" and len(list(output.parent.iterdir())) == 2


def test_conllu_passes_the_validator(reladj, write, tmp_path, monkeypatch):
    monkeypatch.setattr(documents.split_text, "__defaults__", (90,))  # several pieces a document
    text = "Leurs 3 cancers pulmonaires nous ont semblé graves.\n\n  Mes sœurs l'ont vu | là. " * 3
    for name in ("c/a b.txt", "c/a_b.txt", "c/x/y/z.txt"):
        write(name, text)
    output = tmp_path / "out.conllu"
    reladj("annotate", tmp_path / "c", "--lang", "fr", "--to", "en", "-o", output)
    state = Validator(lang="fr", level=2, output=None).validate_files([str(output)])
    assert state.passed(), state
    assert output.read_text("utf-8").count("# newdoc") == 3


def test_no_table_holds_a_live_formula(reladj, write, tmp_path):
    write("c/=cmd.txt", "Un cancer pulmonaire.")
    dictionary = ("-d", write("d.tsv", "fr\ten\ncancer pulmonaire\t=1+1"))
    (row,) = tsv(reladj("annotate", tmp_path / "c", *BLANK, "--to", "en", *dictionary).out)
    assert (row["document"], row["translation"]) == ("'=cmd.txt", "'=1+1")
    terms = write("t.txt", "- cancer pulmonaire\n=SUM(A1)\n")
    rows = tsv(reladj("translate", terms, "--from", "fr", "--to", "en", *dictionary).out)
    assert (rows[0]["term"], rows[0]["translation"]) == ("- cancer pulmonaire", "'=1+1")
    assert rows[-1]["term"] == tsv(reladj("base", terms, "--lang", "fr").out)[1]["adjective"]
    assert rows[-1]["term"] == "'=SUM(A1)"


def test_lines_end_alike_on_windows(reladj, write, monkeypatch):
    monkeypatch.setattr(sys, "stdout", io.TextIOWrapper(data := io.BytesIO(), newline="\r\n"))
    reladj("base", write("w.txt", "rénal"), "--lang", "fr")
    assert data.getvalue().count(b"\n") == 2 and b"\r" not in data.getvalue()
