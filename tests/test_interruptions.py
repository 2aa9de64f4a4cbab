"""Kills, full disks, Ctrl-C and closed pipes."""

import errno
import os
import signal
import subprocess
import sys

import pytest
from conftest import ROOT, run_python

from spacy_reladj import __version__
from spacy_reladj.errors import OutputError
from spacy_reladj.files.storage.atomic import text_output

COMMAND = [sys.executable, "-m", "spacy_reladj"]
TEXT = (ROOT / "assets" / "demo" / "fr" / "oncologie.txt").read_text("utf-8")


def start(*arguments, **options):
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    return subprocess.Popen([*COMMAND, *map(str, arguments)], **pipes | options)


def test_a_kill_during_a_write_leaves_the_earlier_file(write):
    path = write("out.tsv", "earlier")
    code = """import os, pathlib, sys
from spacy_reladj.files.storage.atomic import text_output
with text_output(pathlib.Path(sys.argv[1])) as file:
    file.write("half" * 100_000)
    os.kill(os.getpid(), 9)"""
    assert subprocess.run([sys.executable, "-c", code, path]).returncode == -signal.SIGKILL
    assert path.read_text() == "earlier"


def test_a_full_disk_leaves_the_earlier_file(write, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    path = write("out.tsv", "earlier")
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(OutputError, match="out.tsv: No space left"), text_output(path) as file:
        file.write("new")
    assert path.read_text() == "earlier" and list(path.parent.iterdir()) == [path]


def test_ctrl_c_gives_no_traceback_and_no_output(write, tmp_path):
    corpus = write("big.txt", TEXT * 8000)
    arguments = ("--lang", "fr", "--model", "blank", "-j", 2, "-o", tmp_path / "out")
    process = start("learn", corpus, *arguments, start_new_session=True)
    assert "Tagging" in process.stderr.readline()
    os.killpg(process.pid, signal.SIGINT)
    assert "Traceback" not in process.communicate()[1]
    assert process.returncode == 130 and not (tmp_path / "out").exists()


def test_a_closed_pipe_gives_no_traceback(write):
    process = start("base", write("w.txt", "rénal\n" * 50_000), "--lang", "fr")
    assert process.stdout.readline().startswith("adjective")
    process.stdout.close()
    assert process.stderr.read() == "" and process.wait() != 0


def test_help_and_version_load_no_heavy_library(reladj):
    code = "import sys, spacy_reladj.cli; print({'spacy', 'numpy', 'thinc'} & set(sys.modules))"
    assert run_python(code) == "set()"
    assert __version__ in reladj("--version").out
    assert "glossary" in reladj("--help").out


def test_shell_completion():
    words = {"_RELADJ_COMPLETE": "complete_bash", "COMP_WORDS": "reladj glo", "COMP_CWORD": "1"}
    done = subprocess.run(COMMAND, env=os.environ | words, capture_output=True, text=True)
    assert done.stdout.split() == ["glossary"]
