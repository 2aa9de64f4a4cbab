"""Writers of glossaries."""
