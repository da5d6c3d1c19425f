"""Holds the server's copy of one visitor's scene, and the ways in which a page changes it.

The browser owns the scene (see scene_sync.py). Each change made here is stamped with a revision, so
that both ends can tell it from what the browser has changed meanwhile.
"""

import secrets
from collections.abc import Collection, Mapping
from functools import cache
from typing import Any, NoReturn

import streamlit as st

from fairviz.allocators.registry import algorithms, applicable, find, refusals
from fairviz.base.errors import InputError
from fairviz.base.limits import DASHBOARD
from fairviz.base.wording import sentence
from fairviz.runs.moment import Moment
from fairviz.runs.run import DEFAULT_ALGORITHM, OwnChoices
from fairviz.scene.packing import pack
from fairviz.scene.parameters import STREAM
from fairviz.scene.scene import DEFAULT, Page, Scene, changes_to
from fairviz.streams.gallery import DEFAULT_EXAMPLE, gallery
from fairviz.streams.stream import Stream

_KEPT_WHILE_EDITING = ("editor.first", "editor.typing", "step")


class SceneError(InputError):
    """Reports that a link asks for something that cannot be shown."""


class LeavePage(Exception):
    """Ends the run of a page that the scene has moved away from."""


@cache
def _packed_default() -> str:
    return pack(DEFAULT.stream)


class Workspace:
    def __init__(self) -> None:
        self.scene: Scene = DEFAULT
        self.packed_base = _packed_default()
        """Holds the scene's stream in link form, before any changes."""
        self.session = secrets.token_hex(4)
        self.revision = 0
        self.stamps: dict[str, int] = {}
        """Gives the revision at which the server last set each parameter."""
        self.undoable = 0
        """Counts the changes that Back should undo."""
        self.adoptions = 0
        """Counts new streams that did not come from the editor."""
        self.widget_values: dict[str, object] = {}
        self.saved: dict[str, str] = {}
        """Holds the names in My streams, by id, as the browser last listed them."""
        self.copied: tuple[object, ...] = ()
        """Holds the changes that My streams was last sent the result of."""
        self.ballot: dict[str, Any] | None = None
        """Holds what this run of the page offers a class to vote on."""
        self.commands: list[dict[str, Any]] = []
        self.notices: list[str] = []

    @property
    def stream(self) -> Stream:
        """Returns the scene's stream, with its changes made."""
        return self.scene.changed_stream

    @property
    def is_changed(self) -> bool:
        return self.stream is not self.scene.stream

    @property
    def packed(self) -> str:
        """Returns `stream` in link form, which is also its key in caches."""
        return pack(self.stream, self.scene.choices) if self.is_changed else self.packed_base

    @property
    def record(self) -> str:
        """Names the entry of `stream` in My streams, if it has one."""
        own = self.scene.own
        if self.is_changed:
            return f"{own.copy}.0" if own.copy else ""
        return own.record

    def _base_example(self) -> str | None:
        scene = self.scene
        if scene.name or scene.choices:
            return None
        return next((name for name, each in gallery().items() if each.stream == scene.stream), None)

    @property
    def example(self) -> str | None:
        """Returns the gallery's name for the stream, unless the visitor changed or named it."""
        return None if self.is_changed else self._base_example()

    @property
    def is_opening_example(self) -> bool:
        """Tells whether this is what a stranger first sees, with or without clicks on its cells."""
        is_default = self.scene.algorithm == DEFAULT.algorithm
        return is_default and self._base_example() == DEFAULT_EXAMPLE

    @property
    def label(self) -> str:
        example = self._base_example()
        name = gallery()[example].title if example else self.scene.name or "Linked stream"
        return f"{name} (what if)" if self.is_changed else name

    def change(
        self, changes: Mapping[str, Any], *, is_place: bool = True, spare: Collection[str] = ()
    ) -> None:
        """Sets fields of the scene, and resets those that depend on them but for `spare`.

        With `is_place`, the change gets an entry in the browser's history, so Back undoes it.
        """
        everything = self.scene.with_consequences(changes)
        everything = {path: value for path, value in everything.items() if path not in spare}
        scene = self.scene.changed(everything)
        if "stream" in changes:
            DASHBOARD.check_run(len(scene.stream.agents), len(scene.stream.goods))
            self.packed_base = pack(scene.stream, scene.choices)
            self.adoptions += is_place
        self.scene = scene
        self.revision += 1
        self.undoable += is_place
        self.stamps |= {STREAM if path == "stream" else path: self.revision for path in everything}

    def send(self, kind: str, **details: object) -> None:
        """Leaves a command for the browser, which carries it out once (web/scene/sync.ts)."""
        self.commands.append({"id": secrets.token_hex(4), "kind": kind, **details})

    def _algorithm_for(self, stream: Stream) -> str:
        """Picks the algorithm for a new stream: the current one, if it applies."""
        if self.scene.algorithm in applicable(stream):
            return self.scene.algorithm
        why = refusals(stream).get(self.scene.algorithm)
        self.notices.append(
            f"{self.algorithm_titles()[self.scene.algorithm]} does not apply to this stream, so "
            f"the algorithm is now {find(DEFAULT_ALGORITHM).title}."
            + (f" {sentence(why)}" if why else "")
        )
        return DEFAULT_ALGORITHM

    def open(self, moment: Moment, name: str, measure: str = "") -> None:
        self.change(changes_to(moment) | {"name": name, "measure": measure})

    def open_stream(self, stream: Stream, name: str, record: str = "") -> None:
        algorithm = self._algorithm_for(stream)
        self.change({"stream": stream, "algorithm": algorithm, "name": name, "own.record": record})

    def edit(self, stream: Stream, naming: Mapping[str, str]) -> None:
        if self.scene.moment.give:
            self.notices.append(
                "The stream is edited, so the overrides made in Explore are dropped."
            )
        changes = {"stream": stream, "algorithm": self._algorithm_for(stream), **naming}
        self.change(changes, is_place=False, spare=_KEPT_WHILE_EDITING)

    def open_example(self, name: str) -> None:
        example = gallery()[name]
        if example.algorithm != self.scene.algorithm:
            title = find(example.algorithm).title
            self.notices.append(f"The algorithm is now {title}, which this example is about.")
        self.change({"stream": example.stream, "algorithm": example.algorithm, "changes": ()})

    def algorithm_titles(self) -> dict[str, str]:
        by_hand = {} if self.scene.choices is None else {OwnChoices.name: OwnChoices.title}
        return by_hand | {name: find(name).title for name in algorithms()}


def workspace() -> Workspace:
    if "workspace" not in st.session_state:
        st.session_state["workspace"] = Workspace()
    work: Workspace = st.session_state["workspace"]
    return work


def go_to(page: Page) -> NoReturn:
    """Ends this run and has the browser move to the page, which leaves one entry in its history."""
    workspace().change({"page": page})
    raise LeavePage
