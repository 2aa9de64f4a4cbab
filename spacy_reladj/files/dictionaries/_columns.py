"""Telling what each column of a dictionary holds, by its heading or else by its words."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from ...errors import InputError
from ...lang import get_lexicon
from ...lang.tables import word_classes
from ..tables.headings import heading_key, language_of, language_tag, split_heading
from ..tables.rows import MAX_TITLE_ROWS, Rows

SAMPLE_ROWS = 200
# On the Zipf scale: a cell counts for a language once it is a hundred times likelier there.
LANGUAGE_MARGIN = 2.0

_SIDES = word_classes({
    "source": """source term terme termine source_term terme_source headword word mot parola src
        t_term source_text original vedette entry entree lemma""",
    "target": """target translation translations traduction traduzione target_term cible terme_cible
        tgt target_text equivalent equivalente destinazione""",
})  # fmt: skip
_DETAILS = word_classes({
    "pos": "pos upos part_of_speech partofspeech categorie categoria nature src_pos",
    "weight": "weight probability prob count poids probabilite peso probabilita",
    "status": """status statut stato term_status usage_status administrative_status usage etat
        t_evaluation evaluation normative_authorization statut_du_terme statut_d_usage""",
    "flags": "term_info",
    "forbidden": """forbidden forbidden_term forbidden_terms is_forbidden deprecated do_not_use
        avoid banned blacklisted interdit terme_interdit termes_interdits a_eviter proscrit vietato
        da_evitare""",
    "preferred": "preferred",
    "allowed": "allowed permitted autorise consentito",
    "language": "l_code language lang langue lingua locale language_code",
    "concept": "e_id id concept concept_id entry_id cid iate_id fiche",
    "note": "note notes comment comments commentaire commentaires remark remarque remarques nota",
    "other": """domain domains domaine dominio subject subdomain field definition definizione
        description context contexte contesto example exemple esempio client project date no n""",
})  # fmt: skip
_YEAR = re.compile(r"(19|20)\d\d")
_CODE = re.compile(r"[\W\d_]*|\S*\d\S*")


class Column(NamedTuple):
    """`side` is "source" or "target", "other" for a third language, or "" for the whole row."""

    role: str  # "term", a role of `_DETAILS`, or "" for a column that is not read
    side: str = ""


class Layout(NamedTuple):
    """`named` says whether the file settles which language is which."""

    columns: list[Column]
    rows: Rows
    headings: list[str]  # as keys; none where there is no header
    named: bool

    def column(self, role: str) -> int | None:
        return next((i for i, column in enumerate(self.columns) if column.role == role), None)


_PAIR = [Column("term", "source"), Column("term", "target")]


def find_layout(rows: Rows, source: str, target: str, where: str) -> Layout:
    """`where` names the table in the error for columns that cannot be told."""
    if layout := _by_codes_in_rows(rows, source, target, where):
        return layout
    sides = {source: "source", target: "target"}
    for read in (_by_language, _by_language_column, _by_side):
        for index, (_, row) in enumerate(rows[:MAX_TITLE_ROWS]):
            if columns := read(row, sides):
                if read is _by_side:
                    _check_languages(rows[index:], source, target, where, headed=True)
                _check_no_codes(columns, rows[index:], source, target, where)
                named = read is not _by_side or any(map(language_of, row))
                return Layout(columns, rows[index + 1 :], list(map(heading_key, row)), named)
    body = [(line, row) for line, row in rows if sum(map(bool, row)) > 1]
    if body:
        _check_languages(body, source, target, where, headed=False)
        _check_first_columns(body, source, target, where)
    return Layout(_PAIR + _guess_details(body), rows, [], False)


def _by_codes_in_rows(rows: Rows, source: str, target: str, where: str) -> Layout | None:
    """DeepL's form: each row ends in the codes of its two languages."""
    pairs = [tuple(language_tag(cell) for cell in row[2:4]) for _, row in rows]
    coded = [len(pair) == 2 and None not in pair for pair in pairs]
    if not rows or not all(coded[1:] or coded):
        return None
    kept = [
        (line, row[:2] if pair == (source, target) else row[1::-1])
        for (line, row), pair in zip(rows, pairs, strict=True)
        if pair in ((source, target), (target, source))
    ]
    if not kept:
        found = ", ".join(sorted({f"{pair[0]}-{pair[1]}" for pair in pairs[not coded[0] :]}))
        raise InputError(f"{where} has rows for {found}, and none for '{source}' and '{target}'.")
    return Layout(_PAIR, kept, [], True)


def _details(row: list[str], terms: dict[int, str], sides: dict[str, str]) -> list[Column]:
    """A detail belongs to the language that it names or, if it recurs, to the term before it."""
    headings = [split_heading(cell) for cell in row]
    roles = [
        _DETAILS.get(heading_key(cell)) or _DETAILS.get(rest, "")
        for cell, (_, rest) in zip(row, headings, strict=True)
    ]
    times, columns, last = Counter(roles), [], ""
    for i, ((language, _), role) in enumerate(zip(headings, roles, strict=True)):
        if i in terms:
            columns.append(Column("term", last := terms[i]))
        elif language:
            columns.append(Column(role, sides.get(language, "other")))
        else:
            columns.append(Column(role, last if times[role] > 1 else ""))
    return columns


def _language_columns(row: list[str], sides: dict[str, str]) -> dict[int, str]:
    languages = enumerate(map(language_of, row))
    return {i: sides.get(language, "other") for i, language in languages if language}


def _by_language(row: list[str], sides: dict[str, str]) -> list[Column] | None:
    """Beside columns named by language, one called "source" says where a term was found."""
    terms = _language_columns(row, sides)
    return _details(row, terms, sides) if {"source", "target"} <= set(terms.values()) else None


