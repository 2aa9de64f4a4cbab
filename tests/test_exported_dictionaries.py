"""Dictionaries as tools and people export them."""

import io

import openpyxl
import pytest
import spacy
from conftest import terms_in, tsv, with_components
from test_glossary import counts_of

from spacy_reladj.errors import InputError, ReladjWarning
from spacy_reladj.files.dictionaries import tbx_terms
from spacy_reladj.files.dictionaries.reading import read_dictionaries
from spacy_reladj.files.tables import rows as tables
from spacy_reladj.files.tables.rows import read_entries
from spacy_reladj.records import Entry
from spacy_reladj.transfer.dictionary import Dictionary
from spacy_reladj.translation.translator import Translator

pytestmark = pytest.mark.filterwarnings("error::spacy_reladj.errors.ReladjWarning")


def sheets(**contents):
    book, file = openpyxl.Workbook(), io.BytesIO()
    del book["Sheet"]
    for name, rows in contents.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(file)
    return file.getvalue()


def tbx(note):
    return f"""<martif><text><body><termEntry>
    <langSet xml:lang="fr"><tig><term>parc éolien</term></tig></langSet><langSet xml:lang="en">
    <tig><term>wind park</term>{note}</tig><tig><term>wind farm</term></tig></langSet>
    </termEntry></body></text></martif>"""


@pytest.fixture
def read(write):
    return lambda name, content: read_dictionaries([write(name, content)], "fr", "en")


PLAIN = {
    "deepl.csv": "parc éolien,wind farm,FR,EN",
    "deepl-mixed.csv": "câble,Kabel,FR,DE\nwind farm,parc éolien,EN-GB,FR",
    "crowdin.csv": "Term [en-US],Description [en-US],Term [de-DE],Term [fr-FR],Note [fr-FR]\n"
    "wind farm,A site,Windpark,parc éolien,usuel",
    "french.csv": "Domaine;Terme en français;Terme en anglais\nénergie;parc éolien;wind farm",
    "italian.csv": "N.;Termine inglese;Termine francese\n1;wind farm;parc éolien",
    "one-language.csv": "English;Traduction\nwind farm;parc éolien",
    "generic.csv": "ID;Source;Terme;Équivalent\n7;notice;parc éolien;wind farm",
    "lokalise.csv": "en_description;fr_FR;en_US\nA site;parc éolien;wind farm",
    "iate.csv": "E_ID|E_DOMAINS|L_CODE|T_TERM\n1|energy;wind|fr|parc éolien\n2|law;a, b|en|act\n"
    "1|energy;wind|de|Windpark\n1|energy;wind|en|<i>wind farm</i>",
    "markdown.md": "| French | English |\n|---|---|\n| parc éolien | wind farm |",
    "remarks.csv": "fr;en\nparc éolien (n.m.);wind farm [energy]",
    "articles.csv": "fr;en\nLe parc éolien, n.m.;a wind farm",
    "optional.csv": "fr;en\nun parc(s) éolien(s);the wind farm(s)",
    "omegat.txt": "parc éolien\twind farm\t2021",
    "commented.txt": "parc éolien\twind farm\ta large site, see the manual",
    "second-sheet.xlsx": sheets(
        Notes=[["Read me"]], Terms=[["fr", "en"], ["parc éolien", "wind farm"]]
    ),
    "memory.tmx": '<tmx><tu><tuv xml:lang="en"><seg>wind farm</seg></tuv>'
    '<tuv xml:lang="fr"><seg>parc éolien</seg></tuv></tu></tmx>',
}
FORBIDDING = {
    "rows.csv": "fr,en,status\nparc éolien,wind park,deprecated\nparc éolien,wind farm,preferred",
    "french.csv": "fr;en;Statut\nparc éolien;wind park;À éviter\nparc éolien;wind farm;validé",
    "flag.csv": "Forbidden,fr-FR,en-US\nTrue,parc éolien,wind park\nFalse,parc éolien,wind farm",
    "allowed.csv": "EN term;FR term;Allowed\nwind park;parc éolien;no\nwind farm;parc éolien;yes",
    "column.csv": "fr,en,Do not use\nparc éolien,wind farm,wind park",
    "remark.csv": "fr,en\nparc éolien,wind park (obsolete); wind farm",
    "comment.txt": "parc éolien\twind park\tforbidden\nparc éolien\twind farm",
    "crowdin.csv": "Term [fr],Status [fr],Term [en],Status [en]\n"
    "parc éolien,Preferred,wind park,Not recommended\nparc éolien,Obsolete,wind farm,Admitted",
    "memoq.csv": "Entry_ID,English_Def,English,Term_Info,English,Term_Info,French,Term_Info\n"
    "1,,wind park,CasePermissive;NonTerm,wind farm,CasePermissive,parc éolien,HalfPrefix",
    "phrase.csv": "CID,fr,forbidden,en,forbidden,en,forbidden\n"
    "a,parc éolien,false,wind farm,false,wind park,true",
    "iate.csv": "E_ID|L_CODE|T_TERM|T_EVALUATION\n1|fr|parc éolien|\n1|en|wind park|Deprecated\n"
    "1|en|wind farm|",
    "status.tbx": tbx('<termNote type="administrativeStatus">forbidden</termNote>'),
    "flag.tbx": tbx('<termNote type="forbidden">true</termNote>'),
    "multiterm.xml": """<mtf><conceptGrp><concept>1</concept>
    <languageGrp><language lang="FR-FR" type="French"/><termGrp><term>parc éolien</term></termGrp>
    </languageGrp><languageGrp><language type="English"/><termGrp><term>wind park</term>
    <descripGrp><descrip type="Status">Do not use</descrip></descripGrp></termGrp>
    <termGrp><term>wind farm</term></termGrp></languageGrp></conceptGrp></mtf>""".encode("utf-16"),
}


