"""Build, from a file or from pasted cells."""
