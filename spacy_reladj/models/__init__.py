"""The Thinc network that weighs evidence, and its training."""
