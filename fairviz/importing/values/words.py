"""What words, blanks and unlisted pairs are worth."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction

from fairviz.base.errors import InputError, located, quoted
from fairviz.base.exact import Number, exact
from fairviz.importing.options import ImportOptions
from fairviz.importing.values.cells import NOT_LISTED_WORDS, WORD_LEVELS

DEFAULT_HIGH, DEFAULT_LOW = Fraction(5), Fraction(1)


@dataclass(frozen=True)
class Ends:
    """A high and a low value, as far as they are declared."""

    high: Fraction | None
    low: Fraction | None

    def for_words(self) -> tuple[Fraction, Fraction]:
        """Gives what "high" and "low" are worth. A missing one gets a default to suit the other."""
        high = DEFAULT_HIGH * max(self.low or 0, 1) if self.high is None else self.high
        if self.low is not None:
            return high, self.low
        return high, DEFAULT_LOW if high > DEFAULT_LOW else Fraction(0)


def _given(number: Number, what: str) -> Fraction:
    with located(what):
        value = exact(number)
    if value < 0:
        raise InputError(f"{what} cannot be negative")
    return value


class Vocabulary:
    def __init__(
        self, options: ImportOptions, ranked: Iterable[str], scale: Mapping[str, Fraction]
    ) -> None:
        self.given = Ends(
            None if options.high is None else _given(options.high, "the high value"),
            None if options.low is None else _given(options.low, "the low value"),
        )
        self._blank = options.blank
        self._chosen = {
            word.strip().casefold(): _given(value, f"the value for {quoted(word)}")
            for word, value in options.words.items()
        }
        ranks = [word.casefold() for word in ranked]
        ranked_levels = {w: 1 - Fraction(k, max(1, len(ranks) - 1)) for k, w in enumerate(ranks)}
        self.levels = WORD_LEVELS | dict(scale) | ranked_levels

    def value(self, word: str, ends: Ends) -> Fraction | None:
        """Gives a word's value, or None if it has none yet."""
        key = word.casefold()
        if key in self._chosen:
            return self._chosen[key]
        if key in self.levels:
            high, low = ends.for_words()
            return low + (high - low) * self.levels[key]
        return self.filling(ends, DEFAULT_LOW) if key in NOT_LISTED_WORDS else None

    def filling(self, ends: Ends, least: Fraction) -> Fraction:
        """The value of a blank or an unlisted pair. `least` stands in for an undeclared low."""
        if self._blank is None:
            return ends.low or Fraction(0)
        if str(self._blank).strip().casefold() == "low":
            return least if ends.low is None else ends.low
        return _given(self._blank, "the value for blanks")

    def span(self, words: Iterable[str], ends: Ends) -> list[Fraction]:
        """Lists the ends of the words' scale, which an agent has even if it never uses the top."""
        keys = {word.casefold() for word in words}
        chosen = [self._chosen[key] for key in keys & self._chosen.keys()]
        is_scaled = bool((keys - self._chosen.keys()) & self.levels.keys())
        return [*chosen, *(ends.for_words() if is_scaled else ())]
