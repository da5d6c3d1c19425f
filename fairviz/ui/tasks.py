"""Searches and experiments: with a progress bar, a few at a time, and shared between visitors."""

from collections.abc import Hashable
from typing import Any, TypeVar

import streamlit as st

from fairviz.base.errors import InputError
from fairviz.ui.text import show_error
from fairviz.ui.workers.messages import Task
from fairviz.ui.workers.pool import Pool
from fairviz.ui.workspace import workspace

Result = TypeVar("Result")

_pool = Pool()


def known_result(key: Hashable) -> Any:
    return _pool.known(key)


def _in_turn(key: Hashable, label: str, task: Task[Result], bar: Any) -> Result:
    return _pool.result(
        key,
        task,
        progress=lambda done: bar.progress(min(done, 1.0), label),
        waiting=lambda: bar.progress(0.0, "Waiting for other visitors' searches to end"),
    )


def long_task(
    key: Hashable, label: str, task: Task[Result], *, asked: str | None = None
) -> Result | None:
    """None if it was refused or stopped; the scene's field `asked` is then switched off.

    Any click starts a new run of the page, and Streamlit ends this one at its next progress report.
    So does a closed tab. Either way the worker is stopped.
    """
    result: Result | None = known_result(key)
    if result is not None:
        return result
    place = st.empty()
    with place.container(horizontal=True, vertical_alignment="bottom"):
        bar = st.progress(0.0, label)
        is_stopped = st.button("Stop", key="stop", icon=":material/stop:")
    try:
        result = None if is_stopped else _in_turn(key, label, task, bar)
        place.empty()
    except InputError as error:
        place.empty()
        show_error(error)
    if is_stopped:
        st.toast("Stopped.")
    if result is None and asked:
        workspace().change({asked: False}, is_place=False)
    return result
