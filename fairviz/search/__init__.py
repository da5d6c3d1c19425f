"""Searches over streams, for adversaries, counterexamples and endless games."""
