"""Queues heavy work, gives each job a worker in turn, and keeps results for visitors to share.

Each job has a thread of its own, and those who asked for it only look on. So a job outlives a
rerun of its page, and a class that opens one link takes one place in the queue.

The pools of pebble, loky and anyio do not fit. None carries a task's progress back or tells which
process has which task, which the memory limits need, so most of this code would remain.
"""

import time
from collections.abc import Callable, Hashable
from concurrent.futures import Future, wait
from dataclasses import dataclass, field
from threading import Condition, Thread
from typing import Any

import psutil
from cachetools import LRUCache

from fairviz.base.errors import InputError, LimitError, ServerError
from fairviz.base.heavy import Work
from fairviz.base.limits import MEGABYTE
from fairviz.server.memory import release_free_memory
from fairviz.server.workers.idle_worker import IdleWorker
from fairviz.server.workers.long_streams import LONG_BYTES, LongStreams
from fairviz.server.workers.messages import Progress, Refusal, pickled, unpickled
from fairviz.server.workers.worker import Worker, kind_of

BUSY = "the server is too busy with other visitors' large requests; reload the page in a minute"
_SECONDS_BETWEEN_REPORTS = 0.2
_SECONDS_BETWEEN_COLLECTIONS = 2
_BYTES_KEPT = 24 * MEGABYTE
_LEAST_WEIGHT, _MOST_WEIGHT = _BYTES_KEPT // 100, _BYTES_KEPT * 3 // 4


@dataclass(frozen=True)
class QueueLimits:
    at_once: int = 2
    waiting: int = 40
    bytes_in_all: int = 400 * MEGABYTE
    """Past this in the server and its workers, the later of two jobs starts again, alone."""
    bytes_to_start: int = 90 * MEGABYTE
    """How much of that must be free for a job to start beside another."""
    bytes_at_most: int = 425 * MEGABYTE
    """Past this in all, even a lone job is turned away if the server is crowded."""
    bytes_of_a_small_job: int = 100 * MEGABYTE
    """A job that needs no more than this is never turned away for that."""
    bytes_crowded: int = 235 * MEGABYTE
    """The server is crowded if what visitors hold in it makes it larger than this."""
    bytes_idle: int = 120 * MEGABYTE
    """A larger worker is not kept for the next job."""
    bytes_alone: int = 400 * MEGABYTE
    """For the worker of a job that has no other beside it."""
    bytes_of_result: int = 40 * MEGABYTE
    bytes_of_streams: int = 60 * MEGABYTE
    """For all the long streams that are open in the server."""
    seconds: float = 300
    """For one job, from when its turn comes."""
    seconds_unwatched: float = 1
    """How long a job goes on with no asker. A page that is run again is back sooner."""
    seconds_idle: float = 300
    """How long a worker with nothing to do is kept."""


class _Abandoned(Exception):
    """Everyone who asked for the job has left."""


class _NeedsAllMemory(Exception):
    """The job needs more memory than it can have beside another."""


@dataclass(eq=False)
class _Job:
    work: Work
    key: Hashable
    outcome: Future[Any] = field(default_factory=Future)
    askers: int = 0
    last_left: float = 0
    done: float | None = None
    """The part that is done, or None before its turn."""
    worker: Worker | None = None
    needs_all_memory: bool = False


