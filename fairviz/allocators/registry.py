"""Lists the algorithms that every page and command knows about."""

import inspect
import re
from collections.abc import Callable, Iterable
from typing import TypeVar

from fairviz.allocators.base import Allocator
from fairviz.base.errors import InputError, quoted
from fairviz.streams.stream import Stream

AllocatorClass = TypeVar("AllocatorClass", bound=type[Allocator])

_registered: dict[str, type[Allocator]] = {}
_GROUPS = {
    "The paper's": ("deferred-priority", "naive-matching", "priority-matching"),
    "Beyond the paper": (
        "needy-first",
        "backward-matching",
        "pair-splitting",
        "claim-balancing",
        "envy-balancing",
        "balanced-like",
        "safe-table",
        "keep-half",
    ),
    "Baselines": ("round-robin", "greedy-least-envy", "greedy-welfare", "uniform-random"),
}
_GROUP_OF = {name: group for group, names in _GROUPS.items() for name in names}
_RETIRED = ("safe-table", "keep-half")
"""Better algorithms have replaced these on the dashboard. They still run by name."""


def _check_free(name: str, module: str) -> None:
    """Refuses a built-in algorithm's name, and one that two files in this folder both want."""
    if name not in _registered:
        return
    if name in _GROUP_OF:
        raise InputError(f"{quoted(name)} is a built-in algorithm; choose another name")
    owner = _registered[name].__module__
    if owner != module and all(each.startswith(f"{__package__}.") for each in (owner, module)):
        raise InputError(
            f"the name {quoted(name)} is taken by {owner.replace('.', '/')}.py; choose another"
        )


def register(name: str) -> Callable[[AllocatorClass], AllocatorClass]:
    """Returns a class decorator that adds an `Allocator` to every page and command.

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
        _check_free(name, allocator.__module__)
        allocator.name = name
        own = vars(allocator)
        allocator.title = own.get("title") or name.replace("-", " ").capitalize()
        allocator.summary = own.get("summary") or inspect.cleandoc(allocator.__doc__ or "")
        _registered[name] = allocator
        return allocator

    return add


def algorithms() -> list[str]:
    """Returns the names of all registered algorithms, the paper's first.

    Example:
        >>> import fairviz
        >>> fairviz.algorithms()[:2]
        ['deferred-priority', 'naive-matching']
    """
    return [*_GROUP_OF, *(name for name in _registered if name not in _GROUP_OF)]


def on_offer(names: Iterable[str], *chosen: str) -> list[str]:
    """Keeps the names that the dashboard lists. A retired one is kept only if it is chosen."""
    return [name for name in names if name in chosen or name not in _RETIRED]


def grouped(names: Iterable[str]) -> dict[str, list[str]]:
    """Puts the names under the headings that menus show, in the order given."""
    groups: dict[str, list[str]] = {}
    for name in names:
        groups.setdefault(_GROUP_OF.get(name, "Plug-ins"), []).append(name)
    return groups


def find(name: str) -> type[Allocator]:
    if name not in _registered:
        raise InputError(
            f"there is no algorithm {quoted(name)}; choose from {', '.join(algorithms())}"
        )
    return _registered[name]


def find_for(name: str, agents: int) -> type[Allocator]:
    """Returns the algorithm, provided that it applies to this many agents."""
    allocator = find(name)
    if refusal := allocator.refusal(agents):
        raise InputError(refusal)
    return allocator


def refusal_on(allocator: type[Allocator], stream: Stream) -> str | None:
    return allocator.refusal(len(stream.agents)) or allocator.refusal_of_values(stream)


def find_on(name: str, stream: Stream) -> type[Allocator]:
    """Returns the algorithm, provided that it applies to this stream's agents and values."""
    allocator = find(name)
    if refusal := refusal_on(allocator, stream):
        raise InputError(refusal)
    return allocator


def refusals(stream: Stream) -> dict[str, str]:
    """Gives the reason for each algorithm that does not apply to the stream."""
    return {name: why for name in algorithms() if (why := refusal_on(find(name), stream))}


def applicable(stream: Stream) -> list[str]:
    return [name for name in algorithms() if not refusal_on(find(name), stream)]
