"""Reading a table as a person would who follows the reader's advice."""

from dataclasses import replace

from fairviz.base.limits import DASHBOARD
from fairviz.formats.read.doubts import Doubt, DoubtError, all_answers
from fairviz.formats.read.interpreting import interpret
from fairviz.formats.read.loading import open_source
from fairviz.formats.read.options import ImportOptions
from fairviz.formats.read.reading import read_bytes


def advised(text):
    """The stream once a stop is answered and the warnings are heeded, and which there were."""
    data, options, steps = text.encode(), ImportOptions(), []
    try:
        notes = read_bytes(data, options, DASHBOARD)[1]
    except DoubtError as stop:
        options, steps = options.with_answers(all_answers(stop.doubts)), ["stop"]
        notes = read_bytes(data, options, DASHBOARD)[1]
    if warnings := [Doubt(note.text, note.suspicion) for note in notes if note.suspicion]:
        options, steps = options.with_answers(all_answers(warnings)), [*steps, "warning"]
    return read_bytes(data, options, DASHBOARD)[0], steps


def read_literally(data, options):
    """The stream that the reading's own options give when nothing is guessed."""
    source = open_source(data, DASHBOARD, encoding=options.encoding, sheet=options.sheet)
    explicit = interpret(source, options, DASHBOARD).explicit
    return read_bytes(data, replace(explicit, literal=True), DASHBOARD)[0]
