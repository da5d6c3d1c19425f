"""The roles in a matrix: one row an agent and one column a good, or the other way round."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from fairviz.base.errors import InputError, quoted
from fairviz.formats.read import form_extras, frame, list_form, odd_columns, odd_rows, side_columns
from fairviz.formats.read.chosen import apply_choices
from fairviz.formats.read.contents import Column, Kind
from fairviz.formats.read.doubts import Doubt
from fairviz.formats.read.grid import Grid
from fairviz.formats.read.headers import declared_columns, is_about_agent, role
from fairviz.formats.read.naming import name_columns
from fairviz.formats.read.options import ImportOptions, Note
from fairviz.formats.read.roles import Line, Lines, Plan, Role, left_out

_GOOD, _AGENT, _NAME = Line(Role.GOOD), Line(Role.AGENT), Line(Role.NAME)
_AT_EACH_SIDE = 100
"""Of a very wide table, only the columns at its sides can be anything but goods."""


def plan_wide(grid: Grid, outside: Lines, options: ImportOptions) -> Plan:
    """`outside` has the rows that are not a part of the table."""
    inside = [row for row in range(len(grid.rows)) if row not in outside]
    notes = []
    if frame.lacks_corner(grid.with_rows(inside)):
        text = f"{grid.row_place(inside[0])} is one cell short, so its names start in column 2"
        notes.append(Note(text))
        rows = [["", *row[:-1]] if k == inside[0] else row for k, row in enumerate(grid.rows)]
        grid = replace(grid, rows=rows)
    core = grid.with_rows(inside)
    has_header = frame.has_header(core) if options.header is None else options.header
    has_labels = frame.has_labels(core, has_header)
    if not has_header and options.header is None and not options.headings:
        text = f"{core.row_place(0)} looks like values, so it is not taken as names"
        notes.append(Note(text, "header"))
    transpose = options.transpose
    if transpose is None:
        transpose, is_sure = frame.agents_are_columns(core, has_header and has_labels)
        if transpose or not is_sure:
            agents, goods = ("column", "row") if transpose else ("row", "column")
            notes.append(
                Note(f"took each {agents} as an agent and each {goods} as a good", "transpose")
            )

    used = set(core.column_numbers)
    unused = {c: left_out("") for c, number in enumerate(grid.column_numbers) if number not in used}
    plan = Plan(grid, rows=dict(outside), columns=unused, notes=notes)
    if transpose:
        plan = Plan(grid.transposed(), rows=unused, columns=dict(outside), notes=notes)
        has_header, has_labels = has_labels, has_header
    _find_headings(plan, has_header, options)
    _find_the_rest(plan, has_labels, options)
    # They were empty but for a title.
    for lines in (plan.rows, plan.columns):
        for index in [k for k, line in lines.items() if line == left_out("")]:
            del lines[index]
    return plan


def _open_rows(plan: Plan) -> list[int]:
    rows = range(len(plan.grid.rows))
    return [row for row in rows if plan.rows.get(row, _AGENT).role is Role.AGENT]


def _find_headings(plan: Plan, has_header: bool, options: ImportOptions) -> None:
    grid, rows = plan.grid, _open_rows(plan)
    found: Lines = {}
    if has_header and rows:
        found[rows[0]] = Line(Role.HEADING)
        plan.is_declared = len(declared_columns(list(grid.rows[rows[0]][1:]))) == 2
        if not plan.is_declared:
            found |= odd_rows.further_headings(grid, rows[0], rows[1:])
    plan.heading_rows = [row for row, line in found.items() if line.role is Role.HEADING]
    apply_choices(plan, options)
    if options.headings:
        found = {row: line for row, line in found.items() if line.role is Role.OUT}
        above = [row for row in rows if row < max(plan.rows_that_are(Role.HEADING))]
        found |= dict.fromkeys(above, left_out("above the headings"))
    plan.rows = found | plan.rows
    plan.heading_rows = plan.rows_that_are(Role.HEADING)
    if not _open_rows(plan):
        last = plan.heading_rows[-1:] and grid.row_place(plan.heading_rows[-1])
        why = f"nothing follows the names in {last}" if last else "every row is left out"
        raise InputError(f"there are no agents: {why}")


def _columns(plan: Plan, indices: Sequence[int], rows: Sequence[int]) -> list[Column]:
    cells, tops = plan.grid.rows, plan.heading_rows
    return [
        Column(c, [cells[top][c] for top in tops], [cells[row][c] for row in rows]) for c in indices
    ]


def _declared_names(columns: Sequence[Column], has_labels: bool) -> list[Column]:
    is_numbered = columns[0].kind is not Kind.TEXT
    named = [
        c for c in columns[1:] if role(c.heading) in ("agent", "label") and c.kind is Kind.TEXT
    ]
    return named[:1] if is_numbered and named else list(columns[:1] if has_labels else [])


def _may_be_a_good(first: Column, others: Sequence[Column]) -> bool:
    """Numbers under a heading that says nothing, and no larger than the values beside them."""
    tops = [each.amounts[-1] for each in others if each.amounts]
    is_known = frame.is_corner(first.heading) or is_about_agent(first.heading)
    if first.kind is not Kind.NUMBER or is_known or frame.counts_up(first.filled):
        return False
    return bool(tops and first.amounts) and first.amounts[-1] <= 2 * max(tops)


def _find_names(plan: Plan, columns: list[Column], has_labels: bool) -> None:
    grid, first = plan.grid, columns[0]
    chosen = {line.role for c, line in plan.columns.items() if c < first.index and line.is_chosen}
    if Role.GOOD in chosen:
        has_labels = False
    elif has_labels and chosen:
        rows = [*plan.heading_rows[:1], *_open_rows(plan)]
        rest = grid.with_columns([each.index for each in columns]).with_rows(rows)
        has_labels = bool(rest.width) and frame.has_labels(rest, bool(plan.heading_rows))
    names = (_declared_names if plan.is_declared else name_columns)(columns, has_labels)
    if names and grid.width == 1:
        raise InputError("found only one column; separate cells with commas, semicolons or tabs")
    plan.name_order = [each.index for each in names]
    plan.columns |= dict.fromkeys(plan.name_order, _NAME)
    if not names:
        why = "looks like values" if first.holds_answers else "does not tell the agents apart"
        text = f"{grid.column_place(first.index)} {why}, so it is not taken as names"
        plan.notes.append(Note(text, "names"))
    elif names == [first] and not plan.is_declared and _may_be_a_good(first, columns[1:]):
        place = grid.column_place(first.index)
        text = f"{place} ({quoted(first.heading)}) may be a good, or the agents' numbers"
        answer = "keep_rows" if grid.is_transposed else "keep"
        plan.doubts.append(Doubt(text, {answer: [place]}))
    elif names != [first]:
        places = " and ".join(map(grid.column_place, plan.name_order))
        plan.notes.append(Note(f"took names from {places}", "names"))


def _find_declarations(plan: Plan) -> None:
    if plan.heading_rows:
        tops = plan.grid.rows[plan.heading_rows[0]]
        free = [c for c in range(plan.grid.width) if plan.columns.get(c, _GOOD) is _GOOD]
        for end, k in declared_columns([tops[c] for c in free]).items():
            plan.columns[free[k]] = Line(Role(end))


def _find_the_rest(plan: Plan, has_labels: bool, options: ImportOptions) -> None:
    rows = _open_rows(plan)
    free = [row for row in rows if row not in plan.rows]
    labelled = {} if plan.is_declared else odd_rows.by_label(plan.grid, free)
    indices = [c for c in range(plan.grid.width) if c not in plan.columns]
    plan.columns |= dict.fromkeys(indices[_AT_EACH_SIDE:-_AT_EACH_SIDE], _GOOD)
    sides = [c for c in indices if c not in plan.columns]
    columns = _columns(plan, sides, [row for row in rows if row not in labelled])
    if columns and not options.names:
        _find_names(plan, columns, has_labels)
    _find_declarations(plan)

    columns = [each for each in columns if each.index not in plan.columns]
    names_at = min(plan.name_order, default=-1)
    if not plan.is_declared:
        plan.columns |= form_extras.quiz_columns(columns)
        columns = [each for each in columns if each.index not in plan.columns]
        plan.columns |= _not_goods(plan, columns, names_at, options)
    elif columns and columns[0].index < names_at and frame.is_corner(columns[0].heading):
        plan.columns[columns[0].index] = left_out("it numbers the rows")
    plan.columns = dict.fromkeys(range(plan.grid.width), _GOOD) | plan.columns
    for c in plan.columns_that_are(Role.GOOD) if plan.layout == "lists" else ():
        plan.columns[c] = replace(plan.columns[c], role=Role.VALUE)
    if not plan.is_declared:
        plan.rows |= form_extras.trial_rows(plan, free) | _not_agents(plan, free, labelled, options)
    plan.rows = dict.fromkeys(rows, _AGENT) | plan.rows


def _not_goods(plan: Plan, columns: list[Column], names_at: int, options: ImportOptions) -> Lines:
    if plan.layout == "wide" and options.layout != "wide":
        kept = _columns(plan, plan.columns_that_are(Role.GOOD)[:_AT_EACH_SIDE], _open_rows(plan))
        if (lines := list_form.roles_among(plan, columns, kept, options)) is not None:
            return lines
    answers = [each for each in columns if each.holds_answers]
    lines = odd_columns.among_answers(answers, names_at)
    others = [each for each in columns if not each.holds_answers]
    lines |= side_columns.beyond_dates([c for c in answers if c.index not in lines], others)
    goods = [each for each in answers if each.index not in lines]
    worded = _in_the_same_words(others, goods, names_at, options)
    goods = sorted([*goods, *worded], key=lambda each: each.index)
    is_one_agent = any(len(each.texts) == 1 for each in goods)
    has_gaps = is_one_agent or options.blank is not None or not all(c.is_full for c in goods)
    for column in others:
        if column not in worded and (line := odd_columns.by_kind(column, goods, has_gaps)):
            lines[column.index] = line
    return lines


def _in_the_same_words(
    columns: list[Column], goods: list[Column], names_at: int, options: ImportOptions
) -> list[Column]:
    """Columns of text that are goods all the same, with words that we know no value for."""
    texts = [each for each in columns if each.kind is Kind.TEXT]
    given = {word.strip().casefold() for word in options.words}
    users = Counter(text for column in (*texts, *goods) for text in column.distinct)
    sharing = [
        each
        for each in texts
        if any(text.casefold() in given for text in each.distinct)
        or (
            each.index > names_at
            and 2 * sum(users[text] > 1 for text in each.distinct) >= len(each.distinct)
        )
    ]
    if sharing or goods:
        return sharing
    return [each for each in texts if each.index > names_at]


def _not_agents(plan: Plan, rows: list[int], labelled: Lines, options: ImportOptions) -> Lines:
    cells, goods = plan.grid.rows, plan.columns_that_are(Role.GOOD)[: 2 * _AT_EACH_SIDE]
    nameless = {
        r for r in rows if plan.name_order and not any(cells[r][c] for c in plan.name_order)
    }
    lines = odd_rows.by_contents(
        {r: [cells[r][c] for c in goods] for r in rows}, labelled, nameless
    )
    answers = goods or plan.columns_that_are(Role.VALUE)
    given = {row: [cells[row][c] for c in answers] for row in rows if row not in lines}
    lines |= odd_rows.unanswered(
        given,
        nameless,
        may_hold_remarks=bool(goods) and not options.words,
        may_doubt=bool(goods) and options.blank is None and options.pick is None,
    )
    headings = [tuple(cells[row]) for row in plan.heading_rows]
    return lines | {r: left_out("the headings again") for r in rows if tuple(cells[r]) in headings}
