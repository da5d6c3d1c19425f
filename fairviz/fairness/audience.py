"""Works out whom a promise covers, and the words that say so."""

from dataclasses import dataclass

import numpy as np

from fairviz.base.integers import Flags
from fairviz.base.wording import listed
from fairviz.streams.stream import Stream


@dataclass(frozen=True)
class Audience:
    """Lists the agents that a promise covers, and those that it leaves out.

    An agent that values nothing is in neither list: no allocation can be unfair to it.
    """

    covered: tuple[str, ...]
    left_out: tuple[str, ...]

    def _worded(self, only: str, all_but: str) -> str:
        """Names those covered or those left out, whichever are fewer; nobody if all are covered."""
        if not self.left_out:
            return ""
        if 0 < len(self.covered) < len(self.left_out):
            return f"{only} {listed(self.covered)}"
        return f"{all_but} {listed(self.left_out)}"

    @property
    def caveat(self) -> str:
        """Says "not for Ada" or "only for Bo", to follow a promise in brackets."""
        return self._worded("only for", "not for")

    @property
    def scope(self) -> str:
        """Says the same as `caveat`, in words that can stand alone."""
        return self._worded("Applies only to", "Does not apply to")

    def __str__(self) -> str:
        if not self.left_out:
            return "everyone"
        if len(self.covered) <= len(self.left_out):
            return listed(self.covered)
        return f"everyone but {listed(self.left_out)}"


def audience(stream: Stream, is_covered: Flags) -> Audience:
    names = np.array(stream.names, dtype=object)
    values_something = np.array([each.high > 0 for each in stream.valuations])
    return Audience(
        tuple(names[values_something & is_covered]), tuple(names[values_something & ~is_covered])
    )
