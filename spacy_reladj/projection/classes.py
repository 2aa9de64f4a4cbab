"""Word classes, one letter each. They name a dictionary's entries and mark its connectors."""

from collections.abc import Iterable, Iterator, Sequence

from spacy.language import Language
from spacy.tokens import Doc

from ..lang import get_lexicon, tags
from ..lang.fr import words as french
from ..text.docs import words_of

NOUN, NAME, NUMBER, PRONOUN, CLITIC, RELATIVE = "n", "m", "k", "o", "l", "w"
ADJECTIVE, DETERMINER, ADVERB, NEGATION = "a", "d", "r", "t"
FINITE, INFINITIVE, PARTICIPLE, GERUND = "v", "i", "e", "g"
AUXILIARY, OTHER_AUXILIARY = "x", "y"  # finite or not
PREPOSITION, SUBORDINATOR, COORDINATOR = "p", "s", "c"
COMMA, PUNCTUATION = "z", "u"

VERBS = FINITE + INFINITIVE + PARTICIPLE + GERUND
AUXILIARIES = AUXILIARY + OTHER_AUXILIARY
NOMINALS = NOUN + NAME + NUMBER + PRONOUN
CONNECTIVES = PREPOSITION + SUBORDINATOR + COORDINATOR
OPEN = NOUN + NAME + NUMBER + ADJECTIVE + ADVERB + VERBS

_BY_POS = {
    "PROPN": NAME, "NUM": NUMBER, "PRON": PRONOUN, "ADJ": ADJECTIVE, "DET": DETERMINER,
    "ADV": ADVERB, "INTJ": ADVERB, "ADP": PREPOSITION, "SCONJ": SUBORDINATOR, "CCONJ": COORDINATOR,
    "X": NAME,
}  # fmt: skip
_BY_VERB_FORM = {"Inf": INFINITIVE, "Part": PARTICIPLE}
_BY_TAG = {
    tags.NAME: NAME, tags.NUMBER: NUMBER, tags.ADJECTIVE: ADJECTIVE, tags.PARTICIPLE: PARTICIPLE,
    tags.ARTICLE: DETERMINER, tags.DETERMINER: DETERMINER, tags.DEGREE: ADVERB,
    tags.ADVERB: ADVERB, tags.CONJUNCTION: COORDINATOR, tags.COPULA: AUXILIARY,
    tags.SUBJECT: FINITE, tags.VERB: FINITE, **dict.fromkeys(tags.PREPOSITIONS, PREPOSITION),
}  # fmt: skip
ESCAPES = {"(": "-LRB-", ")": "-RRB-"}


def spelling(token: str) -> str:
    return get_lexicon("fr").grammar.normalize(token)


def classes_of(doc: Doc) -> str:
    """From the Doc's parts of speech or, where it has none, from the lexicon."""
    found = _from_tags(doc) if doc.has_annotation("POS") else _from_lexicon(doc)
    classes = []
    for token, guess in zip(doc, found, strict=True):
        word = spelling(token.text)
        if token.text in ESCAPES.values() or not (word == "%" or any(map(str.isalnum, word))):
            guess = COMMA if word in (",", ";", ":") else PUNCTUATION
        elif word in french.NEGATIONS:
            guess = NEGATION
        elif guess == PRONOUN and word.lstrip("-").removeprefix("t-") in french.CLITIC_PRONOUNS:
            guess = CLITIC
        elif guess == PRONOUN and word in french.RELATIVES:
            guess = RELATIVE
        classes.append(guess)
    return "".join(classes)


def tag_sentences(nlp: Language, sentences: Iterable[Sequence[str]]) -> Iterator[str]:
    originals = {escape: token for token, escape in ESCAPES.items()}
    docs = (Doc(nlp.vocab, [originals.get(t, t) for t in tokens]) for tokens in sentences)
    return map(classes_of, nlp.pipe(docs, batch_size=64))


def _from_tags(doc: Doc) -> Iterator[str]:
    for token in doc:
        if token.pos_ in ("VERB", "AUX"):
            features = token.morph.to_dict()
            form = _BY_VERB_FORM.get(features.get("VerbForm", ""), FINITE)
            if token.pos_ == "AUX":
                yield AUXILIARY if form == FINITE else OTHER_AUXILIARY
            else:
                yield GERUND if form == PARTICIPLE and features.get("Tense") == "Pres" else form
        else:
            yield _BY_POS.get(token.pos_, NOUN)


def _from_lexicon(doc: Doc) -> list[str]:
    words, lexicon, classes = words_of(doc), get_lexicon("fr"), [NOUN] * len(doc)
    for i, (form, tag) in enumerate(zip(words.forms, words.classes, strict=True)):
        guess = _BY_TAG.get(tag, NOUN)
        before_verb = words.classes[i + 1 : i + 2] in (tags.VERB, tags.COPULA, tags.SUBJECT)
        clitic = form.text.lstrip("-").removeprefix("t-") in french.CLITIC_PRONOUNS
        if form.text in french.SYNTACTIC_CLASSES:
            guess = french.SYNTACTIC_CLASSES[form.text]
        elif clitic and (before_verb or tag in (tags.SUBJECT, tags.OTHER)):
            guess = PRONOUN
        elif tag == tags.VERB and form.text in lexicon.verbs:
            guess = INFINITIVE
        elif form.participle and tag in (tags.VERB, tags.PARTICIPLE):
            guess = GERUND if form.text.endswith("ant") else PARTICIPLE
        for token in range(words.starts[i], words.ends[i]):
            classes[token] = guess
    return classes
