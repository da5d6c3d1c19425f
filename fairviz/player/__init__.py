"""Makes the step-through player's data, and holds its JavaScript."""
