"""Searches over streams: adversaries, counterexamples and endless games."""
