import gc
import os
import shutil
import signal
import subprocess
import sys
from collections import Counter

import pytest

from spacy_reladj.errors import InputError, ReladjError
from spacy_reladj.progress import Progress
from spacy_reladj.projection import english, native
from spacy_reladj.projection.diagram import diagram
from spacy_reladj.projection.english import parse_english, without_formalities
from spacy_reladj.projection.folder import write_dictionary
from spacy_reladj.projection.isolated import IsolatedParser
from spacy_reladj.projection.library import LinkParser, joined
from spacy_reladj.projection.linkage import WALL, Link, Linkage
from spacy_reladj.text.tokens import token_spans, tokenize

SENTENCE = token_spans("The doctor reads the report.")


@pytest.fixture
def grammar(link_grammar, tmp_path):
    def grammar(entries, **options):
        write_dictionary(tmp_path, {"LEFT-WALL": "W+"} | entries, **options)
        return tmp_path

    return grammar


def pairs_of(parsed):
    return {link[:2] for link in parsed.linkage.links}


def test_spans_are_those_of_the_tokens():
    raw = "L’e\u0301te\u0301 de M. Roy, dit-il."
    text, spans = token_spans(raw)
    assert [text[start:end] for start, end in spans] == tokenize(raw)


def test_links_and_disjuncts_are_over_our_tokens(link_grammar):
    parsed = link_grammar.parse(*token_spans("The café's owner doesn't sleep."))
    assert {(0, 1), (1, 2), (2, 3), (3, 4), (4, 6), (WALL, 7)} <= pairs_of(parsed)
    assert max(link.right for link in parsed.linkage.links) == 7
    assert parsed.linkage.nulls == (5,)
    assert parsed.disjuncts[1].endswith("YS+") and parsed.disjuncts[5] == ""
    assert "Xp+" in parsed.wall


def test_links_within_a_token_are_dropped(link_grammar):
    parsed = link_grammar.parse(*joined(["The", "dog's", "owner", "sleeps"]))
    assert all(left < right for left, right in pairs_of(parsed))
    assert (1, 2) in pairs_of(parsed)


def test_null_links_are_optional(grammar):
    folder, sentence = grammar({"a": "W-", "b": "X+"}), joined(["a", "b"])
    assert LinkParser(folder).parse(*sentence) is None
    assert LinkParser(folder, max_nulls=1).parse(*sentence).linkage.nulls == (1,)


@pytest.mark.parametrize("tokens", [["a\0b"], ["\ud800"], ["a"] * 251, ["a" * 9000]])
def test_unreadable_sentences_are_refused(link_grammar, tokens):
    with pytest.raises(InputError):
        link_grammar.parse(*joined(tokens))


def test_an_empty_sentence_has_no_parse(link_grammar):
    assert link_grammar.parse(" ", [(0, 1)]) is None
    assert link_grammar.linkages("", []) == []


def test_every_linkage_is_listed_with_its_cost(grammar):
    folder = grammar({"a": "W- & {@X+}", "b": "X- & {[X+]3.5}"}, max_cost=4)
    found = LinkParser(folder).linkages(*joined(["a", "b", "b"]))
    assert [(linkage.cost, linkage.links[-1]) for linkage in found] == [
        (0, Link(0, 2, "X")),
        (3.5, Link(1, 2, "X")),
    ]
    with pytest.raises(ReladjError, match="limit"):
        LinkParser(folder, linkage_limit=1).linkages(*joined(["a", "b", "b"]))


def test_expressions_load_in_another_folder(link_grammar, grammar):
    assert "D+" in link_grammar.expression("the")
    assert [link_grammar.expression(w) for w in ("xyzzyq", "", "do*", "a b")] == [None] * 4
    LinkParser(grammar({w: link_grammar.expression(w) for w in ("front", "'s", "I", "1987")}))


def test_copied_expressions_parse_as_english_does(link_grammar, grammar):
    tokens = "he reads a book .".split()
    copy = grammar({w: link_grammar.expression(w) for w in (*tokens, "LEFT-WALL", "RIGHT-WALL")})
    assert LinkParser(copy).parse(*joined(tokens)) == link_grammar.parse(*joined(tokens))


def test_everything_is_freed_once(grammar, monkeypatch):
    folder, library, calls = grammar({"a": "W-"}), native.load(), Counter()
    partners = {
        "dictionary_create_lang": "dictionary_delete",
        "dict_display_word_expr": "free",
    } | {f"{kind}_create": f"{kind}_delete" for kind in ("parse_options", "sentence", "linkage")}

    def counted(name, function):
        return lambda *arguments: calls.update([name]) or function(*arguments)

    gc.collect()
    for name in (*partners, *partners.values()):
        monkeypatch.setattr(library, name, counted(name, getattr(library, name)))
    with LinkParser(folder) as parser:
        assert parser.parse(*joined(["a"])) and parser.expression("a")
        assert parser.parse(*joined(["unknown"])) is None
    parser.close()
    with pytest.raises(ReladjError, match="closed"):
        parser.parse(*joined(["a"]))
    LinkParser(folder).linkages(*joined(["a"]))
    gc.collect()
    assert all(calls[made] == calls[freed] > 0 for made, freed in partners.items())


