"""Each kind of exercise is a function that rolls one instance, or None if it would teach nothing.

Links hold only a seed. So neither the rolls, nor their order, nor which instances are turned down
may ever change: that takes a new `VERSION` in sets.py, beside the old one.
"""