@pytest.mark.parametrize("name", PLAIN)
def test_the_entry_is_found(read, name):
    entries, forbidden, (report,) = read(name, PLAIN[name])
    assert [(e.source, e.target, e.weight) for e in entries] == [("parc éolien", "wind farm", 0)]
    assert entries[0].pos in ("", "NOUN") and not forbidden and report.endswith(f"{name}: 1 entry.")


@pytest.mark.parametrize("name", FORBIDDING)
def test_a_forbidden_term_is_set_aside(read, name):
    entries, forbidden, (report,) = read(name, FORBIDDING[name])
    assert [entry[:2] for entry in entries] == [("parc éolien", "wind farm")]
    assert forbidden == [Entry("parc éolien", "wind park")] and "1 forbidden term" in report


def test_names_and_set_phrases_keep_their_article(read):
    rows = [("La Haye", "The Hague"), ("a priori", "a priori"), ("onde A", "A wave")]
    table = "fr\ten\n" + "\n".join(map("\t".join, rows))
    assert [entry[:2] for entry in read("d.tsv", table).entries] == rows


@pytest.mark.parametrize(
    "content",
    [
        "Domaine;Libellé 1;Libellé 2\nénergie;parc éolien;wind farm",
        "énergie;parc éolien;wind farm\ndroit;mise en demeure;formal notice",
        "1;parc éolien;wind farm",
        "FR,EN,câble marin,sea cable\nFR,EN,parc éolien,wind farm",
        "parc éolien;Windpark;wind farm\npale;Rotorblätterwerk;blade",
        "parc éolien;ensemble de plusieurs éoliennes\npale de rotor;partie qui tourne",
    ],
)
def test_columns_that_cannot_be_told(read, content):
    with pytest.raises(InputError, match=r"line 1: the columns are .*Head the terms 'fr'"):
        read("d.csv", content)


def test_a_term_rejected_in_review_forbids_nothing(read):
    table = "term\tstatus\ttranslation\nturbine à gaz\trejected\twind turbine\nvent\taccepted\twind"
    assert read("d.tsv", table)[:2] == ([Entry("vent", "wind")], [])


def test_an_unknown_status_is_named(read):
    with pytest.warns(ReladjWarning, match="line 2.*'client says no'"):
        read("d.csv", "fr,en,status\nparc éolien,wind park,client says no")


def test_every_sheet_is_read_or_named(read, write):
    data = sheets(
        A=[["fr", "en"], ["vent", "wind"]],
        B=[["en", "fr"], ["blade", "pale"]],
        C=[["fr", "de"], ["vent", "Wind"]],
    )
    with pytest.warns(ReladjWarning, match="sheet 'C'.*skipped"):
        assert [entry.source for entry in read("d.xlsx", data).entries] == ["vent", "pale"]
    with pytest.warns(ReladjWarning, match="only the sheet 'A' was read"):
        assert read_entries(write("list.xlsx", data)) == ["vent"]


