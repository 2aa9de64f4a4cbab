"""Projecting Link Grammar from English to French, and parsing with the result."""
