"""What arrives: streams, the named examples, and random ones."""
