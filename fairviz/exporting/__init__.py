"""Turns a stream or a run into a file's bytes."""
