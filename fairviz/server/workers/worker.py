"""Starts one worker process, sends it tasks, and ends it.

It avoids multiprocessing, whose spawn would run `__main__` again: under Streamlit, that is a page.
"""

import os
import subprocess
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from queue import Empty, SimpleQueue
from threading import Thread
from typing import IO, cast

import psutil

from fairviz.base.errors import ServerError
from fairviz.base.limits import MEGABYTE
from fairviz.server.workers.messages import (
    Kind,
    Message,
    Pickled,
    Progress,
    Refusal,
    received,
    send,
)

SECONDS_BETWEEN_LOOKS = 0.02
_SECONDS_TO_STOP = 1.0
_NICENESS = 10
_LIGHT_BYTES = 70 * MEGABYTE
# Ctrl+C reaches the whole terminal, but is the server's to act on.
_PROGRAM = (
    "import signal, sys; signal.signal(signal.SIGINT, signal.SIG_IGN); sys.path[:] = sys.argv[1:]; "
    "from fairviz.server.workers.worker_main import main; main()"
)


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


def kind_of(task: Callable[..., object]) -> object:
    return getattr(task, "func", task)


class Worker:
    def __init__(self) -> None:
        try:
            self._process = _start()
        except OSError as error:
            raise ServerError(f"the server could not start the work: {error.strerror}") from error
        self._orders = cast(IO[bytes], self._process.stdin)
        self._answers: SimpleQueue[Message] = SimpleQueue()
        self._last_kind: object = None
        Thread(target=self._listen, name="fairviz-worker", daemon=True).start()

    @property
    def is_alive(self) -> bool:
        return self._process.poll() is None

    @property
    def memory(self) -> int:
        """Returns its resident bytes, which are none once it has ended."""
        with suppress(psutil.Error):
            return sum(each.memory_info().rss for each in self._family())
        return 0

    def _family(self) -> list[psutil.Process]:
        # In a virtual environment on Windows, python.exe only starts the real one.
        process = psutil.Process(self._process.pid)
        return [process, *(process.children() if psutil.WINDOWS else ())]

    def suits(self, task: Callable[..., object]) -> bool:
        """Tells whether to reuse it. What one kind of task left in memory is no use to another."""
        return self.memory < _LIGHT_BYTES or kind_of(task) == self._last_kind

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
        """Asks the task to stop, and ends the worker if the task does not hear."""
        self._order("stop")
        if not self._outcome(_SECONDS_TO_STOP, lambda _: None):
            self.end()

    def do(self, task: Callable[..., object], pickled: bytes, progress: Progress) -> Pickled:
        """Does the task. `progress` is called many times a second, and stops it by raising."""
        self._order("task", pickled)
        self._last_kind, reports = kind_of(task), [0.0]
        try:
            while not (outcome := self._outcome(SECONDS_BETWEEN_LOOKS, reports.append)):
                progress(reports[-1])
        except BaseException:
            self._stop()
            raise
        kind, content = outcome
        if kind == "done":
            return cast(Pickled, content)
        if kind == "refused":
            raise cast(Refusal, content).error()
        if kind == "failed":
            raise ServerError(f"the work failed with {content}; the server's log has the details")
        raise ServerError(
            "the process doing this work ended early, perhaps for lack of memory; "
            "try again, or ask for less"
        )

    def end(self) -> None:
        if self.is_alive:  # It may be reading an .xls file in a process that only it watches.
            with suppress(psutil.Error):
                for child in psutil.Process(self._process.pid).children(recursive=True):
                    child.kill()
        self._process.kill()
        self._process.wait()
        with suppress(OSError):
            self._orders.close()
