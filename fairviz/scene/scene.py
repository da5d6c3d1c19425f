"""The scene: one immutable value that says what is on screen.

A field is named by its path, such as "attack.agents". Those of Explore's player, like the run's
own, have no prefix: "step".
"""

from collections.abc import Mapping
from dataclasses import dataclass, field, fields, replace
from functools import cached_property
from typing import Any, Literal, Self

from fairviz.base.limits import DASHBOARD
from fairviz.runs.moment import Moment
from fairviz.runs.run import DEFAULT_ALGORITHM, OwnChoices
from fairviz.scene import parts
from fairviz.scene.changes import Changed, applied, changes_for, settings_among
from fairviz.streams.gallery import example
from fairviz.streams.stream import Stream

Page = Literal["explore", "build", "play", "compare", "learn"]
RUN = ""
"""Stands for the paths with no prefix, in `Scene.shown`."""

_WATCHED = {each.name for each in fields(parts.View)}
_ABOUT_THE_STREAM = (
    "step", "focus", "guesses", "editor.first", "editor.typing", "compare.first",
    "compare.lined_up", "own.mistake", "own.record", "own.copy", "rows", "choices", "name",
)  # fmt: skip
_ABOUT_THE_BOARD = ("board.step", "board.measure", "board.focus", "board.quiz", "board.guesses")
_APPLIED_FROM = {"stream", "changes", "algorithm"}
_PARTS_OF_VIEW = {
    "hand": (RUN, "editor"),
    "random": ("recipe",),
    "allocate": ("duel", "board", "charts"),
    "attack": ("attack", "board"),
    "worst": ("search", "board"),
    "perfect": ("perfect", "board", "charts"),
    "endless": ("endless", "board"),
    "current": (RUN, "charts"),
    "many": ("sweep", "charts"),
    "lessons": ("board",),
    "practice": ("practice",),
}


@dataclass(frozen=True)
class Scene:
    page: Page = "explore"
    stream: Stream = field(default_factory=example)
    choices: tuple[int, ...] | None = None
    name: str = ""
    algorithm: str = DEFAULT_ALGORITHM
    seed: int = 0
    changes: tuple[str, ...] = ()
    """What the visitor has done to the stream and the run, in order. See changes.py."""
    versus: str = ""
    """A second algorithm, to step beside the first."""
    versus_changes: tuple[str, ...] = ()
    """Its settings."""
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
    endless: parts.Endless = field(default_factory=parts.Endless)
    compare: parts.Compare = field(default_factory=parts.Compare)
    sweep: parts.Sweep = field(default_factory=parts.Sweep)
    charts: parts.Charts = field(default_factory=parts.Charts)
    learn: parts.Learn = field(default_factory=parts.Learn)
    practice: parts.Practice = field(default_factory=parts.Practice)
    own: parts.Own = field(default_factory=parts.Own)

    @classmethod
    def of(cls, moment: Moment) -> Self:
        return cls().changed(changes_to(moment))

    @cached_property
    def applied(self) -> Changed:
        return applied(self.stream, self.changes, DASHBOARD, self.algorithm)

    @property
    def changed_stream(self) -> Stream:
        return self.applied.stream

    @cached_property
    def moment(self) -> Moment:
        return self._moment(self.algorithm, self.applied.give, self.applied.settings)

    @cached_property
    def versus_moment(self) -> Moment | None:
        if not self.versus:
            return None
        own = applied(self.stream, settings_among(self.versus_changes), DASHBOARD, self.versus)
        return self._moment(self.versus, {}, own.settings)

    def _moment(
        self, algorithm: str, give: Mapping[int, int], settings: Mapping[str, Any]
    ) -> Moment:
        stream, choices = self.changed_stream, self.applied.follow(self.choices)
        if algorithm == OwnChoices.name and choices is not None:
            choices, give = tuple(give.get(t, own) for t, own in enumerate(choices, 1)), {}
        step = min(self.watch.step or 0, len(stream.goods))
        return Moment(
            stream, algorithm, step, self.seed, choices, (*give.items(),), (*settings.items(),)
        )

    @cached_property
    def before(self) -> Self | None:
        """The scene without its last change."""
        return replace(self, changes=self.changes[:-1]) if self.changes else None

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
        """Returns the changes, and the defaults of whatever must start again because of them."""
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
            if path in ("stream", "changes") and self.duel.opponent == "current":
                stale.append("duel.moves")
        kept = {}
        if "stream" in changes:
            stale += _ABOUT_THE_STREAM
            kept["changes"] = settings_among(self.changes)
        return {path: DEFAULT.get(path) for path in stale} | kept | dict(changes)

    def changed(self, changes: Mapping[str, Any]) -> Self:
        by_part: dict[str, dict[str, Any]] = {"": {}}
        for path, value in changes.items():
            part, name = locate(path)
            by_part.setdefault(part, {})[name] = value
        own = by_part.pop("")
        own |= {part: replace(getattr(self, part), **new) for part, new in by_part.items()}
        scene = replace(self, **own)
        if "applied" in vars(self) and not own.keys() & _APPLIED_FROM:
            vars(scene)["applied"] = self.applied  # The same stream keeps its maximin shares.
        return scene


DEFAULT = Scene()


def locate(path: str) -> tuple[str, str]:
    """Returns the part ("" for the scene itself) and the field that a path names."""
    part, _, name = path.rpartition(".")
    return "watch" if not part and name in _WATCHED else part, name


def changes_to(moment: Moment) -> dict[str, Any]:
    return {
        "stream": moment.stream,
        "choices": moment.choices,
        "algorithm": moment.algorithm,
        "seed": moment.seed,
        "step": moment.step,
        "changes": changes_for(moment.settings, moment.give),
    }
