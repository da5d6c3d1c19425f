"""Streams and runs as files and links."""
