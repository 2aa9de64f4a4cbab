import gzip
import io
import json
import pickle
import sys
import textwrap
import tracemalloc
import unicodedata
import zipfile
import zlib

import docx
import pypdf
import pytest
import spacy
import srsly
from pypdf.generic import DecodedStreamObject, DictionaryObject, NameObject
from spacy.tokens import DocBin

from spacy_reladj.errors import InputError, ReladjWarning
from spacy_reladj.files.dictionaries.decisions import read_decisions
from spacy_reladj.files.documents import pdf
from spacy_reladj.files.documents import reading as documents
from spacy_reladj.files.documents.cleaning import clean_text
from spacy_reladj.files.documents.reading import corpus_files, read_documents
from spacy_reladj.files.storage import folders, streams
from spacy_reladj.files.storage.text import MEGABYTE, SMALL_BYTES
from spacy_reladj.files.storage.versioned import pack, unpack
from spacy_reladj.models.weights import load_network
from spacy_reladj.morphology.stored import read_corrections

pytestmark = pytest.mark.filterwarnings("error::spacy_reladj.errors.ReladjWarning")

FIRST = "Le cancer pulmonaire touche le cœur et l’artère rénale dans la maladie de Crohn."
SECOND = "Un risque cardio-vasculaire suit une inflammation du tissu sous-cutané."
TEXT = f"{FIRST}\n\n{SECOND}"
BROKEN = TEXT.replace("pulmo", "pulmo-\n").replace("o-v", "o-\nv").replace("s-c", "s-\nc")
HTML = f"<style>p {{}}</style><script>a<b</script><p>{FIRST}<div>{SECOND}<!-- note -->"


def texts(path, **options):
    return [document.text for document in read_documents(path, lang="fr", **options)]


def saved(save):
    save(file := io.BytesIO())
    return file.getvalue()


def word_file():
    document = docx.Document()
    paragraph = document.add_paragraph(FIRST[:13])
    paragraph.add_run(FIRST[13:]).bold = True
    document.add_table(1, 2).cell(0, 1).text = SECOND
    return saved(document.save)


def word_xml(xml):
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("word/document.xml", xml)
    return file.getvalue()


def pdf_file(*pages, password=None):
    def names(**items):
        return DictionaryObject(
            {
                NameObject(f"/{key}"): NameObject(value) if isinstance(value, str) else value
                for key, value in items.items()
            }
        )

    writer = pypdf.PdfWriter()
    font = names(Type="/Font", Subtype="/Type1", BaseFont="/Helvetica", Encoding="/WinAnsiEncoding")
    for text in pages:
        page, stream = writer.add_blank_page(600, 800), DecodedStreamObject()
        lines = "".join(f"({line}) Tj T* " for line in text.splitlines())
        stream.set_data(f"BT /F 10 Tf 12 TL 50 700 Td {lines} ET".encode("cp1252"))
        page.update(names(Resources=names(Font=names(F=font))))
        page.replace_contents(stream)
    if password is not None:
        writer.encrypt(password, "owner", algorithm="RC4-128")
    return saved(writer.write)


def docbin(*items):
    return DocBin(docs=map(spacy.blank("xx"), items)).to_bytes()


def conllu(*rows):
    def line(number, form, misc="_"):
        return "\t".join((number, form, *"_" * 7, misc))

    return "\n".join(row if row[:1] in "#" else line(*row.split()) for row in rows)


