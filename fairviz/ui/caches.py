"""Work shared between visitors. Every cache is bounded, and keyed by the content itself.

So an entry can be reached only by someone who already holds that very stream.
"""

import hashlib
from collections.abc import Callable
from threading import Condition
from typing import Any

from cachetools import LRUCache, cached

from fairviz.base.limits import DASHBOARD, MEGABYTE
from fairviz.formats.packing import Unpacked, pack, unpack
from fairviz.formats.parameters import text_of
from fairviz.player.payload import packed_payload
from fairviz.player.showing import Prepared, showing
from fairviz.runs.moment import Moment
from fairviz.runs.scene import Scene
from fairviz.streams.stream import Stream

_CELLS_KEPT = 300_000
MOST_QUICK_CELLS = 10_000
# Enough for one of the largest runs, or some hundreds of a classroom's.
_RUN_BYTES_KEPT = 90 * MEGABYTE
_BYTES_FOR_A_RUN, _BYTES_FOR_A_CELL = 50_000, 400


def fingerprint(text: str) -> str:
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()


def _cells(entry: Unpacked) -> int:
    """Its weight, counting each good and the stream itself as a few cells more."""
    return (len(entry[0].agents) + 1) * len(entry[0].goods) + 500


# With a condition, a class that opens one link at once waits for a single computation.
@cached(LRUCache(_CELLS_KEPT, getsizeof=_cells), key=fingerprint, condition=Condition())
def unpacked(packed: str) -> Unpacked:
    return unpack(packed, DASHBOARD)


def is_quick(stream: Stream) -> bool:
    return len(stream.agents) * len(stream.goods) <= MOST_QUICK_CELLS


def _run_key(moment: Moment, *_: object) -> tuple[object, ...]:
    stream = fingerprint(pack(moment.stream, moment.choices))
    return stream, moment.algorithm, moment.seed, moment.give, moment.settings


def _bytes(entry: Prepared) -> int:
    return (
        len(entry.payload) + _BYTES_FOR_A_RUN + _BYTES_FOR_A_CELL * _cells((entry.run.stream, None))
    )


_runs: LRUCache[object, Prepared] = LRUCache(_RUN_BYTES_KEPT, getsizeof=_bytes)


def is_prepared(moment: Moment) -> bool:
    return _run_key(moment) in _runs


@cached(_runs, key=_run_key, condition=Condition())
def prepared(moment: Moment, progress: Callable[[float], None] | None = None) -> Prepared:
    run = moment.run()
    return Prepared(run, packed_payload(run, progress=progress))


def explored(
    scene: Scene, packed: str, progress: Callable[[float], None] | None = None
) -> dict[str, Any]:
    """What Explore's player shows, and what it is an answer to. `packed` is the scene's stream."""
    base = repr((packed, scene.algorithm, scene.seed, scene.versus, scene.versus_changes))
    runs = showing(scene, lambda moment: prepared(moment, progress))
    return runs | {"base": fingerprint(base), "changes": text_of(scene.changes)}
