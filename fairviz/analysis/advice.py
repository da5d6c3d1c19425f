"""Says which algorithm to use, from how each did, and what its fairness costs in total value."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from fairviz.allocators.registry import find
from fairviz.analysis.ranking import Result, merit, ranked
from fairviz.base.exact import Bounds, percent_text
from fairviz.base.wording import counted, listed
from fairviz.fairness.measures import Measure

_MOST_NAMED = 2


@dataclass(frozen=True)
class Advice:
    headline: str
    reasons: list[str]


def _rounded(amount: Fraction | Bounds) -> str:
    """Writes a mean, which is seldom a fraction worth reading."""
    if isinstance(amount, Bounds):
        return f"between {_rounded(amount.lower)} and {_rounded(amount.upper)}"
    text = f"{float(amount):.3g}" if amount < 100 else str(round(amount))
    return text if Fraction(text) == amount else f"≈{text}"


@dataclass(frozen=True)
class Criterion:
    """Says what fairness is judged by: a measure, at the worst or the last step, or its mean."""

    measure: Measure
    when: str
    is_mean: bool = False

    def text(self, amount: Fraction | Bounds) -> str:
        return _rounded(amount) if self.is_mean else self.measure.text(amount)

    @property
    def moment(self) -> str:
        step = "at the worst step" if self.when == "worst" else "at the last step"
        return f"{step}, on average" if self.is_mean else step

    def amount(self, amount: Fraction | Bounds) -> str:
        """Writes an amount with its measure, as in "4/5 of MMS" or "envy of 3"."""
        label = self.measure.label
        if not self.measure.is_ratio:
            return f"{label.lower() if label.istitle() else label} of {self.text(amount)}"
        return f"full {label}" if amount == 1 else f"{self.text(amount)} of {label}"


def foresight_text(foresight: int, whole_stream: bool) -> str:
    """Says how far an algorithm sees ahead, or returns "" if it sees only the current good."""
    if whole_stream:
        return "all goods"
    return counted(foresight, "good") if foresight else ""


def _headline(order: Sequence[Result], criterion: Criterion) -> str:
    first, *others = order
    measure, by = criterion.measure, f"by {criterion.measure.label}"
    where = "on these streams" if criterion.is_mean else "here"
    least = merit(first.fairness, measure)[0]
    if rivals := [each.title for each in others if merit(each.fairness, measure)[1] > least]:
        return (
            f"{first.title} is the safest choice {where} {by}, "
            f"but {listed(rivals, _MOST_NAMED)} may be fairer."
        )
    tied = _as_fair(order)
    if not tied:
        return f"{first.title} is the fairest {where}, {by}."
    if len(tied) == len(others) and all(each.share == first.share for each in tied):
        return f"All do equally well {where}, {by}."
    return f"{first.title} is as fair as any {where}, {by}."


def _as_fair(order: Sequence[Result]) -> list[Result]:
    """Lists the others that are surely just as fair as the first."""
    first, *others = order
    is_exact = not isinstance(first.fairness, Bounds)
    return [each for each in others if is_exact and each.fairness == first.fairness]


def _luck(result: Result, criterion: Criterion) -> str:
    is_luck = not (criterion.is_mean or find(result.algorithm).deterministic)
    return ", by the luck of its draws" if is_luck else ""


def _fairness(order: Sequence[Result], criterion: Criterion) -> str:
    first, tied = order[0], _as_fair(order)
    text = (
        f"leaves the worst-off agent with {criterion.amount(first.fairness)} {criterion.moment}"
        f"{_luck(first, criterion)}."
    )
    if not tied:
        return f"It {text}"
    verb = "does" if len(tied) == 1 else "do"
    less = ", with less total value" if first.share > tied[0].share else ""
    titles = listed([each.title for each in tied], _MOST_NAMED)
    return f"{first.title} {text} So {verb} {titles}{less}."


def _price(order: Sequence[Result], criterion: Criterion) -> str:
    first = order[0]
    if first.share == 1:
        return "There is no price to pay: no allocation has more total value."
    whose = f"{first.title}'s" if _as_fair(order) else "Its"
    price = f"{whose} price is {percent_text(1 - first.share)} of the total value."
    richest = next((each for each in order if each.share == 1), None)
    if richest is None:
        return price
    return f"{price} {richest.title} loses none, but leaves {criterion.amount(richest.fairness)}."


def _foresight(order: Sequence[Result], criterion: Criterion) -> str:
    first = order[0]
    if not first.sees_ahead:
        return f"{first.title} need not see ahead."
    need = f"{first.title} must see {foresight_text(first.foresight, first.whole_stream)} ahead."
    blind = next((each for each in order if not each.sees_ahead), None)
    if blind is None:
        return need
    return (
        f"{need} If you cannot, {blind.title} comes first, with "
        f"{criterion.amount(blind.fairness)}{_luck(blind, criterion)}."
    )


def advice(results: Sequence[Result], criterion: Criterion) -> Advice:
    """Names the fairest algorithm, its price, and the fairest that needs no foresight."""
    order = ranked(results, criterion.measure)
    reasons = [reason(order, criterion) for reason in (_fairness, _price, _foresight)]
    return Advice(_headline(order, criterion), reasons)
