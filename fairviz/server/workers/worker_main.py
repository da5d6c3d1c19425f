"""Runs in a worker, and does one task after another for as long as the server lives."""

import inspect
import os
import pickle
import sys
import traceback
from queue import SimpleQueue
from threading import Event, Thread
from typing import IO

from fairviz.allocators.plugins import load_plugins
from fairviz.base.errors import InputError
from fairviz.server.memory import tune_memory
from fairviz.server.workers.messages import Refusal, pickled, received, send


class _Stopped(BaseException):
    """Ends a task that nobody wants. It is not an Exception, which a plug-in might catch."""


def _private_pipes() -> tuple[IO[bytes], IO[bytes]]:
    """Takes over standard input and output, so that what a plug-in prints is not a message."""
    orders, answers = open(os.dup(0), "rb"), open(os.dup(1), "wb")  # noqa: SIM115
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    sys.stdout = sys.stderr
    return orders, answers


def _listen(orders: IO[bytes], tasks: SimpleQueue[bytes], stop: Event) -> None:
    for kind, content in received(orders):
        if kind == "task":
            stop.clear()
            tasks.put(content)
        else:
            stop.set()
    # The pipe closes however the server ends, even if it is killed.
    os._exit(0)


def _do(task: bytes, answers: IO[bytes], stop: Event) -> None:
    def progress(done: float) -> None:
        if stop.is_set():
            raise _Stopped
        send(answers, "progress", done)

    try:
        load_plugins()
        work = pickle.loads(task)
        reports = "progress" in inspect.signature(work).parameters
        send(answers, "done", pickled(work(progress=progress) if reports else work()))
    except _Stopped:
        send(answers, "stopped")
    except InputError as error:
        send(answers, "refused", Refusal.of(error))
    except Exception as error:
        traceback.print_exc()
        send(answers, "failed", type(error).__name__)


def main() -> None:
    tune_memory()
    orders, answers = _private_pipes()
    tasks: SimpleQueue[bytes] = SimpleQueue()
    stop = Event()
    Thread(target=_listen, args=(orders, tasks, stop), daemon=True).start()
    while True:
        _do(tasks.get(), answers, stop)
