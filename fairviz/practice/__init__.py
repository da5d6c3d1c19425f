"""Makes practice exercises from a seed. lessons/practice_sets.py turns a set into a lesson."""
