"""Keeps the running totals of a two-value allocation, a good at a time, in a hashable form."""

from collections.abc import Sequence
from operator import add
from typing import NamedTuple

from fairviz.search.adversaries.positions import Pattern

Numbers = tuple[int, ...]

ENVY_MEASURES = ("ef", "ef1", "ef2")
"""These are in the order of an agent's entry in `Envy.rivals`."""
NEVER, THIS_ROUND, EARLIER = range(3)


class Envy(NamedTuple):
    """Holds the totals that only the guarantees about envy need."""

    highs_in: tuple[Numbers, ...]
    """This counts the high goods in each bundle, indexed [bundle][as seen by]."""
    rivals: tuple[Numbers, ...]
    """Each agent has the best other bundle's worth here, less its 0, 1 and 2 best goods."""
    fell: Numbers
    """This says when each agent was first below 1/2 of EF1: NEVER, THIS_ROUND or EARLIER."""
    opener: Pattern
    """With two agents, this is the first good of a pair that is still open."""
    ctr: int
    """This agent is due the next contested pair."""


class Tally(NamedTuple):
    """Sums up an allocation. Streams with equal tallies are checked alike from here on."""

    t: int
    seen: Numbers
    highs: Numbers
    sizes: Numbers
    own: Numbers
    envy: Envy | None
    """This is left out where no guarantee needs it, so that more tallies are equal."""


class TallyKeeper:
    """Works out the tally that follows each gift. `worth` has each agent's low and high value."""

    def __init__(
        self, worth: Sequence[tuple[int, int]], *, tracks_envy: bool, alternates: bool
    ) -> None:
        self.n, self.worth, self._alternates = len(worth), worth, alternates
        zeros = (0,) * self.n
        envy = Envy((zeros,) * self.n, ((0, 0, 0),) * self.n, zeros, (), 0)
        self.start = Tally(0, zeros, zeros, zeros, zeros, envy if tracks_envy else None)

    def give(self, tally: Tally, good: Pattern, to: int) -> Tally:
        t, seen = tally.t + 1, tuple(map(add, tally.seen, good))
        highs, sizes = _raised(tally.highs, to, good[to]), _raised(tally.sizes, to, 1)
        own = _raised(tally.own, to, self.worth[to][good[to]])
        envy = tally.envy and self._envy_after(tally.envy, good, to, sizes[to], own, t)
        return Tally(t, seen, highs, sizes, own, envy)

    def total(self, tally: Tally, i: int) -> int:
        """Returns what all the goods so far are worth to agent i."""
        low, high = self.worth[i]
        return tally.t * low + tally.seen[i] * (high - low)

    def _envy_after(
        self, envy: Envy, good: Pattern, to: int, size: int, own: Numbers, t: int
    ) -> Envy:
        bundle = tuple(map(add, envy.highs_in[to], good))
        rivals, fell = list(envy.rivals), list(envy.fell)
        for i, (low, high) in enumerate(self.worth):
            if i != to:
                whole = size * low + bundle[i] * (high - low)
                less_one = whole - (high if bundle[i] else low)
                less_two = less_one - (high if bundle[i] > 1 else low) if size > 1 else 0
                rivals[i] = tuple(map(max, rivals[i], (whole, less_one, less_two)))
            if fell[i] == NEVER and 2 * own[i] < rivals[i][1]:
                fell[i] = THIS_ROUND
            if fell[i] == THIS_ROUND and t % self.n == 0:
                fell[i] = EARLIER
        is_contested = {envy.opener, good} == {(True, True), (False, False)}
        return Envy(
            (*envy.highs_in[:to], bundle, *envy.highs_in[to + 1 :]),
            tuple(rivals),
            tuple(fell),
            good if self.n == 2 and t % 2 else (),
            1 - envy.ctr if is_contested and self._alternates else envy.ctr,
        )


def _raised(numbers: Numbers, i: int, amount: int) -> Numbers:
    return (*numbers[:i], numbers[i] + amount, *numbers[i + 1 :])
