"""Finding the rows or columns that a user names: by heading, its start, number or range."""

import re
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from itertools import groupby

from fairviz.base.errors import InputError, quoted
from fairviz.streams.stream import tidy

_SPAN = r"\s*([0-9]{1,9})\s*(?:[-–]\s*([0-9]{1,9})\s*)?"
_NUMBERS = re.compile(rf"(?:(?P<axis>row|column)s?)?(?P<spans>{_SPAN}(?:,{_SPAN})*)", re.IGNORECASE)


def spans(numbers: Iterable[int]) -> list[str]:
    """Writes rising numbers as ranges: 3, 4, 5 and 9 as "3-5" and "9"."""
    runs = ([n for _, n in run] for _, run in groupby(enumerate(numbers), lambda p: p[1] - p[0]))
    return [f"{run[0]}-{run[-1]}" if run[1:] else str(run[0]) for run in runs]


class Axis:
    """Finds rows, or columns. `noun` is "row" or "column", as the file has it."""

    def __init__(
        self, noun: str, numbers: Sequence[int], labels: Callable[[int], Iterable[str]]
    ) -> None:
        self.noun, self._numbers, self._labels = noun, numbers, labels

    @cached_property
    def _by_label(self) -> dict[str, list[int]]:
        found = defaultdict(list)
        for index in range(len(self._numbers)):
            for label in set(filter(None, self._labels(index))):
                found[label].append(index)
        return dict(found)

    def exactly(self, selector: str) -> list[int]:
        return self._by_label.get(tidy(selector), [])

    def find(self, selector: str) -> list[int]:
        """Finds lines by their whole heading, else by number, else by how a heading starts."""
        if found := self.exactly(selector):
            return found
        match = _NUMBERS.fullmatch(selector.strip())
        if match and (match["axis"] or self.noun).lower() == self.noun:
            ends = [(int(a), int(b or a)) for a, b in re.findall(_SPAN, match["spans"])]
            fit = all(1 <= first <= last <= max(self._numbers, default=0) for first, last in ends)
            return [k for first, last in ends for k in self._between(first, last)] if fit else []
        start = tidy(selector).casefold().strip('"').removesuffix("…").removesuffix("...")
        labels = {label: label.casefold() for label in self._by_label}
        hits = [label for label, folded in labels.items() if folded == start] or [
            label for label, folded in labels.items() if start and folded.startswith(start)
        ]
        return sorted({index for label in hits for index in self._by_label[label]})

    def _between(self, first: int, last: int) -> range:
        return range(bisect_left(self._numbers, first), bisect_right(self._numbers, last))

    def each(self, selectors: Iterable[str | int], verb: str) -> list[int]:
        found = []
        for selector in map(str, selectors):
            if not (indices := self.find(selector)):
                raise InputError(
                    f"cannot {verb} {quoted(selector)}: no {self.noun} with anything in it has "
                    "that number, or starts so"
                )
            found += indices
        return list(dict.fromkeys(found))
