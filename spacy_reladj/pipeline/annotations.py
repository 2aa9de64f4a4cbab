"""Annotated Docs as a table, JSON lines, CoNLL-U or a DocBin."""

import json
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Any, TextIO

from spacy.tokens import Doc, DocBin, Span, Token

from ..text.docs import words_of
from .extensions import SPANS_KEY

Annotated = Iterable[tuple[Doc, str]]  # with the document's id
COLUMNS = ("document", "adjective", "relational", "base_noun", "term", "translation", "score")


def adjectives_in(doc: Doc) -> list[Span]:
    """The adjectives that are relational or have a base noun. A split compound is one span."""
    words = words_of(doc)
    spans = (doc[words.starts[i] : words.ends[i]] for i in words.adjectives())
    return [span for span in spans if span[-1]._.is_reladj or span[-1]._.base_noun]


def with_terms(doc: Doc) -> Iterator[tuple[Span, Span | None]]:
    """Each such adjective, with the shortest term that holds it."""
    terms = sorted(doc.spans.get(SPANS_KEY, ()), key=len, reverse=True)
    shortest = {i: term for term in terms for i in range(term.start, term.end)}
    return ((span, shortest.get(span.start)) for span in adjectives_in(doc))


def table_rows(docs: Annotated) -> Iterator[tuple[object, ...]]:
    for doc, name in docs:
        for span, term in with_terms(doc):
            token = span[-1]
            best = term._.translations[:1] if term is not None else []
            text, score = best[0][:2] if best else (None, None)
            words = span.text, token._.is_reladj, token._.base_noun
            yield name, *words, term.text if term is not None else None, text, score


def write_jsonl(file: TextIO, docs: Annotated) -> None:
    for doc, name in docs:
        record = {
            "id": name,
            "text": doc.text,
            "adjectives": [_adjective_record(span) for span in adjectives_in(doc)],
            "terms": [_term_record(span) for span in doc.spans.get(SPANS_KEY, ())],
        }
        file.write(json.dumps(record, ensure_ascii=False) + "\n")


def _place(span: Span) -> dict[str, Any]:
    return {"text": span.text, "start": span.start_char, "end": span.end_char}


def _adjective_record(span: Span) -> dict[str, Any]:
    token = span[-1]
    return _place(span) | {
        "relational": token._.is_reladj,
        "score": token._.reladj_score,
        "base_noun": token._.base_noun,
        "prefix": token._.reladj_prefix,
        "candidates": [candidate._asdict() for candidate in token._.base_candidates],
    }


def _term_record(span: Span) -> dict[str, Any]:
    return _place(span) | {
        "pattern": span.label_,
        "key": span._.term_key,
        "paraphrases": span._.paraphrases,
        "translations": [translation._asdict() for translation in span._.translations],
    }


def write_conllu(file: TextIO, docs: Annotated) -> None:
    """The annotations go in MISC: RelAdj, BaseNoun, Prefix, and Term on a term's first word."""
    numbers: Counter[str] = Counter()  # a long document comes in pieces, and ids may recur
    last = None
    for doc, name in docs:
        terms = {term.start: term for term in reversed(list(doc.spans.get(SPANS_KEY, ())))}
        stem = re.sub(r"[\s/]+", "_", name)  # a slash is kept for parallel treebanks
        for sentence in doc.sents:
            if not (tokens := [token for token in sentence if not token.is_space]):
                continue
            if name != last:
                file.write(f"# newdoc id = {'_'.join(name.split())}\n")
            numbers[stem], last = numbers[stem] + 1, name
            file.write(f"# sent_id = {stem}-{numbers[stem]}\n")
            file.write(f"# text = {' '.join(sentence.text.split())}\n")
            for cells in _conllu_rows(tokens, terms):
                file.write("\t".join(" ".join(str(cell).split()) or "_" for cell in cells) + "\n")
            file.write("\n")


def _conllu_rows(tokens: list[Token], terms: dict[int, Span]) -> Iterator[tuple[object, ...]]:
    ids = {token.i: n for n, token in enumerate(tokens, start=1)}
    heads = [next((ids[a.i] for a in token.ancestors if a.i in ids), 0) for token in tokens]
    root = heads.index(0) + 1
    for number, (token, head) in enumerate(zip(tokens, heads, strict=True), start=1):
        relation = "root" if number == root else token.dep_ if head else "dep"
        # A space may have been the root, which leaves several.
        tree = (head or (number != root) * root, relation) if token.dep_ else ("", "")
        features = "|".join(sorted(str(token.morph).split("|"), key=str.lower))
        pos = "X" if token.pos_ == "SPACE" else token.pos_
        word = number, token.text, token.lemma_, pos, token.tag_, features
        yield *word, *tree, "", _misc(token, terms.get(token.i))


def _misc(token: Any, term: Span | None) -> str:
    joined = not token.whitespace_ and token.i + 1 < len(token.doc) and not token.nbor().is_space
    fields = {
        "RelAdj": token._.is_reladj and "Yes",
        "BaseNoun": token._.base_noun,
        "Prefix": token._.reladj_prefix,
        "Term": term and term._.term_key,
        "Translation": term and term._.translations and term._.translations[0].text,
        "SpaceAfter": joined and "No",
    }
    return "|".join(f"{name}={value.replace('|', '/')}" for name, value in fields.items() if value)


def docbin_bytes(docs: Annotated) -> bytes:
    docbin = DocBin(store_user_data=True)
    for doc, name in docs:
        doc.user_data["id"] = name
        docbin.add(doc)
    return docbin.to_bytes()
