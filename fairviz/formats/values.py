"""From the text of the selected cells to exact values, and each agent's high and low."""

from collections.abc import Iterator
from fractions import Fraction

from fairviz.errors import ChoiceError, InputError, quoted
from fairviz.exact import Number, exact, value_text
from fairviz.formats import cells
from fairviz.formats.options import ImportOptions, Note
from fairviz.formats.selection import Selection
from fairviz.formats.table import Table
from fairviz.stream import Agent, Good, Stream
from fairviz.wording import counted, listed

DEFAULT_HIGH, DEFAULT_LOW = Fraction(5), Fraction(1)


def _given(number: Number, what: str) -> Fraction:
    try:
        value = exact(number)
    except InputError as error:
        raise type(error)(f"{what}: {error}") from None
    if value < 0:
        raise InputError(f"{what} cannot be negative")
    return value


class ValueReader:
    def __init__(self, table: Table, selection: Selection, options: ImportOptions) -> None:
        self.table, self.selection, self.options = table, selection, options
        self.notes: list[Note] = []
        self.rows = {i: [table.cell(i, j) for j in selection.goods] for i in selection.agents}
        self.high = None if options.high is None else _given(options.high, "the high value")
        self.low = None if options.low is None else _given(options.low, "the low value")
        self.chosen_words = {
            word.strip().casefold(): _given(value, f"the value for {quoted(word)}")
            for word, value in options.words.items()
        }
        self.declared_kinds = ["high"] * any(table.highs) + ["low"] * any(table.lows)
        ranked = table.ranked_words
        self.levels = cells.WORD_LEVELS | {
            word.casefold(): 1 - Fraction(rank, max(1, len(ranked) - 1))
            for rank, word in enumerate(ranked)
        }
        self.texts = dict.fromkeys(text for row in self.rows.values() for text in row)
        numerals = [text for text in self.texts if text and not ranked and cells.is_number(text)]
        self.words = list(ranked) or [
            text
            for text in self.texts
            if text and not cells.is_blank(text) and not cells.is_number(text)
        ]
        self.decimal = self._decimal_mark(numerals)
        self.numbers = {text: self._number(text) for text in numerals}

    def _cells_with(self, text: str | None) -> Iterator[tuple[int, int]]:
        for agent, row in self.rows.items():
            yield from (
                (agent, good)
                for good, cell in zip(self.selection.goods, row, strict=True)
                if cell == text
            )

    def _place(self, text: str | None) -> str:
        return self.table.place(*next(self._cells_with(text)))

    def _decimal_mark(self, numerals: list[str]) -> str:
        declared = [
            each[i] for each in (self.table.highs, self.table.lows) if each for i in self.rows
        ]
        settled = self.options.decimal or cells.evident_decimal([*numerals, *declared])
        doubtful = [text for text in numerals if cells.is_ambiguous(text)]
        if settled or not doubtful:
            return settled or self.table.decimal or "point"
        # 1.234 is taken at face value unless the file looks European; 1,234 only if it does.
        mark = "comma" if self.table.decimal == "comma" else "point"
        for text in doubtful:
            if ("," in text) != (mark == "comma"):
                raise ChoiceError(
                    f"{self._place(text)}: {quoted(text)} may have a decimal mark or a thousands "
                    "mark; say whether decimals follow a point or a comma",
                    "decimal",
                )
        return mark

    def _number(self, text: str) -> Fraction:
        try:
            return cells.number_in(text, self.decimal)
        except InputError as error:
            raise type(error)(f"{self._place(text)}: {error}") from None

    def _declared(self, agent: int, kind: str) -> Fraction | None:
        column, fallback = (
            (self.table.highs, self.high) if kind == "high" else (self.table.lows, self.low)
        )
        if kind not in self.declared_kinds:
            return fallback
        try:
            if cells.is_blank(column[agent]):
                if fallback is None:
                    raise ChoiceError(
                        "it is blank; fill it in, or give one for all such agents", kind
                    )
                return fallback
            return cells.number_in(column[agent], self.decimal)
        except InputError as error:
            error.args = (
                f"{self.table.agent_place(agent)}, the {kind} value of {quoted(self.table.agents[agent])}: {error}",
            )
            raise

    def word_value(self, word: str, high: Fraction | None, low: Fraction | None) -> Fraction | None:
        """None for a word that has no value yet."""
        key = word.casefold()
        if key in self.chosen_words:
            return self.chosen_words[key]
        if key in self.levels:
            top, bottom = _word_range(high, low)
            return bottom + (top - bottom) * self.levels[key]
        return self._filling(low) if key in cells.NOT_LISTED_WORDS else None

    def _filling(self, low: Fraction | None) -> Fraction:
        """The value of a blank or unlisted pair."""
        blank = self.options.blank
        if blank is None:
            return low or Fraction(0)
        if str(blank).strip().casefold() != "low":
            return _given(blank, "the value for blanks")
        if low is not None:
            return low
        return DEFAULT_LOW if self.words else min(self.numbers.values(), default=Fraction(0))

    def _settle_negatives(self) -> None:
        text, least = min(self.numbers.items(), key=lambda pair: pair[1], default=("", Fraction(0)))
        if least >= 0:
            return
        if self.options.negative is None:
            raise ChoiceError(
                f"{self._place(text)}: {quoted(text)} is negative, and goods cannot be; "
                "make negatives zero, or shift all values up",
                "negative",
            )
        shift = -least if self.options.negative == "shift" else 0
        self.numbers = {
            text: max(value + shift, Fraction(0)) for text, value in self.numbers.items()
        }
        done = (
            f"added {value_text(-least)} to every number" if shift else "read negative numbers as 0"
        )
        self.notes.append(Note(done, "negative"))

    def _settle_zero_one(self) -> None:
        """With values supplied for yes and no, a table of 0 and 1 is yes/no data."""
        values = set(self.numbers.values())
        is_supplied = self.high is not None or self.low is not None
        if not is_supplied or self.declared_kinds or not values or not values <= {0, 1}:
            return
        if values != {self.low}:
            self.levels |= {text.casefold(): value for text, value in self.numbers.items()}
            self.words += self.numbers
            self.numbers = {}

    def _check_all_have_values(self) -> None:
        for text in self.texts:
            if (
                text is None
                or text in self.numbers
                or self.word_value(text, None, None) is not None
            ):
                continue
            if not cells.is_blank(text):
                raise ChoiceError(
                    f"{self._place(text)}: {quoted(text)} is not a number; give the word a value, "
                    "or drop the column if it is not a good",
                    "words",
                )
            if self.options.blank is None:
                what = f"has {quoted(text)} and no value" if text else "is blank"
                raise ChoiceError(f"{self._place(text)} {what}; say what blanks are worth", "blank")

    def _agent(self, index: int) -> tuple[Agent, list[Fraction]]:
        high, low = self._declared(index, "high"), self._declared(index, "low")
        texts = dict.fromkeys(self.rows[index])
        numbers = {text: self.numbers[text] for text in texts if text in self.numbers}
        for text, value in numbers.items():
            if (high is not None and value > high) or (low is not None and value < low):
                good = list(self.selection.goods)[self.rows[index].index(text)]
                side, end = (
                    ("above the high", high)
                    if high is not None and value > high
                    else ("below the low", low)
                )
                raise InputError(
                    f"{self.table.place(index, good)}: {quoted(text)} is {side} value, {value_text(end or Fraction(0))}"
                )

        meanings: dict[str | None, Fraction] = {}
        for text in texts:
            meaning = None if text is None else numbers.get(text, self.word_value(text, high, low))
            meanings[text] = self._filling(low) if meaning is None else meaning
        # Words come from one scale, so an agent has its whole range even if it never uses the top.
        span = [*meanings.values(), *(end for end in (high, low) if end is not None)]
        span += [
            self.chosen_words[w.casefold()] for w in self.words if w.casefold() in self.chosen_words
        ]
        if any(
            w in self.levels and w not in self.chosen_words for w in map(str.casefold, self.words)
        ):
            span += _word_range(high, low)
        name = self.selection.agents[index]
        if high is not None and low is not None:
            Agent(name, high, low)  # Refuses a high below the low, which the span would hide.
        return Agent(name, max(span, default=0), min(span, default=0)), [
            meanings[t] for t in self.rows[index]
        ]

    def _note_assumptions(self) -> None:
        declares = len(self.declared_kinds) == 2
        if self.words and not declares:
            meanings = {
                word.casefold(): f"{quoted(word)} as {value_text(value)}"
                for word in self.words
                if (value := self.word_value(word, self.high, self.low)) is not None
            }
            self.notes.append(Note(f"read {listed(list(meanings.values()), 8)}", "words"))
        if None in self.texts:
            count = counted(sum(row.count(None) for row in self.rows.values()), "pair")
            worth = (
                "the agent's low value"
                if declares and self.options.blank is None
                else value_text(self._filling(self.low))
            )
            first = self._first_unlisted()
            self.notes.append(
                Note(f"gave {worth} to {count} that the file does not list, first {first}", "blank")
            )
        if declares and (self.high, self.low) != (None, None):
            self.notes.append(Note("the file declares high and low values, and those are kept"))
        elif self.numbers and not declares and (self.high is None or self.low is None):
            self.notes.append(
                Note(
                    "inferred each agent's undeclared high and low from its largest and smallest value",
                    "high",
                )
            )

    def _first_unlisted(self) -> str:
        agent, good = next(self._cells_with(None))
        return (
            f"agent {quoted(self.table.agents[agent])} with good {quoted(self.table.goods[good])}"
        )

    def stream(self) -> Stream:
        self._settle_negatives()
        self._settle_zero_one()
        self._check_all_have_values()
        agents, rows = zip(*map(self._agent, self.rows), strict=True)
        self._note_assumptions()
        return Stream(agents, map(Good, self.selection.goods.values(), zip(*rows, strict=True)))


def _word_range(high: Fraction | None, low: Fraction | None) -> tuple[Fraction, Fraction]:
    """What "high" and "low" are worth, with a default that suits the other where one is missing."""
    if high is None:
        high = DEFAULT_HIGH * max(low or 0, 1)
    if low is None:
        low = DEFAULT_LOW if high > DEFAULT_LOW else Fraction(0)
    return high, low
