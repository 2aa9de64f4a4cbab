"""A bilingual glossary from two corpora."""