SAME = {
    **{f"{e}.txt": TEXT.encode(e) for e in ("utf-8", "utf-8-sig", "utf-16", "utf-32", "cp1252")},
    "decomposed.txt": unicodedata.normalize("NFD", TEXT),
    "typeset.txt": TEXT.replace("fl", "ﬂ").replace("r p", "r\xa0p").replace("mo", "mo\xad"),
    "soft.txt": TEXT.replace("pulmo", "pulmo\xad\r\n"),
    "broken.txt": BROKEN.replace("\n", "\r\n"),
    "mac.txt": TEXT.replace("\n", "\r"),
    "wrapped.txt": "\n\n".join(textwrap.fill(p, 37) for p in (FIRST, SECOND)),
    "a.md": f"---\ntitle: x\n---\n# {FIRST}\n\n```\ncode\n```\n\n- "
    + SECOND.replace("risque", "[**risque**](http://a.example/b) `x`"),
    "a.html": HTML.replace("é", "&eacute;").replace("touche ", "<b>tou</b>che\n  "),
    "mac.htm": f"<meta charset=macintosh>{HTML}".encode("mac-roman"),
    "latin.htm": f"<meta charset='iso-8859-1'>{HTML}".encode("cp1252"),
    "resaved.htm": f"<meta charset='iso-8859-15'>{HTML}",
    "deep.html": "<div>" * 20_000 + HTML + "<a " * 20_000,
    "a.docx": word_file(),
    "a.jsonl": json.dumps({"text": TEXT.replace("r p", "r\0p\ud800").replace("œ", "\x9c")}),
    "raw.jsonl": f'\n{{"text": "{FIRST}\u2029{SECOND}", "n": {"1" * 5000}}}\r\n'.encode("utf-16"),
    "null.jsonl": '{"text": null}\n' + json.dumps({"text": f"\x1b[32m{TEXT}\x1b[0m"}),
    "a.spacy": docbin(TEXT),
}


@pytest.mark.parametrize("name", SAME)
def test_every_form_gives_the_clean_text(write, name):
    path = write(name, SAME[name])
    assert texts(path) == [TEXT]
    assert texts(write(f"{name.upper()}.GZ", gzip.compress(path.read_bytes()))) == [TEXT]


def test_oe_gives_the_same_terms(write, nlp):
    def keys(text):
        doc = nlp(*texts(write("a.txt", text)))
        return [span._.term_key for span in doc.spans["reladj_terms"]]

    assert keys("Un œdème pulmonaire.") == keys("Un oedème pulmonaire.") != []


@pytest.mark.parametrize(
    "text",
    [TEXT, "Titre\nUne phrase de 3 m².\nEt  une\tautre…\n", "cancer rénal\nrein\n- a -\nb", ""],
)
def test_clean_text_is_unchanged(text):
    assert clean_text(text, "fr") == text


@pytest.mark.parametrize(
    "marked",
    """pulmo|naires cardio-|vasculaires sous-|cutanée dé|pression bio|logique radio|graphique
    trans|port anti|corps traite|ment PULMO|NAIRE Saint-|Denis COVID-|19 peut-|être dit-|elle
    hépato|spléno|mégalie gastro-|intestinal""".split(),
)
def test_broken_words(marked):
    broken = marked.replace("-|", "|").replace("|", "-\n")
    assert clean_text(broken, "fr") == marked.replace("|", "")


def test_the_authors_spelling_decides():
    assert clean_text("cardiovasculaire, cardio-\nvasculaire", "fr").count("-") == 0


def test_a_wrapped_text_keeps_its_headings():
    paragraph = f"{FIRST} {SECOND}"
    for width in range(40, 81):
        wrapped = textwrap.fill(paragraph, width, break_on_hyphens=False)
        # A break between the sentences alone is no sign of wrapping, and may stay.
        cleaned = clean_text(f"Titre\n{wrapped}", "fr").replace(".\n", ". ")
        assert cleaned == f"Titre\n{paragraph}"


@pytest.mark.parametrize("password", [None, ""])
def test_pdf(write, password):
    data = pdf_file(*BROKEN.split("\n\n"), password=password)
    assert texts(write("a.pdf", data))[0].split() == TEXT.split()


def test_pdf_limits_and_missing_library(write, monkeypatch):
    path = write("a.pdf", pdf_file(FIRST, "", ""))
    with pytest.warns(ReladjWarning, match="2 of 3 pages"):
        texts(path)
    monkeypatch.setattr(pdf, "MAX_PDF_PAGES", 2)
    with pytest.raises(InputError, match="over 2 pages"):
        texts(path)
    monkeypatch.setitem(sys.modules, "pypdf", None)
    with pytest.raises(InputError, match=r"pip install"):
        texts(path)


