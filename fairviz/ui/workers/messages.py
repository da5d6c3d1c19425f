"""What the server and a worker say to each other, over the worker's standard input and output."""

import pickle
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import IO, Any, Literal, Protocol, TypeVar

Result_co = TypeVar("Result_co", covariant=True)
Progress = Callable[[float], None]
Kind = Literal["task", "stop", "progress", "done", "stopped", "refused", "failed", "ended"]
Message = tuple[Kind, Any]


class Task(Protocol[Result_co]):
    """It is pickled, so it is a `partial` of a function whose module does not import Streamlit."""

    def __call__(self, *, progress: Progress) -> Result_co: ...


def send(pipe: IO[bytes], kind: Kind, content: object = None) -> None:
    pipe.write(pickle.dumps((kind, content)))
    pipe.flush()


def received(pipe: IO[bytes]) -> Iterator[Message]:
    """Until the other side has gone, even in the middle of a message."""
    with suppress(EOFError, OSError, pickle.UnpicklingError):
        while True:
            yield pickle.load(pipe)
