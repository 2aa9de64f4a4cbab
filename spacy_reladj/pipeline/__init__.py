"""The spaCy components: thin layers over the other packages."""
