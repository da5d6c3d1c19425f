"""Puts a run's promises in words, with this stream's numbers and names."""

from dataclasses import dataclass

import numpy as np

from fairviz.base.integers import Integers
from fairviz.base.texts import Choice, Template, Text, by_group, distinct, either
from fairviz.base.wording import listed
from fairviz.fairness.audience import audience
from fairviz.fairness.checks import Check, Status
from fairviz.fairness.guarantees import GUARANTEES, Timing
from fairviz.fairness.level import Level
from fairviz.fairness.measures import MEASURES
from fairviz.fairness.promises import Promises

_NO_MMS_WITHIN_A_ROUND = "no MMS guarantee within a round"


@dataclass(frozen=True)
class Tick:
    """Holds one guarantee as it is shown. The status and the texts have an entry for each step."""

    title: str
    help: str
    status: Integers
    readings: Text
    covers: Text
    """This says whom it covers, as in "Applies only to Bo", or nothing if it covers everyone."""


def _capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def _rounded_agents(promises: Promises, check: Check) -> list[str]:
    """Lists the agents for whom rounding changes what the guarantee means."""
    stream, floor = promises.measures.stream, check.floor
    if floor is None:
        views = zip(stream.names, stream.valuations, strict=True)
        return [name for name, view in views if view.is_rounded]
    return [stream.names[i] for i in np.flatnonzero(floor.applies) if floor.r_squared[i] != 1]


def title(promises: Promises, key: str) -> str:
    """Returns the guarantee's title, weakened as far as rounding weakens the guarantee."""
    guarantee, check = GUARANTEES[key], promises.checks[key]
    if not (guarantee.rounded_title and _rounded_agents(promises, check)):
        return guarantee.title
    if check.floor is None:
        return guarantee.rounded_title
    level = min(check.floor.weakest(int(i)) for i in np.flatnonzero(check.floor.applies))
    return guarantee.rounded_title.format(level=level)


def _help(promises: Promises, key: str) -> str:
    guarantee, check = GUARANTEES[key], promises.checks[key]
    text = f"{guarantee.statement} ({guarantee.source})"
    if check.floor and (rounded := _rounded_agents(promises, check)):
        text += (
            f" It is weaker for {listed(rounded)}, whose values are rounded: each ratio is divided "
            "by the square root of high ÷ low (Theorem 6.1)."
        )
    if promises.alteration and key not in promises.unproved:
        text += " After your change it is still checked, but no longer guaranteed."
    return text


def _round_with_no_mms(promises: Promises) -> str | None:
    """Picks the guarantee beside which to say that MMS is left open between the ends of rounds."""
    if promises.measures.n == 1 or promises.standing("mms"):
        return None
    by_round = [
        key
        for key, check in promises.checks.items()
        if GUARANTEES[key].timing == Timing.EACH_ROUND and check.floor and check.floor.applies.any()
    ]
    return by_round[-1] if by_round else None


def _not_due(promises: Promises, key: str) -> str:
    guarantee, check = GUARANTEES[key], promises.checks[key]
    if check.floor and not check.floor.applies.any():
        return guarantee.inapplicable
    if key == _round_with_no_mms(promises):
        return f"{guarantee.when}; {_NO_MMS_WITHIN_A_ROUND}"
    if guarantee.rounded_when and _rounded_agents(promises, check):
        return guarantee.rounded_when
    return guarantee.when


def _covers(promises: Promises, check: Check) -> Text:
    """Says whom a guarantee covers at each step or, if it is not due, whom it can cover."""
    floor = check.floor
    if floor is None or not floor.applies.any():
        return ""
    stream = promises.measures.stream
    covered = np.where(floor.due.any(axis=0), floor.due, floor.applies[:, None])
    return by_group(covered, lambda flags: audience(stream, flags).scope)


def _readings(promises: Promises, key: str) -> Text:
    """Returns the guarantee's readings. One that a change has broken opens by naming the change."""
    readings = promises.checks[key].readings()
    if not (promises.alteration and key in promises.broken):
        return readings
    causes, at = distinct([promises.cause(key, t) for t in range(promises.measures.m + 1)])
    blames = [f"Broken by {cause.value}. " if cause else "" for cause in causes]
    return Template("{blame}{reading}", blame=Choice(blames, at), reading=readings)


def tick(promises: Promises, key: str) -> Tick:
    check = promises.checks[key]
    readings = either(
        check.status == Status.NOT_DUE, _not_due(promises, key), _readings(promises, key)
    )
    return Tick(
        title(promises, key), _help(promises, key), check.status, readings, _covers(promises, check)
    )


def _parts(promises: Promises, timing: Timing) -> dict[str, list[str]]:
    """Groups phrases such as "EF1" and "at least 1/3 of MMS" under the caveat that they share."""
    labels: dict[tuple[str, Level], list[str]] = {}
    in_full: dict[str, list[str]] = {}
    for name, measure in MEASURES.items():
        if promise := promises.standing(name, timing):
            caveat = promise.audience.caveat
            if measure.is_capped and promise.level.square == 1:
                in_full.setdefault(caveat, []).append(measure.label)
            else:
                labels.setdefault((caveat, promise.level), []).append(measure.label)
    for (caveat, level), alike in labels.items():
        in_full.setdefault(caveat, []).append(f"at least {level} of {' and of '.join(alike)}")
    return in_full


def breaches(promises: Promises) -> str:
    """Names each broken guarantee and where it first fails, or returns "" if none is broken."""

    def breach(key: str, t: int) -> str:
        where, cause = f"good {t}" if t else "from the start", promises.cause(key, t)
        return f"{title(promises, key)} ({where}{f', by {cause.value}' if cause else ''})"

    return "; ".join(breach(key, t) for key, t in promises.broken.items())


def headline(promises: Promises) -> str:
    """Says in a line which ratios are promised throughout, or "None" if there is no guarantee."""
    clauses = []
    for timing in (Timing.EVERY_STEP, Timing.EACH_ROUND):
        for caveat, parts in _parts(promises, timing).items():
            clause = f"{listed(parts)} {timing.value}"
            clauses.append(f"{clause} ({caveat})" if caveat else clause)
    if clauses and _round_with_no_mms(promises):
        clauses.append(_NO_MMS_WITHIN_A_ROUND)
    kept = _capitalised("; ".join(clauses))
    if promises.alteration and promises.checks:
        kept = "Nothing is guaranteed after your change"
    if promises.broken:
        broken = f"Broken: {breaches(promises)}"
        return f"{kept}. {broken}" if kept else broken
    if kept:
        return kept
    is_ever_due = any(check.status.any() for check in promises.checks.values())
    return "No ratio is promised at every step" if is_ever_due else "None"
