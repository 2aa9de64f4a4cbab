"""Mergeable corpus counts, and what is learned from them."""
