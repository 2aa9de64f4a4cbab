import gzip
import io
import zipfile

import openpyxl
import pytest

from spacy_reladj.errors import InputError
from spacy_reladj.files.storage.text import MEGABYTE, SMALL_BYTES, read_text
from spacy_reladj.files.tables import rows as tables
from spacy_reladj.files.tables.rows import inert, read_entries, read_table
from spacy_reladj.morphology.stored import read_corrections


def workbook(*rows):
    book, file = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(file)
    return file.getvalue()


def with_sheet(data, change):
    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(file, "w") as new:
        for name in old.namelist():
            content = change(old.read(name)) if name.endswith("sheet1.xml") else old.read(name)
            new.writestr(name, content, zipfile.ZIP_DEFLATED)
    return file.getvalue()


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_encodings(write, encoding):
    assert read_text(write("a.txt", "cœur\r\nrénal".encode(encoding))) == "cœur\nrénal"


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("a, b\tc, d\ne\tf, g", [["a, b", "c, d"], ["e", "f, g"]]),
        ('"a ""b"""\t"c\nd"\ne\tf', [['a "b"', "c d"], ["e", "f"]]),
        ('"a\tb\nc"\t5" disk\n"d" e\tf', [['"a', "b"], ['c"', '5" disk'], ['"d" e', "f"]]),
        ('"a;b",c\n"d;e", "f,g"', [["a;b", "c"], ["d;e", "f,g"]]),
        ("a;0,5\nb;0,2", [["a", "0,5"], ["b", "0,2"]]),
        ("sep=,\na;b,c", [["a;b", "c"]]),
        ('# a,"note\n#,a\n,\n1,b', [["#", "a"], ["1", "b"]]),
        (";a;b\n;c;d", [["a", "b"], ["c", "d"]]),
        (f"{inert('-ite')}\t'tis", [["-ite", "'tis"]]),
    ],
)
def test_cells(write, text, rows):
    assert [row for _, row in read_table(write("t.txt", text))] == rows


@pytest.mark.parametrize("mark", "\t;,")
def test_a_row_has_the_line_it_starts_on(write, mark):
    table = write("t.txt", '\na|"b\nc"\n\nd|e\n'.replace("|", mark))
    assert [line for line, _ in read_table(table)] == [2, 5]


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("w.txt", " Rénal \n\nsolaire\n"),
        ("w.txt", "ADJECTIVE\nRénal\nsolaire"),
        ("w.txt", "My list, 2024\nfr-FR\nRénal\nsolaire"),
        ("w.txt", "term,count\nRénal,2\nsolaire,1"),
        ("w.tsv", "Words\nFrançais\tEnglish\nRénal\trenal\nsolaire\tsolar"),
        ("w.csv", "Rénal;2\nsolaire;1"),
        ("w.csv", 'id,term\n1,"Rénal"\n2,solaire'),
        ("w.xlsx", workbook(["Liste"], [], ["Terme"], ["Rénal", 2], ["solaire"])),
    ],
    ids=range(8),
)
def test_word_lists(write, name, content):
    assert read_entries(write(name, content)) == ["Rénal", "solaire"]


@pytest.mark.parametrize(
    ("name", "entries"),
    [
        ("w.txt", ["acide 2,4-dichloré", "nez, gorge; oreilles"]),
        ("w.csv", ["rein", "nez, gorge", "foie"]),
        ("w.txt", ["français", "rénal"]),
        ("w.txt", ["rénal", "adjectif", "terme", "solaire"]),
        ("w.txt", ['"rénal', 'solaire"', "a, b"]),
        ("w.txt", []),
    ],
)
def test_a_plain_list_stays_whole(write, name, entries):
    assert read_entries(write(name, "\n".join(entries))) == entries


def test_corrections_in_a_workbook(write):
    data = workbook(["Review"], ["Adjectif", "Relational"], ["rénal", False])
    assert read_corrections(write("c.xlsx", data), "fr")[0][:2] == ("rénal", False)


BAD = {
    "line 2: a quoted cell": lambda: 'a,b\nc,"d\ne,f\n',
    "line 2: byte 0xE9": lambda: "été\n".encode() + b"\xe9",
    "not text": lambda: b"\x00\x01\x02",
    "damaged": lambda: workbook(["a"])[:-50],
    "Save it as .xlsx": lambda: b"\xd0\xcf\x11\xe0 and so on",
    "Unpack or split": lambda: gzip.compress(b" " * MEGABYTE) * 1000,
    "unpacks to over": lambda: with_sheet(workbook(["a"]), lambda xml: xml + b" " * SMALL_BYTES),
    "not an Excel": lambda: with_sheet(
        workbook(["a"]), lambda xml: b'<!DOCTYPE worksheet [<!ENTITY e "a">]>' + xml
    ),
    "rows": lambda: "\n" * (tables.MAX_ROWS + 1),
}


@pytest.mark.parametrize("cause", BAD)
def test_bad_tables(write, cause):
    with pytest.raises(InputError, match=f"t.csv.*{cause}"):
        read_table(write("t.csv", BAD[cause]()))


def test_a_file_that_is_too_large(write, monkeypatch):
    monkeypatch.setattr(tables, "MAX_TABLE_BYTES", MEGABYTE)
    with pytest.raises(InputError, match="over 1 MB"):
        read_entries(write("t.txt", "a" * (MEGABYTE + 1)))
