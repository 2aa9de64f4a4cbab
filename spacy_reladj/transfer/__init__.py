"""What carries a word from one language to another: the concept lexicon, cognates and prefixes."""
