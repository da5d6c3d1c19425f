"""Measures and checks any allocation, in exact arithmetic, knowing nothing of who made it."""