def test_the_library_prints_nothing(grammar):
    code = (
        "import sys; from spacy_reladj.projection.library import *\n"
        "for name in 'en', sys.argv[1]: LinkParser(name).parse(*joined(['of', 'the', 'xq']))"
    )
    done = subprocess.run([sys.executable, "-c", code, grammar({"a": "W-"})], capture_output=True)
    assert (done.returncode, done.stdout, done.stderr) == (0, b"", b"")


def test_a_missing_library_says_what_to_install(monkeypatch):
    monkeypatch.setattr(native, "_candidates", lambda: ["libabsent.so"])
    with pytest.raises(ReladjError, match="link-grammar-dictionaries-en.*brew"):
        native.load.__wrapped__()


@pytest.mark.parametrize("parser", [LinkParser, IsolatedParser])
def test_bad_dictionaries_are_explained(grammar, tmp_path, parser):
    with pytest.raises(ReladjError, match="apt-get"):
        parser("absent")
    with pytest.raises(ReladjError, match="no 4.0.dict"):
        parser(tmp_path)
    with pytest.raises(ReladjError, match="cannot load"):
        parser(grammar({"a": "(W-"}))


def test_awkward_words_are_quoted_or_skipped(link_grammar, tmp_path):
    kept = ["l'", "/", "%", '"', "\\", ";", ":", "M.", "3.5", "...", "or", "été", "_", "-il"]
    skipped = ["a_b", "a b", "", "/a", "#define", 'a":', "x" * 200]
    entries = dict.fromkeys([*kept, *skipped, "ferme.n", "FRACTION"], "<word>")
    options = {"macros": {"<word>": "W-"}, "regexes": {"FRACTION": "^[0-9]/[0-9]$"}}
    assert write_dictionary(tmp_path, entries | {"LEFT-WALL": "W+"}, **options) == skipped
    with LinkParser(tmp_path) as parser:
        assert [w for w in [*kept, "ferme", "1/2"] if not parser.parse(*joined([w]))] == []
    if shutil.which("link-parser"):
        done = subprocess.run(["link-parser", tmp_path], input=b"l'\n", capture_output=True)
        assert b"Found 1 linkage" in done.stdout


def test_a_crash_or_an_overrun_loses_one_sentence(link_grammar):
    with IsolatedParser() as parser:
        for fault in (signal.SIGKILL, signal.SIGSTOP):
            parser.deadline = 0.2
            os.kill(parser.process.pid, fault)
            assert parser.parse(*SENTENCE) is None
            parser.deadline = 60
            assert parser.parse(*SENTENCE) == link_grammar.parse(*SENTENCE)
    assert parser.process.poll() is not None


@pytest.mark.parametrize(
    ("sentence", "left"),
    [
        ("Mr. Speaker, an hon. member spoke.", "a member spoke."),
        ("I think, Madam Speaker, that he did.", "I think that he did."),
        ("Thank you, Mr. Speaker.", "Thank you ."),
        ("Mr. Speaker is here.", "Mr. Speaker is here."),
    ],
)
def test_formalities_are_blanked(sentence, left):
    text = without_formalities(*token_spans(sentence))
    assert (len(text), text.split()) == (len(sentence), left.split())


def test_english_is_parsed_in_chunks_that_resume(link_grammar, tmp_path, monkeypatch):
    monkeypatch.setattr(english, "CHUNK", 3)
    long = "He saw the " + "big " * 22 + "dog."
    sentences = ["Mr. Speaker, the hon. member is right.", "of the of", long, "", "a\0", "He ran."]
    first = parse_english(sentences, tmp_path, jobs=2)
    assert [bool(parsed) for parsed in first] == [True, False, False, False, False, True]
    assert first[0].linkage.nulls == (0, 1, 2, 4)
    damaged, whole = tmp_path.iterdir()
    data, inode = damaged.read_bytes(), whole.stat().st_ino
    damaged.write_bytes(data[:20])
    assert parse_english(sentences, tmp_path, jobs=1) == first
    assert (damaged.read_bytes(), whole.stat().st_ino) == (data, inode)


def test_an_interruption_keeps_only_whole_chunks(link_grammar, tmp_path, monkeypatch):
    class Interrupted(Progress):
        def track(self, items, label, total=None):
            yield next(iter(items))
            raise KeyboardInterrupt

    monkeypatch.setattr(english, "CHUNK", 2)
    sentences = [f"He saw {n} dogs." for n in range(2, 8)]
    with pytest.raises(KeyboardInterrupt):
        parse_english(sentences, tmp_path, jobs=1, progress=Interrupted())
    assert list(tmp_path.iterdir())
    assert all(parse_english(sentences, tmp_path, jobs=1))


def test_diagram():
    links = Link(WALL, 1, "Wd"), Link(0, 1, "Ds**c"), Link(1, 3, "Ss")
    assert diagram(["l'", "été", "y", "vient"], Linkage(links, (2,))).split("\n") == [
        "    +------Wd------+",
        "    |      +-Ds**c-+---Ss---+",
        "    |      |       |        |",
        "LEFT-WALL l'      été [y] vient",
    ]
    assert diagram(["a"], Linkage(())) == "a"
    with pytest.raises(InputError):
        diagram(["a"], Linkage(links))
