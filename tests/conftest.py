import re
import subprocess
import sys
from pathlib import Path

import pytest
import spacy
from hypothesis import settings

ROOT = Path(__file__).parent.parent
SAMPLES = Path(__file__).parent / "samples"
COMPONENTS = ("reladj_tagger", "reladj_linker", "reladj_terms", "reladj_translator")

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")


def with_components(nlp, **configs):
    for name in COMPONENTS:
        nlp.add_pipe(name, config=configs.get(name.removeprefix("reladj_"), {}))
    return nlp


def summary(doc):
    """Everything that the components put on a Doc."""
    tokens = [
        (t.text, t._.is_reladj, t._.reladj_score, t._.base_noun, t._.reladj_prefix)
        + tuple(t._.base_candidates)
        for t in doc
    ]
    terms = [
        (s.text, s.label_, s._.term_key, s._.paraphrases, s._.translations)
        for s in doc.spans["reladj_terms"]
    ]
    return tokens, terms


def terms_in(doc):
    """The spans hold the Doc, which a span group does not."""
    return list(doc.spans["reladj_terms"])


def unmark(marked):
    """Read "un [mot] marqué" as a text and the offsets where its marked words end."""
    ends = {len(re.sub(r"[][]", "", marked[: m.end()])) for m in re.finditer(r"\]", marked)}
    return re.sub(r"[][]", "", marked), ends


def pairs(text):
    """Read "a>b, c>d" as a dict."""
    return dict(item.strip().split(">") for item in text.split(","))


def run_python(code, *arguments):
    done = subprocess.run(
        [sys.executable, "-c", code, *map(str, arguments)], capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    return done.stdout.strip()


@pytest.fixture(scope="session", autouse=True)
def no_downloaded_dictionary(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("RELADJ_CACHE", str(tmp_path_factory.mktemp("cache")))
        yield


@pytest.fixture(scope="session")
def pipelines():
    blanks = {lang: with_components(spacy.blank(lang)) for lang in ("fr", "it", "en")}
    return blanks | {"trained": with_components(spacy.load("fr_core_news_sm"))}


@pytest.fixture(params=["fr", "trained"])
def french(request, pipelines):
    return pipelines[request.param]


@pytest.fixture
def nlp(pipelines):
    return pipelines["fr"]


@pytest.fixture
def write(tmp_path):
    def write(name, content):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return write


@pytest.fixture
def reladj(monkeypatch, capsys):
    """Run the command in this process, and give its output, messages and exit code."""
    from spacy_reladj.cli import main

    def run(*arguments, code=0):
        monkeypatch.setattr(sys, "argv", ["reladj", *map(str, arguments)])
        with pytest.raises(SystemExit) as stop:
            main()
        captured = capsys.readouterr()
        assert stop.value.code == code, captured.err
        return captured

    return run


def tsv(text):
    header, *rows = (line.split("\t") for line in text.splitlines())
    return [dict(zip(header, row, strict=True)) for row in rows]


@pytest.fixture(scope="session")
def link_grammar():
    """The English parser. Without the library a test is skipped, but in CI it fails."""
    import os

    from spacy_reladj.projection.library import LinkParser
    from spacy_reladj.projection.native import LinkGrammarMissingError

    try:
        parser = LinkParser()
    except LinkGrammarMissingError as error:
        if "CI" in os.environ:
            raise
        pytest.skip(str(error))
    with parser:
        yield parser
