"""Draws pictures that count something out in tiles, each from a run, an agent and a step."""
