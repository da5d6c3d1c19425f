"""Reading a table as a person would who follows the reader's advice."""

from dataclasses import replace

from fairviz.base.limits import DASHBOARD
from fairviz.importing.doubts import Doubt, DoubtError, all_answers
from fairviz.importing.files.loading import open_source
from fairviz.importing.interpreting import interpret
from fairviz.importing.options import ImportOptions
from fairviz.importing.reading import read_bytes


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