def test_word_revisions_and_text_boxes(write):
    box = "<p><t>Note</t></p>"
    xml = f"<d><p><t>un </t>{box}<Fallback>{box}</Fallback><del><t>x</t></del><t>rein</t></p></d>"
    assert texts(write("a.docx", word_xml(xml))) == ["Note\n\nun rein"]


def test_conllu(write):
    data = conllu(
        "# newdoc id = x", "1 Titre", "", "1 L' SpaceAfter=No", "2 état", "3-4 du", "3 de", "4 le",
        "4.1 vide", "5 rein A=b|SpaceAfter=No", "6 .", "", "1 Oui", "", "# newdoc id = y", "1 Fin",
    )  # fmt: skip
    found = list(read_documents(write("a.conllu", data)))
    assert found == [("x", "Titre\n\nL'état du rein. Oui"), ("y", "Fin")]


def test_docbin_words_that_are_spacy_symbols(write):
    assert texts(write("a.spacy", docbin("ID root", "", "b"))) == ["ID root", "", "b"]


REFUSED = {
    "empty.txt": (" \n", "no readable text"),
    "binary.txt": (bytes(range(256)), "not text"),
    "dos.txt": ("rénal".encode("cp850"), "Save it as UTF-8"),
    "stray.txt": (TEXT.encode() + b"\xe9 ", "line 3: byte 0xE9"),
    "cut.txt.gz": (gzip.compress(TEXT.encode())[:-9], "damaged"),
    "a.rtf": (r"{\rtf1 a}", "convert"),
    "deep.jsonl": ("[" * 100_000, "nests"),
    "number.jsonl": ('{"text": 1}', 'no "text"'),
    "deep.md": (">" * 5000 + " a", "nests"),
    "deep.docx": (word_xml("<a>" * 5000), "nests"),
    "entity.docx": (word_xml('<!DOCTYPE d [<!ENTITY a "b">]><d>&a;</d>'), "entities"),
    "cut.docx": (word_file()[:999], "damaged"),
    "locked.docx": (b"\xd0\xcf\x11\xe0", "password"),
    "scan.pdf": (pdf_file(""), "scanned"),
    "locked.pdf": (pdf_file(FIRST, password="a"), "encrypted"),
    "cut.pdf": (pdf_file(FIRST)[:200], "damaged"),
    "a.conllu": ("1 Le le", "line 1, is not CoNLL-U"),
    "pickle.spacy": (zlib.compress(pickle.dumps({})), "not a spaCy DocBin"),
    "claim.spacy": (zlib.compress(b"\xdd\x08\0\0\0"), "not a spaCy DocBin"),
    "deep.spacy": (zlib.compress(b"\x91" * 5000 + b"\0"), "not a spaCy DocBin"),
}


@pytest.mark.parametrize("name", REFUSED)
def test_refusals(write, name):
    content, message = REFUSED[name]
    with pytest.raises(InputError, match=message):
        texts(write(name, content))


def test_packed_files_are_capped(write):
    data = b" " * (SMALL_BYTES + MEGABYTE)
    for name, packer in {
        "a.txt": gzip.compress,
        "a.docx": word_xml,
        "a.spacy": zlib.compress,
    }.items():
        with pytest.raises(InputError, match="unpacks to over 32 MB"):
            texts(write(name, packer(data)))
    with pytest.raises(InputError, match="unpacks to"), unpack("a", 1, gzip.compress(data), "x"):
        pass
    with unpack("a", 1, pack("a", 1, {"data": data}), "x") as stored:
        assert stored["data"] == data


@pytest.mark.parametrize(("kind", "dtype"), [(b"O", "|O"), (b"V", [["a", "|O"]])])
def test_object_arrays_are_never_unpickled(write, monkeypatch, kind, dtype):
    monkeypatch.setattr(pickle, "loads", pytest.fail)
    array = {b"nd": True, b"kind": kind, b"type": dtype, b"shape": [1], b"data": pickle.dumps(1)}
    content = {"width": 8, "rows": 8, "weights": srsly.msgpack_dumps(array)}
    with pytest.raises(InputError, match="damaged"):
        load_network(write("w.bin", pack("network weights", 1, content)))


