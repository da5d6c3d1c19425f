"""Draws the pieces that several pages share."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

import streamlit as st

from fairviz.charts.for_browser import figure_data
from fairviz.charts.style import Spec
from fairviz.runs.moment import Moment
from fairviz.ui import controls
from fairviz.ui.components import mount, show_copy_link, show_present_button
from fairviz.ui.workspace import go_to, workspace

if TYPE_CHECKING:
    from plotly.graph_objects import Figure


def page_header(
    page: str,
    sections: Mapping[str, str],
    link_notes: Mapping[str, str] | None = None,
    *,
    can_present: bool = False,
) -> str:
    """Draws the title, the page's sections and "Copy link", and returns the chosen section."""
    with st.container(horizontal=True, vertical_alignment="center", key="page-header"):
        st.title(page.capitalize(), anchor=False, width="content")
        section = controls.switch(
            "Section", f"{page}.view", sections, label_visibility="collapsed", wrap=True
        )
        st.space("stretch")
        if can_present:
            show_present_button()
        show_copy_link((link_notes or {}).get(section, ""))
    return section


def open_in_explore(
    moment: Moment, name: str, key: str, text: str = "Open in Explore", measure: str = ""
) -> None:
    if st.button(text, key=key, icon=":material/play_circle:"):
        workspace().open(moment, name, measure)
        go_to("explore")


def image_format_choice() -> None:
    with st.container(horizontal=True, vertical_alignment="center", width="content"):
        label, formats = "A chart's camera icon saves", {"svg": "SVG", "png": "PNG"}
        st.caption(label, width="content")
        controls.switch(label, "charts.image", formats, label_visibility="collapsed")


def show_chart(figure: "Figure | Spec", key: str, description: str) -> None:
    """Draws a figure that has a height. `key` also names the file that its camera icon saves."""
    drawn = figure_data(figure)
    image = {"format": workspace().scene.charts.image, "filename": key}
    data = {"figure": drawn, "description": description, "image": image}
    mount("figure", key=f"figure-{key}", data=data, height=drawn["layout"]["height"])


def cards(count: int) -> list[Any]:
    """Makes bordered cards of one width, as many to a row as fit."""
    grid = st.container(key=f"cards-{count}")
    return [grid.container(border=True, height="stretch") for _ in range(count)]
