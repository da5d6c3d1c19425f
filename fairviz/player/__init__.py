"""The step-through player: the data that Python hands it, and its JavaScript."""
