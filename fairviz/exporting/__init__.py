"""From a stream or a run to a file's bytes."""
