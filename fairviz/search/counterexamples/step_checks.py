"""Checks the guarantees a good at a time, for agents with two values.

The checks in fairness/guarantees.py take a whole run, which is too slow for a search. These read
from them when each guarantee is due and, for a ratio, its measure, its size and whom it covers.
A test holds both to the same first broken step, and the whole-run checks confirm every find.
"""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from operator import ge
from typing import NamedTuple

from fairviz.allocators.base import Allocator
from fairviz.allocators.matching import envious_first
from fairviz.base.budget import Budget
from fairviz.fairness.checks import Floor
from fairviz.fairness.evaluation import Measures
from fairviz.fairness.guarantees import GUARANTEES, Timing, goods_owed, staircase_settings
from fairviz.fairness.two_value_share import shares_by_highs
from fairviz.search.counterexamples.tally import EARLIER, ENVY_MEASURES, Envy, Tally, TallyKeeper
from fairviz.streams.stream import Agent, Stream

_MOVES_FOR_SHARES = 60

Owed = Iterable[tuple[int, int, int]]
"""Each entry is (agent, top, bottom): that agent is owed the ratio top/bottom."""


class Ratio(NamedTuple):
    """Says what a guarantee promises before the first good, to the agents that it can cover."""

    measure: str
    owed: Owed


def _ratio_of(floor: Floor) -> Ratio:
    tops, bottoms = floor.top[:, 0].tolist(), floor.bottom[:, 0].tolist()
    covered = floor.applies.nonzero()[0].tolist()
    return Ratio(floor.measure, [(i, tops[i], bottoms[i]) for i in covered])


class StepChecker(TallyKeeper):
    """Keeps a tally, and says which of the guarantees named by `keys` it breaks."""

    def __init__(
        self, kind: type[Allocator], agents: Sequence[Agent], keys: Iterable[str], budget: Budget
    ) -> None:
        no_goods, tracks_envy = Measures(Stream(agents), ()), False
        self._tests: list[tuple[str, int, Callable[[Tally], bool]]] = []
        """Each entry has a key, the number of goods between its checks, and its test."""
        for key in keys:
            guarantee = GUARANTEES[key]
            if key in RATIO_TESTS:
                floor = guarantee.check(no_goods).floor
                assert floor, "a guarantee of a ratio has a floor"
                holds = partial(RATIO_TESTS[key], self, _ratio_of(floor))
                tracks_envy |= floor.measure in ENVY_MEASURES
            else:
                holds = partial((COUNT_TESTS | ENVY_TESTS)[key], self)
                tracks_envy |= key in ENVY_TESTS
            period = len(agents) if guarantee.timing == Timing.EACH_ROUND else 1
            self._tests.append((key, period, holds))

        super().__init__(
            [(view.low, view.high) for view in no_goods.valuations],
            tracks_envy=tracks_envy,
            alternates=bool(kind.chosen_settings.get("alternate", True)),
        )
        changed = kind.check_arguments(self.n, ()).get("staircase", {})
        self.first_H, self.jump = staircase_settings(self.n, **changed)
        self._budget = budget
        self._shares: dict[tuple[int, int, int], list[int]] = {}

    def broken(self, tally: Tally) -> str | None:
        """Returns the key of the first guarantee that is broken at this step, if one is."""
        for key, period, holds in self._tests:
            if tally.t % period == 0 and not holds(tally):
                return key
        return None

    def all_have(self, tally: Tally, measure: str, owed: Owed) -> bool:
        """Says whether every agent listed has the ratio that it is owed, by this measure."""
        own = tally.own
        if measure == "mms":
            for i, top, bottom in owed:
                if not self._has_share(tally, i, top, bottom):
                    return False
        elif measure == "prop":
            for i, top, bottom in owed:
                if self.n * own[i] * bottom < self.total(tally, i) * top:
                    return False
        else:
            rivals, set_aside = _envy(tally).rivals, ENVY_MEASURES.index(measure)
            for i, top, bottom in owed:
                if own[i] * bottom < rivals[i][set_aside] * top:
                    return False
        return True

    def _has_share(self, tally: Tally, i: int, top: int, bottom: int) -> bool:
        have = tally.own[i] * bottom
        if tally.t < self.n or have * self.n >= self.total(tally, i) * top:
            return True  # The share is 0, or at most an equal part.
        low, high, t = key = (*self.worth[i], tally.t)
        if key not in self._shares:
            self._budget.spend(_MOVES_FOR_SHARES + t)
            self._shares[key] = shares_by_highs(self.n, high, low, t)
        return have >= self._shares[key][tally.seen[i]] * top


def _envy(tally: Tally) -> Envy:
    assert tally.envy is not None
    return tally.envy


def _fixed(checker: StepChecker, ratio: Ratio, tally: Tally) -> bool:
    return checker.all_have(tally, ratio.measure, ratio.owed)


def _rising_to_a_quarter(checker: StepChecker, ratio: Ratio, tally: Tally) -> bool:
    """Checks a ratio that is at least 1/4 for an agent that has seen n high goods."""
    n, seen = checker.n, tally.seen
    owed = [(i, top, 4 if bottom > 4 and seen[i] >= n else bottom) for i, top, bottom in ratio.owed]
    return checker.all_have(tally, ratio.measure, owed)


def _after_n_high_goods(checker: StepChecker, ratio: Ratio, tally: Tally) -> bool:
    owed = [each for each in ratio.owed if tally.seen[each[0]] >= checker.n]
    return checker.all_have(tally, ratio.measure, owed)


def _after_a_bad_round(checker: StepChecker, ratio: Ratio, tally: Tally) -> bool:
    fell = _envy(tally).fell
    owed = [each for each in ratio.owed if fell[each[0]] == EARLIER]
    return checker.all_have(tally, ratio.measure, owed)


def _rising_with_wealth(checker: StepChecker, ratio: Ratio, tally: Tally) -> bool:
    """Checks λ/(λ + extra), where λ is the wealth in high goods. It starts as 0/extra."""
    own, worth = tally.own, checker.worth
    owed = [
        (i, wealth, wealth + extra)
        for i, _, extra in ratio.owed
        if (wealth := own[i] // worth[i][1])
    ]
    return checker.all_have(tally, ratio.measure, owed)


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


# Every key of GUARANTEES is in one of these three tables.
RATIO_TESTS: dict[str, Callable[[StepChecker, Ratio, Tally], bool]] = {
    "mms-by-type": _rising_to_a_quarter,
    "prop-quarter": _after_n_high_goods,
    "half-ef1": _after_a_bad_round,
    **dict.fromkeys(("rich-ef", "rich-ef1", "rich-prop", "rich-prop-pair"), _rising_with_wealth),
    **dict.fromkeys(("ef2", "round-ef1", "round-mms", "spread-mms", "spread-ef1"), _fixed),
    **dict.fromkeys(("table-ef1", "balancing-ef1", "ef1-mms", "like-ef1", "like-mms"), _fixed),
    "tested-half": _fixed,
}
COUNT_TESTS: dict[str, Callable[[StepChecker, Tally], bool]] = {
    "first-goods": lambda checker, tally: tally.t > checker.n or max(tally.sizes) <= 1,
    "goods": lambda checker, tally: min(tally.sizes) >= goods_owed(checker.n, tally.t),
    "high-goods": _high_goods,
    "staircase": _staircase,
    "round-sizes": lambda _, tally: min(tally.sizes) == max(tally.sizes),
}
ENVY_TESTS: dict[str, Callable[[StepChecker, Tally], bool]] = {
    "round-acyclic": _acyclic,
    "round-envy": _within_one_swap,
    "ctr-envy": _only_ctr_envies,
}
