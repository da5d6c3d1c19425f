"""Sets up the process that serves the dashboard, and greets whoever starts it."""
