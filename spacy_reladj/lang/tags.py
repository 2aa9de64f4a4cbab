"""Word classes. Each is one letter, so that a text is a string and a pattern a regex."""

NOUN = "N"
ADJECTIVE = "A"
PARTICIPLE = "E"
NAME = "M"
VERB = "V"
COPULA = "B"
OF = "F"  # de, di, of
LINK = "P"  # another preposition that joins bare nouns in a term: à, en
FUSED = "Q"  # such a preposition with its article: du, aux, della
PREPOSITION = "O"
ARTICLE = "D"  # definite
DETERMINER = "I"
POSSESSIVE = "Z"  # 's
CONJUNCTION = "C"  # et, ou
DEGREE = "G"
ADVERB = "R"
SUBJECT = "S"  # a pronoun or auxiliary that announces a verb
NUMBER = "9"
COMMA = ","
OTHER = "."
# Only of a generated word: a noun that a prefix makes a modifier, as in réunion précongrès.
PREFIXED = "X"

BEFORE_NOUN = frozenset(
    OF + LINK + FUSED + PREPOSITION + ARTICLE + DETERMINER + POSSESSIVE + NUMBER
)
MODIFIERS = frozenset(ADJECTIVE + PARTICIPLE)
ADVERBS = frozenset(DEGREE + ADVERB)
PREPOSITIONS = frozenset(OF + LINK + FUSED + PREPOSITION)
