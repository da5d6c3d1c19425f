"""Explore: what does the algorithm do with this stream, and why?"""

import secrets
from dataclasses import replace
from functools import partial
from typing import Any

import streamlit as st

from fairviz.allocators.registry import find
from fairviz.base.wording import sentence
from fairviz.formats.links import Moment
from fairviz.formats.write.writing import RUN_WRITERS
from fairviz.runs.run import DEFAULT_ALGORITHM, OwnChoices
from fairviz.streams.gallery import gallery
from fairviz.streams.generators import generate, recipe_label
from fairviz.streams.stream import size_of
from fairviz.ui.caches import player_payload
from fairviz.ui.components import link_to, offer_stream_file, show_player
from fairviz.ui.text import plain
from fairviz.ui.widgets import offer_file_if_too_large
from fairviz.ui.workspace import workspace

_CURRENT, _OWN = "current stream", "own stream"
_RUN_FILES = {
    ".html": "Offline player (HTML)",
    ".csv": "Run as CSV",
    ".json": "Run as JSON",
    ".tex": "LaTeX table",
}


def show() -> None:
    work = workspace()
    is_embedded = bool(st.context.is_embedded)
    algorithm = work.moment.algorithm
    allocator = OwnChoices if algorithm == OwnChoices.name else find(algorithm)
    refusal = allocator.refusal(len(work.stream.agents))
    if not is_embedded:
        with st.container(horizontal=True, vertical_alignment="center", key="explore-controls"):
            _choose_algorithm()
            _choose_stream()
            st.button("New random stream", icon=":material/casino:", on_click=_new_random_stream)
            if not allocator.deterministic:
                st.button(
                    "Draw again",
                    on_click=_draw_again,
                    help="The same stream, with another seed for the algorithm.",
                )
            st.space("stretch")
            st.page_link(
                "pages/learn.py", label="New to this? Take a lesson", icon=":material/school:"
            )
            offer_file_if_too_large()
            _exports(can_run=not refusal)
    if refusal:
        st.info(plain(sentence(refusal)), icon=":material/info:")
        with st.container(horizontal=True):
            fallback = "priority-matching" if algorithm == "naive-matching" else DEFAULT_ALGORITHM
            st.button(
                f"Use {find(fallback).title}",
                on_click=work.choose,
                args=(fallback,),
                type="primary",
            )
            for name, suited in gallery().items():
                if suited.algorithm == algorithm:
                    st.button(f"Open “{suited.title}”", on_click=work.open_example, args=(name,))
        return

    example = gallery()[work.example] if work.example else None
    is_as_meant = example is not None and example.algorithm == algorithm
    intro = (
        example.watch
        if example and is_as_meant
        else f"{allocator.title}, on {size_of(work.stream)}. {allocator.summary}"
    )
    show_player(
        player_payload(work.moment, work.packed),
        key="explore",
        visit=work.visit_key,
        step=work.moment.step,
        intro=intro,
        tools=True,
        link=link_to("", work.query()),
    )


def _choose_algorithm() -> None:
    work = workspace()
    titles = work.algorithm_titles()
    st.session_state["algorithm"] = work.moment.algorithm
    st.selectbox(
        "Algorithm",
        list(titles),
        format_func=titles.__getitem__,
        key="algorithm",
        on_change=lambda: work.choose(st.session_state["algorithm"]),
        label_visibility="collapsed",
        icon=":material/account_tree:",
        filter_mode=None,
        width=240,
    )


def _choose_stream() -> None:
    work = workspace()
    titles = {} if work.example else {_CURRENT: work.label}
    if work.own and work.own[0].stream is not work.stream:
        titles[_OWN] = f"Back to: {work.own[1]}"
    titles |= {name: f"Example: {example.title}" for name, example in gallery().items()}
    # A new key for each stream: the list and its labels change with it.
    key = f"example-{work.visit}"

    def open_choice() -> None:
        chosen = st.session_state[key]
        if chosen == _OWN and work.own:
            work.open(*work.own)
        elif chosen in gallery():
            work.open_example(chosen)

    st.selectbox(
        "Example",
        list(titles),
        list(titles).index(work.example or _CURRENT),
        format_func=titles.__getitem__,
        key=key,
        on_change=open_choice,
        label_visibility="collapsed",
        icon=":material/grid_on:",
        filter_mode=None,
        width=320,
    )


def _new_random_stream() -> None:
    work = workspace()
    size = {
        "kind": "independent",
        "agents": len(work.stream.agents),
        "goods": len(work.stream.goods) or 24,
    }
    recipe: dict[str, Any] = (work.recipe or size) | {"seed": secrets.randbelow(10_000)}
    work.open_stream(generate(**recipe), recipe_label(recipe["kind"], recipe["seed"]), recipe)


def _draw_again() -> None:
    work = workspace()
    work.moment = replace(work.moment, seed=work.moment.seed + 1)


def _run_file(moment: Moment, suffix: str) -> bytes:
    return RUN_WRITERS[suffix](moment.run())


def _exports(can_run: bool) -> None:
    with st.popover("Export", icon=":material/download:"):
        moment = workspace().moment
        for suffix, label in _RUN_FILES.items():
            st.download_button(
                label,
                partial(_run_file, moment, suffix),
                f"{moment.algorithm}{suffix}",
                on_click="ignore",
                icon=":material/download:",
                disabled=not can_run,
            )
        offer_stream_file("Stream as JSON")
        offer_stream_file("Stream as CSV", ".csv")
        st.caption("Each chart has its own button to save it as SVG or PNG.")
