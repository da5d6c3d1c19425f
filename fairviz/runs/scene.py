"""The scene: one immutable value that says what is on screen.

A field is named by its path, such as "attack.agents". Those of Explore's player, like the run's
own, have no prefix: "step".
"""

from collections.abc import Mapping
from dataclasses import dataclass, field, fields, replace
from typing import Any, Literal, Self

from fairviz.runs import scene_parts as parts
from fairviz.runs.moment import Moment
from fairviz.runs.run import DEFAULT_ALGORITHM
from fairviz.streams.gallery import example
from fairviz.streams.stream import Stream

Page = Literal["explore", "build", "play", "compare", "learn"]
RUN = ""
"""Stands for the paths with no prefix, in `Scene.shown`."""

_WATCHED = {each.name for each in fields(parts.View)}
_ABOUT_THE_STREAM = (
    "step", "focus", "guesses", "editor.first", "editor.typing", "compare.first",
    "compare.lined_up", "own.mistake", "own.record", "choices", "name",
)  # fmt: skip
_ABOUT_THE_BOARD = ("board.step", "board.measure", "board.focus")
_PARTS_OF_VIEW = {
    "hand": (RUN, "editor"),
    "random": ("recipe",),
    "allocate": ("duel", "board", "charts"),
    "attack": ("attack", "board"),
    "worst": ("search", "board"),
    "perfect": ("perfect", "board", "charts"),
    "current": (RUN, "charts"),
    "many": ("sweep", "charts"),
    "lessons": ("board",),
}


@dataclass(frozen=True)
class Scene:
    page: Page = "explore"
    stream: Stream = field(default_factory=example)
    choices: tuple[int, ...] | None = None
    name: str = ""
    algorithm: str = DEFAULT_ALGORITHM
    seed: int = 0
    watch: parts.View = field(default_factory=parts.View)
    """Explore's player."""
    board: parts.View = field(default_factory=parts.View)
    """The player of a game, a search or a lesson."""
    build: parts.Build = field(default_factory=parts.Build)
    editor: parts.Editor = field(default_factory=parts.Editor)
    recipe: parts.Recipe = field(default_factory=parts.Recipe)
    upload: parts.Upload = field(default_factory=parts.Upload)
    play: parts.Play = field(default_factory=parts.Play)
    duel: parts.Duel = field(default_factory=parts.Duel)
    attack: parts.Attack = field(default_factory=parts.Attack)
    search: parts.Search = field(default_factory=parts.Search)
    perfect: parts.Perfect = field(default_factory=parts.Perfect)
    compare: parts.Compare = field(default_factory=parts.Compare)
    sweep: parts.Sweep = field(default_factory=parts.Sweep)
    charts: parts.Charts = field(default_factory=parts.Charts)
    learn: parts.Learn = field(default_factory=parts.Learn)
    own: parts.Own = field(default_factory=parts.Own)

    @classmethod
    def of(cls, moment: Moment) -> Self:
        return cls().changed(changes_to(moment))

    @property
    def moment(self) -> Moment:
        step = min(self.watch.step or 0, len(self.stream.goods))
        return Moment(self.stream, self.algorithm, step, self.seed, self.choices)

    @property
    def shown(self) -> tuple[str, ...]:
        """The parts that this page shows, which are those that its link holds."""
        if self.page == "explore":
            return (RUN,)
        view = self.get(f"{self.page}.view")
        is_own_game = view == "allocate" and self.duel.opponent == "current"
        return (self.page, *_PARTS_OF_VIEW.get(view, ()), *([RUN] if is_own_game else []))

    def get(self, path: str) -> Any:
        part, name = locate(path)
        return getattr(getattr(self, part) if part else self, name)

    def with_consequences(self, changes: Mapping[str, Any]) -> dict[str, Any]:
        """The changes, and the defaults of whatever must start again because of them."""
        stale: list[str] = []
        for path, value in changes.items():
            part, name = locate(path)
            if value == self.get(path):
                continue
            if part and name in getattr(self, part).settings:
                stale += [f"{part}.{each}" for each in getattr(self, part).progress]
            if part not in ("watch", "board", "charts"):
                stale += _ABOUT_THE_BOARD
            if path == "sweep.parameter":
                stale.append("sweep.levels")
            if path == "stream" and self.duel.opponent == "current":
                stale.append("duel.moves")
        if "stream" in changes:
            stale += _ABOUT_THE_STREAM
        return {path: DEFAULT.get(path) for path in stale} | dict(changes)

    def changed(self, changes: Mapping[str, Any]) -> Self:
        by_part: dict[str, dict[str, Any]] = {"": {}}
        for path, value in changes.items():
            part, name = locate(path)
            by_part.setdefault(part, {})[name] = value
        own = by_part.pop("")
        own |= {part: replace(getattr(self, part), **new) for part, new in by_part.items()}
        return replace(self, **own)


DEFAULT = Scene()


def locate(path: str) -> tuple[str, str]:
    """The part ("" for the scene itself) and the field that a path names."""
    part, _, name = path.rpartition(".")
    return "watch" if not part and name in _WATCHED else part, name


def changes_to(moment: Moment) -> dict[str, Any]:
    return {
        "stream": moment.stream,
        "choices": moment.choices,
        "algorithm": moment.algorithm,
        "seed": moment.seed,
        "step": moment.step,
    }
