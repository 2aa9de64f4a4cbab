import gzip
import string

import pytest
from test_tables import workbook

from spacy_reladj.errors import InputError, ReladjWarning
from spacy_reladj.files.dictionaries import reading as dictionaries
from spacy_reladj.files.dictionaries.reading import read_dictionary
from spacy_reladj.records import Entry

pytestmark = pytest.mark.filterwarnings("error::spacy_reladj.errors.ReladjWarning")

PAIRS = [("poumon", "lung"), ("vent", "wind")]
TBX_2 = """<?xml version="1.0" encoding="ISO-8859-1"?>
<!DOCTYPE martif SYSTEM "TBXcoreStructV02.dtd">
<martif type="TBX"><text><body><termEntry>
<langSet xml:lang="en-GB">
  <tig><term>nephric</term><termNote type="administrativeStatus">deprecatedTerm-admn-sts</termNote>
  </tig><tig><term>renal</term></tig></langSet>
<langSet xml:lang="de"><tig><term>Nieren-</term></tig></langSet>
<langSet xml:lang="FR-fr"><ntig><termGrp><term>rénal</term>
  <termNote type="partOfSpeech">adjective</termNote></termGrp></ntig></langSet>
</termEntry></body></text></martif>"""
TBX_3 = """<tbx xmlns="urn:iso:std:iso:30042:ed-2" xmlns:min="http://www.tbxinfo.net/ns/min">
<text><body><conceptEntry>
<langSec xml:lang="fr"><termSec><term> ré<hi>nal</hi> </term></termSec></langSec>
<langSec xml:lang="en"><termSec><term>renal</term><min:partOfSpeech>adjective</min:partOfSpeech>
</termSec></langSec></conceptEntry>
<conceptEntry><langSec xml:lang="fr"><termSec><term>seul</term></termSec></langSec></conceptEntry>
</body></text></tbx>"""
ARTICLES = (
    "00-database-info\nWritten for this test\n",
    "rein /ʁɛ̃/ /ʁɛn/ <n, masc>\n1.  [anat] kidney (organ), loin\nOrgane\n"
    "2. back 2.\nDos\n 3.\nBas\n",
    "éolien /eɔljɛ̃/ <adj>\nwind 2.\nQui vient du vent\n 3.\nD'Éole\n",
)


@pytest.fixture
def read(write):
    return lambda name, content: read_dictionary(write(name, content), "fr", "en")


