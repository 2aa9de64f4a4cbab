"""From tokens to words with a class and a lemma, with or without a tagger's help."""
