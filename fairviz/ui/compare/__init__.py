"""Draws Compare, which puts algorithms side by side."""