class Pool:
    """Starts jobs in the order in which they came. The keywords are those of `QueueLimits`."""

    def __init__(self, **limits: Any) -> None:
        self._limits = QueueLimits(**limits)
        self._changed = Condition()
        self._kept: LRUCache[Hashable, tuple[Future[Any], int]] = LRUCache(
            _BYTES_KEPT, lambda entry: min(max(entry[1], _LEAST_WEIGHT), _MOST_WEIGHT)
        )
        self._jobs: dict[Hashable, _Job] = {}
        self._waiting: list[_Job] = []
        self._running: list[_Job] = []
        self._next_collection = 0.0
        self.streams = LongStreams(self._limits.bytes_of_streams, self._forget_large_results)
        self.idle = IdleWorker(self._limits.seconds_idle, self._limits.bytes_idle)

    def _forget_large_results(self) -> None:
        with self._changed:
            for key in [key for key, (_, weight) in self._kept.items() if weight > LONG_BYTES]:
                del self._kept[key]

    # What an asker does.

    def known(self, key: Hashable) -> Any:
        """Returns the result that is kept under this key, or None."""
        with self._changed:
            kept = self._kept.get(key)
        return kept[0].result() if kept and not kept[0].exception() else None

    def result(self, work: Work, progress: Progress, waiting: Callable[[], object]) -> Any:
        """Waits for the work's result.

        `progress` or `waiting` is called a few times a second, and gives up by raising anything.
        """
        with self._changed:
            if kept := self._kept.get(work.key):
                return _result_of(kept[0])
            job = self._jobs.get(work.key) or self._admit(work)
            job.askers += 1
        try:
            while not wait([job.outcome], _SECONDS_BETWEEN_REPORTS).done:
                if (done := job.done) is None:
                    waiting()
                else:
                    progress(done)
            return _result_of(job.outcome)
        finally:
            with self._changed:
                job.askers, job.last_left = job.askers - 1, time.monotonic()

    def _admit(self, work: Work) -> _Job:
        if len(self._jobs) >= self._limits.at_once + self._limits.waiting:
            raise ServerError(BUSY)
        job = _Job(work, object() if work.key is None else work.key)
        self._jobs[job.key] = job
        self._waiting.append(job)
        Thread(target=self._run_job, args=(job,), name="fairviz-job", daemon=True).start()
        return job

    # What a job's own thread does.

    def _run_job(self, job: _Job) -> None:
        weight = None
        try:
            result, weight = self._in_turn(job)
            job.outcome.set_result(result)
        except InputError as error:
            is_kept = not (isinstance(error, ServerError) or job.work.in_server)
            weight = 0 if is_kept else None
            job.outcome.set_exception(error.with_traceback(None))
        except Exception as error:
            job.outcome.set_exception(error)
        with self._changed:
            if weight is not None and job.work.is_kept and job.work.key is not None:
                self._kept[job.key] = job.outcome, weight
            if self._jobs.get(job.key) is job:
                del self._jobs[job.key]
            self._waiting = [each for each in self._waiting if each is not job]
            self._running = [each for each in self._running if each is not job]
            self._changed.notify_all()

    def _in_turn(self, job: _Job) -> tuple[Any, int | None]:
        """Returns the result, and its weight if it is to be kept."""
        while True:
            self._await_turn(job)
            if job.work.in_server:
                return job.work.task(), None
            try:
                return self._in_worker(job)
            except _NeedsAllMemory:
                with self._changed:
                    job.done = None
                    self._running.remove(job)
                    self._waiting.insert(0, job)
                    # Waiting jobs of its kind would most likely be sent back too.
                    for each in self._waiting:
                        each.needs_all_memory |= kind_of(each.work.task) == kind_of(job.work.task)

    def _check_wanted(self, job: _Job) -> None:
        with self._changed:
            if not job.askers and time.monotonic() - job.last_left > self._limits.seconds_unwatched:
                del self._jobs[job.key]  # At once, so that nobody joins a job that is stopping.
                raise _Abandoned

    def _await_turn(self, job: _Job) -> None:
        with self._changed:
            while not (job.askers and job is self._waiting[0] and self._has_room_for(job)):
                self._check_wanted(job)
                self._changed.wait(_SECONDS_BETWEEN_REPORTS)
            self._running.append(self._waiting.pop(0))
            job.done = 0
            self._changed.notify_all()

    def _has_room_for(self, job: _Job) -> bool:
        if not self._running:
            return True
        return (
            len(self._running) < self._limits.at_once
            and not any(each.needs_all_memory for each in (job, *self._running))
            and not (job.work.in_server and any(each.work.in_server for each in self._running))
            and self._free_bytes() >= self._limits.bytes_to_start
        )

    def _free_bytes(self) -> int:
        """Returns what the server and its workers have left of `bytes_in_all`."""
        with self._changed:
            workers = [self.idle.worker, *(job.worker for job in self._running)]
        used = psutil.Process().memory_info().rss + sum(each.memory for each in workers if each)
        return self._limits.bytes_in_all - used

    def _make_room(self) -> None:
        """Frees all the memory that no visitor is using."""
        self.idle.end()
        self._forget_large_results()
        if time.monotonic() >= self._next_collection:
            release_free_memory()
            self._next_collection = time.monotonic() + _SECONDS_BETWEEN_COLLECTIONS

    def _check_limits(self, job: _Job, worker: Worker, started: float) -> None:
        """Ends a worker that is past a limit of time or memory, without asking it to stop."""
        limits = self._limits
        if time.monotonic() - started > limits.seconds:
            worker.end()
            raise ServerError(f"this work is past the limit of {limits.seconds:g} seconds")
        if worker.memory > limits.bytes_alone:
            worker.end()
            raise _too_large(limits.bytes_alone)
        own, its = psutil.Process().memory_info().rss, worker.memory
        is_crowded = own > limits.bytes_crowded and own + its > limits.bytes_at_most
        if is_crowded and its > limits.bytes_of_a_small_job:
            worker.end()
            raise ServerError(BUSY)
        if self._free_bytes() >= 0:
            return
        self._make_room()
        with self._changed:
            is_latest = job is [each for each in self._running if each.worker][-1]
            has_company = any(each.worker for each in self._running if each is not job)
        if has_company and is_latest and self._free_bytes() < 0:
            worker.end()
            raise _NeedsAllMemory

    def _in_worker(self, job: _Job) -> tuple[Any, int]:
        task, started = job.work.task, time.monotonic()
        data = pickled(task).data
        job.worker = worker = self.idle.worker_for(task)

        def watch(done: float) -> None:
            job.done = done
            self._check_limits(job, worker, started)
            self._check_wanted(job)

        try:
            answer = worker.do(task, data, watch)
        finally:
            job.worker = None
            self.idle.put_back(worker)
        if answer.weight > self._limits.bytes_of_result:
            raise _too_large(self._limits.bytes_of_result)
        return unpickled(answer.data, lambda packed: self.streams.opened(packed)[0]), answer.weight


def _too_large(most_bytes: int) -> LimitError:
    return LimitError(
        f"this is past the dashboard's limit of {most_bytes // MEGABYTE} MB of memory; "
        "ask for less, or use the command line"
    )


def _result_of(outcome: Future[Any]) -> Any:
    if isinstance(error := outcome.exception(), InputError):
        raise Refusal.of(error).error()
    return outcome.result()


POOL = Pool()
