"""One row for each pair: agent, good, value. Other columns are left out."""

import re
from itertools import combinations, groupby

from fairviz.base.errors import ChoiceError, InputError, quoted
from fairviz.base.wording import listed
from fairviz.formats.read.cells import is_blank, is_value
from fairviz.formats.read.chosen import apply_choices, axes
from fairviz.formats.read.contents import Column, Kind, is_answer
from fairviz.formats.read.doubts import Doubt
from fairviz.formats.read.grid import Grid
from fairviz.formats.read.headers import declared_columns, hints_at, role, stem, words_of
from fairviz.formats.read.naming import full_name
from fairviz.formats.read.options import ImportOptions, Note
from fairviz.formats.read.roles import Line, Lines, Plan, Role, left_out

_PARTS = ("agent", "good", "value")
_WIDEST = 12
_MOST_LEVELS = 21
_ROWS_BEYOND_CHANCE = 12


def _named_columns(grid: Grid) -> list[int] | None:
    """Of two columns for one part, such as a student's number and name, the one with words."""
    roles = [role(heading) for heading in grid.rows[0]]
    if "agent" not in roles and roles[0] != "label":
        is_address = ["".join(words_of(heading)).startswith("email") for heading in grid.rows[0]]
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
        return has_repeats or (
            has_named_goods and (grid.width < 5 or len(set(goods)) == len(goods))
        )
    if has_named_goods:
        return has_repeats and any(map(is_answer, set(grid.column(2)[1:])))
    # With numbered goods, only many repeats tell this from a two-good table with a repeated name.
    is_series = not is_value(headings[1]) and stem(headings[1]) == stem(headings[2])
    has_new_pairs = len(set(zip(agents, goods, strict=True))) == len(agents)
    return not is_series and has_new_pairs and len(agents) >= 2 * len(set(agents)) > 2


def _likeness(column: Column) -> tuple[int, bool]:
    """How much it is like a column of agents: by its heading, and then by its capitals."""
    by_heading = hints_at(column.heading, "agent") - hints_at(column.heading, "good")
    return by_heading, not any(map(str.islower, column.sample))


def _keyed_columns(grid: Grid) -> tuple[list[int], bool] | None:
    """Two columns whose names repeat but whose pairs do not, and a third with the values."""
    if (
        not 3 <= grid.width <= _WIDEST
        or (grid.width == 3 and is_answer(grid.rows[-1][2]))
        or len(grid.rows) < 6
        or len(declared_columns(list(grid.rows[0]))) == 2
    ):
        return None
    rows = grid.rows[not any(map(is_value, grid.rows[0])) :]
    columns = [Column(c, [grid.rows[0][c]], [row[c] for row in rows]) for c in range(grid.width)]
    keys = [
        c
        for c in columns
        if c.is_full and 1 < len(c.distinct) <= len(rows) // 2 and c.kind is not Kind.DATE
    ]
    if (
        columns[0].kind is Kind.TEXT
        and columns[0].is_unique
        and role(columns[0].heading) == "agent"
    ):
        return None
    for agent, good in combinations(keys, 2):
        if len(set(zip(agent.texts, good.texts, strict=True))) < len(rows):
            continue
        rest = [
            c for c in columns if c not in (agent, good) and c.holds_answers and len(c.distinct) > 1
        ]
        values = [
            c
            for c in rest
            if len(c.distinct) <= _MOST_LEVELS and not (c.is_unique and len(rows) > 10)
        ]
        values = (
            [c for c in values if not c.amounts or c.amounts[-1] <= 1000]
            if len(values) > 1
            else values
        )
        # In a matrix, the columns would draw on one scale.
        stand_apart = all(
            len(key.distinct - c.distinct) * 2 > len(key.distinct)
            for key in (agent, good)
            for c in values
        )
        if values and stand_apart and len(values) < 3:
            is_grouped = len(list(groupby(agent.texts))) == len(agent.distinct)
            is_complete = len(agent.distinct) * len(good.distinct) == len(rows)
            is_sure = len(values) == 1 and is_grouped and is_complete
            if (is_grouped and is_complete) or len(rows) >= _ROWS_BEYOND_CHANCE:
                pair = (good, agent) if _likeness(good) > _likeness(agent) else (agent, good)
                return [pair[0].index, pair[1].index, values[-1].index], is_sure
    return None


