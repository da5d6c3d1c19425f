"""Who gets a worker and when, and the results that visitors share."""

from collections.abc import Callable, Hashable
from threading import Condition, Timer
from typing import Any, TypeVar

from cachetools import LRUCache

from fairviz.ui.workers.messages import Progress, Task
from fairviz.ui.workers.worker import SECONDS_BETWEEN_LOOKS, Worker

Result = TypeVar("Result")


class Pool:
    """Workers start on demand. One is kept between tasks, so that a move in a game is quick."""

    def __init__(self, at_once: int = 2, results_kept: int = 48, idle_seconds: float = 300) -> None:
        self._at_once, self._idle_seconds = at_once, idle_seconds
        self._changed = Condition()
        self._results: LRUCache[Hashable, Any] = LRUCache(results_kept)
        self._running: set[Hashable] = set()
        self._spare: tuple[Worker, Timer] | None = None

    def known(self, key: Hashable) -> Any:
        with self._changed:
            return self._results.get(key)

    def _take_spare(self) -> Worker | None:
        with self._changed:
            spare, self._spare = self._spare, None
        if not spare:
            return None
        worker, timer = spare
        timer.cancel()
        return worker if worker.is_alive else None

    def rest(self) -> None:
        """End the worker that has nothing to do."""
        if worker := self._take_spare():
            worker.end()

    def _put_back(self, worker: Worker) -> None:
        with self._changed:
            if worker.is_alive and not self._spare:
                timer = Timer(self._idle_seconds, self.rest)
                timer.daemon = True
                self._spare = worker, timer
                timer.start()
                return
        worker.end()

    def _is_free_for(self, key: Hashable) -> bool:
        return key not in self._running and len(self._running) < self._at_once

    def result(
        self, key: Hashable, task: Task[Result], progress: Progress, waiting: Callable[[], object]
    ) -> Result:
        """A class that opens one link waits for whoever came first, and takes over if they leave.

        `progress` and `waiting` are called a few times a second, and give up by raising anything.
        """
        while True:
            with self._changed:
                is_turn = self._changed.wait_for(
                    lambda: key in self._results or self._is_free_for(key), SECONDS_BETWEEN_LOOKS
                )
                if key in self._results:
                    found: Result = self._results[key]
                    return found
                if is_turn:
                    self._running.add(key)
                    break
            waiting()
        try:
            found = self._work(task, progress)
            with self._changed:
                self._results[key] = found
            return found
        finally:
            with self._changed:
                self._running.remove(key)
                self._changed.notify_all()

    def _work(self, task: Task[Result], progress: Progress) -> Result:
        spare = self._take_spare()
        if spare and not spare.suits(task):
            spare.end()
            spare = None
        worker = spare or Worker()
        try:
            return worker.do(task, progress)
        finally:
            self._put_back(worker)
