"""Who is waiting for news. A listener holds a flag and no queue, so a slow one costs nothing."""

import asyncio


class Listener:
    def __init__(self) -> None:
        self.stirred = asyncio.Event()
        self.is_dismissed = False
        self.last_word: str | None = None

    def dismiss(self, last_word: str | None = None) -> None:
        self.is_dismissed = True
        self.last_word = last_word
        self.stirred.set()


class Listeners:
    """Holds one browser's open connections for server-sent events.

    Past the limit the oldest gives way. Refusing the newest would lock out a phone that has slept,
    whose old connections look alive for minutes.
    """

    def __init__(self, most: int, last_word: str | None = None) -> None:
        self._most = most
        self._last_word = last_word
        self._all: list[Listener] = []

    def __len__(self) -> int:
        return len(self._all)

    def add(self, listener: Listener) -> None:
        self._all.append(listener)
        if len(self._all) > self._most:
            self._all.pop(0).dismiss(self._last_word)

    def discard(self, listener: Listener) -> None:
        if listener in self._all:
            self._all.remove(listener)

    def stir(self) -> None:
        for listener in self._all:
            listener.stirred.set()

    def dismiss(self, last_word: str | None = None) -> None:
        while self._all:
            self._all.pop().dismiss(last_word)
