"""Reading a term that is given on its own, with no sentence around it, as a noun phrase."""

from ..lang import Lexicon, get_lexicon, tags
from ..lang._records import Form
from ..lang._syntax import LATIN, Syntax, get_syntax
from ..lang.lexicon import Lemma
from ..text._typed import bare_term
from ..text.forms import PREFIX
from ..text.words import Words, read_text
from .term import Term, build_term


def parse_term(lang: str, text: str) -> Term:
    """Each content word is a noun, a name, an adjective or its adverb. No word gives ()."""
    lexicon, syntax = get_lexicon(lang), get_syntax(lang)
    forms = _forms(bare_term(text, lexicon), syntax)
    if not forms:
        return ()
    # A function word cannot end a term, so there it is something else: "hépatite A".
    content = [not syntax.is_link(form) for form in forms[:-1]] + [True, False]
    classes = ""
    for i, form in enumerate(forms):
        if not content[i]:
            classes += form.tag if form.tag != tags.SUBJECT else tags.PREPOSITION
        elif len(forms) == 1 and form.adjective and form.tag != tags.NOUN:
            classes += tags.ADJECTIVE
        else:
            following = forms[i + 1] if content[i + 1] else None
            conjunct = i + 2 < len(forms) and forms[i + 1].tag in (tags.CONJUNCTION, tags.COMMA)
            classes += _class_in_term(syntax, form, classes, following, conjunct)
    positions = list(range(len(forms)))
    phrase = Words(lang, forms, classes, positions, positions)
    return syntax.settled(build_term(phrase, content.index(True), len(forms), lexicon, {}))


def _forms(text: str, syntax: Syntax) -> list[Form]:
    """The words that count, and the commas of a list."""
    forms: list[Form] = []
    stretch: list[str] = []
    words = syntax.typed_words(text)
    lower = [word.lower() for word in words]
    bound = syntax.bound_words(lower)

    def read() -> None:
        forms.extend(read_text(syntax.grammar.code, "".join(stretch).rstrip("- ")).forms)
        stretch.clear()

    i = 0
    while i < len(words):
        if (latin := " ".join(lower[i : i + 2])) in LATIN:
            read()
            lemma = Lemma(latin, "", "", False)
            forms.append(Form(latin, tags.ADJECTIVE, lemma, lemma, adjectival=True))
            i += 2
        else:
            stretch.append(words[i] + ("-" if bound[i] else " "))
            i += 1
    read()
    listing = any(form.tag == tags.CONJUNCTION for form in forms)
    kept = [
        _labelled(form, syntax)
        for form in forms
        if any(map(str.isalnum, form.text)) or (listing and form.tag == tags.COMMA)
    ]
    while kept and kept[-1].tag == tags.COMMA:
        del kept[-1]
    return kept


def _labelled(form: Form, syntax: Syntax) -> Form:
    """Letters and codes are names, in capitals: the D of "vitamine D"."""
    if form.noun is None and (len(form.text) == 1 or any(map(str.isdigit, form.text))):
        label = Lemma(form.text.upper(), "", "", False)
        return form._replace(noun=label, tag=form.tag if syntax.is_link(form) else tags.NAME)
    return form


def _class_in_term(
    syntax: Syntax, form: Form, before: str, following: Form | None, conjunct: bool
) -> str:
    if form.tag == tags.NAME or syntax.is_link(form):
        return tags.NAME
    if following and following.adjective and _is_adverb(form, syntax.lexicon):
        return tags.ADVERB
    if following and form.tag in (tags.NUMBER, PREFIX):  # deux temps, ex paese
        return tags.ADJECTIVE
    if form.adjective is None or form.noun is None:
        return tags.NOUN
    return syntax.class_in_term(form, before, following, conjunct)


def _is_adverb(form: Form, lexicon: Lexicon) -> bool:
    if form.tag in tags.ADVERBS:
        return True
    nominal = form.noun is not None and form.noun.known
    manner = form.text.endswith(lexicon.grammar.adverb_suffix) and form.text in lexicon.adverbs
    return manner and not nominal and form.text not in lexicon.listed
