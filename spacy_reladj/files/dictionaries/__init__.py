"""Readers of dictionaries, termbases and reviewers' decisions."""
