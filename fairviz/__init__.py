"""Online fair division, one good at a time.

The names below are the public API. Everything else, in any module, may change.
"""

from fairviz.adversaries.paper import attack
from fairviz.adversaries.perfect import solve
from fairviz.adversaries.worst import worst
from fairviz.allocators.base import Allocator, Arrival, Decision
from fairviz.allocators.registry import algorithms, register
from fairviz.comparison import compare
from fairviz.errors import InputError, LimitError
from fairviz.exact import Bounds
from fairviz.formats.links import link, open_link
from fairviz.formats.reading import AssumptionWarning, read
from fairviz.formats.writing import write
from fairviz.gallery import example, examples
from fairviz.generators import generate
from fairviz.live import Live
from fairviz.runs import Run, Step, replay, run
from fairviz.stream import Agent, Good, Stream

__version__ = "0.1.0"
__all__ = [
    "Agent", "Allocator", "Arrival", "AssumptionWarning", "Bounds", "Decision", "Good",
    "InputError", "LimitError", "Live", "Run", "Step", "Stream", "algorithms", "attack", "compare",
    "example", "examples", "generate", "link", "open_link", "read", "register", "replay", "run",
    "solve", "worst", "write",
]  # fmt: skip
