"""All that a scene's player shows: its run, the run before the last change, and a second one."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

from fairviz.player.payload import packed_payload
from fairviz.runs.moment import Moment
from fairviz.runs.run import Run
from fairviz.runs.scene import Scene


@dataclass(frozen=True)
class Prepared:
    run: Run
    payload: str


def prepare(moment: Moment) -> Prepared:
    run = moment.run()
    return Prepared(run, packed_payload(run))
