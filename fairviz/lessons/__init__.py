"""Reads, works out and exports lessons. The built-in ones are the TOML files in course/."""
