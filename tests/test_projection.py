"""Projecting a grammar from the demo bitext, and parsing with it."""

import json
import re
import shutil
import subprocess
import sys
from itertools import product
from unittest.mock import Mock

import pytest
from conftest import ROOT
from weasel.util import load_project_config

from spacy_reladj.errors import InputError
from spacy_reladj.files.documents.bitext import read_bitext
from spacy_reladj.projection import building, english, native
from spacy_reladj.projection.building import VARIANTS, Options, project_grammar
from spacy_reladj.projection.classes import tag_sentences
from spacy_reladj.projection.library import LinkParser, joined
from spacy_reladj.projection.linkage import WALL
from spacy_reladj.projection.parser import Parser
from spacy_reladj.projection.search import Searcher
from spacy_reladj.projection.store import FILE, load_grammar
from spacy_reladj.text.pipelines import load_pipeline
from spacy_reladj.text.tokens import tokenize

BITEXT = ROOT / "assets" / "demo" / "bitext.txt"
MODEL = "fr_core_news_sm"


@pytest.fixture(scope="module")
def work(tmp_path_factory):
    return tmp_path_factory.mktemp("english")


@pytest.fixture(scope="module")
def folder(link_grammar, tmp_path_factory, work):
    path = tmp_path_factory.mktemp("grammar")
    project_grammar(read_bitext(BITEXT), path, Options(model=MODEL), jobs=1, work=work)
    return path


@pytest.fixture(scope="module")
def parse(folder):
    parser, nlp = Parser(folder, max_nulls=0), load_pipeline("fr", MODEL)
    return lambda text: parser.parse(tokenize(text), next(tag_sentences(nlp, [tokenize(text)])))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Le médecin ne lit pas le rapport.", {"ne": "lit", "pas": "lit", "rapport": "lit"}),
        ("Le médecin survivra.", {"médecin": "survivra", "survivra": None}),
        ("Les enfants aiment la science.", {"Les": "enfants", "la": "science"}),
        ("Le chien du patient est noir.", {"du": "chien", "patient": "du"}),
        ("Le patient examine l'infirmière.", {"l'": "infirmière", "infirmière": "examine"}),
        (
            "Le chirurgien observe une lésion cutanée.",
            {"chirurgien": "observe", "cutanée": "lésion"},
        ),
    ],
    ids=["negation", "future", "added determiners", "du", "elision", "unknown words"],
)
def test_what_english_does_not_give_word_for_word(parse, text, expected):
    tokens, _, linkage, heads = parse(text)
    found = {t: None if h == WALL else tokens[h] for t, h in zip(tokens, heads, strict=True)}
    assert not linkage.nulls and expected.items() <= found.items()


def test_connectors_are_in_french_order(folder):
    grammar = load_grammar(folder)
    sides = {s.connector[-1] for s in grammar.entries["a"] if re.match("AN?a", s.connector)}
    assert sides == {"-"}
    with LinkParser(folder) as parser:
        assert parser.parse(*joined("le patient a une voiture rouge".split()))
        assert not parser.parse(*joined("patient le a voiture une rouge".split()))


def test_an_elided_word_may_be_followed_by_a_space():
    assert tokenize("l' espace qu' il a") == tokenize("l'espace qu'il a")
    assert tokenize("an 's' in it") == ["an", "'", "s", "'", "in", "it"]


def test_the_stock_link_parser_loads_the_folder(folder):
    if not shutil.which("link-parser"):
        pytest.skip("link-parser is not installed.")
    done = subprocess.run(
        ["link-parser", folder], input="le chien ne dort pas .\n", capture_output=True, text=True
    )
    assert "LEFT-WALL" in done.stdout and "No complete linkages" not in done.stdout
    assert "Error" not in done.stdout + done.stderr


@pytest.mark.parametrize(
    "text", ["le chien dort", "le patient ne dort pas .", "elle lit le rapport du médecin"]
)
def test_the_exact_search_finds_the_cheapest_linkage_of_the_library(folder, text):
    """The library chooses each word's class and pays for it, while the search is given them."""
    grammar, tokens = load_grammar(folder), text.split()
    searcher, costs = Searcher(grammar, length_weight=0), []
    for choice in product(*(grammar.words[token].items() for token in tokens)):
        if linkage := searcher.parse(tokens, "".join(tag for tag, _ in choice), 0):
            costs.append(linkage.cost + sum(cost for _, cost in choice))
    with LinkParser(folder, seconds=20, linkage_limit=100_000) as parser:
        assert parser.linkages(*joined(tokens))[0].cost == pytest.approx(min(costs), abs=0.02)


