"""From an adjective to its base noun and back."""
