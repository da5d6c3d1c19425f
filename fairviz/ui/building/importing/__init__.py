"""Draws Build's Import section, which reads a file or pasted cells."""
