"""From a file's cells to a stream, or to every doubt about it at once."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from fairviz.base.errors import ChoiceError, InputError
from fairviz.base.limits import Limits
from fairviz.formats.read import odd_rows
from fairviz.formats.read.cells import UNSAVED
from fairviz.formats.read.doubts import UNKNOWN, Doubt, DoubtError, all_answers
from fairviz.formats.read.loading import Source
from fairviz.formats.read.long_form import plan_long
from fairviz.formats.read.long_table import long_table
from fairviz.formats.read.margins import margins
from fairviz.formats.read.meanings import ranked, with_meaning
from fairviz.formats.read.options import ImportOptions, Note, picked_agents
from fairviz.formats.read.roles import Plan, Role, left_out
from fairviz.formats.read.selection import select
from fairviz.formats.read.selectors import Axis
from fairviz.formats.read.table import Table
from fairviz.formats.read.values import ValueReader
from fairviz.formats.read.wide_form import plan_wide
from fairviz.formats.read.wide_table import lists_table, wide_table
from fairviz.streams.stream import Stream

_MOST_ROUNDS = 10
_USUAL_ANSWERS = {"negative": "shift", "repeats": "last"}
_FOR_GRIDS = ("keep", "drop_rows", "keep_rows", "names", "headings", "long")


@dataclass
class Reading:
    """As far as the file could be read. With doubts, the rest is as their answers would make it."""

    plan: Plan | None = None
    table: Table | None = None
    reader: ValueReader | None = None
    stream: Stream | None = None
    notes: list[Note] = field(default_factory=list)
    doubts: list[Doubt] = field(default_factory=list)
    problem: InputError | None = None
    """What no answer mends."""


def _plan(source: Source, options: ImportOptions) -> Plan | None:
    if (grid := source.grid) is None:
        return None
    outside = margins(grid, is_spaced=source.delimiter == " ")
    plan = plan_long(grid, outside, options) or plan_wide(grid, outside, options)
    _mind_hidden(plan, grid.hidden_rows, grid.hidden_columns)
    return plan


def _mind_hidden(plan: Plan, rows: frozenset[int], columns: frozenset[int]) -> None:
    """People hide what they mean to leave out, but also what they only want out of sight."""
    grid = plan.grid
    unseen = (columns, rows) if grid.is_transposed else (rows, columns)
    for lines, numbers, hidden in zip(
        (plan.rows, plan.columns), (grid.row_numbers, grid.column_numbers), unseen, strict=True
    ):
        is_needed = plan.layout == "long" and lines is plan.columns
        for index, line in lines.items() if hidden and not is_needed else ():
            is_data = line.role in (Role.AGENT, Role.GOOD, Role.ENTRY)
            if is_data and numbers[index] in hidden and not line.is_chosen:
                if plan.is_declared:
                    plan.notes.append(Note("read the workbook's hidden rows and columns too"))
                    return
                lines[index] = left_out("hidden in the workbook", is_sure=False)


def _structured(source: Source, options: ImportOptions) -> Table:
    for option in _FOR_GRIDS:
        if getattr(options, option):
            raise InputError(
                f"{option.replace('_', '-')} is for tables; here, pick agents or drop goods"
            )
    table = source.structured(options.repeats)
    assert table is not None, "a source without a grid is structured"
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
        table = wide_table(plan)
    else:
        is_long = plan.layout == "long"
        table = long_table(plan, options) if is_long else lists_table(plan, options, limits)
    table = with_meaning(plan, table, options)
    decimal = {"": "point", ";": "comma"}.get(source.delimiter)
    is_turned = options.transpose and plan.layout == "long"
    return replace(table.transposed() if is_turned else table, decimal=decimal)


def _pick(plan: Plan, options: ImportOptions) -> str | Sequence[int] | None:
    """A pick counts agents. Older scripts count every row under the heading, to pass one by."""
    agents = plan.rows_that_are(Role.AGENT)
    if options.pick is None or plan.layout != "wide" or not agents or not plan.heading_rows:
        return options.pick
    above = [r for r in range(plan.heading_rows[0] + 1, agents[0]) if r in plan.rows]
    passed = sum(not plan.rows[row].is_chosen for row in above)
    try:
        picked = picked_agents(options.pick, len(agents) + passed)
    except InputError:
        return options.pick
    for row in range(agents[-1] + 1, len(plan.grid.rows)):
        if row in plan.rows:  # The pick leaves it out either way.
            plan.rows[row] = replace(plan.rows[row], is_doubt=False)
    if not picked or not passed or picked[0] < passed:
        return options.pick
    if picked[-1] >= len(agents):
        plan.notes.append(
            Note("the pick fits only if it counts the rows above the first agent, so it does")
        )
        return [each + 1 - passed for each in picked]
    if plan.rows[above[-1]].reason == odd_rows.ABOUT_THE_GOODS:
        reason = f"{odd_rows.ABOUT_THE_GOODS}, and the pick then counts from the row after it"
        plan.rows[above[-1]] = left_out(reason, is_sure=False)
    return options.pick


def _dropped_goods(table: Table, options: ImportOptions) -> list[str]:
    goods = Axis("good", range(1, len(table.goods) + 1), lambda good: [table.goods[good]])
    found = {each: [table.goods[k] for k in goods.find(each)] for each in map(str, options.drop)}
    return [name for selector, names in found.items() for name in names or [selector]]


def _attempt(source: Source, options: ImportOptions, limits: Limits) -> Reading:
    """It ends at the first error; doubts about roles are no error, and are all collected."""
    reading = Reading(notes=list(source.notes))
    try:
        plan = reading.plan = _plan(source, options)
        table = _table(source, plan, options, limits) if plan else _structured(source, options)
        reading.table = table
        if plan:
            options = replace(options, drop=plan.unmatched, pick=_pick(plan, options))
        else:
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
    """Answers are tried out, since one can uncover the next doubt."""
    first = last = _attempt(source, options, limits)
    doubts = list(first.doubts)
    for _ in range(_MOST_ROUNDS):
        if not last.doubts:
            break
        answers = all_answers(last.doubts)
        words = {
            word: 1 if value == UNKNOWN else value
            for word, value in answers.get("words", {}).items()
        }
        options = options.with_answers(answers | {"words": words})
        last = _attempt(source, options, limits)
        doubts += [each for each in last.doubts if each not in doubts]
    is_made_up = UNKNOWN in all_answers(doubts).get("words", {}).values()
    notes = last.notes
    if doubts and first.plan and last.plan:  # Nobody has asked for what the answers leave out.
        answered = set(last.plan.account()[0])
        notes = [*first.plan.account()[0], *(each for each in notes if each not in answered)]
    stream = None if is_made_up else last.stream
    return replace(last, plan=first.plan, doubts=doubts, notes=notes, stream=stream)
