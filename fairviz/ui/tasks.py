"""Searches and experiments: with a progress bar, a few at a time, and shared between visitors."""

from collections.abc import Callable, Hashable
from threading import BoundedSemaphore, Lock
from typing import Any, TypeVar

import streamlit as st
from cachetools import LRUCache

from fairviz.base.errors import InputError
from fairviz.ui.text import show_error
from fairviz.ui.workspace import workspace

Result = TypeVar("Result")
Task = Callable[[Callable[[float], None]], Result]

_AT_ONCE = BoundedSemaphore(2)
_SECONDS_BETWEEN_LOOKS = 0.25
_results: LRUCache[Hashable, Any] = LRUCache(48)
_results_lock = Lock()


def known_result(key: Hashable) -> Any:
    with _results_lock:
        return _results.get(key)


def _in_turn(key: Hashable, label: str, task: Task[Result], bar: Any) -> Result:
    """A class that opens one link waits here for whoever came first."""
    while not _AT_ONCE.acquire(timeout=_SECONDS_BETWEEN_LOOKS):
        bar.progress(0.0, "Waiting for other visitors' searches to end")
    try:
        result: Result | None = known_result(key)
        if result is None:
            result = task(lambda done: bar.progress(min(done, 1.0), label))
            with _results_lock:
                _results[key] = result
        return result
    finally:
        _AT_ONCE.release()


def long_task(
    key: Hashable, label: str, task: Task[Result], *, asked: str | None = None
) -> Result | None:
    """None if it was refused or stopped; the scene's field `asked` is then switched off.

    Any click starts a new run of the page, and Streamlit ends this one at its next progress report.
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
