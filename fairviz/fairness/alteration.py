"""Finds which change, an override or a setting, is to blame for a broken guarantee."""

from collections.abc import Callable, Mapping
from enum import Enum
from functools import cache
from typing import Generic, Protocol, TypeVar

from fairviz.fairness.checks import Check, Status


class Cause(Enum):
    OVERRIDE = "the override"
    SETTING = "the setting"
    BOTH = "the override and the setting together"
    EITHER = "the override and the setting, each alone"


class Checked(Protocol):
    @property
    def checks(self) -> Mapping[str, Check]: ...
    @property
    def broken(self) -> Mapping[str, int]: ...


Outcome = TypeVar("Outcome", bound=Checked)


class Alteration(Generic[Outcome]):
    """Compares an altered run with reruns that leave out some of its changes.

    Each rerun is made only if it is needed. None stands for a kind of change that was not made.
    """

    def __init__(
        self,
        unaltered: Callable[[], Outcome],
        overrides_alone: Callable[[], Outcome] | None,
        settings_alone: Callable[[], Outcome] | None,
    ) -> None:
        self.unaltered = cache(unaltered)
        self._alone = {
            cause: cache(rerun)
            for cause, rerun in ((Cause.OVERRIDE, overrides_alone), (Cause.SETTING, settings_alone))
            if rerun
        }

    def cause(self, key: str, t: int) -> Cause | None:
        """Says what broke a guarantee by step t, or returns None if it fails by then anyway."""
        if self.unaltered().broken.get(key, t + 1) <= t:
            return None
        if len(self._alone) == 1:
            return next(iter(self._alone))
        enough = [
            cause
            for cause, rerun in self._alone.items()
            if rerun().checks[key].status[t] == Status.BROKEN
        ]
        if len(enough) == 1:
            return enough[0]
        return Cause.EITHER if enough else Cause.BOTH
