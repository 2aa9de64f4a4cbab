"""The reladj_link_parser component."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from spacy.language import Language
from spacy.tokens import Doc, Token

from ..errors import InputError, ReladjError, UnsupportedLanguageError
from ..projection.classes import classes_of
from ..projection.grammar import Grammar
from ..projection.linkage import WALL
from ..projection.parser import Parser
from ..projection.store import grammar_from_bytes, grammar_to_bytes, load_grammar
from ..text.links import Link, set_links
from ._files import Files
from .extensions import mark_done
from .stored import Stored

_SENTENCE_ENDS = frozenset(".!?…")


class LinkParserComponent(Stored):
    """Links the words of each sentence with a projected grammar, and sets `Doc._.links`."""

    kind = "reladj_link_parser"

    def __init__(self, nlp: Language, name: str, *, grammar: str | None, max_nulls: int) -> None:
        if nlp.lang != "fr":
            raise UnsupportedLanguageError(
                f"{name} parses French, and this pipeline is '{nlp.lang}'."
            )
        self.name, self.max_nulls, self._folder = name, max_nulls, grammar
        self._grammar: Grammar | None = None
        self._parser: Parser | None = None
        self.files: Files = Files(grammar=grammar)
        if not self.files.from_config:
            self._read_files()

    def _read_files(self) -> None:
        if self.files.unread:
            self._grammar = self._parser = None
            if self._folder:
                self.grammar()
            self.files.unread = frozenset()

    def __getstate__(self) -> dict[str, Any]:
        return {**self.__dict__, "_parser": None}

    def grammar(self) -> Grammar:
        if self._grammar is None:
            if self._folder is None:
                raise ReladjError(
                    f"{self.name} has no grammar. Make one with `reladj project-grammar`, and add "
                    'the component with config={"grammar": FOLDER}.'
                )
            self._grammar = load_grammar(Path(self._folder))
            if self._grammar is None:
                raise InputError(
                    f"{self._folder} is not of the default variant, which {self.name} needs."
                )
        return self._grammar

    def __call__(self, doc: Doc) -> Doc:
        self.set_annotations(doc, self.find(doc))
        return doc

    def find(self, doc: Doc) -> list[Link]:
        """Links to the wall are left out."""
        self._parser = self._parser or Parser(self.grammar(), max_nulls=self.max_nulls)
        classes, found = classes_of(doc), []
        for tokens in _sentences(doc):
            parse = self._parser.parse(
                [t.text for t in tokens], "".join(classes[t.i] for t in tokens)
            )
            for left, right, label in parse.linkage.links if parse else ():
                if parse and left != WALL:
                    head = left if parse.heads[right] == left else right
                    found.append(Link(tokens[left].i, tokens[right].i, label, tokens[head].i))
        return found

    def set_annotations(self, doc: Doc, found: list[Link]) -> None:
        set_links(doc, found)
        mark_done(doc, self.kind)

    def get_state(self) -> dict[str, Any]:
        return {"grammar": grammar_to_bytes("default", self.grammar())}

    def set_state(self, state: dict[str, Any]) -> None:
        self._grammar, self._parser = grammar_from_bytes(state["grammar"], self.name), None


def _sentences(doc: Doc) -> Iterator[list[Token]]:
    marked = doc.has_annotation("SENT_START")
    tokens: list[Token] = []
    for token in doc:
        if not token.is_space:
            tokens.append(token)
        ends = token.is_sent_end if marked else token.text in _SENTENCE_ENDS or "\n\n" in token.text
        if ends or token.i == len(doc) - 1:
            yield tokens
            tokens = []
