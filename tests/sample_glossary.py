"""Glossaries for the export tests. The sentences are model-written."""

from spacy_reladj.records import Decision, Glossary, GlossaryEntry, Step, Suggestion, Variant

HOSTILE = [
    "=1+1", "+33 1", "-5 °C", "@SUM(A1)", '"cité"', "'=déjà", "''-deux", "' =espace", "'ndrangheta",
    "#N/A", "'#1", "a;b,c", "</script><script>window.ran = 1</script>", "<!--<script>",
    '<img src=x onerror="window.ran = 1">', "]]> &amp; <b>gras</b>", "{{ 7 * 7 }}", "(a+)[\\",
    "__proto__", "007", "𝔘 🫁 رئة",
]  # fmt: skip


def entry(term, translation="", score=0.5, frequency=3, status="proposed", example=""):
    suggestions = (Suggestion(translation, score, "composition"),) if translation else ()
    return GlossaryEntry(term, "N A", frequency, frequency / 4, (), example, suggestions, status)


def everywhere(text, status="accepted"):
    """An entry with the text in every field."""
    suggestion = Suggestion(text, 0.5, text, 1, text, (Step(text, text, text),))
    variants = (Variant(text, 1, text),)
    return GlossaryEntry(text, text, 2, -1.5, variants, text, (suggestion, suggestion), status)


def glossary_of(*entries, rejected=()):
    return Glossary("fr", "en", entries, rejected)


LUNG_CANCER = GlossaryEntry(
    "cancer pulmonaire",
    "N A",
    128,
    41.25,
    (
        Variant("cancer du poumon", 52, "derivation"),
        Variant("cancers pulmonaires", 17, "inflection"),
    ),
    "Le tabac explique la plupart des Cancers pulmonaires diagnostiqués après cinquante ans.",
    (
        Suggestion(
            "lung cancer",
            0.94,
            "derivation",
            211,
            "Screening finds lung cancers earlier, when surgery is still possible.",
            (Step("cancer", "", "cancer"), Step("pulmonaire", "poumon", "lung")),
        ),
        Suggestion("pulmonary cancer", 0.41, "composition", 6, "A pulmonary cancer was found."),
        Suggestion("cancer of the lung", 0.2, "derivation"),
    ),
)
MEDICAL = glossary_of(
    LUNG_CANCER,
    entry("insuffisance rénale", "kidney failure", 0.88, 96),
    entry("œdème cérébral", "brain swelling", 0.35, 40, example="Un oedème cérébral est apparu."),
    entry("artère coronaire", "coronary artery", 0.97, 77, "accepted"),
    entry("moelle osseuse", "bone marrow", 1.0, 31, "edited"),
    entry("épanchement pleural", frequency=12),
    rejected=(Decision("année dernière", "rejected"),),
)
