"""One row for each pair: agent, good, value. Other columns are left out."""

import re
from itertools import combinations, groupby

from fairviz.base.errors import ChoiceError, InputError, quoted
from fairviz.base.wording import listed
from fairviz.importing.doubts import Doubt
from fairviz.importing.grid import Grid
from fairviz.importing.headers import declared_columns, hints_at, identifies, role, stem
from fairviz.importing.layout.chosen import apply_choices, axes
from fairviz.importing.layout.contents import Column, Kind, is_answer
from fairviz.importing.layout.naming import full_name, telling_apart
from fairviz.importing.layout.roles import Line, Lines, Plan, Role, left_out
from fairviz.importing.options import ImportOptions
from fairviz.importing.values.cells import is_blank, is_value

_PARTS = ("agent", "good", "value")
_WIDEST = 12
_MOST_LEVELS = 21
_ROWS_BEYOND_CHANCE = 12


def _named_columns(grid: Grid) -> list[int] | None:
    """Finds agent, good and value by heading. Of two for one part, it takes the one with words."""
    roles = [role(heading) for heading in grid.rows[0]]
    if "agent" not in roles and roles[0] != "label":
        is_address = [re.match(r"\W*e\W?mail", heading, re.IGNORECASE) for heading in grid.rows[0]]
        roles = ["agent" if each else old for each, old in zip(is_address, roles, strict=True)]
    if not all(part in roles for part in _PARTS):
        return None
    own = [heading.casefold() for heading in grid.rows[0]]
    if all(part in own for part in _PARTS):
        return [own.index(part) for part in _PARTS]
    sample = grid.rows[min(1, len(grid.rows) - 1)]
    agent, good = (
        min((c for c, each in enumerate(roles) if each == part), key=lambda c: is_answer(sample[c]))
        for part in _PARTS[:2]
    )
    return [agent, good, roles.index("value")]


def _has_own_headings(grid: Grid, columns: list[int]) -> bool:
    return tuple(grid.rows[0][c].casefold() for c in columns) == _PARTS


def _is_plainly_long(grid: Grid) -> bool:
    headings = [heading.casefold() for heading in grid.rows[0]]
    named = _named_columns(grid)
    if named is None and (grid.width != 3 or declared_columns(headings)):
        return False
    if named and _has_own_headings(grid, named):
        return True
    agents, goods = (grid.column(c)[1:] for c in (named or [0, 1])[:2])
    has_repeats = len(set(agents)) < len(agents)
    has_named_goods = not any(is_value(good) or is_blank(good) for good in set(goods))
    if named:  # Or a wide table's goods just happen to be called "paper" and "points".
        are_new = grid.width < 5 or len(set(goods)) == len(goods)
        return has_repeats or (has_named_goods and are_new)
    if has_named_goods:
        return has_repeats and any(map(is_answer, set(grid.column(2)[1:])))
    # With numbered goods, only many repeats tell this from a two-good table with a repeated name.
    is_series = not is_value(headings[1]) and stem(headings[1]) == stem(headings[2])
    has_new_pairs = len(set(zip(agents, goods, strict=True))) == len(agents)
    return not is_series and has_new_pairs and len(agents) >= 2 * len(set(agents)) > 2


def _likeness(column: Column) -> tuple[int, bool]:
    """Rates a column as one of agents: by its heading, and then by its capitals."""
    by_heading = hints_at(column.heading, "agent") - hints_at(column.heading, "good")
    return by_heading, not any(map(str.islower, column.sample))


def _value_columns(rest: list[Column], rows: int) -> list[Column]:
    """Picks the columns with a few levels, as ratings have and row numbers or times do not."""
    few = [c for c in rest if c.holds_answers and 1 < len(c.distinct) <= _MOST_LEVELS]
    few = [c for c in few if not c.is_unique or rows <= 10]
    return [c for c in few if len(few) == 1 or not c.amounts or c.amounts[-1] <= 1000]


