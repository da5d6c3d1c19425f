"""Keeps one worker between tasks, so that a move in a game is quick."""

from collections.abc import Callable
from threading import Lock, Timer

from fairviz.server.workers.worker import Worker


class IdleWorker:
    def __init__(self, seconds_kept: float, most_bytes: int) -> None:
        self._seconds_kept, self._most_bytes = seconds_kept, most_bytes
        self._lock = Lock()
        self._timer: Timer | None = None
        self.worker: Worker | None = None

    def _take(self) -> Worker | None:
        with self._lock:
            worker, self.worker = self.worker, None
            if self._timer:
                self._timer.cancel()
        return worker

    def worker_for(self, task: Callable[..., object]) -> Worker:
        """Hands out the kept worker if it suits the task, and otherwise starts one."""
        if worker := self._take():
            # A killed process counts as alive until its last thread ends, but has no memory.
            if worker.is_alive and worker.memory and worker.suits(task):
                return worker
            worker.end()
        return Worker()

    def put_back(self, worker: Worker) -> None:
        """Keeps a worker that has finished, or ends it."""
        with self._lock:
            if not self.worker and worker.is_alive and worker.memory < self._most_bytes:
                self.worker, self._timer = worker, Timer(self._seconds_kept, self.end)
                self._timer.daemon = True
                self._timer.start()
                return
        worker.end()

    def end(self) -> None:
        if worker := self._take():
            worker.end()