def _chosen_columns(plan: Plan, options: ImportOptions) -> list[int]:
    axis, selectors = axes(plan)[1], list(map(str, options.long))
    if len(selectors) == 1:
        selectors = re.split(r"\s*,\s*", selectors[0])
    columns = [axis.each([each], "read the long form from") for each in selectors]
    if [len(each) for each in columns] != [1, 1, 1] or len({each[0] for each in columns}) < 3:
        raise InputError(
            "the long form takes three different columns: agent, good and value, as in 2,3,5"
        )
    return [each[0] for each in columns]


def plan_long(grid: Grid, outside: Lines, options: ImportOptions) -> Plan | None:
    """None if the table is not in the long form."""
    inside = [row for row in range(len(grid.rows)) if row not in outside]
    core, plan = grid.with_rows(inside), Plan(grid, "long", dict(outside), heading_rows=inside[:1])
    is_chosen = options.layout == "long" or bool(options.long)
    # Our own wide tables start this way, whatever their goods are called.
    is_ours = [heading.casefold() for heading in core.rows[0][:3]] == ["agent", "high", "low"]
    if not is_chosen and (options.layout or is_ours):
        return None
    at = [grid.column_numbers.index(number) for number in core.column_numbers[: _WIDEST * 10]]
    named = _named_columns(core) if core.width <= len(at) else None
    if options.long:
        columns = _chosen_columns(plan, options)
    elif named and (is_chosen or _is_plainly_long(core)):
        columns, plan.is_declared = [at[c] for c in named], _has_own_headings(core, named)
    elif keyed := _keyed_columns(core):
        columns = [at[c] for c in keyed[0]]
        if not (keyed[1] or is_chosen):
            numbers = [str(grid.column_numbers[c]) for c in columns]
            text = f"columns {listed(numbers)} may be the agent, the good and the value of each row"
            plan.doubts.append(Doubt(text, {"long": [f"column {each}" for each in numbers]}))
    elif is_chosen or (core.width == 3 and _is_plainly_long(core)):
        dropped = {c for each in options.drop for c in axes(plan)[1].exactly(str(each))}
        columns = [c for c in at if c not in dropped][:3]
        if len(columns) < 3:
            raise ChoiceError(
                "the long layout needs three columns: agent, good and value", "layout"
            )
    else:
        return None
    _give_roles(plan, inside, at, columns, options)
    return plan


def _prefer_names(plan: Plan, free: list[int], agent: int) -> None:
    """A given and a family name, if they tell the agents apart just as their column does."""
    cells, rows = plan.grid.rows, plan.rows_that_are(Role.ENTRY)
    columns = {
        c: Column(c, [cells[plan.heading_rows[0]][c]], [cells[row][c] for row in rows])
        for c in free
    }
    parts = full_name(list(columns.values()))
    names = list(zip(*(each.texts for each in parts), strict=True))
    agents = columns[agent].texts
    is_new = parts and columns[agent] not in parts and all(map(any, names))
    if is_new and len(set(names)) == len(set(agents)) == len(set(zip(names, agents, strict=True))):
        plan.name_order = [each.index for each in parts]
        plan.columns |= dict.fromkeys(plan.name_order, Line(Role.NAME))
        places = " and ".join(map(plan.grid.column_place, plan.name_order))
        plan.notes.append(Note(f"took names from {places}", "long"))


def _give_roles(
    plan: Plan, rows: list[int], at: list[int], columns: list[int], options: ImportOptions
) -> None:
    grid, top = plan.grid, plan.grid.rows[rows[0]]
    has_header = not is_answer(top[columns[2]]) if options.header is None else options.header
    plan.heading_rows = rows[: int(has_header)]
    apply_choices(
        plan, options, goods={row[columns[1]] for row in grid.rows} if options.drop else ()
    )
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
        plan.notes.append(
            Note(f"took the columns {listed(names)} as agent, good and value", "long")
        )
        if has_header:
            _prefer_names(plan, [c for c in at if c not in (*dropped, *columns[1:])], columns[0])
