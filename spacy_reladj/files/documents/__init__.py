"""Readers of documents and of parallel text."""
