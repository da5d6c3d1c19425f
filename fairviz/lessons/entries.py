"""Reads the [[screens]] tables of a lesson file, with the rules that span several keys."""

from typing import Any

from msgspec import field
from msgspec.structs import asdict, replace

from fairviz.base.errors import InputError, located, quoted
from fairviz.fairness.measures import check_measure
from fairviz.lessons.facts import whole_for
from fairviz.lessons.schema import (
    FIRST_VERSION_OF,
    ScreenTable,
    Table,
    VariantTable,
    Variations,
    checked,
)
from fairviz.lessons.slide_charts import CHARTS, OVER_TIME, SPREAD
from fairviz.player.assets import VIEWS

_VARYING_KEYS = Variations.__struct_fields__


class Entry(ScreenTable, frozen=True):
    """Holds a screen as it is written, before its run is made and its facts are worked out."""

    variants: dict[str, "Entry"] = field(default_factory=dict)
    """These are listed by label, and come from the key `variants` or `sizes`."""
    first_variant: str = ""

    @property
    def is_slide(self) -> bool:
        """Says whether it is a scene or plain text alone, as a lecture's screens are."""
        return bool(self.scene) or (self.plain and not (self.stream or self.activity))


def _check_slide(entry: Entry) -> None:
    if (entry.shows or entry.until >= 0) and not entry.scene:
        raise InputError("shows and until need a scene")
    known = [*(view for view in VIEWS if view not in ("share", "bundles", "picture")), *CHARTS]
    for name in entry.shows:
        if name not in known and not name.startswith((SPREAD, OVER_TIME)):
            choices = ", ".join([*known, f"{SPREAD}ALGORITHM", f"{OVER_TIME}ALGORITHM"])
            raise InputError(f"a slide cannot show {quoted(name)}; choose from {choices}")


def _plain_entry(table: Table) -> Entry:
    entry = Entry(**asdict(checked(table, ScreenTable, _VARYING_KEYS)))
    if ("picture" in [*entry.panels, *entry.reveal_panels]) != bool(entry.picture):
        raise InputError('a picture and the panel "picture" go together')
    if not entry.stream and entry.activity in ("split", "by-hand", "for-ever"):
        raise InputError(f"the {entry.activity} activity needs a stream")
    if not entry.stream and (entry.picture or entry.point or entry.settings):
        raise InputError("picture, point and settings need a stream")
    if entry.scene and (entry.stream or entry.activity):
        raise InputError("a screen with a scene cannot have a stream or an activity too")
    _check_slide(entry)
    if (entry.answer and entry.right) or (entry.options and entry.wrong):
        raise InputError("give either answer or right, and either options or wrong")
    if bool(entry.question) != bool(entry.answer or entry.right):
        raise InputError("a question and an answer go together")
    if entry.respond and (entry.activity or not (entry.question and entry.stream)):
        raise InputError("respond needs a question and a stream, and no activity")
    if entry.respond == "pile" and not (entry.pending and {"stage", "bundles"} & {*entry.panels}):
        raise InputError('respond = "pile" needs pending = true, and the stage among the panels')
    if entry.spare and not (entry.aside_of and entry.question):
        raise InputError("a spare needs a question, and aside_of")
    check_measure(entry.measure)
    return entry


def _with_variants(first: str, variants: dict[str, Entry], vary: str) -> Entry:
    entry = variants[first]
    return replace(entry, vary=entry.vary or vary, variants=variants, first_variant=first)


def _by_size(table: Table, sizes: list[int]) -> Entry:
    first, step = str(table.get("agents", 2)), str(table.get("step", 0))
    if first not in map(str, sizes):
        raise InputError("agents should be one of the sizes")
    variants = {
        str(n): _plain_entry(table | {"agents": n, "step": whole_for(step, n)})
        for n in dict.fromkeys(sizes)
    }
    return _with_variants(first, variants, "Agents, n")


def _by_label(table: Table, changes: list[Table]) -> Entry:
    variants: dict[str, Entry] = {}
    for position, change in enumerate(changes, 1):
        with located(f"variant {position}"):
            label = checked(change, VariantTable).label
            if label in variants:
                raise InputError("it needs a label of its own")
            own = {key: value for key, value in change.items() if key != "label"}
            variants[label] = _plain_entry(table | own)
    return _with_variants(next(iter(variants)), variants, "Show")


def _entry(table: Any, version: int) -> Entry:
    variations = checked(table, Variations)
    for key in table:
        if version < (first := FIRST_VERSION_OF.get(key, 1)):
            raise InputError(f"{key} needs the line version = {first} at the top of the file")
    common = {key: value for key, value in table.items() if key not in _VARYING_KEYS}
    if len(common) == len(table):
        return _plain_entry(table)
    if len(table) - len(common) > 1 or table.keys() & {"question", "activity", "scene"}:
        raise InputError(
            "sizes or variants cannot go together, or with a question, activity or scene"
        )
    if variations.variants:
        return _by_label(common, variations.variants)
    return _by_size(common, variations.sizes)


def entries_in(tables: list[Any], version: int) -> list[Entry]:
    entries: list[Entry] = []
    for position, table in enumerate(tables, 1):
        with located(f"screen {position}"):
            entry = _entry(table, version)
            if entry.name and entry.name in (each.name for each in entries):
                raise InputError(f"an earlier screen has the name {quoted(entry.name)} too")
            if entry.number and entry.number in (each.number for each in entries):
                raise InputError(f"an earlier screen has the number {entry.number} too")
            path = [each.name for each in entries if not each.aside_of]
            if entry.aside_of and entry.aside_of not in path:
                raise InputError(
                    f"no earlier screen of the main path has the name {quoted(entry.aside_of)}"
                )
        entries.append(entry)
    return entries
