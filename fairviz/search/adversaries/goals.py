"""Sets the goal for somebody who attacks an algorithm: a ratio that a known stream reaches."""

from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from fairviz.allocators.base import Allocator
from fairviz.allocators.registry import find_on
from fairviz.base.budget import Budget
from fairviz.base.exact import ratio_text
from fairviz.base.wording import counted
from fairviz.fairness.measures import MEASURES
from fairviz.runs.run import Run, run
from fairviz.search.adversaries.positions import (
    Pattern,
    Rules,
    check_search_size,
    exact_worst,
    rules_for,
)
from fairviz.search.adversaries.worst import MOST_AGENTS, search

MOST_GOODS = 60
_MOVES = 14_000


@dataclass(frozen=True)
class Goal:
    title: str
    """This is the algorithm's title."""
    label: str
    """This is the measure's label."""
    is_random: bool
    guarantee: Fraction | None
    """This is what the algorithm promises at every step."""
    target: Fraction | None = None
    """This is the lowest ratio below 1 that a short search found."""
    witness: tuple[Pattern, ...] = ()
    """This stream reaches the target, if it ends there."""

    @property
    def task(self) -> str:
        depth = "as low as you can" if self.target is None else f"down to {ratio_text(self.target)}"
        return f"Push someone's {self.label} ratio {depth}."

    @property
    def note(self) -> str:
        if self.is_random:
            return f"{self.title} draws at random, so there is no set target."
        if self.guarantee == 1:
            return f"{self.title} guarantees 1 with these values."
        if self.target is None:
            found = "A short search found no stream that takes it below 1."
        elif self.target == self.guarantee:
            return f"That is exactly what {self.title} guarantees, and some stream reaches it."
        else:
            goods = counted(len(self.witness), "good")
            found = f"That is the lowest that a short search found, with {goods}."
        if self.guarantee is None:
            return f"{found} No guarantee of {self.title} covers {self.label} at every step."
        return (
            f"{found} {self.title} guarantees {ratio_text(self.guarantee)}, which may be out of "
            "reach with these values."
        )

    @property
    def record(self) -> tuple[str, Fraction] | None:
        """Names the ratio to hold an attack against. Only a guarantee makes it a limit."""
        if self.guarantee is not None and self.guarantee in (1, self.target):
            return "Lowest possible", self.guarantee
        return None if self.target is None else ("Lowest we found", self.target)

    def verdict(self, reached: Fraction) -> str:
        """Says what the player has achieved by pushing the ratio down to `reached`."""
        if self.guarantee is not None and reached < self.guarantee:
            return (
                f"You reached {ratio_text(reached)}, which breaks the guarantee of "
                f"{ratio_text(self.guarantee)} that {self.title} lists."
            )
        start = f"You reached {ratio_text(reached)}" if reached < 1 else "No ratio fell below 1"
        if reached == self.guarantee:
            return f"{start}, exactly what {self.title} guarantees: it promises never to go lower."
        if reached == 0:
            return f"{start}, as low as a ratio can go."
        if self.target is None:
            if reached < 1 and not self.is_random:
                return f"{start}, lower than anything that our short search found."
            return f"{start}."
        if reached < self.target:
            return f"{start}, lower than the {ratio_text(self.target)} that our short search found."
        if reached == self.target:
            return f"{start}, the lowest that our short search found. It did not try every stream."
        return f"{start}. Some stream reaches {ratio_text(self.target)}."


def _promised(result: Run, measure: str) -> Fraction | None:
    promise = result.promises.standing(measure)
    return promise.level.fraction if promise else None


def steady_guarantee(algorithm: str, rules: Rules, measure: str) -> Fraction | None:
    """Returns the ratio that the algorithm promises these agents at every step."""
    return _promised(run(rules.stream([]), algorithm), measure)


def attack_goal(algorithm: str, measure: str, agents: int, high: Fraction) -> Goal:
    """Returns the goal against an algorithm, where every agent has the values `high` and 1."""
    check_search_size(agents, 0, MOST_AGENTS)
    kind: type = find_on(algorithm, rules_for(measure, agents, high, 0).stream([]))
    return _goal(kind, measure, agents, high)


def _decoy(n: int) -> tuple[Pattern, ...]:
    """Builds a stream in which the last agent gets a low good, and a rival two that it prizes.

    With five agents or more, the short search has too many goods to try to come upon this.
    """
    rival, victim = n - 2, n - 1
    keen = [{0, rival}, *({agent} for agent in range(1, rival)), set(), {victim}, {rival, victim}]
    return tuple(tuple(agent in each for agent in range(n)) for each in keen)


# Keyed by the class, since a notebook may register another algorithm under the same name.
@lru_cache(maxsize=256)
def _goal(kind: type[Allocator], measure: str, agents: int, high: Fraction) -> Goal:
    rules = rules_for(measure, agents, high, min(MOST_GOODS, 4 * agents + 2))
    lines: list[tuple[Pattern, ...]] = [()]
    if kind.deterministic:
        lines += [search(kind.name, rules, Budget(_MOVES)).line, _decoy(agents)]
    # The search only proposes. A real run says what is reached, and whether the promise stands.
    runs = {line: run(rules.stream(line), kind.name) for line in lines}
    witness = min(runs, key=lambda line: (exact_worst(runs[line], measure), len(line)))
    replayed = runs[witness]
    reached = exact_worst(replayed, measure)
    return Goal(
        kind.title,
        MEASURES[measure].label,
        is_random=not kind.deterministic,
        guarantee=_promised(replayed, measure),
        target=reached if reached < 1 else None,
        witness=witness,
    )
