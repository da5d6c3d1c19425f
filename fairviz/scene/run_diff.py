"""Where two runs part, and what a visitor's last change did."""

from dataclasses import dataclass

from fairviz.allocators.settings import setting_text
from fairviz.base.errors import InputError
from fairviz.base.exact import exact, value_text
from fairviz.base.wording import counted, sentence
from fairviz.runs.run import Run
from fairviz.scene.changes import override_refusal, parsed, settings_of
from fairviz.scene.scene import Scene
from fairviz.streams.stream import size_of


def differences(first: Run, second: Run) -> list[int]:
    """Returns the goods, from 1, that two runs give to different agents.

    Args:
        first: A run.
        second: Another, with as many agents and goods. Both are matched by position.

    Example:
        >>> import fairviz
        >>> stream = fairviz.example("tight")
        >>> fairviz.differences(fairviz.run(stream), fairviz.run(stream, "round-robin"))
        [5, 7]
    """
    if (first.measures.n, first.measures.m) != (second.measures.n, second.measures.m):
        raise InputError(
            f"the runs differ in size: one has {size_of(first.stream)}, and the other "
            f"{size_of(second.stream)}"
        )
    pairs = zip(first.trace.decisions, second.trace.decisions, strict=True)
    return [t for t, (a, b) in enumerate(pairs, 1) if a.recipient != b.recipient]


@dataclass(frozen=True)
class Effect:
    description: str
    """The last change, in a sentence."""
    moved: dict[int, int]
    """For each good that changed hands, by its number now, who had it before."""
    is_first_run: bool = False
    has_new_goods: bool = False
    """Whether every good was replaced, which leaves nothing to compare with the run before."""

    @property
    def first(self) -> int | None:
        return min(self.moved, default=None)

    @property
    def summary(self) -> str:
        if self.is_first_run:
            return "Before that, the algorithm did not apply."
        if self.has_new_goods:
            return "Undo brings the earlier ones back."
        if not self.moved:
            return "No decision changes."
        if len(self.moved) == 1:
            return f"Only good {self.first} changes hands."
        return f"{len(self.moved):,} goods change hands, the first at good {self.first}."


def _cell(scene: Scene, agent: int, t: int) -> str:
    stream = scene.changed_stream
    who, value = stream.agents[agent], stream.goods[t - 1].values[agent]
    if who.high > who.low and value in (who.high, who.low):
        return f"Good {t} is now {'high' if value == who.high else 'low'} for {who.name}."
    return f"Good {t} is now worth {value_text(value)} to {who.name}."


def _setting(scene: Scene, name: str) -> str:
    for each in settings_of(scene.algorithm, len(scene.stream.agents), scene.moment.settings):
        if each.name == name:
            colon = ":" if each.is_switch else ""
            return f"{each.label}{colon} {setting_text(each.value)}."
    return f"This algorithm has no setting {name}, so that change is passed over."


def _description(scene: Scene) -> str:
    if refusal := scene.applied.refusals.get(len(scene.changes) - 1):
        return f"Not changed: {refusal}."
    names = scene.stream.names
    match parsed(scene.changes[-1]):
        case "cell", agent, t, _:
            return _cell(scene, agent, t)
        case "values", agent, high, low:
            high, low = value_text(exact(high)), value_text(exact(low))
            return f"{names[agent]}'s values are now {high} and {low}."
        case "add", t:
            return f"A new good {t} is added, low for everyone."
        case "remove", t:
            return f"Good {t} is removed."
        case "move", t, to:
            return f"Good {t} is moved to place {to}."
        case "goods", patterns:
            return f"The goods are replaced by {counted(len(patterns), 'other')}."
        case "give", t, agent:
            refusal = override_refusal(scene.algorithm)
            return sentence(refusal) if refusal else f"Good {t} is given to {names[agent]}."
        case "free", t:
            return f"Good {t} is no longer overridden."
        case setting:
            return _setting(scene, setting[1])


def effect(scene: Scene, run_before: Run | None, run_after: Run) -> Effect:
    """Describes what the last change did. The runs are those of `scene.before` and of `scene`.

    There is no run before if the algorithm did not apply until that change.
    """
    if scene.before is None:
        return Effect("", {})
    if run_before is None:
        return Effect(_description(scene), {}, is_first_run=True)
    is_made = len(scene.changes) - 1 not in scene.applied.refusals
    if is_made and parsed(scene.changes[-1])[0] == "goods":
        return Effect(_description(scene), {}, has_new_goods=True)
    earlier = dict(
        zip(scene.before.applied.identities, run_before.measures.recipients.tolist(), strict=True)
    )
    now = zip(scene.applied.identities, run_after.measures.recipients.tolist(), strict=True)
    moved = {
        t: earlier[good]
        for t, (good, recipient) in enumerate(now, 1)
        if earlier.get(good, recipient) != recipient
    }
    return Effect(_description(scene), moved)
