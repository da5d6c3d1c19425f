"""The roles in a matrix: one row an agent and one column a good, or the other way round."""

from collections import Counter
from collections.abc import Sequence

from fairviz.base.errors import InputError, quoted
from fairviz.importing.grid import Grid
from fairviz.importing.headers import declared_columns, is_about_agent, role
from fairviz.importing.layout import forms, frame, list_form, odd_columns, odd_rows
from fairviz.importing.layout.chosen import apply_choices, declare_ends, indented, require_agents
from fairviz.importing.layout.contents import Column, Kind
from fairviz.importing.layout.heading_rows import heading_rows
from fairviz.importing.layout.naming import name_columns
from fairviz.importing.layout.roles import Line, Lines, Plan, Role, left_out
from fairviz.importing.options import ImportOptions
from fairviz.importing.values.cells import is_blank

_GOOD, _AGENT, _NAME = Line(Role.GOOD), Line(Role.AGENT), Line(Role.NAME)
_UNUSED = left_out("")
"""A line that is empty but for a title."""
_AT_EACH_SIDE = 100
"""Of a very wide table, only the columns at its sides can be anything but goods."""


def plan_wide(grid: Grid, outside: Lines, options: ImportOptions) -> Plan:
    """Gives each line of a matrix its role. `outside` has the rows that are no part of it."""
    inside = [row for row in range(len(grid.rows)) if row not in outside]
    plan = Plan(grid, rows=dict(outside), indented=list(map(str, options.indent)))
    if not plan.indented and frame.lacks_corner(grid.with_rows(inside)):
        plan.indented = [grid.row_place(inside[0])]
        plan.note(f"{plan.indented[0]} is one cell short, so its names start in column 2")
    grid = plan.grid = indented(grid, plan.indented)
    core = grid.with_rows(inside)
    has_header = frame.has_header(core) if options.header is None else options.header
    has_labels = frame.has_labels(core, has_header)
    if not has_header and options.header is None and not options.headings:
        plan.note(f"{core.row_place(0)} looks like values, so it is not taken as names", "header")
    used = set(core.column_numbers)
    plan.columns = {c: _UNUSED for c, each in enumerate(grid.column_numbers) if each not in used}
    transpose, is_sure = options.transpose, True
    if transpose is None:
        transpose, is_sure = frame.agents_are_columns(core, has_header and has_labels)
    if transpose:
        plan.grid, plan.rows, plan.columns = grid.transposed(), plan.columns, plan.rows
        has_header, has_labels = has_labels, has_header
    if not is_sure or (transpose and not options.transpose):
        text = f"took each {plan.noun(True)} as an agent and each {plan.noun(False)} as a good"
        plan.note(text, "transpose")
    _find_headings(plan, has_header, options)
    _find_the_rest(plan, has_labels, options)
    return plan


def _open_rows(plan: Plan) -> list[int]:
    rows = range(len(plan.grid.rows))
    return [row for row in rows if plan.rows.get(row, _AGENT).role is Role.AGENT]


def _find_headings(plan: Plan, has_header: bool, options: ImportOptions) -> None:
    grid, rows = plan.grid, _open_rows(plan)
    found: Lines = {}
    if has_header and rows:
        plan.is_declared = len(declared_columns(list(grid.rows[rows[0]][1:]))) == 2
        found = heading_rows(grid, rows[0], [] if plan.is_declared else rows[1:])
    plan.heading_rows = [row for row, line in found.items() if line.role is Role.HEADING]
    apply_choices(plan, options)
    if options.headings:
        found = {row: line for row, line in found.items() if line.role is Role.OUT}
        above = [row for row in rows if row < max(plan.rows_that_are(Role.HEADING))]
        found |= dict.fromkeys(above, left_out("above the headings"))
    plan.rows = found | plan.rows
    plan.heading_rows = plan.rows_that_are(Role.HEADING)
    require_agents(plan, _open_rows(plan))


def _declared_names(columns: Sequence[Column], has_labels: bool) -> list[Column]:
    is_numbered = columns[0].kind is not Kind.TEXT
    named = [
        c for c in columns[1:] if role(c.heading) in ("agent", "label") and c.kind is Kind.TEXT
    ]
    return named[:1] if is_numbered and named else list(columns[:1] if has_labels else [])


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
    is_known = frame.is_corner(first.heading) or is_about_agent(first.heading)
    place, keep = grid.column_place(first.index), plan.option("keep", is_row=False)
    if not names:
        why = "looks like values" if first.holds_answers else "does not tell the agents apart"
        plan.note(f"{place} {why}, so it is not taken as names", "names")
    elif names != [first]:
        plan.note(f"took names from {plan.places(False, plan.name_order)}", "names")
    elif first.amounts and not (is_known or plan.is_declared or frame.counts_up(first.filled)):
        text = f"took {place} ({quoted(first.heading)}) for the agents' numbers; it may be a good"
        plan.note(text, keep, {keep: [place]})


def _settled(plan: Plan, lines: Lines, role: Role) -> Lines:
    """Gives a line that is only suspected its role back, if the table is plain."""
    kept = [k for k, line in lines.items() if line.is_suspicion and plan.is_plain]
    kept += [k for k, line in lines.items() if line.role is not Role.OUT]
    return lines | {k: Line(role, lines[k].reason) for k in kept}


