"""Build: how do I make, generate or import my own stream?"""

import streamlit as st

from fairviz.allocators.registry import find
from fairviz.base.limits import DASHBOARD
from fairviz.charts.style import PALETTE
from fairviz.runs.narration import rounding_notes
from fairviz.streams.gallery import gallery
from fairviz.streams.stream import default_agent_name, size_of
from fairviz.ui.build import importing, randomly
from fairviz.ui.build.draft import draft_of
from fairviz.ui.components import STATIC, component, offer_stream_file
from fairviz.ui.text import plain, show_error
from fairviz.ui.widgets import cards, page_header
from fairviz.ui.workspace import go_to, workspace

_SECTIONS = {"hand": "By hand", "random": "At random", "gallery": "Gallery", "import": "Import"}


def show() -> None:
    section = page_header("build", "Build", _SECTIONS)
    {"hand": _by_hand, "random": randomly.show, "gallery": _gallery, "import": importing.show}[
        section
    ]()


def _by_hand() -> None:
    work = workspace()
    settings = {
        "palette": PALETTE,
        "names": [default_agent_name(index) for index in range(DASHBOARD.agents)],
        "mostAgents": DASHBOARD.agents,
        "mostCells": DASHBOARD.cells,
    }
    data = {
        "draft": draft_of(work.stream),
        "revision": f"{work.session} {work.revision}",
        "settings": settings,
        "isDraftInvalid": bool(work.edit_problem),
    }
    component("editor", STATIC / "editor.css")(key="editor", data=data)
    if work.edit_problem:
        show_error(f"{work.edit_problem}. Your edits are kept; mend this, or undo, to use them")
        return
    with st.container(horizontal=True, vertical_alignment="center"):
        if st.button("Open in Explore", type="primary", icon=":material/play_circle:"):
            go_to("explore")
        offer_stream_file("Save as JSON")
        offer_stream_file("Save as CSV", ".csv")
        st.caption(plain(f"{work.label}: {size_of(work.stream)}. Every page follows your edits."))
    for note in rounding_notes(work.stream):
        st.info(plain(note), icon=":material/info:")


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
