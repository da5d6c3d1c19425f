"""What happens around every page: navigation, share links, and keeping the visitor's work."""

from collections.abc import Callable
from contextvars import ContextVar
from pathlib import Path

import scipy.optimize  # noqa: F401 - or the first switch to Priority-Matching waits for it.
import streamlit as st

from fairviz.allocators.plugins import load_plugins
from fairviz.base.errors import InputError
from fairviz.ui import keeper
from fairviz.ui.components import STATIC
from fairviz.ui.text import show_error
from fairviz.ui.workspace import workspace

PAGES = {
    "explore": ":material/play_circle:",
    "build": ":material/edit:",
    "play": ":material/swords:",
    "compare": ":material/bar_chart:",
    "learn": ":material/school:",
}

_is_routed = ContextVar("is_routed", default=False)


def as_page(show: Callable[[], None]) -> None:
    """On a server that has just started, Streamlit runs a page directly and skips app.py."""
    if _is_routed.get():
        show()
    else:
        route()


def _to_explore() -> None:
    st.switch_page("pages/explore.py")


def route() -> None:
    st.set_page_config(page_title="fairviz", page_icon=STATIC / "icon.svg", layout="wide")
    # Explore lives at the root; /explore leads there too.
    pages = {
        name: st.Page(
            Path("pages", f"{name}.py"),
            icon=icon,
            title=name.capitalize(),
            url_path=name if index else "home",
            default=not index,
        )
        for index, (name, icon) in enumerate(PAGES.items())
    }
    alias = st.Page(_to_explore, url_path="explore", visibility="hidden")
    is_embedded = bool(st.context.is_embedded)
    page = st.navigation([*pages.values(), alias], position="hidden" if is_embedded else "top")
    st.html(STATIC / ("embedded.css" if is_embedded else "page.css"))
    if not is_embedded:
        st.logo(str(STATIC / "logo.svg"))

    work = workspace()
    token = _is_routed.set(True)
    try:
        load_plugins()
        work.open_first_link()
        work.address = {}
        if work.link_problem:
            show_error(work.link_problem)
            st.button("Go on without the link", on_click=work.forget_link)
        else:
            if work.edit_problem and page.url_path != "build":
                st.warning(
                    "The stream in Build has a mistake, so this page uses its last valid state."
                )
            page.run()
    except InputError as error:
        show_error(error)
    finally:
        _is_routed.reset(token)
    if not is_embedded and not work.link_problem:
        keeper.mount(page.url_path)
