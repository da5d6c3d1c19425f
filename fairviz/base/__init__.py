"""Errors, limits, exact numbers and wording, which every other package uses."""
