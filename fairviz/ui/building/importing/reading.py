"""Reads a visitor's file: it is parsed once, and interpreted once for each set of answers."""

import base64
from dataclasses import replace

from fairviz.base.errors import InputError
from fairviz.base.limits import DASHBOARD, Limits
from fairviz.importing.files.loading import Source, open_source
from fairviz.importing.interpreting import Reading, interpret
from fairviz.importing.options import Note
from fairviz.scene.parts import Upload
from fairviz.ui.building.importing.options import options_of

_FIRST_AGENTS = 5


class OpenFile:
    """Holds only the latest file and reading, which bounds a session's memory."""

    def __init__(self, limits: Limits = DASHBOARD) -> None:
        self._limits = limits
        self._parsed: tuple[object, Source | InputError] | None = None
        self._read: tuple[Upload, Reading] | None = None

    def _parse(self, upload: Upload) -> Source | InputError:
        key = (upload.file, upload.pasted, upload.encoding, upload.sheet)
        if self._parsed is None or self._parsed[0] != key:
            self._parsed = self._read = None  # Their memory can serve the next file.
            self._parsed = key, _parsed(upload, self._limits)
        return self._parsed[1]

    def source(self, upload: Upload) -> Source:
        """Returns the parsed file. If parsing fails it has no grid, and its reading says why."""
        source = self._parse(upload)
        return source if isinstance(source, Source) else Source(None)

    def reading(self, upload: Upload) -> Reading:
        if self._read is None or self._read[0] != upload:
            source = self._parse(upload)
            if isinstance(source, Source):
                self._read = upload, _read(source, upload, self._limits)
            else:
                self._read = upload, Reading(problem=source)
        return self._read[1]


def _parsed(upload: Upload, limits: Limits) -> Source | InputError:
    try:
        data = base64.b64decode(upload.file) or upload.pasted.encode(errors="replace")
    except ValueError:
        return InputError("this browser's copy of the file is damaged; upload it again")
    try:
        return open_source(data, limits, encoding=upload.encoding, sheet=upload.sheet)
    except InputError as error:
        error.__context__ = None  # It would hold the file's bytes, as the traceback would.
        return error.with_traceback(None)


def _read(source: Source, upload: Upload, limits: Limits) -> Reading:
    try:
        options = options_of(upload)
    except InputError as error:
        return Reading(problem=error)
    reading = interpret(source, options, limits)
    if options.pick or not reading.table or reading.reader:
        return reading
    agents, goods = len(reading.table.agents), len(reading.table.goods)
    most = min(DASHBOARD.agents, DASHBOARD.cells // max(goods, 1))
    if not 0 < most < agents:
        return reading
    first = min(most, _FIRST_AGENTS)
    del reading  # It may hold a copy of every cell.
    reading = interpret(source, replace(options, pick=f"1-{first}"), limits)
    text = f"kept the first {first} of {agents:,} agents, since this run can have at most {most}"
    reading.notes.insert(0, Note(text, "pick"))
    return reading
