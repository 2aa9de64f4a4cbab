"""What the four components add to a pipeline's running time and to its start-up."""

import json
import subprocess
import sys
import time
from pathlib import Path
from statistics import median

import spacy
import typer

from spacy_reladj.files.documents.reading import read_documents

COMPONENTS = ("reladj_tagger", "reladj_linker", "reladj_terms", "reladj_translator")
SENTENCE = "Le cancer pulmonaire, la nacelle du rotor et un dépistage sialographique."
START_UP = f"""
import sys, time, spacy
start = time.perf_counter()
import spacy_reladj.pipeline.factories
imported = time.perf_counter()
nlp = spacy.load(sys.argv[1])
nlp({SENTENCE!r})
loaded = time.perf_counter()
for name in {COMPONENTS!r}:
    nlp.add_pipe(name)
nlp({SENTENCE!r})
print(imported - start, loaded - imported, time.perf_counter() - loaded)
"""


def main(corpus: Path, model: str = "fr_core_news_sm", learned: Path | None = None) -> None:
    """Each Doc goes through the model and then the components, so both see the same machine."""
    command = [sys.executable, "-c", START_UP, model]
    runs = [subprocess.check_output(command, text=True).split() for _ in range(3)]
    entry_points, load, start_up = (median(map(float, times)) for times in zip(*runs, strict=True))

    nlp = spacy.load(model)
    for name in COMPONENTS:
        with_corpus = learned and name == "reladj_linker"
        nlp.add_pipe(name, config={"corpus": str(learned)} if with_corpus else {})
    nlp(SENTENCE)
    texts = [document.text for document in read_documents(corpus)]
    seconds = dict.fromkeys(COMPONENTS, 0.0)
    start = time.perf_counter()
    for doc in nlp.pipe(texts, disable=COMPONENTS):
        for name in COMPONENTS:
            before = time.perf_counter()
            nlp.get_pipe(name)(doc)
            seconds[name] += time.perf_counter() - before
    added = sum(seconds.values())
    own = time.perf_counter() - start - added
    figures = {
        "model_seconds": own,
        **seconds,
        "added_percent": 100 * added / own,
        "added_start_up_seconds": start_up,
        "entry_point_seconds": entry_points,
        "model_load_seconds": load,
    }
    print(json.dumps({name: round(value, 3) for name, value in figures.items()}, indent=1))


if __name__ == "__main__":
    typer.run(main)
