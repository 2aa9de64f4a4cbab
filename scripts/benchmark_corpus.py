"""Time and memory of `reladj glossary` and `reladj learn`."""

import json
import re
import sys
from collections import Counter
from pathlib import Path
from tempfile import TemporaryDirectory

import typer
from gold import print_table
from measuring import RELADJ, measure

from spacy_reladj.corpus.learned import FILE, read_learned
from spacy_reladj.files.documents.reading import read_documents

TAGGING = """import json, spacy, sys
from spacy_reladj.text.pipelines import best_pipeline
for lang in ("fr", "en"):
    nlp = spacy.load(best_pipeline(lang), exclude=sys.argv[2:])
    with open(f"{sys.argv[1]}/{lang}.jsonl", encoding="utf-8") as lines:
        sum(map(len, nlp.pipe((json.loads(line)["text"] for line in lines), batch_size=8)))"""
_LONG_WORD = re.compile(r"[a-zà-ÿ]{6,}")
app = typer.Typer(pretty_exceptions_enable=False)


@app.command()
def glossary(data: Path, whole_pipeline: bool = True) -> None:
    medical = data / "corpora" / "medical"
    tagging = (sys.executable, "-c", TAGGING, medical)
    table = {"spaCy, tags only": measure(*tagging, "parser", "ner", "lemmatizer").cells()}
    if whole_pipeline:
        table["spaCy, whole pipelines"] = measure(*tagging).cells()
    with TemporaryDirectory() as folder:
        command = (*RELADJ, "glossary", medical / "fr.jsonl", medical / "en.jsonl")
        options = ("--from", "fr", "--to", "en", "-d", data / "dictionaries" / "fr-en.tsv")
        outputs = [Path(folder, f"{jobs}.tsv") for jobs in (1, 2)]
        for jobs, output in enumerate(outputs, start=1):
            table[f"glossary, --jobs {jobs}"] = measure(
                *command, *options, "-j", jobs, "-o", output
            ).cells()
        same = outputs[0].read_bytes() == outputs[1].read_bytes()
    print_table(f"The medical glossary (same result: {same})", table)


def write_copies(corpus: Path, path: Path, times: int) -> None:
    """Each copy respells the words seen up to twice, so that the vocabulary grows as well."""
    texts = [document.text for document in read_documents(corpus)]
    counts = Counter(word for text in texts for word in _LONG_WORD.findall(text))
    with path.open("w", encoding="utf-8") as file:
        for copy in range(times):
            mark = "bcdfglmnprstv"[copy % 13] * (copy // 13 + 1) + "o" if copy else ""
            new = {word: word[:2] + mark + word[2:] for word, count in counts.items() if count < 3}
            for text in texts:
                respelled = _LONG_WORD.sub(lambda match, new=new: new.get(match[0], match[0]), text)  # type: ignore[misc]
                file.write(json.dumps({"text": respelled}) + "\n")


@app.command()
def learn(data: Path, times: int = 10) -> None:
    table, stored = {}, []
    with TemporaryDirectory() as folder:
        corpus, learned = Path(folder, "corpus.jsonl"), Path(folder, "learned")
        for copies, jobs in ((1, 1), (1, 2), (times, 2)):
            write_copies(data / "corpora" / "medical" / "fr.jsonl", corpus, copies)
            cost = measure(*RELADJ, "learn", corpus, "--lang", "fr", "-j", jobs, "-o", learned)
            counts = read_learned(learned / FILE)[0]
            stored.append((learned / FILE).read_bytes())
            table[f"{copies} times, --jobs {jobs}"] = {
                "words": f"{counts.words:,}",
                "lemmas": f"{len(counts.frequencies):,}",
                "terms": f"{len(counts.terms):,}",
                **cost.cells(),
                "MB stored": f"{len(stored[-1]) / 1e6:.0f}",
            }
    print_table(
        f"Learning the French medical corpus (same result: {stored[0] == stored[1]})", table
    )


if __name__ == "__main__":
    app()
