"""Defines the settings that an allocator declares, and reads a value for one."""

import numbers
import re
from collections.abc import Callable
from typing import Any, Self, overload

from fairviz.base.errors import InputError, quoted

_SWITCH_WORDS = {
    **dict.fromkeys(("yes", "true", "on", "1"), True),
    **dict.fromkeys(("no", "false", "off", "0"), False),
}
ByAgents = int | Callable[[int], int]
"""This is a whole number, or a function that gives it for n agents."""


def _for(n: int, number: ByAgents) -> int:
    return number(n) if callable(number) else number


def setting_name(text: object) -> str:
    return str(text).strip().lower().replace("_", "-")


def setting_text(value: int) -> str:
    return ("on" if value else "off") if isinstance(value, bool) else str(value)


class Setting:
    """Declares a number or a switch of an `Allocator`.

    Put it in the class, and read it from `self`.

    Args:
        name: Letters, digits and hyphens, as in `--set NAME=VALUE`.
        label: A few words for its control.
        help: One sentence on what it does.
        default: True or False for a switch; otherwise a whole number, or a function of n.
        least: The smallest number allowed, or a function of n.
        most: The largest, likewise.

    Example:
        >>> import fairviz
        >>> @fairviz.register("streaks")
        ... class Streaks(fairviz.Allocator):
        ...     length = fairviz.Setting("length", "Streak", "Goods in a row.", 1, least=1)
        ...
        ...     def choose(self, good, preview):
        ...         return (good.t - 1) // self.length % self.n
        >>> stream = fairviz.Stream.from_pattern("LL LL LL")
        >>> fairviz.run(stream, "streaks", settings={"length": 2}).recipients
        ['Ada', 'Ada', 'Bo']
    """

    def __init__(
        self,
        name: str,
        label: str,
        help: str,
        default: ByAgents,
        *,
        least: ByAgents = 0,
        most: ByAgents = 1000,
    ) -> None:
        self.name, self.label, self.help = setting_name(name), label, help
        if not re.fullmatch(r"[a-z0-9]+(-[a-z0-9]+)*", self.name):
            raise InputError(
                f"{quoted(name)} cannot name a setting: use letters, digits and hyphens"
            )
        self.is_switch = isinstance(default, bool)
        self._default = default
        self._least, self._most = (0, 1) if self.is_switch else (least, most)

    @overload
    def __get__(self, allocator: None, kind: type) -> Self: ...
    @overload
    def __get__(self, allocator: object, kind: type) -> int: ...
    def __get__(self, allocator: Any, kind: Any) -> Self | int:
        if allocator is None:
            return self
        chosen: int | None = kind.chosen_settings.get(self.name)
        return self.default(allocator.n) if chosen is None else chosen

    def default(self, n: int) -> int:
        """Returns its value for n agents unless another is chosen; not public API."""
        return _for(n, self._default)

    def limits(self, n: int) -> tuple[int, int]:
        """Returns the least and the most that it can be for n agents; not public API."""
        return _for(n, self._least), _for(n, self._most)

    def read(self, given: object, n: int) -> int:
        """Returns the value that a number or a word stands for; not public API."""
        is_huge = isinstance(given, numbers.Integral) and abs(int(given)) >= 10**18
        text = "a huge number" if is_huge else str(given).strip()
        if self.is_switch:
            if text.lower() not in _SWITCH_WORDS:
                raise InputError(f"the setting {self.name} is on or off, not {quoted(text)}")
            return _SWITCH_WORDS[text.lower()]
        least, most = self.limits(n)
        if not (re.fullmatch(r"-?[0-9]{1,18}", text) and least <= int(text) <= most):
            raise InputError(
                f"the setting {self.name} is a whole number from {least} to {most}, "
                f"not {quoted(text)}"
            )
        return int(text)
