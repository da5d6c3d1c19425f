"""Does what every page needs: navigation, styles, and syncing the scene with the browser."""

from collections.abc import Callable
from contextvars import ContextVar
from pathlib import Path

import streamlit as st

from fairviz.allocators.plugins import load_plugins
from fairviz.base.errors import InputError
from fairviz.lessons.slide_charts import is_chart
from fairviz.player.assets import bundle
from fairviz.scene.scene import Page
from fairviz.ui import slide_chart
from fairviz.ui.components import STATIC, mount
from fairviz.ui.scene_sync import scene_sync
from fairviz.ui.tasks import showing_progress
from fairviz.ui.text import plain, show_error
from fairviz.ui.workspace import LeavePage, SceneError, workspace

PAGES: dict[Page, str] = {
    "explore": ":material/play_circle:",
    "build": ":material/edit:",
    "play": ":material/swords:",
    "compare": ":material/bar_chart:",
    "learn": ":material/school:",
}

_is_routed = ContextVar("is_routed", default=False)


def as_page(show: Callable[[], None]) -> None:
    """Runs a file of pages/, by way of `route` if it did not come from there.

    On a server that has just started, Streamlit runs a page directly and skips app.py. So a page's
    path must also equal its file's name.
    """
    if _is_routed.get():
        show()
    else:
        route()


def _navigation() -> st.Page:
    # Explore lives at the root. The browser moves there from /explore.
    pages = [
        st.Page(
            Path("pages", f"{name}.py"),
            icon=icon,
            title=name.capitalize(),
            url_path=name if index else "home",
            default=not index,
        )
        for index, (name, icon) in enumerate(PAGES.items())
    ]
    alias = st.Page(lambda: None, title="Explore", url_path="explore", visibility="hidden")
    return st.navigation([*pages, alias], position="hidden" if st.context.is_embedded else "top")


def _links_for_a_phone() -> None:
    """Draws links to the pages, since on a narrow screen Streamlit hides its own."""
    with st.container(horizontal=True, gap=None, key="phone-pages"):
        for name in PAGES:
            st.page_link(Path("pages", f"{name}.py"), label=name.capitalize())


def _refuse_link(problem: object) -> None:
    show_error(problem)
    if st.button("Go on without the link", key="without-link"):
        scene_sync().drop_link()
        st.rerun()


def _show(page: st.Page, name: Page) -> None:
    scene = workspace().scene
    if scene_sync().problem:
        _refuse_link(scene_sync().problem)
    elif scene_sync().incomplete:
        st.caption("Fetching your stream from this browser…")
    elif scene.page == name:
        if scene.own.mistake and name != "build":
            st.warning("The stream in Build has a mistake, so this page uses its last valid state.")
        if scene.own.chart and is_chart(scene):
            slide_chart.show()
        else:
            page.run()


def route() -> None:
    """Draws the page that the address names, with all that goes around it."""
    st.set_page_config(page_title="fairviz", page_icon=STATIC / "icon.svg", layout="wide")
    page = _navigation()
    name: Page = next((each for each in PAGES if each == page.url_path), "explore")
    for sheet in ("embedded" if st.context.is_embedded else "page", "games", "presenting"):
        st.html(f"<style>{bundle(f'{sheet}.css')}</style>")
    if not st.context.is_embedded:
        st.logo(str(STATIC / "logo.svg"))
        _links_for_a_phone()

    with showing_progress():
        _run_page(page, name)


def _run_page(page: st.Page, name: Page) -> None:
    unseen = st.container(key="unseen")
    mount("room", key="room")
    workspace().ballot = None
    token = _is_routed.set(True)
    try:
        load_plugins()
        with unseen:
            scene_sync().receive_message(name, page.url_path)
        _show(page, name)
    except LeavePage:
        pass
    except SceneError as error:
        _refuse_link(error)
    except InputError as error:
        show_error(error)
    finally:
        _is_routed.reset(token)
    with unseen:
        scene_sync().send_update()
    if workspace().scene.page == name:
        while workspace().notices:
            st.toast(plain(workspace().notices.pop(0)), duration="long")
