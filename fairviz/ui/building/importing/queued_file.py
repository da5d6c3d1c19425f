"""Reads a small file at once, and has a worker read any other in the queue of heavy work.

A large file's cells stay in the worker. The server gets only what the page shows of them.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, TypeVar

from fairviz.base.compressed_list import CompressedList
from fairviz.base.errors import InputError, LimitError, ServerError
from fairviz.base.heavy import heavy
from fairviz.base.limits import DASHBOARD, MEGABYTE, Limits
from fairviz.importing.files.loading import Source
from fairviz.importing.grid import Grid
from fairviz.importing.interpreting import Reading
from fairviz.importing.layout.roles import Plan
from fairviz.importing.table import Table
from fairviz.importing.values.selection import Selection
from fairviz.importing.values.value_reader import ValueReader
from fairviz.scene.parts import Upload
from fairviz.server.caches import MOST_QUICK_CELLS, fingerprint
from fairviz.server.workers.messages import Refusal
from fairviz.ui.building.importing.grid import grid_data
from fairviz.ui.building.importing.reading import OpenFile
from fairviz.ui.building.importing.roles import Side, with_role

Result = TypeVar("Result")


class _SmallFile(Limits):
    """Stops at a smaller table, but keeps the fields by which a workbook's sheet is chosen."""

    def check_table(self, rows: int, cells: int) -> None:
        replace(DASHBOARD, table_rows=5000, table_cells=30_000).check_table(rows, cells)


_SMALL = replace(
    _SmallFile(**vars(DASHBOARD)),
    cells=MOST_QUICK_CELLS,
    file_bytes=MEGABYTE // 4,
    unpacked_bytes=3 * MEGABYTE,
)
# A worker keeps the file that it read last, so that a click need not parse it again.
_in_worker = OpenFile()


@dataclass(frozen=True)
class FileView:
    """What the page shows of a file. For a large one, the grids and the table have no cells."""

    source: Source
    reading: Reading
    grid_data: dict[str, Any] | None = None


def _view(file: OpenFile, upload: Upload) -> FileView:
    source, reading = file.source(upload), file.reading(upload)
    shown = grid_data(source.grid, reading, upload) if source.grid else None
    return FileView(source, reading, shown)


def _after_click(file: OpenFile, upload: Upload, noun: str, number: int, role: str) -> Upload:
    if grid := file.source(upload).grid:
        side = Side(noun, grid, file.reading(upload).plan, upload)
        if number in side.numbers and side.allows(number, role):
            return with_role(side, number, role, lambda each: file.reading(each).plan)
    return upload


def _no_cell(agent: int, good: int) -> None:
    return None


def _without_cells(reading: Reading) -> Reading:
    plan, table, reader = reading.plan, reading.table, None
    if plan:
        plan = Plan(Grid((), (), (), plan.grid.is_transposed), plan.layout, values=plan.values)
    if table:
        agents, goods = CompressedList(table.agents), CompressedList(table.goods)
        table = Table(agents, goods, _no_cell, agent_place=str, good_place=str)
    if table and (whole := reading.reader):
        reader = ValueReader(table, Selection({}, {}), whole.options)
        reader.selection, reader.words = whole.selection, whole.words
        reader.vocabulary = whole.vocabulary
    return replace(reading, plan=plan, table=table, reader=reader, problem=None, explicit=None)


def _view_in_worker(upload: Upload) -> tuple[FileView, Refusal | None]:
    view = _view(_in_worker, upload)
    source = replace(view.source, grid=view.source.grid and Grid((), (), ()), structured=None)
    problem = Refusal.of(view.reading.problem) if view.reading.problem else None
    return FileView(source, _without_cells(view.reading), view.grid_data), problem


def _click_in_worker(upload: Upload, noun: str, number: int, role: str) -> Upload:
    """Leaves the file out of its answer, since the server has it."""
    return replace(_after_click(_in_worker, upload, noun, number, role), file="", pasted="")


def _queued(task: Callable[..., Result], upload: Upload, *more: object) -> Result:
    content = fingerprint(upload.file), fingerprint(upload.pasted)
    key = (task.__name__, content, replace(upload, file="", pasted=""), *more)
    return heavy("Reading the file", partial(task, upload, *more), key)


class QueuedFile:
    """Holds the latest view of a visitor's file."""

    def __init__(self) -> None:
        self._small = OpenFile(_SMALL)
        self._latest: tuple[Upload, FileView] | None = None

    def _is_small(self, upload: Upload) -> bool:
        return not isinstance(self._small.reading(upload).problem, LimitError)

    def view(self, upload: Upload) -> FileView:
        if self._latest is None or self._latest[0] != upload:
            try:
                self._latest = upload, self._new_view(upload)
            except InputError as error:
                refused = FileView(Source(None), Reading(problem=error.with_traceback(None)))
                # A busy server may have room on the next run of the page.
                self._latest = None if isinstance(error, ServerError) else (upload, refused)
                return refused
        return self._latest[1]

    def _new_view(self, upload: Upload) -> FileView:
        if self._is_small(upload):
            return _view(self._small, upload)
        view, problem = _queued(_view_in_worker, upload)
        return replace(view, reading=replace(view.reading, problem=problem and problem.error()))

    def after_click(self, upload: Upload, noun: str, number: int, role: str) -> Upload:
        """Gives a row or a column the role, if it can have it, and returns the changed answers."""
        if self._is_small(upload):
            changed = _after_click(self._small, upload, noun, number, role)
            if self._is_small(changed):
                return changed
        changed = _queued(_click_in_worker, upload, noun, number, role)
        return replace(changed, file=upload.file, pasted=upload.pasted)
