"""How often reladj_terms attaches an adjective to the noun that a UD treebank gives it."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple, cast

import spacy
import typer
from gold import print_table
from spacy.language import Language
from spacy.tokens import Doc

from spacy_reladj.files.documents.bitext import read_lines
from spacy_reladj.pipeline.terms import TermFinder
from spacy_reladj.terms.term import CONTENT
from spacy_reladj.text.docs import words_of


class Sentence(NamedTuple):
    tokens: list[str]
    spaces: list[bool]
    nouns: dict[int, int]  # the token that each attributive adjective modifies


def read_sentence(rows: list[list[str]]) -> Sentence:
    """Over the written tokens: "du" stays whole."""
    tokens, spaces, place, covered = [], [], {}, 0
    for number, form, *_, misc in rows:
        first, _dash, last = number.partition("-")
        if int(first) > covered:
            tokens.append(form)
            spaces.append("SpaceAfter=No" not in misc)
            covered = int(last or first)
        place[number] = len(tokens) - 1
    words, nouns = {row[0]: row for row in rows}, {}
    for row in rows:
        first_conjunct = words[row[6]] if row[7] == "conj" else row
        if first_conjunct[7] == "amod":
            nouns[place[row[0]]] = place[first_conjunct[6]]
    return Sentence(tokens, spaces, nouns)


def read_treebank(path: Path) -> Iterator[Sentence]:
    for block in "\n".join(read_lines(path)).split("\n\n"):
        rows = [line.split("\t") for line in block.splitlines() if line[:1].isdigit()]
        if rows:
            yield read_sentence([row for row in rows if "." not in row[0]])


def attachments(nlp: Language, sentences: list[Sentence]) -> Iterator[tuple[bool, int]]:
    """For each adjective in a term: whether it is right, and how many nouns come before it."""
    finder = cast(TermFinder, nlp.get_pipe("reladj_terms"))
    docs = nlp.pipe(Doc(nlp.vocab, s.tokens, s.spaces) for s in sentences)
    for doc, sentence in zip(docs, sentences, strict=True):
        words, seen = words_of(doc), set()
        # An adjective counts once, in its longest term.
        for start, end, term in sorted(finder.find(doc), key=lambda t: t.start - t.end):
            content = [
                range(words.starts[i], words.ends[i])
                for i, tag in enumerate(words.classes)
                if tag in CONTENT and start <= words.starts[i] < end
            ]
            for k, (part, tokens) in enumerate(zip(term, content, strict=True)):
                noun = next((sentence.nouns[t] for t in tokens if t in sentence.nouns), None)
                if part.adjective and noun is not None and tokens not in seen:
                    seen.add(tokens)
                    yield noun in content[part.head], sum(not p.adjective for p in term[:k])


def pipeline(model: str, *, parser: bool = False, grammar: Path | None = None) -> Language:
    unused = ["ner"] if parser else ["ner", "parser"]
    nlp = spacy.blank("fr") if model == "blank" else spacy.load(model, exclude=unused)
    if grammar:
        nlp.add_pipe("reladj_link_parser", config={"grammar": str(grammar)})
    for name in ("reladj_tagger", "reladj_linker", "reladj_terms"):
        nlp.add_pipe(name)
    return nlp


def share(verdicts: list[bool]) -> str:
    return f"{100 * sum(verdicts) / max(len(verdicts), 1):.1f} ({sum(verdicts)} of {len(verdicts)})"


def main(treebank: Path, grammar: Path, model: str = "fr_core_news_sm") -> None:
    sentences, table = list(read_treebank(treebank)), {}
    for name, nlp in {
        f"{model}, no parser": pipeline(model),
        f"{model}, reladj_link_parser": pipeline(model, grammar=grammar),
        f"{model}, its own parser": pipeline(model, parser=True),
        "blank, no parser": pipeline("blank"),
        "blank, reladj_link_parser": pipeline("blank", grammar=grammar),
    }.items():
        found = list(attachments(nlp, sentences))
        table[name] = {
            "all": share([right for right, _ in found]),
            "after two or more nouns": share([right for right, nouns in found if nouns > 1]),
        }
    print_table("Attributive adjectives in terms that are attached to their gold noun, in %", table)


if __name__ == "__main__":
    typer.run(main)
