"""The spaCy project."""

import hashlib
import shutil
import subprocess
import sys

import pytest
import srsly
from conftest import ROOT, tsv


@pytest.fixture
def project(tmp_path):
    folder = tmp_path / "project"
    for name in ("assets/demo", "scripts", "configs"):
        shutil.copytree(ROOT / name, folder / name)
    shutil.copy(ROOT / "project.yml", folder)
    return folder


def run(project, name, *overrides):
    command = [sys.executable, "-m", "spacy", "project", "run", name, str(project), *overrides]
    return subprocess.run(command, capture_output=True, text=True)


def test_the_demo_runs_offline_and_then_has_nothing_to_do(project):
    first = run(project, "demo")
    assert first.returncode == 0, first.stdout + first.stderr
    rows = tsv((project / "output" / "demo" / "glossary.tsv").read_text("utf-8-sig"))
    assert ("pression artérielle", "blood pressure") in [
        (r["term"], r["translation"]) for r in rows
    ]
    assert "Running command" not in run(project, "demo").stdout


def test_assets_come_from_a_mirror_and_are_verified(project, write):
    mirror = write("mirror/a.txt", "content").parent
    config = srsly.read_yaml(project / "project.yml")
    assert all(len(asset["sha256"]) == 64 and asset["checksum"] for asset in config["assets"])
    digest = hashlib.sha256(b"content").hexdigest()
    config["assets"] = [{**config["assets"][0], "dest": "assets/downloads/a.txt", "sha256": digest}]
    srsly.write_yaml(project / "project.yml", config)

    assert run(project, "fetch", "--vars.mirror", str(mirror)).returncode == 0
    assert run(project, "verify").returncode == 0
    (project / "assets" / "downloads" / "a.txt").write_text("changed")
    failed = run(project, "verify")
    assert failed.returncode and "a.txt" in failed.stderr


def test_every_script_that_a_command_names_exists():
    for command in srsly.read_yaml(ROOT / "project.yml")["commands"]:
        for word in " ".join(command["script"] + command.get("deps", [])).split():
            if word.startswith(("scripts/", "configs/")):
                assert (ROOT / word).exists(), word
