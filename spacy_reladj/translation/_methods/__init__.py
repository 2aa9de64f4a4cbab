"""The translation methods. Each is a function of a word or a term, and of the `Resources`."""
