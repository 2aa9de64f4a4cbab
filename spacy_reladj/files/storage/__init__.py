"""Bytes and text on disk: decoding, size limits, atomic output and versioned stores."""
