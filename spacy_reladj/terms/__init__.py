"""Multi-word terms: their patterns, keys, paraphrases and ranking."""
