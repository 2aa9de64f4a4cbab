"""Save a pipeline that has the components and carries a learned corpus."""

from pathlib import Path

import typer

from spacy_reladj.lang import get_grammar
from spacy_reladj.pipeline.assembly import assemble


def main(lang: str, model: str, learned: Path, output: Path) -> None:
    nlp = assemble(
        lang, model, target=get_grammar(lang).default_target, corpus=learned, complete=True
    )
    nlp.meta["description"] = "Relational adjectives, their base nouns, terms and translations."
    nlp.to_disk(output)


if __name__ == "__main__":
    typer.run(main)
