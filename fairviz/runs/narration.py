"""The sentences that go with a step."""

import math
from collections.abc import Sequence

import numpy as np

from fairviz.allocators.base import Allocator, Arrival, Decision
from fairviz.base.exact import root_text
from fairviz.base.integers import Flags
from fairviz.base.texts import Choice, Counts, Template, Text, by_group, either
from fairviz.base.wording import listed
from fairviz.streams.stream import Agent, Stream, default_good_name


def _who_wants(high: Sequence[bool] | Flags, names: Sequence[str]) -> str:
    keen = [who for who, is_high in zip(names, high, strict=True) if is_high]
    everyone = "everyone" if len(names) > 1 else names[0]
    if not keen:
        return f"low for {everyone}"
    return f"high for {everyone if len(keen) == len(names) else listed(keen)}"


def announce(name: str, good: Arrival, names: Sequence[str]) -> str:
    """Says who finds the good high."""
    label = f"Good {good.t}" + ("" if name == default_good_name(good.t - 1) else f" ({name})")
    return f"{label} is {_who_wants(good.high, names)}."


def announcements(stream: Stream) -> Text:
    """Gives what `announce` says of each good, counted from 0."""
    names = [good.name for good in stream.goods]
    is_named = np.array([name != default_good_name(k) for k, name in enumerate(names)], dtype=bool)
    is_high = np.array([view.is_high for view in stream.valuations], dtype=bool)
    given_name = Template(" ({name})", name=Choice(names, np.arange(len(names))))
    return Template(
        "Good {t}{name} is {wanted}.",
        t=Counts(np.arange(1, len(names) + 1)),
        name=either(is_named, given_name, ""),
        wanted=by_group(is_high, lambda high: _who_wants(high, stream.names)),
    )


def narrate(stream: Stream, allocator: type[Allocator], good: Arrival, decision: Decision) -> str:
    opening = announce(stream.goods[good.t - 1].name, good, stream.names)
    step = (decision, good, stream.names)
    return f"{opening} {allocator.explain(*step)} {allocator.foretell(*step)}".rstrip()


def _threshold_text(agent: Agent) -> str:
    text = root_text(agent.threshold_squared)
    return f"≈{math.sqrt(agent.threshold_squared):.4g}" if "√" in text else text


def rounding_notes(stream: Stream) -> list[str]:
    """Explains the rounding, if some values lie between high and low."""
    views = list(zip(stream.names, stream.valuations, strict=True))
    notes = []
    if rounded := [
        agent
        for agent, view in zip(stream.agents, stream.valuations, strict=True)
        if view.is_rounded and view.has_theorem
    ]:
        notes.append(
            "Some values lie between low and high, so most algorithms round them: for "
            f"{rounded[0].name}, anything over {_threshold_text(rounded[0])} counts as high. "
            "Fairness is still measured on the true values, but the guarantees are weaker."
        )
    if uncovered := [name for name, view in views if not view.has_theorem]:
        notes.append(
            f"No theorem covers {listed(uncovered)} under the paper's algorithms: the low value is "
            "0 and there are values in between."
            " A good counts as high above half the high value."
        )
    return notes
