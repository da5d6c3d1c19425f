"""From a file's cells to a stream, or to every doubt about it at once."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from fairviz.base.errors import ChoiceError, InputError, quoted
from fairviz.base.limits import Limits
from fairviz.base.wording import counted
from fairviz.importing.doubts import Doubt, DoubtError, all_answers
from fairviz.importing.files.loading import Source
from fairviz.importing.grid import Grid
from fairviz.importing.layout import odd_rows
from fairviz.importing.layout.literal import explicit, plan_literal
from fairviz.importing.layout.long_form import plan_long
from fairviz.importing.layout.long_table import long_table
from fairviz.importing.layout.margins import margins
from fairviz.importing.layout.meanings import ranked, with_meaning
from fairviz.importing.layout.plausibility import implausible
from fairviz.importing.layout.roles import Lines, Plan, Role, left_out
from fairviz.importing.layout.selectors import Axis, spans
from fairviz.importing.layout.wide_form import plan_wide
from fairviz.importing.layout.wide_table import lists_table, wide_table
from fairviz.importing.options import LEFT_OUT, SELECTING, ImportOptions, Note, picked_agents
from fairviz.importing.table import Table
from fairviz.importing.values.cells import UNSAVED
from fairviz.importing.values.selection import select
from fairviz.importing.values.value_reader import ValueReader
from fairviz.streams.stream import Stream

_MOST_ROUNDS = 10
_MOST_NAMED = 6
_USUAL_ANSWERS = {"negative": "shift", "repeats": "last"}


@dataclass
class Reading:
    """Holds as much as could be read. With doubts, it is as their answers would make it."""

    plan: Plan | None = None
    table: Table | None = None
    reader: ValueReader | None = None
    stream: Stream | None = None
    notes: list[Note] = field(default_factory=list)
    doubts: list[Doubt] = field(default_factory=list)
    problem: InputError | None = None
    """An error that no answer to a doubt would mend."""
    explicit: ImportOptions | None = None
    """The options that give the same stream when nothing is guessed."""

    @property
    def agents(self) -> Sequence[str]:
        available = self.table.agents if self.table else ()
        return [*self.reader.selection.agents.values()] if self.reader else available

    @property
    def goods(self) -> Sequence[str]:
        available = self.table.goods if self.table else ()
        return [*self.reader.selection.goods.values()] if self.reader else available

    @property
    def headline(self) -> str:
        """Sums it up, as in: 2 agents ("Ada", "Bo") and 1 good ("tea")."""
        return f"{_named(self.agents, 'agent')} and {_named(self.goods, 'good')}"

    @property
    def left_out(self) -> list[str]:
        return [note.text.removeprefix(LEFT_OUT) for note in self.notes if note.is_omission]


def _named(names: Sequence[str], noun: str) -> str:
    shown = [*map(quoted, names[:_MOST_NAMED]), *["…"] * (len(names) > _MOST_NAMED)]
    return counted(len(names), noun) + (f" ({', '.join(shown)})" if names else "")


def _plan(grid: Grid, delimiter: str, options: ImportOptions) -> Plan:
    if options.literal:
        return plan_literal(grid, options)
    outside = margins(grid, is_spaced=delimiter == " ")
    plan = plan_long(grid, outside, options) or plan_wide(grid, outside, options)
    _mind_hidden(plan, plan.rows, plan.grid.row_numbers, plan.grid.hidden_rows)
    if plan.layout != "long":
        _mind_hidden(plan, plan.columns, plan.grid.column_numbers, plan.grid.hidden_columns)
    return plan


def _mind_hidden(plan: Plan, lines: Lines, numbers: Sequence[int], hidden: frozenset[int]) -> None:
    """Asks about hidden lines, which may be meant to be left out or only out of sight."""
    data = (k for k, line in lines.items() if line.role in (Role.AGENT, Role.GOOD, Role.ENTRY))
    unseen = [k for k in data if numbers[k] in hidden and not lines[k].is_chosen]
    if not plan.is_declared:
        lines |= dict.fromkeys(unseen, left_out("hidden in the workbook", is_sure=False))
    elif unseen:
        plan.note(f"read the workbook's hidden {plan.noun(lines is plan.rows)}s too")


def _structured(source: Source, options: ImportOptions) -> Table:
    assert source.structured, "a source without a grid is structured"
    if given := [each for each in SELECTING if each != "drop" and getattr(options, each)]:
        flag = given[0].replace("_", "-")
        raise InputError(f"{flag} is for tables; here, pick agents or drop goods")
    table = source.structured(options.repeats)
    table = table.transposed() if options.transpose else table
    return ranked(table, options) if options.values == "ranks" else table


def _refuse_unsaved_formulas(plan: Plan) -> None:
    used = [c for c, line in plan.columns.items() if line.role is not Role.OUT]
    for row, line in sorted(plan.rows.items()):
        cells = plan.grid.rows[row]
        if line.role is not Role.OUT and UNSAVED in cells:
            for column in sorted(c for c in used if cells[c] == UNSAVED):
                raise InputError(
                    f"{plan.grid.place(row, column)} is a formula with no saved result; open the "
                    "workbook in a spreadsheet program and save it again"
                )


def _table(source: Source, plan: Plan, options: ImportOptions, limits: Limits) -> Table:
    _refuse_unsaved_formulas(plan)
    if plan.layout == "wide":
        table = wide_table(plan, options)
    else:
        is_long = plan.layout == "long"
        table = long_table(plan, options) if is_long else lists_table(plan, options, limits)
    table = with_meaning(plan, table, options)
    decimal = {"": "point", ";": "comma"}.get(source.delimiter)
    is_turned = options.transpose and plan.layout == "long"
    return replace(table.transposed() if is_turned else table, decimal=decimal)


def _pick(plan: Plan, options: ImportOptions) -> str | Sequence[int] | None:
    """Returns the pick in agents. Older scripts count every row under the heading instead."""
    agents = plan.rows_that_are(Role.AGENT)
    if options.pick is None or plan.layout != "wide" or not agents or not plan.heading_rows:
        return options.pick
    above = [r for r in range(plan.heading_rows[0] + 1, agents[0]) if not plan.rows[r].is_chosen]
    try:
        picked = picked_agents(options.pick, len(agents) + len(above))
    except InputError:
        return options.pick
    for row in range(agents[-1] + 1, len(plan.grid.rows)):  # The pick leaves these out either way.
        plan.rows[row] = replace(plan.rows[row], is_doubt=False)
    if not picked or not above or picked[0] < len(above) or options.literal:
        return options.pick
    if picked[-1] >= len(agents):
        pick = ",".join(spans(each + 1 - len(above) for each in picked))
        rows, count = plan.places(True, above), counted(len(agents), "agent")
        text = f"there are only {count}, so the pick was taken to count {rows} too"
        plan.note(text, "pick", {"pick": pick})
        return pick
    if plan.rows[above[-1]] == odd_rows.ABOUT_THE_GOODS:
        reason = f"{plan.rows[above[-1]].reason}, and the pick then counts from the row after it"
        plan.rows[above[-1]] = left_out(reason, is_sure=False)
    return options.pick


def _dropped_goods(table: Table, options: ImportOptions) -> list[str]:
    goods = Axis("good", range(1, len(table.goods) + 1), lambda good: [table.goods[good]])
    found = {each: [table.goods[k] for k in goods.find(each)] for each in map(str, options.drop)}
    return [name for selector, names in found.items() for name in names or [selector]]


def _attempt(source: Source, options: ImportOptions, limits: Limits) -> Reading:
    """Reads with these options, up to the first error. Doubts about roles are all collected."""
    reading = Reading(notes=list(source.notes))
    options = replace(options, encoding=source.encoding, sheet=source.sheet)
    try:
        plan = reading.plan = _plan(source.grid, source.delimiter, options) if source.grid else None
        if plan and (doubt := implausible(plan, options)):
            if options.layout == "lists":  # Goods that head their own lists leave no doubt.
                return _attempt(source, options.with_answers(doubt.answer), limits)
            reading.doubts = [doubt]  # The answer changes the plan, and with it any other doubt.
            return reading
        table = _table(source, plan, options, limits) if plan else _structured(source, options)
        reading.table = table
        if plan:
            options = replace(options, pick=_pick(plan, options))
            reading.explicit = explicit(plan, options)
            options = replace(options, drop=plan.unmatched)
        else:
            reading.explicit = options
            options = replace(options, drop=_dropped_goods(table, options))
        reading.reader = ValueReader(table, select(table, options, limits), options)
        reading.stream = reading.reader.stream()
    except InputError as error:
        reading.problem = error
    if reading.plan:
        notes, reading.doubts = reading.plan.account()
        reading.notes += notes
    reading.notes += reading.table.notes if reading.table else ()
    if reading.reader:
        reading.notes += [*reading.reader.selection.notes, *reading.reader.notes]
    if isinstance(reading.problem, DoubtError):
        reading.doubts += reading.problem.doubts
        reading.problem = None
    elif isinstance(problem := reading.problem, ChoiceError):
        is_european = source.delimiter == ";"
        usual = _USUAL_ANSWERS | {"decimal": "comma" if is_european else "point"}
        if problem.option in usual:
            reading.doubts.append(Doubt(str(problem), {problem.option: usual[problem.option]}))
            reading.problem = None
    return reading


def interpret(source: Source, options: ImportOptions, limits: Limits) -> Reading:
    """Reads a parsed file. Each doubt's answer is tried out, since it can uncover the next."""
    first = last = _attempt(source, options, limits)
    doubts = list(first.doubts)
    for _ in range(_MOST_ROUNDS):
        if not last.doubts:
            break
        answers = all_answers(last.doubts)
        words = dict.fromkeys(answers.get("words", ()), 1)  # Any value serves to look further.
        options = options.with_answers(answers | {"words": words})
        last = _attempt(source, options, limits)
        doubts += [each for each in last.doubts if each not in doubts]
    stream = None if "words" in all_answers(doubts) else last.stream
    # Nobody has yet asked for what the answers leave out.
    notes = [replace(n, text=n.text.removesuffix(": as asked" * bool(doubts))) for n in last.notes]
    return replace(last, plan=first.plan, doubts=doubts, notes=notes, stream=stream)
