"""Terms in documents as they come: none merged, lost or made up."""

import docx
import pytest
from conftest import terms_in, tsv
from docx.enum.style import WD_STYLE_TYPE
from docx.oxml import OxmlElement
from test_documents import pdf_file, saved, texts
from test_glossary import PAIR, counts_of

from spacy_reladj.corpus.termhood import ranked_terms
from spacy_reladj.errors import InputError, ReladjWarning
from spacy_reladj.files.dictionaries.reading import read_dictionary
from spacy_reladj.files.documents.cleaning import clean_text
from spacy_reladj.morphology.linker import default_linker
from spacy_reladj.terms.term import text_of

pytestmark = pytest.mark.filterwarnings("error::spacy_reladj.errors.ReladjWarning")


@pytest.fixture
def found(reladj, write):
    def terms(name, content, lang="fr", model="blank"):
        options = ("--lang", lang, "--model", model, "--min-frequency", 1, "-j", 1)
        result = reladj("terms", write(name, content), *options)
        assert "Warning" not in result.err
        return {row["term"] for row in tsv(result.out)}

    return terms


def groups(lang, *phrases):
    ranked = ranked_terms(counts_of(lang, *phrases), default_linker(lang), 1)
    return [{text_of(group.term), *(v.text for v in group.variants)} for group in ranked]


@pytest.mark.parametrize(
    ("lang", "phrases"),
    [
        ("fr", ["maladie cardiaque", "maladie cardiovasculaire", "maladie coronaire"]),
        ("fr", ["maladie du cœur", "maladie cardiovasculaire"]),
        ("fr", ["acide urique", "acide urinaire"]),
        ("fr", ["injection intracardiaque", "injection intracoronaire"]),
        ("fr", ["milieu marin", "milieu maritime"]),
        ("fr", ["verre à vin", "verre de vin"]),
        ("fr", ["douleur du côté", "douleur de la côte"]),
        ("fr", ["lésion ulcéreuse", "lésion ulcérée"]),
        ("it", ["risorsa idrica", "risorsa idraulica"]),
        ("en", ["cardiac disease", "coronary disease", "cardiovascular disease"]),
        ("en", ["heart bypass", "coronary bypass"]),
    ],
)
def test_different_concepts_stay_apart(pipelines, lang, phrases):
    assert len(groups(lang, *phrases)) == len(phrases)
    assert len({terms_in(pipelines[lang](p))[0]._.term_key for p in phrases}) == len(phrases)


@pytest.mark.parametrize(
    ("lang", "phrases"),
    [
        ("fr", ["douleur musculaire", "douleur du muscle"]),
        ("fr", ["paroi stomacale", "paroi de l'estomac"]),
        ("en", ["histologic study", "histological study"]),
        ("en", ["ocular pressure", "eye pressure"]),
    ],
)
def test_one_concept_stays_one(lang, phrases):
    assert groups(lang, *phrases) == [set(phrases)]


def test_a_loose_adjective_is_not_put_for_its_noun(nlp):
    (term,) = terms_in(nlp("une maladie cardiovasculaire"))
    assert not term._.paraphrases and "heart disease" not in [t.text for t in term._.translations]
    assert terms_in(nlp("une maladie du cœur"))[0]._.paraphrases == ["maladie cardiaque"]


def test_a_paraphrase_does_not_join_two_adjectives():
    found = groups("fr", "transport maritime", "transport marin", "transport de la mer")
    assert sorted(map(len, found)) == [1, 2]


def test_a_tbx_has_only_true_variants_as_terms(reladj, write, tmp_path):
    french = "Le cancer du sein, un cancer mammaire, un cancer primitif du sein. " * 2
    corpora = write("fr.txt", french + "Un cancer des ovaires et du sein."), write("en.txt", "Yes.")
    reladj("glossary", *corpora, *PAIR, "-o", output := tmp_path / "g.tbx")
    entries = read_dictionary(output, "fr", "en")
    sources = {entry.source for entry in entries if entry.target == "breast cancer"}
    assert sources == {"cancer du sein", "cancer mammaire"}
    assert "cancer des ovaires et du sein" in output.read_text("utf-8")


@pytest.mark.parametrize("model", ["blank", "fr_core_news_sm"])
def test_acronyms_and_verbs(found, model):
    text = """Le trafic IP augmente. Chaque adresse IP est unique. La maladie cardiaque recule.
Le marquage CE continue. La norme ISO évolue. Le protocole IPv6 persiste."""
    assert found("a.txt", text, model=model) == {
        "trafic IP", "adresse IP", "maladie cardiaque", "marquage CE", "norme ISO",
        "protocole IPv6",
    }  # fmt: skip


def test_english_acronyms_and_verbs(found):
    text = "The IT department has an IP address. Blood pressure rises at night."
    assert found("a.txt", text, "en") == {"IT department", "IP address", "blood pressure"}
    assert "wind farms" in found("a.txt", "Offshore wind farms.", "en")


@pytest.mark.parametrize(("name", "mark"), [("a.txt", "\n"), ("a.html", "<br>"), ("a.txt", "\t")])
@pytest.mark.parametrize(
    ("lang", "items", "terms"),
    [
        ("fr", "fièvre|fatigue|toux|insuffisance rénale", {"insuffisance rénale"}),
        ("en", "fever|fatigue|kidney failure|cough", {"kidney failure"}),
    ],
)
def test_no_term_runs_across_a_list(found, name, mark, lang, items, terms):
    assert found(name, items.replace("|", mark), lang) == terms


