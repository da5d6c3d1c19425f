"""Looks for the shortest stream on which one of an algorithm's guarantees breaks."""

from fairviz.search.counterexamples.search import Counterexample, counterexample

__all__ = ["Counterexample", "counterexample"]
