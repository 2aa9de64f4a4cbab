"""Python examples in the README and the docs run, and `# value` comments are true."""

import ast
import re

import pytest
from conftest import ROOT

PAGES = [
    p
    for p in (ROOT / "README.md", *(ROOT / "docs").glob("*.md"))
    if "```python" in p.read_text("utf-8")
]
CLAIM = re.compile(r"^(\S.*?)  +# (True|False|None|[\"[(].*[\"\])])$", re.MULTILINE)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_examples(page, monkeypatch):
    monkeypatch.chdir(ROOT)
    code = "\n".join(re.findall(r"```python\n(.*?)```", page.read_text("utf-8"), re.DOTALL))
    checked, claims = CLAIM.subn(r"assert (found := \1) == \2, found", code)
    assert claims
    exec(compile(ast.parse(checked), page.name, "exec"), {})


def test_links_between_pages_resolve():
    for page in (ROOT / "README.md", *(ROOT / "docs").glob("*.md")):
        for target in re.findall(r"\]\((?!http)([^)#]+)", page.read_text("utf-8")):
            assert (page.parent / target).exists(), (page.name, target)
