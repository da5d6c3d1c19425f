"""The text formats that say for themselves which are the agents and which the goods."""

from fairviz.base.limits import Limits
from fairviz.formats.read.json_reader import read_json
from fairviz.formats.read.json_text import is_json
from fairviz.formats.read.options import ImportOptions
from fairviz.formats.read.pabulib import is_pabulib, read_pabulib
from fairviz.formats.read.preflib import is_preflib, read_preflib
from fairviz.formats.read.table import Table


def read_structured(text: str, options: ImportOptions, limits: Limits) -> Table | None:
    """None for a delimited table."""
    if is_json(text):
        return read_json(text, options, limits)
    if is_preflib(text):
        return read_preflib(text, limits)
    return read_pabulib(text, limits) if is_pabulib(text) else None
