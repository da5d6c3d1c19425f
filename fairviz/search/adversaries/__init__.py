"""Holds the paper's adversaries, the search for worst streams, and perfect play."""
