"""Processes for long tasks, which in a thread would hold up every other visitor."""
