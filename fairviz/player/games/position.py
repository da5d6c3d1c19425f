"""Describes one position of a game: its run, its sentences and, at the end, its result."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

from fairviz.base.exact import Bounds, ratio_text
from fairviz.fairness.measures import MEASURES
from fairviz.player.payload import packed_payload
from fairviz.runs.run import Run
from fairviz.scene.parameters import text_of

Moves = tuple[int, ...]
"""Lists who got each good so far."""


@dataclass(frozen=True)
class Result:
    headline: str
    story: str = ""
    rival: tuple[str, Fraction | Bounds] | None = None
    """This names a ratio to hold the visitor's against, such as the best that is possible."""


def board_options(measure: str, with_state: bool) -> dict[str, Any]:
    """Returns the options of a game's player: the stage, and the other panels beside it."""
    charts = ["ratios", "envy"]
    beside = ["stream", ["state", *charts]] if with_state else [["stream", *charts]]
    return {"panels": ["stage", *beside], "measure": measure, "compact": True}


def standing(run: Run, measure: str) -> str:
    return f"Lowest {MEASURES[measure].label} ratio so far: {ratio_text(run.worst(measure).ratio)}"


def question(run: Run, measure: str) -> str:
    """Asks for the next move, in a game in which the visitor gives the goods away."""
    return f"Who gets good {run.measures.m + 1}? {standing(run, measure)}."


@dataclass(frozen=True)
class Position:
    run: Run
    measure: str
    options: Mapping[str, Any] = field(default_factory=dict)
    """These are options of web/player/player.ts, beyond those that every game has."""
    is_over: bool = False
    result: Result | None = None
    """An attack has one once it reaches its goal, though it can go on."""
    task: str = ""
    """This is what the visitor is to do, where the page does not say so."""
    prompt: str = ""
    """This is said while there is no result."""
    score_name: str = ""
    """This is what the result calls the lowest ratio, if not by the measure's name."""

    def player_options(self) -> dict[str, Any]:
        """Returns the player's options. A finished game opens on its worst moment."""
        run = self.run
        options = board_options(self.measure, bool(run.allocator.pseudocode))
        options["step"] = run.measures.m
        if self.is_over and (worst := run.worst(self.measure)).agent:
            options |= {"step": worst.t, "focus": run.stream.names.index(worst.agent)}
        return options | dict(self.options)

    def _result_data(self, result: Result) -> dict[str, Any]:
        lowest = self.run.worst(self.measure).ratio
        name = self.score_name or f"Lowest {MEASURES[self.measure].label} ratio"
        scores = [(name, lowest), *([result.rival] if result.rival else [])]
        exact = str(lowest)
        if isinstance(lowest, Bounds):
            exact = f"between {lowest.lower} and {lowest.upper}"
        return {
            "ratio": exact,
            "headline": result.headline,
            "story": result.story,
            "scores": [{"name": name, "text": ratio_text(ratio)} for name, ratio in scores],
        }

    def data(self, moves: tuple[object, ...]) -> dict[str, Any]:
        """Writes the position that these moves lead to, as web/games/types.ts describes it."""
        return {
            "moves": text_of(moves),
            "run": packed_payload(self.run),
            "options": self.player_options(),
            "isOver": self.is_over,
            "task": self.task,
            "prompt": "" if self.result else self.prompt,
            "result": self.result and self._result_data(self.result),
        }
