"""Draws Build, where a stream is made, generated or imported."""
