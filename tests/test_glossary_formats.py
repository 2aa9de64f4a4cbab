"""Every export reads back, whatever the text, and so do a reviewer's decisions."""

import codecs
import csv
import io
from xml.etree import ElementTree

import pytest
from conftest import tsv
from hypothesis import example, given
from hypothesis import strategies as st
from openpyxl import load_workbook
from sample_glossary import HOSTILE, MEDICAL, entry, everywhere, glossary_of
from translate.storage.tbx import tbxfile

from spacy_reladj.errors import InputError, OutputError, ReladjWarning
from spacy_reladj.files.dictionaries.decisions import read_decisions
from spacy_reladj.files.glossaries.writing import WRITERS, check_glossary_path, write_glossary
from spacy_reladj.files.tables.cells import clean, protect, unprotect
from spacy_reladj.records import Decision

TABLES = (".tsv", ".csv", ".xlsx")
FIRST_ROW = {
    "term": "cancer pulmonaire",
    "translation": "lung cancer",
    "score": "0.940",
    "method": "derivation",
    "status": "proposed",
    "frequency": "128",
    "target_frequency": "211",
    "pattern": "N A",
    "termhood": "41.250",
    "variants": "cancer du poumon (52) | cancers pulmonaires (17)",
    "candidates": "pulmonary cancer (0.410) | cancer of the lung (0.200)",
    "source_example": MEDICAL.entries[0].example,
    "target_example": MEDICAL.entries[0].suggestions[0].example,
}
TEXTS = st.text(st.characters(exclude_categories=()) | st.sampled_from("'=#\"-,; \t\n\xa0<&"))


@pytest.fixture(scope="module")
def export(tmp_path_factory):
    folder = tmp_path_factory.mktemp("exports")

    def export(ending, glossary=MEDICAL):
        write_glossary(path := folder / f"glossary{ending}", glossary)
        return path

    return export


def csv_rows(path, delimiter=","):
    return list(csv.reader(io.StringIO(path.read_text("utf-8-sig")), delimiter=delimiter))


def tbx_pairs(path):
    return [(unit.source, unit.target) for unit in tbxfile.parsestring(path.read_bytes()).units]


def test_tsv_is_the_same_in_a_file_and_printed(export, capsys):
    write_glossary(None, MEDICAL)
    printed = capsys.readouterr().out
    assert printed == export(".tsv").read_text("utf-8")
    first, *_, untranslated = tsv(printed)
    assert list(first.items()) == list(FIRST_ROW.items())
    assert untranslated["translation"] == untranslated["score"] == ""


def test_csv_has_a_byte_order_mark(export):
    path = export(".CSV")
    assert path.read_bytes().startswith(codecs.BOM_UTF8)
    assert csv_rows(path)[:2] == [list(FIRST_ROW), list(FIRST_ROW.values())]


def test_workbook_is_ready_to_use(export):
    sheet = load_workbook(export(".xlsx")).active
    header, first, *_, untranslated = sheet.values
    numbers = {"score": 0.94, "frequency": 128, "target_frequency": 211, "termhood": 41.25}
    assert dict(zip(header, first, strict=True)) == FIRST_ROW | numbers
    assert untranslated[:5] == ("épanchement pleural", None, None, None, "proposed")
    assert (sheet.freeze_panes, sheet.auto_filter.ref) == ("B2", "A1:M7")
    assert sheet.column_dimensions["A"].width > 20
    assert str(sheet.data_validations.dataValidation[0].sqref) == "E2:E7"


def test_long_cells_are_cut_to_what_excel_holds(export):
    glossary = glossary_of(entry("terme long", example="=" + "🫁" * 20_000))
    cells = load_workbook(export(".xlsx", glossary)).active["L2"].value
    for text in (cells, csv_rows(export(".csv", glossary))[1][11]):
        assert text.endswith("🫁…") and 32_000 < len(text.encode("utf-16-le")) / 2 <= 32_767


def test_no_cell_is_a_formula(export):
    glossary = glossary_of(*map(everywhere, [*HOSTILE, "\t=1", "\0=1", "a;=1;b", 'a;"=1']))
    cells = [cell for row in load_workbook(export(".xlsx", glossary)).active for cell in row]
    assert {cell.data_type for cell in cells} == {"s", "n"}
    assert all(cell.quotePrefix for cell in cells if cell.value == "=1+1")
    for ending, delimiter in ((".tsv", "\t"), (".csv", ","), (".csv", ";")):
        texts = {cell for row in csv_rows(export(ending, glossary), delimiter) for cell in row}
        assert {text for text in texts if text.startswith(tuple("=+-@"))} <= {"-1.500"}


def test_tbx_reads_back_in_translate_toolkit(export):
    assert tbx_pairs(export(".tbx")) == [
        (e.term, e.suggestions[0].text if e.suggestions else None) for e in MEDICAL.entries
    ]


def test_tbx_offers_only_the_translation_as_a_term(export):
    root = ElementTree.parse(export(".tbx")).getroot()
    assert (root.tag, root.get("type")) == ("martif", "TBX-Basic")
    assert [child.tag for child in root] == ["martifHeader", "text"]
    french, english = root.find("text/body/termEntry")
    assert [term.text for term in french.iter("term")] == [
        "cancer pulmonaire",
        "cancer du poumon",
        "cancers pulmonaires",
    ]
    (tig,) = english
    assert [(child.tag, child.get("type"), child.text) for child in tig][:4] == [
        ("term", None, "lung cancer"),
        ("termNote", "partOfSpeech", "noun"),
        ("termNote", "administrativeStatus", "admittedTerm-admn-sts"),
        ("descrip", "context", FIRST_ROW["target_example"]),
    ]
    assert "score: 0.940" in tig.findtext("note") and "pulmonary cancer" in tig.findtext("note")
    reviewed = root.findall("text/body/termEntry/langSet[2]/tig/termNote[2]")
    assert [note.text.startswith("preferred") for note in reviewed] == [False] * 3 + [True] * 2