def _find_the_rest(plan: Plan, has_labels: bool, options: ImportOptions) -> None:
    rows = _open_rows(plan)
    free = [row for row in rows if row not in plan.rows]
    labelled = {} if plan.is_declared else odd_rows.by_label(plan.grid, free)
    indices = [c for c in range(plan.grid.width) if c not in plan.columns]
    plan.columns |= dict.fromkeys(indices[_AT_EACH_SIDE:-_AT_EACH_SIDE], _GOOD)
    sample = [row for row in rows if row not in labelled]
    columns = [plan.column(c, sample) for c in indices if c not in plan.columns]
    if columns and not options.names:
        _find_names(plan, columns, has_labels)
    declare_ends(plan)
    if not plan.is_declared:
        forms.recognise(plan, columns)
    if options.form is not None:
        plan.is_form, plan.is_plain = options.form, plan.is_plain or not options.form

    columns = [each for each in columns if each.index not in plan.columns]
    names_at = min(plan.name_order, default=-1)
    if not plan.is_declared:
        plan.columns |= forms.quiz_columns(columns)
        columns = [each for each in columns if each.index not in plan.columns]
        odd = _settled(plan, _not_goods(plan, columns, sample, options), Role.GOOD)
        plan.columns = odd | plan.columns
    elif columns and columns[0].index < names_at and frame.is_corner(columns[0].heading):
        plan.columns[columns[0].index] = left_out("it numbers the rows")
    plan.columns = dict.fromkeys(range(plan.grid.width), _GOOD) | plan.columns
    if plan.layout == "lists":
        list_form.list_goods(plan)
    if not plan.is_declared:
        plan.rows |= _settled(plan, _not_agents(plan, free, labelled, options), Role.AGENT)
    plan.rows = dict.fromkeys(rows, _AGENT) | plan.rows


def _not_goods(plan: Plan, columns: list[Column], rows: list[int], options: ImportOptions) -> Lines:
    picked = [c for c, line in sorted(plan.columns.items()) if line.is_chosen][:_AT_EACH_SIDE]
    chosen = [plan.column(c, rows) for c in picked if c not in plan.name_order]
    kept = [each for each in chosen if plan.columns[each.index].role is Role.GOOD]
    if (lines := list_form.roles_among(plan, columns, kept, options)) is not None:
        return lines
    answers = [each for each in columns if each.holds_answers]
    lines = odd_columns.among_answers(plan, answers, chosen)
    others = [each for each in columns if not each.holds_answers]
    settled = _settled(plan, lines, Role.GOOD)
    goods = [each for each in answers if settled.get(each.index, _GOOD).role is Role.GOOD]
    worded = _in_the_same_words(others, goods, min(plan.name_order, default=-1), options)
    goods = sorted([*goods, *worded], key=lambda each: each.index)
    is_one_agent = plan.is_plain and any(len(each.texts) == 1 for each in goods)
    has_gaps = is_one_agent or options.blank is not None or not all(c.is_full for c in goods)
    for column in others:
        if column not in worded and (line := odd_columns.by_kind(column, goods, has_gaps)):
            lines[column.index] = line
    return lines


def _in_the_same_words(
    columns: list[Column], goods: list[Column], names_at: int, options: ImportOptions
) -> list[Column]:
    """Finds columns of text that are goods all the same, in words that have no value yet."""
    texts = [each for each in columns if each.kind is Kind.TEXT]
    given = {word.strip().casefold() for word in options.words}
    users = Counter(text for column in (*texts, *goods) for text in column.distinct)
    later = [each for each in texts if each.index > names_at]
    shared = [c for c in later if 2 * sum(users[t] > 1 for t in c.distinct) >= len(c.distinct)]
    sharing = [c for c in texts if c in shared or given & set(map(str.casefold, c.distinct))]
    return sharing if sharing or goods else later


def _not_agents(plan: Plan, rows: list[int], labelled: Lines, options: ImportOptions) -> Lines:
    cells, goods = plan.grid.rows, plan.columns_that_are(Role.GOOD)[: 2 * _AT_EACH_SIDE]
    if plan.layout == "lists":  # A list is no answer that we know, and may be empty.
        used = [*plan.name_order, *plan.columns_that_are(Role.VALUE)]
        empty = [r for r in rows if plan.name_order and all(is_blank(cells[r][c]) for c in used)]
        lines = labelled | dict.fromkeys(empty, left_out("no name, and no answers"))
    else:
        chosen = [r for r, line in plan.rows.items() if line.is_chosen][:_AT_EACH_SIDE]
        names = {r: [plan.name_in(r)] if plan.name_order else [] for r in (*rows, *chosen)}
        own = {r: Column(r, names[r], [cells[r][c] for c in goods]) for r in names}
        others = [own.pop(r) for r in chosen]
        lines = odd_rows.by_contents(own, others, labelled, options) if goods else labelled
    unread = plan.columns_that_are(Role.OUT) if plan.is_form else []
    trials = [r for r in rows if any(cells[r][c].casefold() in forms.TRIALS for c in unread)]
    odd = left_out("marked as a preview or a test", is_sure=False)
    lines |= dict.fromkeys(trials if len(trials) < len(rows) else (), odd)
    headings = [tuple(cells[row]) for row in plan.heading_rows]
    return lines | {r: left_out("the headings again") for r in rows if tuple(cells[r]) in headings}
