"""Which rows and columns hold the agents, the goods and the values."""
