"""Shows a progress bar while a page waits for heavy work, and for a search a Stop button too.

Any click starts a new run of the page, and Streamlit ends this one at its next progress report.
So does a closed tab. Unless the next run asks for the same work, the work is then stopped.
"""

from collections.abc import Callable, Hashable
from contextlib import AbstractContextManager
from typing import Any, TypeVar

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from fairviz.base.errors import InputError
from fairviz.base.heavy import Work, waiting_with
from fairviz.server.workers.pool import POOL
from fairviz.ui.text import show_error
from fairviz.ui.workspace import workspace

Result = TypeVar("Result")


def known_result(key: Hashable) -> Any:
    return POOL.known(key)


def _in_turn(bar: DeltaGenerator, label: str, work: Work) -> Any:
    return POOL.result(
        work,
        progress=lambda done: bar.progress(min(float(done), 1.0), label),
        waiting=lambda: bar.progress(0.0, "Waiting for other visitors' large requests"),
    )


def showing_progress() -> AbstractContextManager[None]:
    """Sends the heavy work of a block to the queue. A wait shows as a bar in this place."""
    bar = st.empty()

    def waiter(label: str, work: Work) -> Any:
        try:
            return _in_turn(bar, label, work)
        finally:
            bar.empty()

    return waiting_with(waiter)


def long_task(
    key: Hashable, label: str, task: Callable[..., Result], *, asked: str | None = None
) -> Result | None:
    """Runs a search. If it is refused or stopped, gives None and switches off the field `asked`."""
    result: Result | None = known_result(key)
    if result is not None:
        return result
    place = st.empty()
    with place.container(horizontal=True, vertical_alignment="bottom"):
        bar = st.progress(0.0, label)
        is_stopped = st.button("Stop", key="stop", icon=":material/stop:")
    try:
        result = None if is_stopped else _in_turn(bar, label, Work(task, key))
        place.empty()
    except InputError as error:
        place.empty()
        show_error(error)
    if is_stopped:
        st.toast("Stopped.")
    if result is None and asked:
        workspace().change({asked: False}, is_place=False)
    return result
