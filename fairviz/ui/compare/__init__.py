"""Compare: algorithms side by side."""