def keyed_columns(grid: Grid, is_wanted: bool = False) -> tuple[list[int], bool] | None:
    """Finds two columns whose names repeat but whose pairs do not, and one with the values.

    It also says whether that is sure. With `is_wanted`, they need not look unlike a matrix.
    """
    top, is_three = grid.rows[0], grid.width == 3 and is_answer(grid.rows[-1][2])
    if grid.width > _WIDEST or is_three or len(grid.rows) < 6 or len(declared_columns(top)) == 2:
        return None
    has_header = not any(map(is_value, top))
    rows = grid.rows[has_header:]
    columns = [Column(c, [top[c]], [row[c] for row in rows]) for c in range(grid.width)]
    keys = [c for c in columns if c.is_full and 1 < len(c.distinct) <= len(rows) // 2]
    keys, first = [c for c in keys if c.kind is not Kind.DATE], columns[0]
    # Beside a column of names, numbers alone do not make a table long.
    is_told = any(not c.holds_answers or role(c.heading) or identifies(c.heading) for c in keys)
    is_told |= {Kind.WORD, Kind.NUMBER} <= {each.kind for each in columns[1:]}
    has_names = first.kind is Kind.TEXT or (has_header and first.kind is Kind.NUMBER)
    is_matrix = role(first.heading) == "agent" or (has_names and not (is_told or is_wanted))
    if first.is_unique and is_matrix:
        return None
    for agent, good in combinations(keys, 2):
        values = _value_columns([c for c in columns if c not in (agent, good)], len(rows))
        # In a matrix, the columns would draw on one scale.
        stand_apart = is_wanted or all(
            len(key.distinct - c.distinct) * 2 > len(key.distinct)
            for key in (agent, good)
            for c in values
        )
        are_new = len(set(zip(agent.texts, good.texts, strict=True))) == len(rows)
        is_grouped = len(list(groupby(agent.texts))) == len(agent.distinct)
        is_whole = is_grouped and len(agent.distinct) * len(good.distinct) == len(rows)
        is_likely = is_whole or is_wanted or len(rows) >= _ROWS_BEYOND_CHANCE
        if are_new and stand_apart and 0 < len(values) < 3 and is_likely:
            pair = (good, agent) if _likeness(good) > _likeness(agent) else (agent, good)
            return [pair[0].index, pair[1].index, values[-1].index], is_whole and len(values) == 1
    return None


def _chosen_columns(plan: Plan, options: ImportOptions) -> list[int]:
    axis, selectors = axes(plan)[1], list(map(str, options.long))
    if len(selectors) == 1:
        selectors = re.split(r"\s*,\s*", selectors[0])
    columns = [axis.each([each], "read the long form from") for each in selectors]
    if [len(each) for each in columns] != [1, 1, 1] or len({each[0] for each in columns}) < 3:
        raise InputError("the long form takes three columns, agent, good and value, as in 2,3,5")
    return [each[0] for each in columns]


def plan_long(grid: Grid, outside: Lines, options: ImportOptions) -> Plan | None:
    """Gives the lines their roles in the long form, or returns None if it is not that."""
    inside = [row for row in range(len(grid.rows)) if row not in outside]
    if options.literal:
        dropped = set(axes(Plan(grid))[0].each(options.drop_rows, "leave out"))
        inside = [row for row in inside if row not in dropped] or inside
    core, plan = grid.with_rows(inside), Plan(grid, "long", dict(outside), heading_rows=inside[:1])
    is_chosen = options.layout == "long" or bool(options.long)
    # Our own wide tables start this way, whatever their goods are called.
    is_ours = [heading.casefold() for heading in core.rows[0][:3]] == ["agent", "high", "low"]
    if not is_chosen and (options.layout or is_ours):
        return None
    at = [grid.column_numbers.index(number) for number in core.column_numbers[: _WIDEST * 10]]
    named = _named_columns(core) if core.width <= len(at) and not options.literal else None
    if options.long:
        columns = _chosen_columns(plan, options)
    elif named and (is_chosen or _is_plainly_long(core)):
        columns, plan.is_declared = [at[c] for c in named], _has_own_headings(core, named)
    elif not options.literal and (keyed := keyed_columns(core)):
        columns = [at[c] for c in keyed[0]]
        if not (keyed[1] or is_chosen):
            numbers = [str(grid.column_numbers[c]) for c in columns]
            text = f"columns {listed(numbers)} may be the agent, the good and the value of each row"
            plan.doubts.append(Doubt(text, {"long": [f"column {each}" for each in numbers]}))
    elif is_chosen or (core.width == 3 and _is_plainly_long(core)):
        dropped = {c for each in options.drop for c in axes(plan)[1].exactly(str(each))}
        columns = [c for c in at if c not in dropped][:3]
        if len(columns) < 3:
            raise ChoiceError("the long form needs three columns: agent, good and value", "layout")
    else:
        return None
    _give_roles(plan, inside, at, columns, options)
    return plan


def _find_people(plan: Plan, free: list[int]) -> None:
    """Joins given and family names, or finds a number that tells namesakes apart."""
    rows, agent = plan.rows_that_are(Role.ENTRY), plan.long_columns[0]
    columns = {c: plan.column(c, rows) for c in free}
    parts, agents = full_name(list(columns.values())), columns[agent].texts
    names = list(zip(*(each.texts for each in parts), strict=True))
    repeating = [c for c in columns.values() if not c.is_unique and c not in parts]
    is_new = parts and columns[agent] not in parts and all(map(any, names))
    if is_new and len(set(agents)) == len(set(zip(names, agents, strict=True))):
        plan.name_order = [each.index for each in parts]
    elif key := telling_apart(agents, repeating):
        plan.name_order, plan.long_columns[0] = [agent], key.index
        plan.columns[key.index] = Line(Role.AGENT)
    if plan.name_order:
        plan.columns |= dict.fromkeys(plan.name_order, Line(Role.NAME))
        plan.note(f"took names from {plan.places(False, plan.name_order)}", "long")


def _give_roles(
    plan: Plan, rows: list[int], at: list[int], columns: list[int], options: ImportOptions
) -> None:
    grid, top = plan.grid, plan.grid.rows[rows[0]]
    is_worded = options.literal or not is_answer(top[columns[2]])
    has_header, plan.long_columns = is_worded if options.header is None else options.header, columns
    plan.heading_rows = rows[: int(has_header)]
    apply_choices(plan, options, {row[columns[1]] for row in grid.rows} if options.drop else ())
    chosen = {r: line for r, line in plan.rows.items() if line.role is not Role.AGENT}
    plan.rows = dict.fromkeys(plan.rows.keys() | rows, Line(Role.ENTRY))
    plan.rows |= dict.fromkeys(plan.heading_rows, Line(Role.HEADING)) | chosen
    dropped = {c: line for c, line in plan.columns.items() if line.role is Role.OUT}
    if dropped.keys() & columns:
        raise InputError("the long form needs its agent, good and value columns; name three others")
    plan.columns = dict.fromkeys(at, left_out("not needed in the long form"))
    if has_header:
        plan.columns |= {c: Line(Role(kind)) for kind, c in declared_columns(list(top)).items()}
    plan.columns |= dropped | {c: Line(Role(part)) for c, part in zip(columns, _PARTS, strict=True)}
    if not plan.is_declared and not options.long:
        names = [quoted(top[c]) if has_header else str(grid.column_numbers[c]) for c in columns]
        plan.note(f"took the columns {listed(names)} as agent, good and value", "long")
        if has_header and not options.literal and not options.names:
            _find_people(plan, [c for c in at if c not in (*dropped, *columns[1:])])
