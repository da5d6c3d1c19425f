"""The guarantees again, a good at a time, for agents with two values.

The real checks take a whole run, which is too slow for a search. A test holds these to the same
first broken step, and the real checks confirm whatever a search finds.
"""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from operator import add, ge
from typing import NamedTuple

import numpy as np

from fairviz.allocators.base import Allocator
from fairviz.allocators.matching import envious_first
from fairviz.base.budget import Budget
from fairviz.fairness.two_value_share import two_value_shares
from fairviz.search.adversaries.positions import Pattern
from fairviz.streams.stream import Agent, Stream

Numbers = tuple[int, ...]

_MOVES_FOR_SHARES = 60
_NEVER, _THIS_ROUND, _EARLIER = range(3)
_NOT_ABOUT_ENVY = {
    "mms-by-type", "prop-quarter", "first-goods", "goods", "high-goods", "staircase", "round-mms",
    "round-sizes", "rich-prop", "rich-prop-pair", "spread-mms", "ef1-mms", "like-mms",
}  # fmt: skip


class Envy(NamedTuple):
    highs_in: tuple[Numbers, ...]
    """[bundle][as seen by]"""
    rivals: tuple[Numbers, ...]
    """[agent]: the best other bundle's worth, less its 0, 1 and 2 best goods."""
    fell: Numbers
    """When each agent was first below 1/2 of EF1."""
    opener: Pattern
    """With two agents, the first good of a pair that is still open."""
    ctr: int


class Tally(NamedTuple):
    """Streams with equal tallies are judged alike from here on."""

    t: int
    seen: Numbers
    highs: Numbers
    sizes: Numbers
    own: Numbers
    envy: Envy | None
    """Left out where no guarantee needs it, so that more tallies are equal."""


class StepChecker:
    def __init__(
        self, kind: type[Allocator], agents: Sequence[Agent], keys: Iterable[str], budget: Budget
    ) -> None:
        n = self.n = len(agents)
        self.worth = [(view.low, view.high) for view in Stream(agents).valuations]
        self.types = [agent.type for agent in agents]
        staircase = kind.check_arguments(n, ()).get("staircase", {})
        self.first_H = n if staircase.get("start") is None else staircase["start"]
        self.jump = 3 * n - 2 if staircase.get("jump") is None else staircase["jump"]
        self.alternates = kind.chosen_settings.get("alternate", True)
        self._tests = {key: partial(HOLDS[key], self) for key in keys}
        self._budget = budget
        self._shares: dict[tuple[int, int, int], list[int]] = {}

        zeros = (0,) * n
        envy = Envy((zeros,) * n, ((0, 0, 0),) * n, zeros, (), 0)
        is_needed = self._tests.keys() - _NOT_ABOUT_ENVY
        self.start = Tally(0, zeros, zeros, zeros, zeros, envy if is_needed else None)

    def broken(self, tally: Tally) -> str | None:
        for key, holds in self._tests.items():
            if not holds(tally):
                return key
        return None

    def give(self, tally: Tally, good: Pattern, to: int) -> Tally:
        t, seen = tally.t + 1, tuple(map(add, tally.seen, good))
        highs, sizes = _raised(tally.highs, to, good[to]), _raised(tally.sizes, to, 1)
        own = _raised(tally.own, to, self.worth[to][good[to]])
        envy = tally.envy and self._envy_after(tally.envy, good, to, sizes[to], own, t)
        return Tally(t, seen, highs, sizes, own, envy)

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
            if fell[i] == _NEVER and 2 * own[i] < rivals[i][1]:
                fell[i] = _THIS_ROUND
            if fell[i] == _THIS_ROUND and t % self.n == 0:
                fell[i] = _EARLIER
        is_contested = {envy.opener, good} == {(True, True), (False, False)}
        return Envy(
            (*envy.highs_in[:to], bundle, *envy.highs_in[to + 1 :]),
            tuple(rivals),
            tuple(fell),
            good if self.n == 2 and t % 2 else (),
            1 - envy.ctr if is_contested and self.alternates else envy.ctr,
        )

    def total(self, tally: Tally, i: int) -> int:
        low, high = self.worth[i]
        return tally.t * low + tally.seen[i] * (high - low)

    def has_share(self, tally: Tally, i: int, top: int, bottom: int) -> bool:
        """Whether the agent has top/bottom of its maximin share."""
        have = tally.own[i] * bottom
        if tally.t < self.n or have * self.n >= self.total(tally, i) * top:
            return True  # The share is 0, or at most an equal part.
        low, high, t = key = (*self.worth[i], tally.t)
        if key not in self._shares:
            self._budget.spend(_MOVES_FOR_SHARES + t)
            highs = np.arange(t + 1)
            self._shares[key] = two_value_shares(self.n, high, low, highs, t - highs).tolist()
        return have >= self._shares[key][tally.seen[i]] * top


def _raised(numbers: Numbers, i: int, amount: int) -> Numbers:
    return (*numbers[:i], numbers[i] + amount, *numbers[i + 1 :])


def _envy(tally: Tally) -> Envy:
    assert tally.envy is not None
    return tally.envy


Test = Callable[[StepChecker, Tally], bool]


def _mms_by_type(checker: StepChecker, tally: Tally) -> bool:
    n = checker.n
    for i, kind in enumerate(checker.types):
        type_one = min(4, 2 * n - 1) if tally.seen[i] >= n else 2 * n - 1
        if not checker.has_share(tally, i, 1, kind if kind > 1 else type_one):
            return False
    return True


