"""Starts Streamlit's server, and supplies what goes around it."""

from collections.abc import Sequence
from pathlib import Path

from starlette.middleware import Middleware
from streamlit import cli_util
from streamlit.web import cli

from fairviz.ui.streamlit_adapter.address_lookups import forbid_address_lookups
from fairviz.ui.streamlit_adapter.bounded_messages import BoundedMessages
from fairviz.ui.streamlit_adapter.preloading import Preloading
from fairviz.ui.streamlit_adapter.static_files import StaticFiles


def run_server(script: Path, flags: Sequence[str]) -> None:
    """Does what `streamlit run` does, but in this process, so that its look-ups are off first."""
    forbid_address_lookups()
    cli.main(["run", str(script), *flags], prog_name="fairviz")


def middleware(base: str) -> list[Middleware]:
    """Lists what `st.App` is to put in front of Streamlit. `base` is like / or /fairviz/."""
    return [
        Middleware(StaticFiles, base=base),
        Middleware(Preloading, base=base),
        Middleware(BoundedMessages),
    ]


def open_browser(url: str) -> None:
    """Opens the user's browser. Streamlit does that for a plain script, but not for an `st.App`."""
    cli_util.open_browser(url)
