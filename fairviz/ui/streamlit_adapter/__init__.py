"""Holds every private import, selector and patch of Streamlit that the Python code needs.

The rest of fairviz uses Streamlit's documented API and the names below. Each module here gives
its reason, and tests/ui/test_streamlit_workarounds.py fails once a reason no longer holds.
web/streamlit/ does the same for the browser.
"""

from typing import TypeAlias

from streamlit.delta_generator import DeltaGenerator

from fairviz.ui.streamlit_adapter.address_lookups import forbid_address_lookups
from fairviz.ui.streamlit_adapter.components import component, scripts_on_disk
from fairviz.ui.streamlit_adapter.menu_headings import show_menu_headings
from fairviz.ui.streamlit_adapter.server import middleware, open_browser, run_server
from fairviz.ui.streamlit_adapter.uploads import file_uploader

Container: TypeAlias = DeltaGenerator
"""Is the type that `st.container` and `st.empty` return, which `streamlit.typing` lacks."""

__all__ = [
    "Container",
    "component",
    "file_uploader",
    "forbid_address_lookups",
    "middleware",
    "open_browser",
    "run_server",
    "scripts_on_disk",
    "show_menu_headings",
]
