"""Ends the streams when the server is told to stop.

Uvicorn waits for every response to finish before it tells the application anything, and a stream
never would. So this listens for the signal itself, and passes it on.
"""

import asyncio
import signal
import threading
from collections.abc import Callable
from functools import partial
from types import FrameType

from fairviz.server.rooms.listeners import Listener

_Handler = Callable[[int, FrameType | None], object]
_GRACE_SECONDS = 3
_SIGNALS = ("SIGINT", "SIGTERM", "SIGBREAK")


class Shutdown:
    def __init__(self) -> None:
        self._listeners: set[Listener] = set()
        self._has_begun = False
        self._is_listening = False

    def add(self, listener: Listener) -> None:
        self._listen()
        self._listeners.add(listener)
        if self._has_begun:
            listener.dismiss()

    def discard(self, listener: Listener) -> None:
        self._listeners.discard(listener)

    def _listen(self) -> None:
        # Not done sooner, because the server sets its own handlers after the routes are made.
        if self._is_listening or threading.current_thread() is not threading.main_thread():
            return
        self._is_listening = True
        loop = asyncio.get_running_loop()
        for number in (getattr(signal, name) for name in _SIGNALS if hasattr(signal, name)):
            if callable(handler := signal.getsignal(number)):
                signal.signal(number, partial(self._on_signal, loop, handler))

    def _on_signal(
        self,
        loop: asyncio.AbstractEventLoop,
        handler: _Handler,
        number: int,
        frame: FrameType | None,
    ) -> None:
        if not loop.is_closed():
            loop.call_soon_threadsafe(self._begin)
            loop.call_soon_threadsafe(loop.call_later, _GRACE_SECONDS, self._insist, handler)
        handler(number, frame)

    def _begin(self) -> None:
        self._has_begun = True
        for listener in self._listeners:
            listener.dismiss()

    def _insist(self, handler: _Handler) -> None:
        """Forces the server to stop.

        A client that has stopped reading blocks its last write, so press Ctrl+C again.
        """
        if self._listeners:
            handler(signal.SIGINT, None)
