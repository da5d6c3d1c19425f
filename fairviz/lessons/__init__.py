"""Lessons are the TOML files in this folder. Their numbers come from running the library."""