def _by_language_column(row: list[str], sides: dict[str, str]) -> list[Column] | None:
    """IATE's form: a term a row, with its concept and its language."""
    terms = {i: "" for i, cell in enumerate(row) if _SIDES.get(heading_key(cell))}
    columns = _details(row, terms, sides)
    roles = {column.role for column in columns}
    return columns if len(terms) == 1 and {"language", "concept"} <= roles else None


def _by_side(row: list[str], sides: dict[str, str]) -> list[Column] | None:
    """Headings such as "term" and "translation", or one of them beside a language."""
    terms = _language_columns(row, sides)
    generic = {i: _SIDES[key] for i, key in enumerate(map(heading_key, row)) if key in _SIDES}
    generic = {i: side for i, side in generic.items() if i not in terms}
    # With a column called "term", one called "source" says where it was found.
    for i in sorted(generic, key=lambda i: heading_key(row[i]) == "source"):
        if missing := {"source", "target"} - set(terms.values()):
            if generic[i] in missing or (len(generic) == 1 and len(missing) == 1):
                terms[i] = generic[i] if generic[i] in missing else missing.pop()
    return _details(row, terms, sides) if {"source", "target"} <= set(terms.values()) else None


def _guess_details(rows: Rows) -> list[Column]:
    """After the two terms, a column is a weight only if it is all numbers, and no list of years."""
    columns: list[Column] = []
    for index in (2, 3):
        cells = [row[index] for _, row in rows if any(row[index : index + 1])]
        numeric = all(re.fullmatch(r"[\d\s.,%]+(e-?\d+)?", cell) for cell in cells)
        weights = numeric and not all(map(_YEAR.fullmatch, cells))
        columns.append(
            Column("weight" if weights and Column("weight") not in columns else "remark")
        )
    return columns


def _unclear(row: list[str], where: str, line: int, source: str, target: str) -> InputError:
    found = ", ".join(cell if len(cell) < 40 else cell[:40] + "…" for cell in row if cell)
    return InputError(
        f"{where}, line {line}: the columns are {found}, where '{source}' and '{target}' are "
        f"needed. Head the terms '{source}' and their translations '{target}'."
    )


def _check_languages(rows: Rows, source: str, target: str, where: str, *, headed: bool) -> None:
    """A header that names another pair would otherwise pass for an entry."""
    line, row = rows[0]
    named = {language_of(cell) for cell in row} - {None}
    # Two short words, such as "en" and "in", can look like codes.
    alike = len({language_tag(cell) is None for cell in row if language_of(cell)}) == 1
    # "fr, pos" lacks a side. A lone name ("français, French") is an entry.
    lacking = len(named) == 1 and any(heading_key(cell) in _DETAILS for cell in row)
    if (lacking and not headed) or (len(named) > 1 and alike and {source, target} - named):
        raise _unclear(row, where, line, source, target)


def _check_no_codes(
    columns: list[Column], rows: Rows, source: str, target: str, where: str
) -> None:
    """Codes that recur under a heading show it to be a row like the others."""
    (line, header), *body = rows
    for i in (i for i, column in enumerate(columns) if column.role == "term"):
        repeats = sum(row[i : i + 1] == header[i : i + 1] for _, row in body)
        if repeats and repeats >= len(body) / 2:
            raise _unclear(header, where, line, source, target)


def _check_first_columns(rows: Rows, source: str, target: str, where: str) -> None:
    """With no header that we know, the terms must be seen to stand first."""
    line, first = rows[0]
    sample = [row for _, row in rows[:: max(1, len(rows) // SAMPLE_ROWS)]]
    width = max(map(len, sample))
    cells = [[row[i] for row in sample if any(row[i : i + 1])] for i in range(width)]
    leans = [_lean(column, source, target) for column in cells]
    wide = any(cells[2:])
    headings = [cell for cell in first[:2] if cell[:1].isupper() and heading_key(cell) in _DETAILS]
    coded = [sum(bool(_CODE.fullmatch(c)) for c in column) >= len(column) / 2 for column in cells]
    later = [i for i in range(2, width) if not coded[i]]
    if (
        (wide and headings)
        or any(coded[:2])
        # Two columns the wrong way round get a warning later.
        or (leans[1] > 0 and (wide or leans[0] > 0))
        or (leans[0] < 0 and (wide or leans[1] < 0))
        or any(leans[i] < 0 and _is_foreign(cells[1], target) for i in later)
        or any(leans[i] > 0 and len(set(cells[i])) > 2 * len(set(cells[0])) for i in later)
    ):
        raise _unclear(first, where, line, source, target)


def lead(text: str, source: str, target: str) -> float:
    """How much likelier the text's words are in the source language, on the Zipf scale."""
    words = re.findall(r"[^\W\d_]+", text.lower()) or [""]
    ours, theirs = get_lexicon(source), get_lexicon(target)
    return sum(ours.zipf(word) - theirs.zipf(word) for word in words) / len(words)


def _lean(cells: Sequence[str], source: str, target: str) -> int:
    """1 if a column is plainly in the source language, -1 if in the target, and else 0."""
    leads = [lead(cell, source, target) for cell in cells]
    ours, theirs = (sum(s * value > LANGUAGE_MARGIN / 2 for value in leads) for s in (1, -1))
    return 0 if 2 * abs(ours - theirs) < max(len(cells), 1) else 1 if ours > theirs else -1


def _is_foreign(cells: Sequence[str], lang: str) -> bool:
    zipf = get_lexicon(lang).zipf
    rare = sum(max(map(zipf, cell.lower().split())) < LANGUAGE_MARGIN for cell in cells)
    return rare > len(cells) / 2