@pytest.fixture
def freedict(write):
    def encode(number):
        digits = string.ascii_uppercase + string.ascii_lowercase + string.digits + "+/"
        return digits[number // 64] + digits[number % 64]

    def make(stem, ending=".dict.dz"):
        data, index = b"", ""
        for article in ARTICLES:
            index += f"{article.split()[0]}\t{encode(len(data))}\t{encode(len(article.encode()))}\n"
            data += article.encode()
        packed = gzip.compress(data) if ending.endswith(".dz") else data
        return write(stem + ".index", index), write(stem + ending, packed)

    return make


@pytest.mark.parametrize(
    "content",
    [
        "poumon\tlung\nvent\twind",
        "My terms\n\npoumon;lung\n;\nvent;wind",
        'My terms, 2024\nENGLISH,Français (France)\n"lung",poumon\nwind,vent',
        "source\ten-US\tfr_FR\nbook\tlung\tpoumon\nweb\twind\tvent",
        "Term (en);Term (fr)\nlung;poumon\nwind;vent",
        "term,translation,score,status\npoumon,lung,0.9,accepted\nrein,rein,0.2,Rejected\n"
        "foie,,,proposed\nvent,wind,0.5,proposed",
        workbook(["Terms"], [], [None, "en", "fr"], [None, "lung", "poumon"], [1, "wind", "vent"]),
        gzip.compress(b"poumon\tlung\nvent\twind"),
    ],
    ids=range(8),
)
def test_tables(read, content):
    assert read("d.csv", content) == [Entry(*pair) for pair in PAIRS]


def test_alternatives_classes_and_weights(read):
    table = "Probability;POS;fr;en\n0,5;Adj.;rénal;renal | kidney|\n;;'-ite;'-itis"
    assert read("d.csv", table) == [
        ("rénal", "renal", "ADJ", 0.5), ("rénal", "kidney", "ADJ", 0.5), ("-ite", "-itis", "", 0),
    ]  # fmt: skip
    likely, never = read("d.tsv", "vent\twind\t0.2\nvent\tthe\t0")
    assert likely.weight > never.weight > 0


def test_the_wrong_way_round(read):
    with pytest.warns(ReladjWarning, match="d.tsv seems to translate 'en' to 'fr'"):
        read("d.tsv", "lung\tpoumon\nkidney\trein\ncancer\tcancer")


def test_a_row_without_a_translation(read):
    with pytest.warns(ReladjWarning, match="line 2"):
        assert len(read("d.tsv", "poumon\tlung\nrein kidney\nvent\twind")) == 2


@pytest.mark.parametrize("content", [TBX_2.encode("latin-1"), TBX_3], ids=["2", "3"])
def test_tbx(read, content):
    assert read("d.TBX", content) == [Entry("rénal", "renal", "ADJ")]


@pytest.mark.parametrize("ending", [".dict", ".dict.dz"])
def test_freedict(freedict, ending):
    for path in freedict("freedict-fra-eng", ending):
        assert [entry[:3] for entry in read_dictionary(path, "fr", "en")] == [
            ("rein", "kidney", "NOUN"), ("rein", "loin", "NOUN"), ("rein", "back", "NOUN"),
            ("éolien", "wind", "ADJ"),
        ]  # fmt: skip


def test_a_freedict_name_gives_the_languages(freedict):
    index, _ = freedict("freedict-fra-eng")
    assert read_dictionary(index, "en", "fr")[0][:2] == ("kidney", "rein")
    with pytest.raises(InputError, match="translates 'fr' to 'en'"):
        read_dictionary(index, "it", "fr")


def test_half_a_freedict(freedict):
    index, articles = freedict("own", ".dict")
    articles.write_bytes(articles.read_bytes()[:-5])
    with pytest.raises(InputError, match="own.index, line 3.*cut off"):
        read_dictionary(index, "fr", "en")
    index.unlink()
    with pytest.raises(InputError, match="own.index must be in the same folder"):
        read_dictionary(articles, "fr", "en")


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("d.tsv", "", "no dictionary entry"),
        ("d.tsv", "fr\tde\nvent\tWind", "line 1: the columns are fr, de"),
        ("d.tsv", "fr\ten\tweight\nvent\twind\tnan", "line 2: the weight 'nan'"),
        ("d.tsv", "fr\ten\tcount\nvent\twind\t1,234", "line 2.*ambiguous"),
        ("d.csv", "fr,en\nnez, gorge,throat\nvent,wind", "line 2: it has more cells"),
        ("d.tbx", "<tbx>\n<text></tbx>", "line 2: bad XML"),
        ("d.tbx", '<!DOCTYPE tbx [<!ENTITY a "b">]><tbx>&a;</tbx>', "entities"),
        ("d.tbx", "<tbx>" + "<a>" * 60, "levels"),
        ("d.tbx", TBX_3.replace('"en"', '"de"'), "no term in 'en'.*de, fr"),
        ("d.csv", "vent;wind;0,5\nrein;kidney;1.200", "line 2.*ambiguous"),
        ("d.csv", "en,pos\nwind,noun", "line 1: the columns are en, pos"),
        ("d.xml", "<html/>", "not TBX"),
    ],
    ids=range(12),
)
def test_bad_dictionaries(read, name, content, cause):
    with pytest.raises(InputError, match=f"{name}.*{cause}"):
        read(name, content)


def test_alternatives_cannot_multiply_without_bound(read, monkeypatch):
    monkeypatch.setattr(dictionaries, "MAX_DICTIONARY_ENTRIES", 100)
    with pytest.raises(InputError, match="over 100 entries"):
        read("d.tsv", "a|" * 50_000 + "\t" + "b|" * 50_000)
