"""Lets code at any level send heavy work to the dashboard's queue.

A page or a route says how its visitor waits. Anywhere else, as in the library, a command or a
worker, heavy work is simply done.
"""

from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from typing import Any, TypeVar

Result = TypeVar("Result")


@dataclass(frozen=True)
class Work:
    task: Callable[..., Any]
    """For a worker it is pickled, so it is a `partial` of a function that needs no Streamlit.

    If it has a parameter `progress`, that is given a function to call with the part that is done.
    """
    key: Hashable = None
    """Visitors who give the same key share one result. None is shared with nobody."""
    in_server: bool = False
    """Whether it takes its turn in the server's own process, as its result cannot be sent there.

    Such work cannot be stopped once it has begun, and its result is not kept.
    """
    is_kept: bool = True
    """Whether the result is worth keeping for whoever asks next."""


Waiter = Callable[[str, Work], Any]
"""Puts work in the queue, and returns its result. It is also given words for a progress bar."""

_waiter: ContextVar[Waiter | None] = ContextVar("waiter", default=None)


@contextmanager
def waiting_with(waiter: Waiter) -> Iterator[None]:
    """Sends the heavy work of this block to `waiter`."""
    token = _waiter.set(waiter)
    try:
        yield
    finally:
        _waiter.reset(token)


def heavy(label: str, task: Callable[[], Result], key: Hashable = None, **manner: bool) -> Result:
    """Returns the task's result, after a wait in the queue if a visitor is asking. See `Work`."""
    waiter = _waiter.get()
    result: Result = waiter(label, Work(task, key, **manner)) if waiter else task()
    return result
