"""From the selected cells of a table to a stream, with each agent's high and low value."""

from fractions import Fraction
from itertools import filterfalse

from fairviz.base.errors import ChoiceError, InputError, located, quoted
from fairviz.base.exact import value_text
from fairviz.base.wording import counted, listed
from fairviz.importing.doubts import UNKNOWN, Doubt, DoubtError
from fairviz.importing.options import ImportOptions, Note
from fairviz.importing.table import Table
from fairviz.importing.values import cells
from fairviz.importing.values.numerals import (
    decimal_mark,
    number_in,
    read_numbers,
    without_negatives,
)
from fairviz.importing.values.selection import Selection
from fairviz.importing.values.words import Ends, Vocabulary
from fairviz.streams.stream import Agent, Good, Stream

_MOST_WORDS_ASKED = 20


class ValueReader:
    """Turns cells into a stream. `words` is known at once, so that a page can ask about them."""

    def __init__(self, table: Table, selection: Selection, options: ImportOptions) -> None:
        self.table, self.selection, self.options = table, selection, options
        self.notes: list[Note] = []
        self.vocabulary = Vocabulary(options, table.ranked_words, table.scale)
        self._rows = {i: [table.cell(i, j) for j in selection.goods] for i in selection.agents}
        self._texts = dict.fromkeys(text for row in self._rows.values() for text in row)
        columns = {"high": table.highs, "low": table.lows}
        self._declarations = {end: column for end, column in columns.items() if any(column)}

        written = [] if table.ranked_words else [text for text in self._texts if text]
        self._numerals = [text for text in written if cells.is_number(text)]
        others = (text for text in written if not cells.is_number(text))
        self.words = [*table.ranked_words, *filterfalse(cells.is_blank, others)]

    def stream(self) -> Stream:
        self._read_numbers()
        self._check_all_have_values()
        agents, rows = zip(*map(self._agent, self._rows), strict=True)
        self._note_assumptions()
        return Stream(agents, map(Good, self.selection.goods.values(), zip(*rows, strict=True)))

    def _first_cell(self, text: str | None, agent: int | None = None) -> tuple[int, int]:
        if agent is None:
            agent = next(index for index, row in self._rows.items() if text in row)
        return agent, list(self.selection.goods)[self._rows[agent].index(text)]

    def _place(self, text: str | None, agent: int | None = None) -> str:
        return self.table.place(*self._first_cell(text, agent))

    def _read_numbers(self) -> None:
        declared = (column[i] for column in self._declarations.values() for i in self._rows)
        self._decimal = self.options.decimal or decimal_mark(
            self._numerals, declared, self.table.decimal, self._place
        )
        numbers = read_numbers(self._numerals, self._decimal, self._place)
        self._numbers, self.notes = without_negatives(numbers, self.options.negative, self._place)

        # With values supplied for yes and no, a table of 0 and 1 is yes/no data.
        values, given = set(self._numbers.values()), self.vocabulary.given
        is_binary = bool(values) and values <= {0, 1} and values != {given.low}
        if is_binary and given != Ends(None, None) and not self._declarations:
            self.vocabulary.levels |= {text.casefold(): v for text, v in self._numbers.items()}
            self.words, self._numbers = [*self.words, *self._numbers], {}
        self._least = given.for_words()[1] if self.words else min(values, default=Fraction(0))

    def _check_all_have_values(self) -> None:
        given, doubts = self.vocabulary.given, []
        texts = (text for text in self._texts if text is not None and text not in self._numbers)
        unread = [text for text in texts if self.vocabulary.value(text, given) is None]
        words = [*{text.casefold(): text for text in filterfalse(cells.is_blank, unread)}.values()]
        if words:
            text = f"{self._place(words[0])}: {quoted(words[0])} is not a number"
            if len(words) > _MOST_WORDS_ASKED:
                advice = "drop the columns that are not goods"
                raise InputError(f"{text}, nor are {len(words) - 1:,} other texts; {advice}")
            text += f", nor {listed([*map(quoted, words[1:])], len(words))}" if words[1:] else ""
            advice = "give each word a value, or drop the column if it is not a good"
            doubts.append(Doubt(f"{text}; {advice}", {"words": dict.fromkeys(words, UNKNOWN)}))
        blank = next(filter(cells.is_blank, unread), None)
        if blank is not None and self.options.blank is None:
            what = f"has {quoted(blank)} and no value" if blank else "is blank"
            has_low = self.words or "low" in self._declarations or given.low is not None
            text = f"{self._place(blank)} {what}; say what blanks are worth"
            doubts.append(Doubt(text, {"blank": "low" if has_low else "0"}))
        if doubts:
            raise DoubtError(doubts)

    def _declared(self, agent: int, end: str) -> Fraction | None:
        given: Fraction | None = getattr(self.vocabulary.given, end)
        if end not in self._declarations:
            return given
        text, name = self._declarations[end][agent], quoted(self.table.agents[agent])
        with located(f"{self.table.agent_place(agent)}, the {end} value of {name}"):
            if not cells.is_blank(text):
                return number_in(text, self._decimal)
            if given is None:
                raise ChoiceError("it is blank; fill it in, or give one for all such agents", end)
        return given

    def _meaning(self, text: str | None, agent: int, ends: Ends) -> Fraction:
        if text is None or text not in self._numbers:
            word = None if text is None else self.vocabulary.value(text, ends)
            return self.vocabulary.filling(ends, self._least) if word is None else word
        value = self._numbers[text]
        if ends.high is not None and value > ends.high:
            fault = f"above the high value, {value_text(ends.high)}"
        elif ends.low is not None and value < ends.low:
            fault = f"below the low value, {value_text(ends.low)}"
        else:
            return value
        raise InputError(f"{self._place(text, agent)}: {quoted(text)} is {fault}")

    def _agent(self, index: int) -> tuple[Agent, list[Fraction]]:
        name, row = self.selection.agents[index], self._rows[index]
        ends = Ends(self._declared(index, "high"), self._declared(index, "low"))
        if ends.high is not None and ends.low is not None:
            Agent(name, ends.high, ends.low)  # This refuses a high value below the low one.
        meanings = {text: self._meaning(text, index, ends) for text in dict.fromkeys(row)}
        span = [*meanings.values(), *self.vocabulary.span(self.words, ends)]
        span += [end for end in (ends.high, ends.low) if end is not None]
        return Agent(name, max(span, default=0), min(span, default=0)), [meanings[t] for t in row]

    def _note_assumptions(self) -> None:
        given, declares_both = self.vocabulary.given, len(self._declarations) == 2
        worth = value_text(self.vocabulary.filling(given, self._least))
        if "low" in self._declarations and self.options.blank in (None, "low"):
            worth = "the agent's low value"
        if self.words and not declares_both:
            meanings = {
                word.casefold(): f"{quoted(word)} as {value_text(value)}"
                for word in self.words
                if (value := self.vocabulary.value(word, given)) is not None
            }
            self.notes.append(Note(f"read {listed(list(meanings.values()), 8)}", "words"))
        if any(text is not None and cells.is_blank(text) for text in self._texts):
            self.notes.append(Note(f"read blank cells as {worth}", "blank"))
        if None in self._texts:
            pairs = counted(sum(row.count(None) for row in self._rows.values()), "pair")
            first = self.table.pair(*self._first_cell(None))
            text = f"gave {worth} to {pairs} that the file does not list (first: {first})"
            self.notes.append(Note(text, "blank"))
        if declares_both and given != Ends(None, None):
            self.notes.append(Note("the file declares high and low values, and those are kept"))
        elif self._numbers and not declares_both and None in (given.high, given.low):
            text = "inferred each agent's high and low value from its largest and smallest"
            self.notes.append(Note(text, "high"))
