"""Build: make, generate or import a stream."""
