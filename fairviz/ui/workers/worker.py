"""The server's hold on one worker process.

Not multiprocessing: its spawn would run `__main__` again, which under Streamlit is a page.
"""

import os
import pickle
import subprocess
import sys
import time
from contextlib import suppress
from queue import Empty, SimpleQueue
from threading import Thread
from typing import IO, TypeVar, cast

import psutil

from fairviz.base.errors import InputError
from fairviz.base.limits import MEGABYTE
from fairviz.ui.workers.messages import Kind, Message, Progress, Task, received, send

Result = TypeVar("Result")

SECONDS_BETWEEN_LOOKS = 0.2
_SECONDS_TO_STOP = 1.0
_NICENESS = 10
_LIGHT_BYTES = 70 * MEGABYTE
# Ctrl+C reaches the whole terminal, but is the server's to act on.
_PROGRAM = (
    "import signal, sys; signal.signal(signal.SIGINT, signal.SIG_IGN); sys.path[:] = sys.argv[1:]; "
    "from fairviz.ui.workers.child import main; main()"
)


class WorkerError(InputError):
    """The task came to no answer. A page shows this as it shows a refusal."""


def _start() -> subprocess.Popen[bytes]:
    process = subprocess.Popen(
        [sys.executable, "-P", "-c", _PROGRAM, *sys.path],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        env=os.environ | {"OPENBLAS_NUM_THREADS": "1"},
        creationflags=getattr(subprocess, "BELOW_NORMAL_PRIORITY_CLASS", 0),
    )
    if sys.platform != "win32":
        with suppress(OSError):
            os.setpriority(os.PRIO_PROCESS, process.pid, _NICENESS)
    return process


def _kind(task: Task[object]) -> object:
    return getattr(task, "func", task)


class Worker:
    def __init__(self) -> None:
        try:
            self._process = _start()
        except OSError as error:
            raise WorkerError(f"the server could not start the work: {error.strerror}") from error
        self._orders = cast(IO[bytes], self._process.stdin)
        self._answers: SimpleQueue[Message] = SimpleQueue()
        self._last_kind: object = None
        Thread(target=self._listen, name="fairviz-worker", daemon=True).start()

    @property
    def is_alive(self) -> bool:
        return self._process.poll() is None

    def suits(self, task: Task[object]) -> bool:
        """What one kind of task left in memory, such as scipy, is dead weight to another."""
        try:
            size = psutil.Process(self._process.pid).memory_info().rss
        except psutil.Error:
            return False
        return size < _LIGHT_BYTES or _kind(task) == self._last_kind

    def _listen(self) -> None:
        with cast(IO[bytes], self._process.stdout) as pipe:
            for message in received(pipe):
                self._answers.put(message)
        self.end()
        self._answers.put(("ended", None))

    def _order(self, kind: Kind, content: object = None) -> None:
        with suppress(OSError, ValueError):  # It has died, which the listener reports.
            send(self._orders, kind, content)

    def _outcome(self, seconds: float, progress: Progress) -> Message | None:
        deadline = time.monotonic() + seconds
        with suppress(Empty):
            while (left := deadline - time.monotonic()) > 0:
                kind, content = self._answers.get(timeout=left)
                if kind != "progress":
                    return kind, content
                progress(content)
        return None

    def _stop(self) -> None:
        """Asking keeps the worker warm, but a task that reports no progress cannot hear."""
        self._order("stop")
        if not self._outcome(_SECONDS_TO_STOP, lambda _: None):
            self.end()

    def do(self, task: Task[Result], progress: Progress) -> Result:
        """`progress` is called a few times a second, and stops the task by raising anything."""
        self._order("task", pickle.dumps(task))
        self._last_kind, reports = _kind(task), [0.0]
        try:
            while not (outcome := self._outcome(SECONDS_BETWEEN_LOOKS, reports.append)):
                progress(reports[-1])
        except BaseException:
            self._stop()
            raise
        kind, content = outcome
        if kind == "done":
            return cast(Result, pickle.loads(content))
        if kind == "refused":
            raise InputError(content)
        if kind == "failed":
            raise WorkerError(f"the work failed with {content}; the server's log has the details")
        raise WorkerError(
            "the process doing this work ended early, perhaps for lack of memory; "
            "try again, or ask for less"
        )

    def end(self) -> None:
        self._process.kill()
        self._process.wait()
        with suppress(OSError):
            self._orders.close()
