"""Draws the pieces that several pages share."""

from collections.abc import Mapping
from typing import Any

import streamlit as st

from fairviz.runs.moment import Moment
from fairviz.ui import controls
from fairviz.ui.components import show_copy_link, show_present_button
from fairviz.ui.workspace import go_to, workspace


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


def show_chart(figure: Any, key: str, description: str) -> None:
    image = {"format": workspace().scene.charts.image, "filename": key, "scale": 2}
    config = {"displaylogo": False, "modeBarButtons": [["toImage"]], "toImageButtonOptions": image}
    st.plotly_chart(figure, key=key, config=config, alt=description)


def cards(count: int) -> list[Any]:
    """Makes bordered cards of one width, as many to a row as fit."""
    grid = st.container(key=f"cards-{count}")
    return [grid.container(border=True, height="stretch") for _ in range(count)]