def _prop_quarter(checker: StepChecker, tally: Tally) -> bool:
    return all(
        4 * checker.n * tally.own[i] >= checker.total(tally, i)
        for i, seen in enumerate(tally.seen)
        if seen >= checker.n and checker.types[i] == 1
    )


def _first_goods(checker: StepChecker, tally: Tally) -> bool:
    return tally.t > checker.n or max(tally.sizes) <= 1


def _goods(checker: StepChecker, tally: Tally) -> bool:
    return min(tally.sizes) > (tally.t - checker.n) // (2 * checker.n - 1)


def _high_goods(checker: StepChecker, tally: Tally) -> bool:
    n = checker.n
    return all(
        held >= max(1, seen // (3 * n - 2))
        for seen, held in zip(tally.seen, tally.highs, strict=True)
        if seen >= n
    )


def _staircase(checker: StepChecker, tally: Tally) -> bool:
    counts = zip(tally.seen, tally.highs, strict=True)
    H = [checker.first_H - seen + checker.jump * held for seen, held in counts]
    return all(map(ge, sorted(H), range(1, checker.n + 1)))


def _envy_free_up_to(goods: int) -> Test:
    return lambda _, tally: all(map(ge, tally.own, [each[goods] for each in _envy(tally).rivals]))


def _after_each_round(holds: Test) -> Test:
    return lambda checker, tally: tally.t % checker.n != 0 or holds(checker, tally)


def _nth_of_share(checker: StepChecker, tally: Tally) -> bool:
    return all(checker.has_share(tally, i, 1, checker.n) for i in range(checker.n))


def _acyclic(checker: StepChecker, tally: Tally) -> bool:
    bundles = list(enumerate(zip(tally.sizes, _envy(tally).highs_in, strict=True)))
    envied = [
        [j for j, (size, highs) in bundles if size * low + highs[i] * (high - low) > tally.own[i]]
        for i, (low, high) in enumerate(checker.worth)
    ]
    return not envious_first(envied)[1]


def _within_one_swap(checker: StepChecker, tally: Tally) -> bool:
    agents = zip(tally.own, _envy(tally).rivals, checker.worth, strict=True)
    return all(rival[0] - own <= high - low for own, rival, (low, high) in agents)


def _only_ctr_envies(checker: StepChecker, tally: Tally) -> bool:
    other = 1 - _envy(tally).ctr
    return checker.n != 2 or tally.own[other] >= _envy(tally).rivals[other][0]


def _half_ef1(checker: StepChecker, tally: Tally) -> bool:
    agents = zip(tally.own, _envy(tally).rivals, _envy(tally).fell, strict=True)
    return all(2 * own >= rival[1] for own, rival, fell in agents if fell == _EARLIER)


def _rich(measure: str, extra: int) -> Test:
    def holds(checker: StepChecker, tally: Tally) -> bool:
        for i, own in enumerate(tally.own):
            if wealth := own // (checker.worth[i][1] or 1):
                if measure == "prop":
                    have, owed = checker.n * own, checker.total(tally, i)
                else:
                    have, owed = own, _envy(tally).rivals[i][measure == "ef1"]
                if have * (wealth + extra) < owed * wealth:
                    return False
        return True

    return holds


def _spread_mms(checker: StepChecker, tally: Tally) -> bool:
    return all(checker.has_share(tally, i, *worth) for i, worth in enumerate(checker.worth))


def _spread_ef1(checker: StepChecker, tally: Tally) -> bool:
    agents = zip(tally.own, _envy(tally).rivals, checker.worth, strict=True)
    return all(own * high >= rival[1] * low for own, rival, (low, high) in agents)


def _where_lows_are_zero(holds: Test) -> Test:
    return lambda checker, tally: any(low for low, _ in checker.worth) or holds(checker, tally)


def _whole_share(checker: StepChecker, tally: Tally) -> bool:
    return all(checker.has_share(tally, i, 1, 1) for i in range(checker.n))


def _always_half_ef1(checker: StepChecker, tally: Tally) -> bool:
    return all(
        2 * own >= rival[1] for own, rival in zip(tally.own, _envy(tally).rivals, strict=True)
    )


HOLDS: dict[str, Test] = {
    "mms-by-type": _mms_by_type,
    "prop-quarter": _prop_quarter,
    "first-goods": _first_goods,
    "goods": _goods,
    "high-goods": _high_goods,
    "staircase": _staircase,
    "ef2": _envy_free_up_to(2),
    "round-ef1": _after_each_round(_envy_free_up_to(1)),
    "round-mms": _after_each_round(_nth_of_share),
    "round-sizes": _after_each_round(lambda _, tally: min(tally.sizes) == max(tally.sizes)),
    "round-acyclic": _after_each_round(_acyclic),
    "round-envy": _after_each_round(_within_one_swap),
    "ctr-envy": _after_each_round(_only_ctr_envies),
    "half-ef1": _half_ef1,
    "rich-ef": _rich("ef", 2),
    "rich-ef1": _rich("ef1", 1),
    "rich-prop": _rich("prop", 2),
    "rich-prop-pair": _rich("prop", 1),
    "spread-mms": _spread_mms,
    "spread-ef1": _spread_ef1,
    "table-ef1": _envy_free_up_to(1),
    "balancing-ef1": _envy_free_up_to(1),
    "ef1-mms": _nth_of_share,
    "like-ef1": _where_lows_are_zero(_envy_free_up_to(1)),
    "like-mms": _where_lows_are_zero(_whole_share),
    "tested-half": _always_half_ef1,
}
