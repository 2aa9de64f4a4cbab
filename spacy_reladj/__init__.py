"""Relational adjectives for spaCy: tags, base nouns, terms and their translations."""

# Every spaCy user who has this package installed imports this file, so it imports nothing.
__version__ = "0.1.0"
