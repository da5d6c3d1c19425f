"""Online fair division, one good at a time.

The names below are the public API. Everything else, in any module, may change.
"""

from fairviz.allocators.base import Allocator, Arrival, Decision
from fairviz.allocators.plugins import load_added_files as _load_added_files
from fairviz.allocators.registry import algorithms, register
from fairviz.allocators.settings import Setting
from fairviz.analysis.comparison import compare
from fairviz.base.errors import InputError, LimitError
from fairviz.base.exact import Bounds
from fairviz.exporting.writing import write
from fairviz.importing.reading import AssumptionWarning, read
from fairviz.player.notebook import cell_html as _cell_html
from fairviz.proofs.verdicts import prove, verify
from fairviz.runs.edits import edit
from fairviz.runs.live import Live
from fairviz.runs.run import Run, replay, run
from fairviz.runs.step import Step
from fairviz.scene.links import link, open_link
from fairviz.scene.run_diff import differences
from fairviz.search.adversaries.paper import attack
from fairviz.search.adversaries.perfect import solve
from fairviz.search.adversaries.worst import worst
from fairviz.search.counterexamples import counterexample
from fairviz.streams.gallery import example, examples
from fairviz.streams.generators import generate
from fairviz.streams.stream import Agent, Good, Stream

__version__ = "0.1.0"
__all__ = [
    "Agent", "Allocator", "Arrival", "AssumptionWarning", "Bounds", "Decision", "Good",
    "InputError", "LimitError", "Live", "Run", "Setting", "Step", "Stream", "algorithms", "attack",
    "compare", "counterexample", "differences", "edit", "example", "examples", "generate", "link",
    "open_link", "prove", "read", "register", "replay", "run", "solve", "verify", "worst", "write",
]  # fmt: skip

# A run knows nothing of the player, which is in a layer above it.
Run._repr_html_ = _cell_html
_load_added_files()
