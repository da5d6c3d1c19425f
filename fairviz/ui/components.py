"""Mounts our browser components in a Streamlit page."""

from pathlib import Path
from typing import Any

from fairviz.runs.moment import Moment
from fairviz.server.caches import fingerprint, payload_of
from fairviz.ui.streamlit_adapter import component

STATIC = Path(__file__).parent / "static"


def mount(kind: str, *, key: str, data: object = None, **more: Any) -> Any:
    """Mounts the component that web/dashboard/dashboard.ts lists under `kind`."""
    return component({"kind": kind, "data": data}, key=key, **more)


def choice_from(kind: str, *, key: str, data: object, **more: Any) -> object:
    """Mounts a component, and returns what was clicked in it, for one run as a button does."""
    return mount(kind, key=key, data=data, on_choice_change=lambda: None, **more).get("choice")


def show_runs(showing: dict[str, Any], *, key: str, **options: Any) -> object:
    """Mounts a player for what player/showing.py made, with web/player/types.ts's `options`.

    If a lesson's question was just answered on its stage, it returns the guess.
    """
    runs = "".join(
        showing.get(name) or "" for name in ("run", "before", "rival", "changes", "base")
    )
    options = {"part": "board.", **options}
    data = {"showing": showing, "identity": fingerprint(runs), "options": options}
    return choice_from("player", key=f"player-{key}", data=data)


def show_player(payload: str, *, key: str, **options: Any) -> object:
    return show_runs({"run": payload}, key=key, **options)


def show_moment(moment: Moment, *, key: str, **options: Any) -> object:
    """Mounts a player for a stream other than the current one."""
    return show_player(payload_of(moment), key=key, **{"step": moment.step, **options})


def show_present_button() -> None:
    mount("present", key="present", width="content")


def show_copy_link(note: str = "") -> None:
    """Draws "Copy link". `note` says what the link leaves out."""
    mount("link", key="copy-link", data={"note": note}, width="content")