def test_a_header_without_its_main_column_is_not_read_as_a_row(write):
    with pytest.raises(InputError, match="no adjective column"):
        read_corrections(write("c.tsv", "base_noun\trelational\nrein\ttrue"), "fr")
    with pytest.raises(InputError, match="no term column"):
        read_decisions(write("d.csv", "status,translation\naccepted,kidney"))


def test_decisions_get_composed_accents(write):
    (decision,) = read_decisions(write("d.tsv", "rene\u0301\tre\u0301nal"))
    assert (decision.term, decision.translation) == ("rené", "rénal")


def test_folders(write, tmp_path, monkeypatch):
    names = ["B.TXT", "a/z.md", "a.txt", "e\u0301.txt"]
    for name in (*names, ".git/a.txt", "~$a.docx", "a/._z.md"):
        write(f"c/{name}", FIRST)
    write("outside.txt", FIRST)
    corpus = tmp_path / "c"
    for name, target in {"a/loop": corpus, "up": tmp_path, "self.txt": "self.txt"}.items():
        (corpus / name).symlink_to(target)
    assert [document.id for document in read_documents(corpus)] == names
    monkeypatch.setattr(folders, "MAX_FOLDER_DEPTH", 0)
    assert len(corpus_files(corpus)) == 3
    with pytest.raises(InputError, match="folders deep"):
        texts(corpus, strict=True)


def test_a_missing_or_empty_corpus_fails_at_once(tmp_path):
    for path in (tmp_path, tmp_path / "missing"):
        with pytest.raises(InputError):
            read_documents(path)


def test_skipped_files(write, tmp_path):
    write("a.pdf", "x")
    write("b.png", "x")
    with pytest.warns(ReladjWarning), pytest.raises(InputError, match="no readable text"):
        texts(tmp_path)
    write("c.jsonl", '{"text": "un"}\n{')
    write("d.txt", "deux")
    with pytest.warns(ReladjWarning) as caught:
        assert texts(tmp_path) == ["un", "deux"]
    whole, half, closing = (str(warning.message) for warning in caught)
    assert "a.pdf" in whole and "line 2" in half and "before that was used" in half
    assert "2 unreadable file(s) and 1 file(s) of unknown type (.png)" in closing
    with pytest.raises(InputError, match=r"a\.pdf"):
        texts(tmp_path, strict=True)


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("The cancer of the lung is rare. ", "English"),
        ("Il cancro del polmone è raro. ", "Italian"),
    ],
)
def test_wrong_language(write, text, name):
    with pytest.warns(ReladjWarning, match=f"looks like {name}") as caught:
        texts(write("a.jsonl", (json.dumps({"text": text * 50}) + "\n") * 90))
    assert len(caught) == 1


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp1252"])
def test_blocks_may_end_anywhere(write, monkeypatch, encoding):
    monkeypatch.setattr(streams, "BLOCK_BYTES", 7)
    assert texts(write("a.txt", BROKEN.replace("\n", "\r\n").encode(encoding))) == [TEXT]
    lines = (json.dumps({"text": TEXT}, ensure_ascii=False) + "\r\n") * 9
    assert texts(write("a.jsonl", lines.encode(encoding))) == [TEXT] * 9


@pytest.mark.parametrize("name", ["a.txt", "a.jsonl"])
def test_large_files_stream(write, monkeypatch, name):
    monkeypatch.setattr(streams, "BLOCK_BYTES", 20_000)
    monkeypatch.setattr(documents, "CLEANED_AT_ONCE", 60_000)
    path = write(name, (json.dumps({"text": TEXT * 50}) + "\n") * 500)
    tracemalloc.start()
    longest = max(len(document.text) for document in read_documents(path))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert longest <= documents.PIECE_LENGTH and peak < path.stat().st_size / 4
