"""The algorithms that every page and command knows about."""

import inspect
import re
from collections.abc import Callable
from typing import TypeVar

from fairviz.allocators.base import Allocator
from fairviz.base.errors import InputError, quoted

AllocatorClass = TypeVar("AllocatorClass", bound=type[Allocator])

_registered: dict[str, type[Allocator]] = {}
_SHOWN_FIRST = ("deferred-priority", "naive-matching", "priority-matching", "round-robin")


def register(name: str) -> Callable[[AllocatorClass], AllocatorClass]:
    """A class decorator that adds an `Allocator` to every page and command.

    Args:
        name: Letters, digits and hyphens. Registering one's own name again replaces it, as a
            notebook needs.

    Example:
        >>> import fairviz
        >>> @fairviz.register("first-takes-all")
        ... class FirstTakesAll(fairviz.Allocator):
        ...     def choose(self, good, preview):
        ...         return 0
        >>> fairviz.run(fairviz.Stream.from_pattern("HL LH"), "first-takes-all").recipients
        ['Ada', 'Ada']
    """
    if not isinstance(name, str) or not re.fullmatch(r"[A-Za-z0-9][\w-]*", name):
        raise InputError(
            f"{quoted(name)} cannot name an algorithm: use letters, digits and hyphens"
        )

    def add(allocator: AllocatorClass) -> AllocatorClass:
        if name in _registered and _registered[name].__module__.startswith("fairviz.allocators."):
            raise InputError(f"{quoted(name)} is a built-in algorithm; choose another name")
        allocator.name = name
        own = vars(allocator)
        allocator.title = own.get("title") or name.replace("-", " ").capitalize()
        allocator.summary = own.get("summary") or inspect.cleandoc(allocator.__doc__ or "")
        _registered[name] = allocator
        return allocator

    return add


def algorithms() -> list[str]:
    """The names of all registered algorithms, the paper's first.

    Example:
        >>> import fairviz
        >>> fairviz.algorithms()[:2]
        ['deferred-priority', 'naive-matching']
    """
    return [*_SHOWN_FIRST, *(name for name in _registered if name not in _SHOWN_FIRST)]


def find(name: str) -> type[Allocator]:
    if name not in _registered:
        raise InputError(
            f"there is no algorithm {quoted(name)}; choose from {', '.join(algorithms())}"
        )
    return _registered[name]


def find_for(name: str, agents: int) -> type[Allocator]:
    """The algorithm, provided that it applies to this many agents."""
    allocator = find(name)
    if refusal := allocator.refusal(agents):
        raise InputError(refusal)
    return allocator


def applicable(agents: int) -> list[str]:
    return [name for name in algorithms() if not find(name).refusal(agents)]
