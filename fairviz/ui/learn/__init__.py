"""Draws Learn, which holds the guided lessons."""
