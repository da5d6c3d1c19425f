"""A few general tests of a reading as a whole. One that fails stops the import."""

from itertools import combinations

from fairviz.importing.doubts import Doubt
from fairviz.importing.headers import REMARKS, SUMMARY, is_about_agent, mentions
from fairviz.importing.layout.contents import SAMPLE_SIZE, Column, Kind
from fairviz.importing.layout.frame import is_corner
from fairviz.importing.layout.long_form import keyed_columns
from fairviz.importing.layout.roles import Plan, Role
from fairviz.importing.options import ImportOptions

_MOST_COLUMNS = 100
_LONG_FORM = "each row may hold an agent, a good and a value"


def _is_known(column: Column) -> bool:
    return any(is_about_agent(top) or mentions(top, SUMMARY | REMARKS) for top in column.headings)


def _holds_preferences(column: Column) -> bool:
    is_varied = len(column.distinct) > 1 and not column.holds_identifiers
    return column.holds_answers and is_varied and not _is_known(column)


def _as_long_form(plan: Plan) -> tuple[list[str], bool] | None:
    core = plan.grid.with_rows([*plan.heading_rows[-1:], *plan.rows_that_are(Role.AGENT)])
    keyed = None if core.is_transposed else keyed_columns(core, is_wanted=True)
    return keyed and (list(map(core.column_place, keyed[0])), keyed[1])


def _other_layout(plan: Plan, left: list[Column]) -> Doubt:
    """Suggests another layout than the plan's, or else asks for its own to be confirmed."""
    if plan.layout == "lists":
        is_matrix = sum(map(_holds_preferences, left)) > 1
        return Doubt("the numbers may be the values", {"layout": "wide" if is_matrix else "lists"})
    if keyed := _as_long_form(plan):
        return Doubt(_LONG_FORM, {"long": keyed[0]})
    texts = [each for each in left if each.kind in (Kind.TEXT, Kind.DATE)]
    if any(a.distinct & b.distinct and a.texts != b.texts for a, b in combinations(texts, 2)):
        return Doubt("the cells may name goods, best first", {"layout": "lists", "values": "ranks"})
    return Doubt("check that this is meant", {"layout": "wide"})


def _loses_too_much(plan: Plan, kept: list[Column], left: list[Column]) -> str:
    is_explained = kept and all(_is_known(c) if c.kind is Kind.TEXT else c.is_unique for c in left)
    if plan.layout == "wide" and len(kept) < 2 <= len(left) and not is_explained:
        return f"{'only one good' if kept else 'no good'} would be left"
    lost = [each for each in left if _holds_preferences(each)]
    if len(lost) > 1 and sum(len(c.filled) for c in lost) > sum(len(c.filled) for c in kept):
        return f"{plan.places(False, [c.index for c in lost])} would be left out, with most answers"
    return ""


def _headings_are_data(plan: Plan, kept: list[Column]) -> bool:
    """Tells whether the headings turn up again as cells, other than as ticked boxes' labels."""
    if len(plan.heading_rows) != 1 or plan.grid.is_transposed or len(kept) < 2:
        return False
    if any(is_corner(plan.grid.rows[plan.heading_rows[0]][c]) for c in plan.name_order):
        return False
    cells = {text for each in kept for text in each.distinct}
    are_labels = all(each.distinct <= {each.heading} for each in kept)
    return not are_labels and all(each.heading in cells or not each.heading for each in kept)


def implausible(plan: Plan, options: ImportOptions) -> Doubt | None:
    """Says what is wrong with the plan's result, unless the options show that it is meant."""
    if plan.is_declared or plan.layout == "long" or options.literal:
        return None
    rows = plan.rows_that_are(Role.AGENT)[:SAMPLE_SIZE]
    used = plan.columns_that_are(Role.GOOD if plan.layout == "wide" else Role.VALUE)
    guessed = [c for c in plan.columns_that_are(Role.OUT) if not plan.columns[c].is_chosen]
    kept, left = ([plan.column(c, rows) for c in each[:_MOST_COLUMNS]] for each in (used, guessed))
    left = [each for each in left if each.filled]
    if not (options.layout or options.keep) and (fault := _loses_too_much(plan, kept, left)):
        other = _other_layout(plan, left)
        if kept or other.answer != {"layout": "wide"}:
            return Doubt(f"{fault}; {other.text}", other.answer)
    if not options.layout and len(kept) < 5 and (keyed := _as_long_form(plan)) and keyed[1]:
        plan.note(f"read a matrix, but {_LONG_FORM}", "long", {"long": keyed[0]})
    if options.header is None and not options.headings and _headings_are_data(plan, kept):
        text = f"{plan.grid.row_place(plan.heading_rows[0])} looks like an agent, not like headings"
        if not all(each.amounts for each in kept):
            return Doubt(text, {"header": False})
        plan.note(text, "header", {"header": False})
    return None