def test_a_preferred_term_comes_first(read):
    found = read("d.csv", "fr,en,status\npale,blade,admitted\npale,vane,preferred")
    translator = Translator("fr", "en", entries=found.entries)
    assert translator.translate("pale")[0].text == "vane"


@pytest.mark.parametrize(
    ("entry", "term", "expected"),
    [
        (("données", "facts"), "données", "facts"),
        (("rapport signal/bruit", "SNR"), "rapport signal/bruit", "SNR"),
        (("cancer pulmonaire", "pulmonic growth"), "cancer pulmonaire", "pulmonic growth"),
    ],
)
def test_an_entry_matches_as_it_was_typed(entry, term, expected):
    corpus = counts_of("en", *["We saw a lung cancer, and the data."] * 60)
    translator = Translator("fr", "en", entries=[Entry(*entry)], target_corpus=corpus)
    assert translator.translate(term)[0][::2] == (expected, "dictionary")


@pytest.mark.parametrize("methods", [None, ["morin-daille-composition"]])
def test_a_forbidden_term_is_never_proposed(methods):
    corpus = counts_of("en", *["A lung tumour, lung tumors, and a pulmonary tumor."] * 9)
    translator = Translator(
        "fr", "en", forbidden=[Entry("tumeur pulmonaire", "Lung-Tumour")], top=100,
        target_corpus=corpus, methods=methods,
    )  # fmt: skip
    for term in ("tumeur pulmonaire", "tumeurs du poumon", "tumeur pulmonaire maligne"):
        texts = [translation.text for translation in translator.translate(term)]
        assert (texts or methods) and not [text for text in texts if "lung tumo" in text]


def test_words_that_are_right_for_another_concept():
    translator = Translator(
        "fr", "en", top=100,
        entries=[Entry("tension", "current"), Entry("courant", "current")],
        forbidden=[Entry("tension", "current")],
    )  # fmt: skip
    assert translator.translate("courant électrique")[0].text.endswith("current")
    assert not [t for t in translator.translate("tension électrique") if "current" in t.text]


def test_commands_report_and_obey(reladj, write):
    dictionary, terms = write("d.csv", FORBIDDING["rows.csv"]), write("t.txt", "parcs éoliens")
    result = reladj("translate", terms, "--from", "fr", "--to", "en", "-d", dictionary)
    assert tsv(result.out)[0]["translation"] == "wind farms" and "wind parks" not in result.out
    annotate = ("annotate", terms, "--lang", "fr", "--to", "en", "--model", "blank")
    for messages in (result.err, reladj(*annotate, "-d", dictionary).err):
        assert "d.csv: 1 entry and 1 forbidden term." in messages


def test_a_saved_pipeline_keeps_what_is_forbidden(write):
    dictionary = write("d.csv", "fr,en,status\n,lung cancer,forbidden")
    nlp = with_components(spacy.blank("fr"), translator={"dictionary": str(dictionary)})
    copy = with_components(spacy.blank("fr")).from_bytes(nlp.to_bytes(exclude=["tokenizer"]))
    assert terms_in(copy("cancer pulmonaire"))[0]._.translations[0].text == "pulmonary cancer"


@pytest.mark.parametrize("limit, most, unit", [("MAX_ROWS", 3, "rows"), ("MAX_CELLS", 7, "cells")])
def test_a_workbook_is_limited_over_all_its_sheets(read, monkeypatch, limit, most, unit):
    monkeypatch.setattr(tables, limit, most)
    rows = [["fr", "en"], ["vent", "wind"]]
    assert len(read("one.xlsx", sheets(a=rows)).entries) == 1
    with pytest.raises(InputError, match=f"over {most} {unit}"):
        read("two.xlsx", sheets(a=rows, b=rows))


def test_a_termbase_is_refused_one_concept_over_the_limit(read, monkeypatch):
    monkeypatch.setattr(tbx_terms, "MAX_ROWS", 1)
    assert len(read("one.tbx", tbx("")).entries) == 2
    with pytest.raises(InputError, match="over 1 concepts"):
        read("two.tbx", tbx("").replace("</body>", "<termEntry/></body>"))


def test_a_term_is_found_under_an_unaccented_capital():
    entries = [Entry("Energie grise", "embodied energy")]
    dictionary = Dictionary(Translator("fr", "en").source, entries)
    assert [sense.target for sense in dictionary.senses("énergie grise")] == ["embodied energy"]
