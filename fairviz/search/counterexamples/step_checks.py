"""Checks the guarantees a good at a time, for agents with two values.

The checks in fairness/guarantees.py take a whole run, which is too slow for a search. These read
from them when each guarantee is due and, for a ratio, its measure, its size and whom it covers.
A test holds both to the same first broken step, and the whole-run checks confirm every find.
"""

from collections.abc import Callable, Iterable
from functools import partial
from operator import ge

from fairviz.allocators.base import Allocator
from fairviz.allocators.matching import envious_first
from fairviz.base.budget import Budget
from fairviz.fairness.checks import Floor
from fairviz.fairness.guarantees import GUARANTEES, Timing, goods_owed, staircase_settings
from fairviz.fairness.promises import Promises
from fairviz.fairness.two_value_share import shares_by_highs
from fairviz.search.counterexamples.tally import EARLIER, ENVY_MEASURES, Envy, Tally, TallyKeeper

_MOVES_FOR_SHARES = 60

Has = Callable[["StepChecker", Tally, int, int, int], bool]
"""Given a tally, an agent, top and bottom, this says whether the agent has the ratio top/bottom."""
Owed = list[tuple[int, int, int]]
"""This lists (agent, top, bottom): the ratio promised before any good, to each agent covered."""


def _owed(floor: Floor) -> Owed:
    tops, bottoms = floor.top[:, 0].tolist(), floor.bottom[:, 0].tolist()
    return [(i, tops[i], bottoms[i]) for i in floor.applies.nonzero()[0].tolist()]


class StepChecker(TallyKeeper):
    """Keeps a tally, and says which of the guarantees named by `keys` it breaks."""

    def __init__(
        self, kind: type[Allocator], promises: Promises, keys: Iterable[str], budget: Budget
    ) -> None:
        """Reads the guarantees from `promises`, which has checked them for the same agents."""
        measures, tracks_envy = promises.measures, False
        self._tests: list[tuple[str, int, Callable[[Tally], bool]]] = []
        """Each entry has a key, the number of goods between its checks, and its test."""
        for key in keys:
            if floor := promises.checks[key].floor:
                holds = partial(RATIO_TESTS[key], self, _HAS[floor.measure], _owed(floor))
                tracks_envy |= floor.measure in ENVY_MEASURES
            else:
                holds = partial((COUNT_TESTS | ENVY_TESTS)[key], self)
                tracks_envy |= key in ENVY_TESTS
            period = measures.n if GUARANTEES[key].timing == Timing.EACH_ROUND else 1
            self._tests.append((key, period, holds))

        super().__init__(
            [(view.low, view.high) for view in measures.valuations],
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

    def has_share(self, tally: Tally, i: int, top: int, bottom: int) -> bool:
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


def _has_equal_part(checker: StepChecker, tally: Tally, i: int, top: int, bottom: int) -> bool:
    return checker.n * tally.own[i] * bottom >= checker.total(tally, i) * top


def _has_against_rivals(set_aside: int) -> Has:
    def has(_: StepChecker, tally: Tally, i: int, top: int, bottom: int) -> bool:
        assert tally.envy is not None
        return tally.own[i] * bottom >= tally.envy.rivals[i][set_aside] * top

    return has


_HAS: dict[str, Has] = {
    "mms": StepChecker.has_share,
    "prop": _has_equal_part,
    **{measure: _has_against_rivals(k) for k, measure in enumerate(ENVY_MEASURES)},
}

# The tests of ratios are plain loops, since all() over a generator slows the whole search.


def _fixed(checker: StepChecker, has: Has, owed: Owed, tally: Tally) -> bool:
    for i, top, bottom in owed:  # noqa: SIM110
        if not has(checker, tally, i, top, bottom):
            return False
    return True


def _rising_to_a_quarter(checker: StepChecker, has: Has, owed: Owed, tally: Tally) -> bool:
    """Checks a ratio that is at least 1/4 for an agent that has seen n high goods."""
    for i, top, bottom in owed:
        has_risen = bottom > 4 and tally.seen[i] >= checker.n
        if not has(checker, tally, i, top, 4 if has_risen else bottom):
            return False
    return True


def _after_n_high_goods(checker: StepChecker, has: Has, owed: Owed, tally: Tally) -> bool:
    for i, top, bottom in owed:
        if tally.seen[i] >= checker.n and not has(checker, tally, i, top, bottom):
            return False
    return True


def _after_a_bad_round(checker: StepChecker, has: Has, owed: Owed, tally: Tally) -> bool:
    fell = _envy(tally).fell
    for i, top, bottom in owed:
        if fell[i] == EARLIER and not has(checker, tally, i, top, bottom):
            return False
    return True


def _rising_with_wealth(checker: StepChecker, has: Has, owed: Owed, tally: Tally) -> bool:
    """Checks λ/(λ + extra), where λ is the wealth in high goods. It starts as 0/extra."""
    for i, _, extra in owed:
        wealth = tally.own[i] // checker.worth[i][1]
        if wealth and not has(checker, tally, i, wealth, wealth + extra):
            return False
    return True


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
RATIO_TESTS: dict[str, Callable[[StepChecker, Has, Owed, Tally], bool]] = {
    "mms-by-type": _rising_to_a_quarter,
    "prop-quarter": _after_n_high_goods,
    "half-ef1": _after_a_bad_round,
    **dict.fromkeys(("rich-ef", "rich-ef1", "rich-prop", "rich-prop-pair"), _rising_with_wealth),
    **dict.fromkeys(("needy-mms", "backward-ef1", "backward-mms"), _fixed),
    **dict.fromkeys(("ef2", "round-ef1", "round-mms", "spread-mms", "spread-ef1"), _fixed),
    **dict.fromkeys(("table-ef1", "balancing-ef1", "ef1-mms", "like-ef1", "like-mms"), _fixed),
    **dict.fromkeys(("splitting-ef1", "splitting-mms"), _fixed),
    **dict.fromkeys(("claim-ef2", "claim-ef1", "claim-mms"), _fixed),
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
