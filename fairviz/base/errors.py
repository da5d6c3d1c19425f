"""The errors that fairviz raises on purpose. Each message is one line for a person to read."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager


class InputError(ValueError):
    """Input that cannot be used. The message names the cause and the place.

    Example:
        >>> import fairviz
        >>> try:
        ...     fairviz.Agent("Ada", high="lots")
        ... except fairviz.InputError as error:
        ...     print(error)
        agent "Ada", high value: "lots" is not a number
    """


class LimitError(InputError):
    """Input that is past a stated limit.

    Example:
        >>> import fairviz
        >>> try:
        ...     fairviz.generate(agents=5000)
        ... except fairviz.LimitError as error:
        ...     print(error)
        5,000 agents is past the limit of 1,000 agents in a run; pick fewer
    """


class ServerError(InputError):
    """Work that came to no answer through no fault of the input, so asking again may help."""


class ChoiceError(InputError):
    """A file that can be read in several ways; `option` is the import option that settles it."""

    def __init__(self, message: str, option: str) -> None:
        super().__init__(message)
        self.option = option


@contextmanager
def located(place: str | Callable[[], str]) -> Iterator[None]:
    """Put the place in front of any `InputError` raised inside."""
    try:
        yield
    except InputError as error:
        error.args = (f"{place if isinstance(place, str) else place()}: {error}",)
        raise


def quoted(text: object, most: int = 40) -> str:
    """Quotes somebody's text for a message, on one short line."""
    flat = "".join(letter if letter.isprintable() else " " for letter in str(text)[: most + 1])
    return f'"{flat}"' if len(flat) <= most else f'"{flat[:most]}…"'