def test_long_items_are_not_unwrapped():
    text = (
        "insuffisance rénale chronique\ndouleur thoracique persistante\nembolie pulmonaire massive"
    )
    assert clean_text(text, "fr") == text


def test_a_term_runs_across_wrapped_lines(pipelines):
    assert len(terms_in(pipelines["fr"]("Le cancer\npulmonaire et le cancer du\nfoie."))) == 2
    assert len(terms_in(pipelines["en"]("It is a wind\nturbine that we saw."))) == 1


@pytest.mark.parametrize(
    ("name", "call"),
    [
        *(
            ("a.html", call)
            for call in ("<sup>1</sup>", "<sup><a>[2, 3]</a></sup>", "<sup>a</sup>")
        ),
        *(("a.txt", call) for call in ("²", "¹²", "12", "[3]", "*")),
        ("a.md", "[^note]"),
    ],
)
def test_note_calls(found, name, call):
    assert found(name, f"Le cancer pulmonaire{call} est grave.") == {"cancer pulmonaire"}


def test_raised_text_that_calls_no_note(write):
    html = "<p>10<sup>3</sup> m<sup>2</sup>, le 1<sup>er</sup> mai, M<sup>me</sup> Roy"
    assert texts(write("a.html", html)) == ["10³ m², le 1er mai, Mme Roy"]


def test_word_superscripts_tabs_and_hidden_text(write):
    document = docx.Document()
    document.styles.add_style("Secret", WD_STYLE_TYPE.CHARACTER).font.hidden = True
    paragraph = document.add_paragraph("cancer")
    paragraph.add_run("12").font.superscript = True
    paragraph.add_run(" caché").font.hidden = True
    paragraph.add_run(" masqué", "Secret")
    paragraph.add_run(" rénal", "Secret").font.hidden = False
    paragraph.add_run()._r.append(OxmlElement("w:ptab"))
    paragraph.add_run("page")
    assert texts(write("a.docx", saved(document.save))) == ["cancer rénal\tpage"]


@pytest.mark.parametrize(
    ("typeset", "clean"),
    [
        ("insuffisance r´enale s´ev`ere", "insuffisance rénale sévère"),
        (
            "la chaˆıne fran¸caise, le syst` eme g´ en´ eral",
            "la chaîne française, le système général",
        ),
        ("une activite´ re´nale", "une activité rénale"),
        ("d´ej`a li´e `a l’´energie", "déjà lié à l’énergie"),
        ("l´eau et l´air, `code` et `autre`", "l´eau et l´air, `code` et `autre`"),
    ],
)
def test_accents_that_tex_sets_apart(typeset, clean):
    assert clean_text(typeset, "fr") == clean


@pytest.mark.parametrize(
    "text",
    [
        "La møthode gønørale mesure une activitø cørøbrale.",
        "La mÃ©thode gÃ©nÃ©rale mesure une activitÃ© du cerveau.",
        "Od phwkrgh jhqhudoh phvxuh xqh dfwlylwh fhuheudoh",
    ],
)
def test_a_garbled_text_layer(write, text):
    with pytest.warns(ReladjWarning, match="a.pdf.*garbled"):
        texts(write("a.pdf", pdf_file(text)))


@pytest.mark.parametrize("name", ["a.pdf", "a.txt"])
def test_running_heads(found, name):
    bodies = (
        "Le malade a depuis deux ans une insuffisance",
        "rénale qui reste stable.",
        "Il va bien.",
    )
    pages = [f"Revue hospitalière {n}\n{body}\nPage {n} sur 3" for n, body in enumerate(bodies, 1)]
    content = pdf_file(*pages) if name == "a.pdf" else "\f".join(pages)
    assert found(name, content) == {"insuffisance rénale"}


def test_a_sentence_that_recurs_is_no_running_head(found):
    page = "Revue hospitalière\nLe cancer pulmonaire est rare.\n{}"
    assert found("a.pdf", pdf_file(page.format(1), page.format(2))) == {"cancer pulmonaire"}


ENGLISH, FRENCH = "Lung cancer is serious.", "Le cancer <g>pulmonaire</g> est grave."
MEMORIES = {
    "a.tmx": f'<tmx><tu><tuv xml:lang="EN-GB"><seg>{ENGLISH}</seg></tuv>'
    f'<tuv xml:lang="FR-FR"><seg>{FRENCH}</seg></tuv></tu></tmx>',
    "a.sdlxliff": f'<xliff><file source-language="en" target-language="fr"><trans-unit><source>'
    f"{ENGLISH}</source><target>{FRENCH}</target><alt-trans><target>tumeur rénale</target>"
    "</alt-trans></trans-unit></file></xliff>",
    "a.xml": f'<xliff xmlns="urn:x" srcLang="fr" trgLang="en"><file><unit><segment><source>{FRENCH}'
    f"</source><target>{ENGLISH}</target></segment></unit></file></xliff>",
}


@pytest.mark.parametrize("name", MEMORIES)
def test_a_memory_gives_the_segments_of_one_language(found, name):
    assert found(name, MEMORIES[name]) == {"cancer pulmonaire"}
    assert found(name, MEMORIES[name], "en") == {"lung cancer"}


def test_other_xml_is_not_read_as_text(write):
    with pytest.raises(InputError, match="<catalog>"):
        texts(write("a.xml", "<?xml version='1.0'?><catalog><item>rein</item></catalog>"))
