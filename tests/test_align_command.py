import gzip

import pytest
from conftest import ROOT, run_python, tsv

from spacy_reladj.files.documents.bitext import read_bitext
from spacy_reladj.text.tokens import tokenize

BITEXT = ROOT / "assets" / "demo" / "bitext.txt"
PAIRS = [line.split(" ||| ") for line in BITEXT.read_text("utf-8").splitlines()]


def test_links_are_english_first_and_cross(reladj):
    lines = reladj("align", BITEXT).out.splitlines()
    assert len(lines) == len(PAIRS)
    assert lines[33] == "0-0 1-1 2-2 3-3 4-5 5-4 6-6"  # a lung cancer, un cancer pulmonaire


def test_every_kind_of_input_gives_the_same_links(reladj, write):
    english, french = ("\n".join(side) for side in zip(*PAIRS, strict=True))
    units = "".join(
        f'<tu><tuv xml:lang="FR-ca"><seg>{fr}</seg></tuv>'
        f'<tuv xml:lang="en"><seg><bpt>&lt;b&gt;</bpt><hi>{en}</hi></seg></tuv></tu>'
        for en, fr in PAIRS
    )
    tmx = f'<?xml version="1.0" encoding="UTF-16"?><tmx><header/><body>{units}</body></tmx>'
    tokens = "".join(f"{' '.join(tokenize(en))} ||| {' '.join(tokenize(fr))}\n" for en, fr in PAIRS)
    expected = reladj("align", BITEXT).out
    for arguments in (
        (write("a.en", english), write("a.fr.gz", gzip.compress(french.encode("cp1252")))),
        (write("a.tmx.gz", gzip.compress(tmx.encode("utf-16"))),),
        (write("tokens.txt", tokens), "--pretokenized"),
    ):
        assert reladj("align", *arguments).out == expected


def test_empty_and_long_pairs_keep_their_lines(reladj, write):
    path = write("b.txt", f"a b ||| c d\n\na ||| \n{'a ' * 101} ||| c\na b ||| c d\n")
    result = reladj("align", path)
    assert [bool(line) for line in result.out.splitlines()] == [True, False, False, False, True]
    assert "empty side: 2 (line 2, 3)" in result.err and "too many tokens: 1 (line 4)" in result.err


@pytest.mark.parametrize(
    ("files", "message"),
    [
        ({"a": "x\ny\nz\n", "b": "x\n"}, "has 3 lines and"),
        ({"a": "x ||| y\nz\n"}, "line 2"),
        ({"a": "", "b": ""}, "no pair"),
        (
            {"a.tmx": '<tmx><tu><tuv xml:lang="de"><seg>x</seg></tuv></tu></tmx>'},
            "languages are: de",
        ),
        ({"a.tmx": '<!DOCTYPE t [<!ENTITY a "b">]><tmx>&a;</tmx>'}, "entities"),
        ({"a.tmx": "<tmx><tu>"}, "not well-formed"),
        ({"a.tmx": '<?xml version="1.0" encoding="nope"?><tmx/>'}, "Save it as UTF-8"),
    ],
)
def test_bad_bitexts(reladj, write, files, message):
    assert message in reladj("align", *(write(*item) for item in files.items()), code=1).err


@pytest.mark.parametrize("method", ["hmm", "ibm1", "ibm2"])
def test_a_saved_model_aligns_new_text(reladj, write, tmp_path, method):
    model = tmp_path / "model.bin"
    trained = reladj("align", BITEXT, "--method", method, "--save-model", model).out
    assert reladj("align", BITEXT, "--load-model", model).out == trained
    new = write("new.txt", "Zorro treats a lung cancer ||| Zorro traite un cancer pulmonaire\n")
    assert {"0-0", "3-4", "4-3"} <= set(reladj("align", new, "--load-model", model).out.split())
    model.write_bytes(model.read_bytes()[:-20])
    assert "damaged" in reladj("align", new, "--load-model", model, code=1).err


def test_exports_feed_translation(reladj, write, tmp_path):
    words, terms = tmp_path / "words.tsv", tmp_path / "terms.tsv"
    reladj("align", BITEXT, "--export-dictionary", words, "--export-terms", terms)
    doctor = next(row for row in tsv(words.read_text("utf-8")) if row["fr"] == "médecin")
    assert (doctor["en"], doctor["pos"], doctor["weight"]) == ("doctor", "NOUN", "1.000")
    found = {row["fr"]: (row["en"], row["count"]) for row in tsv(terms.read_text("utf-8"))}
    assert found["maladie rénale"] == ("kidney disease", "2")
    arguments = ("--from", "fr", "--to", "en", "-d", words, "-d", terms)
    best = tsv(reladj("translate", write("t.txt", "maladies rénales"), *arguments).out)[0]
    assert (best["translation"], best["method"]) == ("kidney diseases", "dictionary")


@pytest.mark.parametrize(
    "tokens",
    [
        "L' enfant qu' il a vu aujourd' hui , a -t-il 3,5 ans ?",
        "Mr. Smith 's well-known dog doesn 't bark ...",
    ],
)
def test_the_tokenizer(tokens):
    text = tokens.replace("' ", "’").replace(" '", "'").replace(" -", "-").replace(" ,", ",")
    assert tokenize(text) == tokens.split()


def test_where_numba_can_write_no_cache():
    code = """import numba.core.caching
numba.core.caching.CacheImpl._locator_classes = []
from spacy_reladj.alignment import aligner, cells
def double(x):
    return 2 * x
print(cells.kernel(double)(21))"""
    assert run_python(code) == "42"


@pytest.mark.parametrize(
    ("languages", "encoding"),
    [(("en", "fr"), "UTF-8"), (("eng", "FRE"), "Shift_JIS"), (("EN_us", "fra-CA"), "GB18030")],
)
def test_a_memory_as_tools_write_it(write, languages, encoding):
    segments = (
        "Lung cancer<ph>&lt;br/&gt;</ph>Kidney <bpt>{\\b}</bpt>f<ept>}</ept>ailure",
        'Cancer<it type="lb"/>du<ph x="1"/>pou<ph>&amp;shy;</ph>mon 肺',
    )
    unit = "".join(
        f'<tuv xml:lang="{lang}"><seg>{text}</seg></tuv>'
        for lang, text in zip(languages, segments, strict=True)
    )
    tmx = f'<?xml version="1.0" encoding="{encoding}"?><tmx><body><tu>{unit}</tu></body></tmx>'
    bitext = read_bitext(write("a.tmx", tmx.encode(encoding)))
    assert bitext.first == ["Lung cancer Kidney failure"]
    assert bitext.second == ["Cancer du poumon 肺"]
