"""One step of a run, as the public API gives it."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import TYPE_CHECKING, Any

from fairviz.base.exact import Bounds, ratio_text
from fairviz.base.wording import listed
from fairviz.fairness.measures import Amount
from fairviz.runs.trace import State


@dataclass(frozen=True, repr=False)
class Step:
    """The state at the end of a time step, as `Run.step` gives it. Tuples are in agent order.

    A ratio is None while nothing is owed, and `Bounds` where the share is only bounded. A step
    also has `prop1`, the PROP1 ratio, and `envy`, how much more the best other bundle is worth.

    Attributes:
        t: The step, from 1.
        good: The name of the good that arrived.
        recipient: The name of the agent that got it.
        rule: The algorithm's name for the rule that decided, or "override".
        facts: What that rule used.
        state: The algorithm's counters.
        value: What each agent's bundle is worth to it.
        mms: The maximin share itself.
        mms_ratio: The value held, divided by that share.
        ef1: The EF1 ratio, capped at 1.
        ef2: The EF2 ratio, capped at 1.
        ef: The EF ratio, capped at 1.
        prop: The PROP ratio.
        violations: The keys of the guarantees that are broken at this step.

    Example:
        >>> import fairviz
        >>> step = fairviz.run(fairviz.example("tight")).step(7)
        >>> step.mms_ratio[1], step.envy[1]
        (Fraction(1, 5), Fraction(6, 1))
    """

    t: int
    good: str
    recipient: str
    rule: str
    facts: Mapping[str, Any]
    state: State
    value: tuple[Fraction, ...]
    mms: tuple[Fraction | Bounds, ...]
    mms_ratio: tuple[Amount, ...]
    ef1: tuple[Amount, ...]
    ef2: tuple[Amount, ...]
    ef: tuple[Amount, ...]
    prop: tuple[Amount, ...]
    violations: tuple[str, ...]

    def __repr__(self) -> str:
        ratios = listed([ratio_text(ratio) for ratio in self.mms_ratio])
        return f"<Step {self.t}: {self.good} goes to {self.recipient}; MMS ratios: {ratios}>"

    if TYPE_CHECKING:

        def __getattr__(self, measure: str) -> tuple[Amount, ...]: ...
