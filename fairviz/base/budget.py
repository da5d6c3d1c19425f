"""A cap on a search, counted in moves so that results repeat."""

from collections.abc import Callable

from fairviz.base.errors import LimitError

Progress = Callable[[float], None]
_MOVES_BETWEEN_REPORTS = 5000


class Budget:
    """Counts the moves that a search tries, reports progress, and ends the search at a cap."""

    def __init__(self, moves: int, progress: Progress | None = None) -> None:
        self.cap, self.used = moves, 0
        self._progress, self._next_report = progress, 0

    def spend(self, moves: int) -> None:
        self.used += moves
        if self.used > self.cap:
            raise LimitError(
                f"this search is past the limit of {self.cap:,} moves; "
                "try fewer goods, agents or foresight"
            )
        if self._progress and self.used >= self._next_report:
            self._next_report = self.used + _MOVES_BETWEEN_REPORTS
            self._progress(self.used / self.cap)
