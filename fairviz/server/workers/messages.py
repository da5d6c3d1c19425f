"""Carries tasks and results between the server and a worker, over the worker's pipes."""

import io
import pickle
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import IO, Any, Literal, NamedTuple, Self

from fairviz.base.errors import InputError
from fairviz.base.limits import LIBRARY
from fairviz.scene.packing import pack, unpack
from fairviz.server.workers.long_streams import stream_bytes
from fairviz.streams.stream import Stream

Progress = Callable[[float], object]
Kind = Literal["task", "stop", "progress", "done", "stopped", "refused", "failed", "ended"]
Message = tuple[Kind, Any]


class Pickled(NamedTuple):
    """Holds a pickled task or result."""

    data: bytes
    weight: int
    """Roughly the bytes that its content takes in memory."""


def _stream(packed: str) -> Stream:
    return unpack(packed, LIBRARY)[0]


class _Pickler(pickle.Pickler):
    """Sends a stream as a link holds it, which is far smaller and quicker than its objects."""

    weight = 0

    def reducer_override(self, value: object) -> Any:
        if type(value) is not Stream:
            return NotImplemented
        self.weight += stream_bytes(value)
        return _stream, (pack(value),)


def pickled(content: object) -> Pickled:
    data = io.BytesIO()
    pickler = _Pickler(data)
    pickler.dump(content)
    return Pickled(data.getvalue(), data.tell() + pickler.weight)


def unpickled(data: bytes, open_stream: Callable[[str], Stream]) -> Any:
    """Unpickles a pickled, with each of its streams opened by `open_stream`."""

    class Unpickler(pickle.Unpickler):
        def find_class(self, module: str, name: str) -> Any:
            found = super().find_class(module, name)
            return open_stream if found is _stream else found

    return Unpickler(io.BytesIO(data)).load()


class Refusal(NamedTuple):
    """Carries an `InputError` between processes. Each asker gets a new one, to add a place to."""

    kind: type[InputError]
    arguments: tuple[object, ...]
    details: dict[str, object]

    @classmethod
    def of(cls, error: InputError) -> Self:
        if type(error).__module__.startswith("fairviz."):
            return cls(type(error), error.args, vars(error))
        return cls(InputError, (str(error),), {})  # A plug-in's class may not be picklable.

    def error(self) -> InputError:
        error = self.kind.__new__(self.kind, *self.arguments)
        vars(error).update(self.details)
        return error


def send(pipe: IO[bytes], kind: Kind, content: object = None) -> None:
    pickle.dump((kind, content), pipe)
    pipe.flush()


def received(pipe: IO[bytes]) -> Iterator[Message]:
    """Yields messages until the other side has gone, even in the middle of a message."""
    with suppress(EOFError, OSError, pickle.UnpicklingError):
        while True:
            yield pickle.load(pipe)
