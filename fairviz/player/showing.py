"""Gathers what a scene's player shows: its run, the one before the last change, and a rival."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from fairviz.allocators.base import Allocator
from fairviz.allocators.variants import full_title
from fairviz.base.wording import sentence
from fairviz.runs.moment import Moment
from fairviz.runs.run import Run
from fairviz.scene.changes import override_refusal
from fairviz.scene.run_diff import differences, effect
from fairviz.scene.scene import Scene
from fairviz.streams.gallery import Example
from fairviz.streams.stream import Stream, size_of


@dataclass(frozen=True)
class Prepared:
    run: Run
    payload: str


def introduction(allocator: type[Allocator], stream: Stream, example: Example | None) -> str:
    """Says what to watch for, if the example was made for this algorithm, and else what it does."""
    if example and example.algorithm == allocator.name:
        return example.watch
    return f"{allocator.title}, on {size_of(stream)}. {allocator.summary}"


def _title(run: Run, other: Run | None) -> str:
    """Names a run, with the settings that tell it from the paper's algorithm, or from its twin."""
    title = full_title(run.allocator)
    is_twin = other is not None and other.algorithm == run.algorithm and bool(other.settings)
    return f"{title}, unchanged" if is_twin and not run.settings else title


def showing(scene: Scene, prepared: Callable[[Moment], Prepared]) -> dict[str, Any]:
    own, earlier = prepared(scene.moment), scene.before
    before = prepared(earlier.moment) if earlier and not earlier.moment.refusal else None
    rival = prepared(scene.versus_moment) if scene.versus_moment else None
    done = effect(scene, before.run if before else None, own.run) if earlier else None
    titles = (
        [_title(own.run, rival.run), _title(rival.run, own.run)]
        if rival
        else [_title(own.run, None)]
    )
    return {
        "run": own.payload,
        "before": before.payload if before and done and not done.has_new_goods else None,
        "rival": rival and rival.payload,
        "whatIf": {
            "changes": len(scene.changes),
            "description": done.description if done else "",
            "summary": done.summary if done else "",
            "first": done.first if done else None,
            "moved": done.moved if done else {},
            "overridden": list(own.run.overrides),
            "overrideRefusal": (why := override_refusal(scene.algorithm)) and sentence(why),
            "refusals": {place: sentence(why) for place, why in scene.applied.refusals.items()},
            "differences": differences(own.run, rival.run) if rival else [],
            "titles": titles,
        },
    }
