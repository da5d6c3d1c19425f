"""Play: games against adversaries and algorithms."""
