"""An algorithm on a stream: what it decided, how fair that was, and the scene that shows it."""
