"""Imports point one way, and what is true of one language stays in its folder."""

import ast
import importlib
import re
from graphlib import TopologicalSorter

import pytest
from conftest import ROOT, run_python

from spacy_reladj import Translator
from spacy_reladj._released.paths import DIVIDED, MOVED
from spacy_reladj.lang import tags
from spacy_reladj.terms.phrasing import slots_of
from spacy_reladj.text.words import read_text
from spacy_reladj.translation.candidates import Option, Word

PACKAGE = ROOT / "spacy_reladj"
MODULES = {
    ".".join(path.relative_to(PACKAGE).with_suffix("").parts)
    .removesuffix("__init__")
    .strip("."): path
    for path in PACKAGE.rglob("*.py")
}
# From the bottom. Those that share a line do not import one another.
LAYERS = [
    "errors cache progress records",
    "_cluster files.storage lang",
    "parallel text",
    "files.tables files.html models transfer",
    "files.documents files.dictionaries files.glossaries",
    "morphology",
    "terms",
    "corpus alignment",
    "translation projection",
    "glossary",
    "loading",
    "pipeline _api",
    "view _released",
    "cli",
    "__main__",
]
LEVELS = {name: level for level, line in enumerate(LAYERS) for name in line.split()}
LEVELS["projection"] += 0.5  # it reads alignments


def imports_of(module):
    """Those in functions and under TYPE_CHECKING too."""
    path = MODULES[module]
    here = list(path.relative_to(PACKAGE).parts[:-1])
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.level:
            base = ".".join(here[: len(here) + 1 - node.level] + [node.module] * bool(node.module))
            for alias in node.names:
                inner = f"{base}.{alias.name}".strip(".")
                yield inner if inner in MODULES else base


def part_of(module):
    return next(name for name in LEVELS if f"{module}.".startswith(f"{name}."))


def test_no_import_runs_upward():
    upward = [
        f"{module} imports {other}"
        for module in MODULES.keys() - {"", "files"}
        for other in set(imports_of(module)) - {""}
        if part_of(other) != part_of(module) and LEVELS[part_of(other)] >= LEVELS[part_of(module)]
    ]
    assert not upward


def test_there_is_no_import_circle():
    # The finder of old paths loads its wrappers only when one is asked for.
    graph = {module: set(imports_of(module)) - {"", "_released.wrappers"} for module in MODULES}
    assert len(list(TopologicalSorter(graph).static_order())) == len(MODULES)


def test_word_order_is_not_asked_outside_the_languages():
    shared = (m for m in MODULES if not m.startswith(("lang", "_released")))
    assert not [m for m in shared if "adjective_first" in MODULES[m].read_text("utf-8")]


def test_methods_do_not_know_the_translator():
    methods = [m for m in MODULES if m.startswith("translation._methods")]
    assert methods and not [m for m in methods if "translation.translator" in imports_of(m)]


@pytest.mark.parametrize("old", sorted(MOVED))
def test_an_old_path_gives_the_same_module(old):
    was, now = (importlib.import_module(f"spacy_reladj.{path}") for path in (old, MOVED[old]))
    assert was is now and old not in MODULES


def test_old_paths_work_in_a_fresh_process():
    code = """
from spacy_reladj.formats import tables
import spacy_reladj.formats.dictionaries
from spacy_reladj.translation.dictionary import Entry, core_dictionary
print(spacy_reladj.formats.dictionaries.load_entries.__name__, Entry is spacy_reladj.Entry)"""
    assert run_python(code) == "load_entries True"
    with pytest.raises(ModuleNotFoundError):
        importlib.import_module("spacy_reladj.formats.nothing")


def test_replaced_functions_warn_and_still_answer():
    old = {p.rpartition(".")[2]: importlib.import_module(f"spacy_reladj.{p}") for p in DIVIDED}
    translator, lung = Translator("fr", "en"), Word("poumon", tags.NOUN)
    term = translator.parse("vitesse du vent")
    slots = slots_of(term, translator.source.grammar)
    options = tuple(Option(text, False, "dictionary", {}) for text in ("speed", "wind"))
    for call, expected in (
        (lambda: old["dictionary"].propose(word=lung, translator=translator), "lung"),
        (lambda: old["composition"].compose(slots, options, translator), "speed of the wind"),
        (
            lambda: old["composition"].Composer(translator).compose(term, [(0, options)]),
            "wind speed",
        ),
        (lambda: translator.direct_options(lung), "lung"),
    ):
        with pytest.warns(DeprecationWarning):
            assert expected in [found.text for found in call()]
    with pytest.warns(DeprecationWarning):
        assert translator.singular(translator.parse("cancers pulmonaires")) == "cancer pulmonaire"
    with pytest.warns(DeprecationWarning):
        assert old["usage"].use_of(read_text("fr", "un cancer pulmonaire"), 2, False).head == 1


def test_the_package_imports_nothing_heavy():
    code = "import sys, spacy_reladj; print([m for m in sys.modules if m.startswith('spacy')])"
    assert not re.search(r"'spacy'|translation|lang", run_python(code))
