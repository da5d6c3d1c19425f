"""Decides whether EF1 can be kept on endless streams. docs/for-ever.md has the method."""
