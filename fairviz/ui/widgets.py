"""Controls that several pages use."""

from collections.abc import Callable, Mapping, Sequence
from threading import BoundedSemaphore
from typing import Any, TypeVar

import pandas as pd
import streamlit as st

from fairviz.allocators.registry import find
from fairviz.base.errors import InputError
from fairviz.base.exact import value_text
from fairviz.base.limits import MAX_LINK_LENGTH
from fairviz.charts import style
from fairviz.formats.links import Moment
from fairviz.streams.stream import Stream, size_of
from fairviz.ui.components import offer_stream_file, show_copy_link
from fairviz.ui.text import plain, show_error
from fairviz.ui.workspace import go_to, workspace

Result = TypeVar("Result")

_LONG_TASKS_AT_ONCE = BoundedSemaphore(2)
_PREVIEW_AGENTS, _PREVIEW_GOODS = 12, 40
_ROOM_FOR_ADDRESS = 300


def kept(key: str) -> dict[str, Any]:
    """Arguments that make a widget keep its value across page switches."""
    return {"key": key, "persist_state": "session"}


def row() -> Any:
    return st.container(horizontal=True, vertical_alignment="bottom")


def whole_number(label: str, key: str, least: int, most: int, default: int, **more: Any) -> int:
    return int(st.number_input(label, least, most, default, **{"width": 130, **kept(key), **more}))


def choice(label: str, key: str, titles: Mapping[str, str], **more: Any) -> str:
    return str(
        st.selectbox(
            label,
            list(titles),
            format_func=titles.__getitem__,
            filter_mode=None,
            **{"width": 200, **kept(key), **more},
        )
    )


def switch(label: str, key: str, titles: Mapping[str, str], **more: Any) -> str:
    """A row of buttons, of which exactly one is on."""
    first = None if key in st.session_state else next(iter(titles))
    chosen = st.segmented_control(
        label,
        list(titles),
        default=first,
        required=True,
        format_func=titles.__getitem__,
        **kept(key),
        **more,
    )
    return chosen or next(iter(titles))


def algorithm_choice(key: str, names: Sequence[str]) -> str:
    return choice("Algorithm", key, {name: find(name).title for name in names})


def page_header(
    page: str, title: str, sections: Mapping[str, str], *, with_stream: bool = True
) -> str:
    """The title, the page's sections and "Copy link". Returns the chosen section."""
    work, key = workspace(), f"{page}-section"
    wanted = (work.first_query or {}).get("view")
    if key not in st.session_state and wanted in sections:
        st.session_state[key] = wanted
    with st.container(horizontal=True, vertical_alignment="center"):
        st.title(title, anchor=False, width="content")
        section = switch("Section", key, sections, label_visibility="collapsed", wrap=True)
        work.address = {"view": section}
        st.space("stretch")
        if with_stream:
            offer_file_if_too_large()
        show_copy_link(page, work.address | (work.query() if with_stream else {}))
    return section


def offer_file_if_too_large() -> None:
    if len(workspace().packed) > MAX_LINK_LENGTH - _ROOM_FOR_ADDRESS:
        offer_stream_file("Stream file", key="instead-of-link")


def open_in_explore(moment: Moment, label: str, key: str, text: str = "Open in Explore") -> None:
    if st.button(text, key=key, icon=":material/play_circle:"):
        workspace().open(moment, label)
        go_to("explore")


def preview(stream: Stream) -> None:
    agents, goods = stream.agents[:_PREVIEW_AGENTS], stream.goods[:_PREVIEW_GOODS]
    # Tidy names never end in a space, so these headings cannot clash with a good's.
    frame = pd.DataFrame(
        [
            [a.name, *map(value_text, (a.high, a.low, *(g.values[i] for g in goods)))]
            for i, a in enumerate(agents)
        ],
        columns=["agent ", "high ", "low ", *(good.name for good in goods)],
    )
    tints = [
        [
            "",
            "",
            "",
            *(
                f"background-color: {style.translucent(i, 0.35)}" * high
                for high in view.is_high[: len(goods)]
            ),
        ]
        for i, view in enumerate(stream.valuations[: len(agents)])
    ]
    st.dataframe(
        frame.style.apply(lambda _: pd.DataFrame(tints, columns=frame.columns), axis=None),
        hide_index=True,
    )
    is_cut = len(agents) < len(stream.agents) or len(goods) < len(stream.goods)
    shown = f" The first {len(agents)} × {len(goods)} are shown." * is_cut
    st.caption(plain(f"{size_of(stream)}. Tinted cells count as high.{shown}"))


def _say_stopped() -> None:
    st.toast("Stopped.")


def long_task(label: str, task: Callable[[Callable[[float], None]], Result]) -> Result | None:
    """Run with a progress bar and a Stop button. None if it was refused or stopped.

    Any click starts a new run of the page, and Streamlit ends this one at its next progress report.
    """
    if st.session_state.get("stop"):
        return None
    if not _LONG_TASKS_AT_ONCE.acquire(blocking=False):
        st.warning("The server is busy with other visitors' searches. Try again in a few seconds.")
        return None
    try:
        place = st.empty()
        with place.container(horizontal=True, vertical_alignment="bottom"):
            bar = st.progress(0.0, label)
            st.button("Stop", key="stop", icon=":material/stop:", on_click=_say_stopped)

        def report(done: float) -> None:
            bar.progress(min(done, 1.0), label)

        try:
            result = task(report)
        except InputError as error:
            place.empty()
            show_error(error)
            return None
        place.empty()
        return result
    finally:
        _LONG_TASKS_AT_ONCE.release()


def image_format_choice() -> None:
    with st.container(horizontal=True, vertical_alignment="center", width="content"):
        label = "A chart's camera icon saves"
        st.caption(label, width="content")
        switch(label, "image-format", {"svg": "SVG", "png": "PNG"}, label_visibility="collapsed")


def show_chart(figure: Any, key: str, description: str) -> None:
    image = {"format": st.session_state.get("image-format") or "svg", "filename": key, "scale": 2}
    config = {"displaylogo": False, "modeBarButtons": [["toImage"]], "toImageButtonOptions": image}
    st.plotly_chart(figure, key=key, config=config, alt=description)


def cards(count: int) -> list[Any]:
    """Bordered cards of one width, as many to a row as fit."""
    grid = st.container(key=f"cards-{count}")
    return [grid.container(border=True, height="stretch") for _ in range(count)]
