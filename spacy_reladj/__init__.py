"""Relational adjectives for spaCy: tags, base nouns, terms and their translations."""

# Every spaCy user who has this package installed imports this file, so it imports next to nothing.
import sys

from ._released import OldPaths

__version__ = "0.1.0"

sys.meta_path.append(OldPaths())
