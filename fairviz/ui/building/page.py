"""Draws Build's sections: the editor, random streams, imports and My streams."""

import streamlit as st

from fairviz.allocators.registry import find
from fairviz.base.limits import DASHBOARD
from fairviz.charts.style import PALETTE
from fairviz.runs.narration import rounding_notes
from fairviz.scene.drafts import draft_of
from fairviz.streams.gallery import gallery
from fairviz.streams.stream import default_agent_name, size_of
from fairviz.ui import controls, downloads
from fairviz.ui.building import randomly
from fairviz.ui.building.importing import page as importing
from fairviz.ui.building.outcome import outcome_of, run_name
from fairviz.ui.components import mount
from fairviz.ui.text import plain, show_error
from fairviz.ui.widgets import cards, page_header
from fairviz.ui.workspace import go_to, workspace

_SECTIONS = {
    "hand": "By hand",
    "mine": "My streams",
    "random": "At random",
    "gallery": "Gallery",
    "import": "Import",
}
_LINK_NOTES = {
    "mine": "It opens this page, without your streams: those stay in this browser.",
    "import": "It opens this page, without your file. To share a stream, open it in Explore first.",
}
_FILES = {"Save as JSON": ("stream", ".json"), "Save as CSV": ("stream", ".csv")}


def show() -> None:
    notes = dict(_LINK_NOTES)
    if workspace().scene.own.mistake:
        notes["hand"] = "It opens this stream as it was before the mistake."
    views = {
        "hand": _by_hand,
        "mine": _my_streams,
        "random": randomly.show,
        "gallery": _gallery,
        "import": importing.show,
    }
    views[page_header("build", _SECTIONS, notes)]()


def _current() -> dict[str, object]:
    work = workspace()
    return {
        "draft": draft_of(work.stream),
        "name": work.label,
        "record": work.record,
        "isExample": bool(work.example),
        "hasMistake": bool(work.scene.own.mistake),
        "adoption": f"{work.session} {work.adoptions}",
    }


def _by_hand() -> None:
    work = workspace()
    settings = {
        "palette": PALETTE,
        "names": [default_agent_name(index) for index in range(DASHBOARD.agents)],
        "mostAgents": DASHBOARD.agents,
        "mostCells": DASHBOARD.cells,
    }
    mistake, editor = work.scene.own.mistake, st.container()
    if mistake:
        show_error(f"{mistake}. Your edits are kept; mend this, or undo, to use them")
    else:
        beside_algorithm = st.container(horizontal=True, vertical_alignment="center")
        with beside_algorithm:
            controls.algorithm_menu(
                "Algorithm",
                "algorithm",
                work.algorithm_titles(),
                label_visibility="collapsed",
                icon=":material/account_tree:",
                width=240,
            )
    name = run_name(work.scene.moment, work.packed)
    data = {
        "current": _current(),
        "settings": settings,
        "mistaken": work.scene.own.mistaken if mistake else (),
        "run": name,
    }
    with editor:
        mount("editor", key="editor", data=data)
    if not mistake:
        _next_steps()
        # Last, so that nothing else waits for the run of a large stream.
        with beside_algorithm:
            mount("outcome", key="outcome", data=outcome_of(work.scene.moment, name))


def _next_steps() -> None:
    work = workspace()
    with st.container(horizontal=True, vertical_alignment="center"):
        if st.button("Open in Explore", "edited", type="primary", icon=":material/play_circle:"):
            go_to("explore")
        downloads.offer("save-stream", _FILES)
        st.caption(plain(f"{work.label}: {size_of(work.stream)}. Every page follows your edits."))
    for note in rounding_notes(work.stream):
        st.info(plain(note), icon=":material/info:")


def _my_streams() -> None:
    mount("myStreams", key="my-streams", data=_current())


def _gallery() -> None:
    st.caption("Made-up examples, each chosen to show one thing.")
    for (name, example), card in zip(gallery().items(), cards(len(gallery())), strict=True):
        card.header(example.title, anchor=False)
        card.caption(f"{find(example.algorithm).title}, {size_of(example.stream)}")
        card.write(example.watch)
        card.space("stretch")
        if card.button("Open in Explore", key=f"open-{name}", icon=":material/play_circle:"):
            workspace().open_example(name)
            go_to("explore")
