"""Learn: guided lessons."""
