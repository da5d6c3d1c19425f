"""Draws Play, which holds the games against adversaries and algorithms."""
