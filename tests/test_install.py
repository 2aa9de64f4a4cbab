"""The package works from a wheel and from a git URL, away from the checkout."""

import os
import runpy
import shutil
import subprocess
import sys

import pytest
from conftest import ROOT


def run(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.mark.parametrize("origin", ["wheel", "git"])
def test_installed_elsewhere(origin, tmp_path, write):
    source, site = tmp_path / "source", tmp_path / "site"
    shutil.copytree(ROOT / "spacy_reladj", source / "spacy_reladj")
    for name in ("setup.cfg", "pyproject.toml", "README.md", "LICENSE", ".gitignore"):
        shutil.copy(ROOT / name, source)
    pip = (sys.executable, "-m", "pip")
    if origin == "wheel":
        run(*pip, "wheel", "--no-deps", "--wheel-dir", tmp_path, source)
        (requirement,) = tmp_path.glob("*.whl")
    else:
        git = ("git", "-C", source, "-c", "user.name=test", "-c", "user.email=test@example.org")
        for step in (("init",), ("add", "."), ("commit", "-m", "Test")):
            run(*git, *step)
        requirement = f"git+{source.as_uri()}"
    run(*pip, "install", "--no-deps", "--target", site, requirement)

    options = {"cwd": tmp_path, "env": {**os.environ, "PYTHONPATH": str(site)}}
    where = run(sys.executable, "-c", "import spacy_reladj as r; print(r.__file__)", **options)
    assert where.startswith(str(site)) and (site / "spacy_reladj" / "py.typed").exists()
    text = write("a.txt", "Le cancer pulmonaire.")
    arguments = ("--lang", "fr", "--to", "en", "--model", "blank", "--format", "html")
    assert "lung cancer" in run(site / "bin" / "reladj", "annotate", text, *arguments, **options)


def test_every_dependency_has_a_lower_bound():
    script = runpy.run_path(str(ROOT / "scripts" / "check_lower_bounds.py"))
    assert {"typer==0.17.5", "pypdf==7"} <= set(script["lowest_versions"](ROOT / "setup.cfg"))
