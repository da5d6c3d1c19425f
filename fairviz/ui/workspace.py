"""One visitor's current stream and algorithm, which follow them from page to page."""

import secrets
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import streamlit as st

from fairviz.allocators.registry import algorithms, applicable, find
from fairviz.base.errors import InputError
from fairviz.base.limits import DASHBOARD
from fairviz.formats import links
from fairviz.formats.links import Moment
from fairviz.runs.run import DEFAULT_ALGORITHM, OwnChoices
from fairviz.streams.gallery import DEFAULT_EXAMPLE, gallery
from fairviz.streams.stream import Stream
from fairviz.ui import caches


class Workspace:
    moment: Moment
    packed: str
    """The stream in link form, which is also its key in every cache."""
    label: str
    example: str | None
    recipe: dict[str, Any] | None
    """The arguments of `generate`, if the stream is a random one."""

    def __init__(self) -> None:
        self.session = secrets.token_hex(4)
        self.visit = 0
        """Counts new streams and jumps; the player starts afresh when it changes."""
        self.revision = 0
        """Counts new streams that did not come from the editor."""
        self.own: tuple[Moment, str] | None = None
        """The visitor's latest own stream and its label, kept while they look at examples."""
        self.edit_problem = self.link_problem = ""
        self.first_query: dict[str, str] | None = None
        self.address: dict[str, str] = {}
        """Parameters that the current page adds to its address."""
        self.open_example(DEFAULT_EXAMPLE)

    @property
    def stream(self) -> Stream:
        return self.moment.stream

    @property
    def visit_key(self) -> str:
        return f"{self.session} {self.visit}"

    def _adopt(self, moment: Moment, label: str, packed: str | None = None) -> None:
        DASHBOARD.check_run(len(moment.stream.agents), len(moment.stream.goods))
        self.packed = packed or links.pack(moment.stream, moment.choices)
        self.moment, self.label = moment, label
        self.example, self.recipe, self.edit_problem = None, None, ""
        self.visit += 1

    def open(
        self, moment: Moment, label: str, *, packed: str | None = None, is_own: bool = True
    ) -> None:
        self._adopt(moment, label, packed)
        self.revision += 1
        if is_own:
            self.own = (moment, label)

    def _with_stream(self, stream: Stream) -> Moment:
        """The current algorithm goes on to a new stream, if it can."""
        applies = self.moment.algorithm in applicable(len(stream.agents))
        return Moment(
            stream, self.moment.algorithm if applies else DEFAULT_ALGORITHM, seed=self.moment.seed
        )

    def open_stream(self, stream: Stream, label: str, recipe: dict[str, Any] | None = None) -> None:
        self.open(self._with_stream(stream), label, is_own=recipe is None)
        self.recipe = recipe

    def edit(self, stream: Stream) -> None:
        self._adopt(self._with_stream(stream), "Your stream")
        self.own = (self.moment, self.label)

    def open_example(self, name: str) -> None:
        example = gallery()[name]
        self.open(Moment(example.stream, example.algorithm), example.title, is_own=False)
        self.example = name

    def choose(self, algorithm: str, step: int | None = None) -> None:
        self.moment = replace(
            self.moment, algorithm=algorithm, step=self.moment.step if step is None else step
        )
        self.visit += step is not None

    def algorithm_titles(self) -> dict[str, str]:
        by_hand = {} if self.moment.choices is None else {OwnChoices.name: OwnChoices.title}
        return by_hand | {name: find(name).title for name in algorithms()}

    def query(self) -> dict[str, str]:
        return links.query_of(self.moment, self.packed)

    def open_query(self, query: Mapping[str, str], label: str = "Linked stream") -> None:
        links.check_query(query)
        moment = links.moment_from(query, *caches.unpacked(query["s"]))
        if moment.algorithm != OwnChoices.name or moment.choices is None:
            find(moment.algorithm)
        known = [
            name
            for name, each in gallery().items()
            if each.stream == moment.stream and not moment.choices
        ]
        label = gallery()[known[0]].title if known else label
        self.open(moment, label, packed=query["s"], is_own=not known)
        self.example = known[0] if known else None

    def open_first_link(self) -> None:
        """The address is read once. After that the browser keeps it up to date, not the reverse."""
        if self.first_query is not None:
            return
        query = st.query_params.to_dict()
        if any(key in query for key in links.PARAMETERS):
            try:
                self.open_query(query)
            except InputError as error:
                self.link_problem = str(error)
        self.first_query = query

    def forget_link(self) -> None:
        self.link_problem = ""


def workspace() -> Workspace:
    if "workspace" not in st.session_state:
        st.session_state["workspace"] = Workspace()
    work: Workspace = st.session_state["workspace"]
    return work


def go_to(page: str) -> None:
    st.switch_page(f"pages/{page}.py")
