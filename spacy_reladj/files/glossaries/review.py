"""The review page: a glossary, its styles and its script in one HTML file that works offline."""

import base64
import hashlib
import json
from importlib.resources import files
from pathlib import Path

from ...records import Glossary, GlossaryEntry, Suggestion
from ..html import template
from ..storage.atomic import text_output
from ..tables.cells import clean


def write_review_page(path: Path, glossary: Glossary) -> None:
    style, script = _asset("review.css"), _asset("review.js")
    data = {
        "id": _fingerprint(glossary),
        "source": glossary.source,
        "target": glossary.target,
        "entries": [_entry_data(entry) for entry in glossary.entries],
        "rejected": [[clean(text) for text in decision] for decision in glossary.rejected],
    }
    page = template("review.html").render(
        source=glossary.source,
        target=glossary.target,
        style=style,
        style_hash=_policy_hash(style),
        script=script,
        script_hash=_policy_hash(script),
        # Without "<", nothing in the data can end its script element or open a comment.
        data=json.dumps(data, ensure_ascii=False, separators=(",", ":")).replace("<", "\\u003c"),
    )
    with text_output(path) as file:
        file.write(page + "\n")


def _asset(name: str) -> str:
    return (files("spacy_reladj.files") / "templates" / name).read_text("utf-8")


def _policy_hash(source: str) -> str:
    return "sha256-" + base64.b64encode(hashlib.sha256(source.encode()).digest()).decode()


def _fingerprint(glossary: Glossary) -> str:
    """Names a glossary in the browser's storage, which all local files may share."""
    proposals = [(e.term, e.status, [s.text for s in e.suggestions[:1]]) for e in glossary.entries]
    content = json.dumps([glossary.source, glossary.target, proposals])
    return hashlib.sha256(content.encode()).hexdigest()[:16]


def _entry_data(entry: GlossaryEntry) -> list[object]:
    """Arrays keep a large page small. review.js gives the fields their names back."""
    return [
        clean(entry.term),
        clean(entry.pattern),
        int(entry.frequency),
        round(float(entry.termhood), 3),
        [[clean(text), int(count), clean(kind)] for text, count, kind in entry.variants],
        clean(entry.example),
        [_suggestion_data(suggestion) for suggestion in entry.suggestions],
        entry.status,
    ]


def _suggestion_data(suggestion: Suggestion) -> list[object]:
    return [
        clean(suggestion.text),
        round(float(suggestion.score), 3),
        clean(suggestion.method),
        int(suggestion.frequency),
        clean(suggestion.example),
        [[clean(word) for word in step] for step in suggestion.path],
    ]
