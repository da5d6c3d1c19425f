"""Reading by the options alone, and the options that give any reading that way."""

from dataclasses import replace

from fairviz.importing.grid import Grid
from fairviz.importing.headers import declaration
from fairviz.importing.layout.chosen import (
    apply_choices,
    axes,
    declare_ends,
    indented,
    require_agents,
)
from fairviz.importing.layout.list_form import list_goods
from fairviz.importing.layout.long_form import plan_long
from fairviz.importing.layout.roles import Line, Lines, Plan, Role
from fairviz.importing.layout.wide_table import naming_rows
from fairviz.importing.options import SELECTING, ImportOptions


def _first_free(lines: Lines, count: int) -> list[int]:
    """Returns the first line that is not dropped, unless it has been given another role."""
    first = next((k for k in range(count) if k not in lines or lines[k].role is not Role.OUT), None)
    return [] if first is None or first in lines else [first]


def plan_literal(grid: Grid, options: ImportOptions) -> Plan:
    """Takes the goods from the first row and the agents from the first column, or as told."""
    if options.long or options.layout == "long":
        plan = plan_long(grid, {}, options)
        assert plan is not None, "a chosen layout is never declined"
        return plan
    grid = indented(grid, options.indent)
    is_turned, has_header = bool(options.transpose), options.header is not False
    plan = Plan(grid.transposed() if is_turned else grid, options.layout or "wide")
    plan.is_form, plan.indented = bool(options.form), list(map(str, options.indent))
    height, width = len(plan.grid.rows), plan.grid.width
    dropped = [] if is_turned else axes(plan)[0].each(options.drop_rows, "leave out")
    plan.heading_rows = _first_free(dict.fromkeys(dropped, Line(Role.OUT)), height)
    apply_choices(plan, options)
    if not options.headings:
        plan.heading_rows = _first_free(plan.rows, height) if has_header or is_turned else []
        plan.rows |= dict.fromkeys(plan.heading_rows, Line(Role.HEADING))
    if not options.names and (has_header or not is_turned):
        tops = plan.grid.rows[plan.heading_rows[0]] if plan.heading_rows else [""] * width
        plan.name_order = [c for c in _first_free(plan.columns, width) if not declaration(tops[c])]
        plan.columns |= dict.fromkeys(plan.name_order, Line(Role.NAME))
    declare_ends(plan)
    plan.rows = dict.fromkeys(range(height), Line(Role.AGENT)) | plan.rows
    plan.columns = dict.fromkeys(range(width), Line(Role.GOOD)) | plan.columns
    require_agents(plan, plan.rows_that_are(Role.AGENT))
    if plan.layout == "lists":
        list_goods(plan)
    return plan


def explicit(plan: Plan, options: ImportOptions) -> ImportOptions:
    """Returns the options that give this plan's stream when nothing is guessed."""
    lists: dict[str, list[str]] = {option: [] for option in SELECTING}
    lists["drop"], lists["indent"] = list(plan.unmatched), plan.indented
    is_long, tops = plan.layout == "long", naming_rows(plan, options)
    for is_row, lines, labels in ((True, plan.rows, tops), (False, plan.columns, plan.name_order)):
        unused = (Role.OUT, Role.HEADING)
        out = {k for k, line in lines.items() if line.role in unused}.difference(labels)
        used = sorted(lines.keys() - out)
        kept = [k for k in used if k not in labels and lines[k].is_chosen]
        if not labels and (not is_row or plan.grid.is_transposed):
            kept = sorted({*kept, *(k for k in used[:1] if lines[k].role is not Role.HIGH)})
        if is_long and not is_row:  # It reads three columns, and any high and low.
            out, kept = {k for k in out if lines[k].is_chosen}, []
        lists[plan.option("drop", is_row)] += plan.selectors(is_row, sorted(out))
        lists[plan.option("keep", is_row)] += plan.selectors(is_row, kept)
        if labels != used[:1] or (is_long and not is_row):
            found = [each for k in labels for each in plan.selectors(is_row, [k])]
            lists["headings" if is_row else "names"] = found
    lists["long"] = [each for c in plan.long_columns for each in plan.selectors(False, [c])]
    return replace(
        options,
        **lists,  # type: ignore[arg-type]
        layout="lists" if plan.layout == "lists" else None,
        transpose=(options.transpose if is_long else plan.grid.is_transposed) or None,
        header=None if tops or plan.grid.is_transposed else False,
        form=plan.is_form or None,
        values=plan.needs_reading_as,
    )