def test_an_interrupted_run_resumes(folder, tmp_path, monkeypatch):
    def run():
        project_grammar(read_bitext(BITEXT), tmp_path, Options(model=MODEL), jobs=1)

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(building, "estimate", Mock(side_effect=KeyboardInterrupt))
        run()
    monkeypatch.setattr(english, "_parse_chunk", Mock(side_effect=AssertionError))
    run()
    assert (tmp_path / FILE).read_bytes() == (folder / FILE).read_bytes()
    assert not (tmp_path / "english").exists()


def test_a_half_written_folder_is_refused(folder, work, tmp_path, monkeypatch):
    shutil.copytree(folder, tmp_path, dirs_exist_ok=True)
    monkeypatch.setattr(building, "save_grammar", Mock(side_effect=KeyboardInterrupt))
    with pytest.raises(KeyboardInterrupt):
        project_grammar(read_bitext(BITEXT), tmp_path, Options("PL-a"), work=work)
    with pytest.raises(InputError, match="unfinished"):
        Parser(tmp_path)


def test_other_files_in_the_folder_are_kept(link_grammar, write, tmp_path):
    notes = write("english/notes.txt", "mine")
    project_grammar(read_bitext(BITEXT), tmp_path, Options("PE-main"))
    assert notes.exists()


@pytest.mark.parametrize("variant", VARIANTS)
def test_each_variant_in_each_format(link_grammar, reladj, write, tmp_path, variant):
    words = write("words.tsv", "fr\ten\nle\tthe\nchien\tdog\ndort\tsleeps\n")
    grammar, common = tmp_path / "grammar", ("--model", "blank")
    reladj(
        "project-grammar", BITEXT, "-o", grammar, "--variant", variant, "--dictionary", words,
        "-j", 1, *common,
    )  # fmt: skip
    lines = write("lines.txt", f"Le chien dort.\n\n{'chien ' * 300}\n")

    def parsed(name):
        options = ("--grammar", grammar, "--format", name, "--seconds", 20)
        return reladj("parse", lines, *options, *common).out

    tree, *others = parsed("brackets").splitlines()
    assert "(NP (DET Le) (NC chien))" in tree and others == ["", ""]
    first, *others = map(json.loads, parsed("json").splitlines())
    assert (0, 1) in [(link["left"], link["right"]) for link in first["links"]]
    assert [record["links"] for record in others] == [None, None]
    assert re.search(r"\+-+D[\w*]*-+\+", drawn := parsed("diagram")) and "No parse: chien" in drawn


def test_odd_lines_keep_their_places(folder, reladj, write):
    lines = write("lines.txt", "...\n,\n \nLe chien ( noir ) dort .\n\u00a0\n")
    out = reladj("parse", lines, "--grammar", folder, "--pretokenized", "--format", "brackets").out
    assert len(out.splitlines()) == 5 and "-LRB-" in out.splitlines()[3]


@pytest.mark.parametrize("variant", VARIANTS[:2])
def test_an_empty_bitext_leaves_the_old_grammar(folder, reladj, write, tmp_path, variant):
    old = shutil.copytree(folder, tmp_path / "old")
    failed = reladj(
        "project-grammar", write("empty.txt", ""), "-o", old, "--variant", variant, code=1
    )
    assert "no pair" in failed.err and load_grammar(old)


def test_only_projecting_needs_the_library(folder, reladj, write, tmp_path, monkeypatch):
    monkeypatch.setattr(native, "_candidates", lambda: ["libabsent.so"])
    monkeypatch.setattr(native, "load", native.load.__wrapped__)
    failed = reladj("project-grammar", BITEXT, "-o", tmp_path / "new", code=1)
    assert "apt-get install" in failed.err and not (tmp_path / "new").exists()
    assert "1 of 1" in reladj("parse", write("a.txt", "Il dort."), "--grammar", folder).err


def test_parseval_counts_every_sentence(write):
    gold = write("gold", "( (S (NP (D a) (N b)) (VP (V c) (N d)) (P .)))\n" * 2)
    output = write("output", "(S a (X b c) d .)\n\n")
    command = [sys.executable, ROOT / "scripts" / "parseval.py", gold, output]
    table = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    assert "| all | 2 | 50.0 | 25.0 (50, 17) | 40.0 (50, 33) | 1.00 |" in table


def test_the_projects_dependencies_stay_apart():
    for command in load_project_config(ROOT)["commands"]:
        assert not any("," in path for path in command.get("deps", [])), command["name"]