def test_tbx_leaves_out_rejected_entries(export):
    glossary = glossary_of(entry("a", "b", status="rejected"), entry("c", "d"))
    assert tbx_pairs(export(".tbx", glossary)) == [("c", "d")]


@pytest.mark.parametrize("ending", TABLES)
def test_hostile_text_reads_back(export, ending):
    path = export(ending, glossary_of(*map(everywhere, HOSTILE)))
    assert read_decisions(path) == [Decision(text, "accepted", text) for text in HOSTILE]


def test_markup_stays_text_in_tbx(export):
    path = export(".tbx", glossary_of(*map(everywhere, HOSTILE)))
    assert tbx_pairs(path) == [(text, text) for text in HOSTILE]


@pytest.mark.parametrize(
    ("text", "cleaned"),
    [(" a\t\r\n b\u2028c ", "a b c"), ("a\0\x1b\ud800\uffffb", "ab"), ("5\xa0mg", "5\xa0mg")],
)
def test_cleaning(text, cleaned):
    assert clean(text) == cleaned


@given(TEXTS)
def test_protection_is_reversible(text):
    assert unprotect(protect(text)) == text


@given(TEXTS.filter(clean))
@example("a;=b")
def test_any_text_reads_back_up_to_cleaning(export, text):
    glossary, expected = glossary_of(everywhere(text)), clean(text)
    assert tbx_pairs(export(".tbx", glossary)) == [(expected, expected)]
    assert export(".html", glossary).read_text("utf-8").count("</script") == 2
    for ending in (".tsv", ".xlsx"):
        assert read_decisions(export(ending, glossary)) == [(expected, "accepted", expected)]
    for sign in '=+-@"':
        expected = expected.replace(f";{sign}", f"; {sign}")
    assert read_decisions(export(".csv", glossary)) == [(expected, "accepted", expected)]


@pytest.mark.parametrize("ending", WRITERS)
def test_an_empty_glossary_is_written(export, ending):
    path = export(ending, glossary_of())
    assert read_decisions(path) == [] if ending in TABLES else path.stat().st_size


def test_an_empty_tbx_has_the_entry_that_its_schema_needs(export):
    (concept,) = ElementTree.parse(export(".tbx", glossary_of())).find("text/body")
    assert [term.text for term in concept.findall("langSet/tig/term")] == [None]


@pytest.mark.parametrize("ending", WRITERS)
def test_a_failed_write_keeps_the_old_file(write, tmp_path, ending):
    path = write(f"glossary{ending}", "old")
    with pytest.raises(AttributeError):
        write_glossary(path, glossary_of(*MEDICAL.entries, None))
    assert path.read_text() == "old" and list(tmp_path.iterdir()) == [path]


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("glossary.xls", r"end in \.tsv, \.csv, \.xlsx, \.tbx or \.html"),
        ("glossary", "must end in"),
        ("folder.tsv", "it is a folder"),
        ("folder.tsv/file/new/glossary.tsv", "file is not a folder"),
    ],
)
def test_bad_paths_are_refused_early(write, tmp_path, name, message):
    write("folder.tsv/file", "")
    with pytest.raises(OutputError, match=message):
        check_glossary_path(tmp_path / name)


def test_a_filled_in_workbook_gives_decisions(export):
    book = load_workbook(path := export(".xlsx"))
    book.active["E2"], book.active["E3"] = "Rejected", None
    book.active["B4"], book.active["E4"] = "cerebral oedema", "edited"
    book.save(path)
    assert read_decisions(path) == [
        ("cancer pulmonaire", "rejected", "lung cancer"),
        ("œdème cérébral", "edited", "cerebral oedema"),
        ("artère coronaire", "accepted", "coronary artery"),
        ("moelle osseuse", "edited", "bone marrow"),
    ]


@pytest.mark.parametrize(
    "content",
    [
        "voie orale\toral route\n",
        "term,translation\nvoie orale,oral route\n",
        "FR;EN\nvoie orale;oral route\n",
        "Mon glossaire;\nTraduction;Terme\noral route;voie orale\n",
        "term\ttranslation\tsource\nvoie orale\toral route\tmanuel\n",
    ],
)
def test_pairs_are_accepted(write, content):
    assert read_decisions(write("pairs.txt", content)) == [("voie orale", "accepted", "oral route")]


def test_rows_with_nothing_to_accept_are_reported(write):
    path = write("decisions.tsv", "term\tstatus\ttranslation\na\trejected\nb\taccepted\n")
    with pytest.warns(ReladjWarning, match="line 3"):
        assert read_decisions(path) == [("a", "rejected", "")]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("term\tstatus\ttranslation\n\na\tmaybe\tb\n", "line 3: .* not 'maybe'"),
        ("term\tstatus\ttranslation\n\taccepted\tb\n", "line 2: the term is missing"),
        ("a\trejected\tb\n", "needs a header"),
        ("voie orale\nvoie nasale\n", "needs a header"),
    ],
)
def test_bad_decisions_are_explained(write, content, message):
    with pytest.raises(InputError, match=message):
        read_decisions(write("decisions.tsv", content))
