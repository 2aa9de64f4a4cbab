"""Term translation: methods propose candidates with evidence, and one ranker decides."""
