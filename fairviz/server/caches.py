"""Shares work between visitors. Every cache is bounded, and keyed by the content itself.

So an entry can be reached only by someone who already holds that very stream.
"""

import hashlib
from collections.abc import Callable
from functools import partial
from threading import Condition
from typing import Any

from cachetools import LRUCache, cached

from fairviz.base.heavy import heavy
from fairviz.base.limits import DASHBOARD, MEGABYTE
from fairviz.player.payload import packed_payload
from fairviz.player.showing import Prepared, showing
from fairviz.runs.moment import Moment
from fairviz.runs.run import Run
from fairviz.scene.drafts import stream_of
from fairviz.scene.packing import Unpacked, inflated, pack
from fairviz.scene.parameters import text_of
from fairviz.scene.scene import Scene
from fairviz.server.light import is_light, work_on
from fairviz.server.workers.long_streams import LONG_BYTES, stream_bytes
from fairviz.server.workers.pool import POOL
from fairviz.streams.stream import Stream, size_of

MOST_QUICK_CELLS = 10_000
_LIGHT_LINK_BYTES = 32_000
# Each is enough for some hundreds of a classroom's.
_STREAM_BYTES_KEPT = 12 * MEGABYTE
_RUN_BYTES_KEPT = 24 * MEGABYTE
_BYTES_FOR_AN_ENTRY = 20_000


def fingerprint(text: str) -> str:
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()


def _stream_bytes(entry: Unpacked) -> int:
    """Weighs an entry. A long stream is too heavy to keep: it is open while somebody has it."""
    size = stream_bytes(entry[0])
    return _BYTES_FOR_AN_ENTRY + (size if size < LONG_BYTES else _STREAM_BYTES_KEPT)


_streams: LRUCache[str, Unpacked] = LRUCache(_STREAM_BYTES_KEPT, _stream_bytes)
_streams_changed = Condition()


# With a condition, a class that opens one link at once waits for a single computation.
@cached(_streams, key=fingerprint, condition=_streams_changed)
def _unpacked(packed: str) -> Unpacked:
    return POOL.streams.opened(packed)


def unpacked(packed: str) -> Unpacked:
    """Opens a link's stream. A large one waits in the queue, unless it is open already."""
    DASHBOARD.check_file(len(packed))
    key = fingerprint(packed)
    with _streams_changed:
        found = _streams.get(key)
    if found := found or POOL.streams.known(packed):
        return found
    if inflated(packed, _LIGHT_LINK_BYTES) is not None:
        return _unpacked(packed)
    return heavy("Opening the stream", partial(_unpacked, packed), key, in_server=True)


def drafted(draft: Any) -> Stream:
    """Reads the editor's draft. A long one waits in the queue."""
    try:
        is_long = len(draft["agents"]) * len(draft["goods"]) > MOST_QUICK_CELLS
    except (KeyError, TypeError):  # Reading it says what is wrong.
        is_long = False
    read = partial(stream_of, draft)
    return heavy("Reading the stream", read, in_server=True) if is_long else read()


def is_quick(stream: Stream) -> bool:
    """Tells whether a run is over before a progress bar would be of use."""
    return len(stream.agents) * len(stream.goods) <= MOST_QUICK_CELLS


def _run_key(moment: Moment, *_: object) -> tuple[object, ...]:
    stream = fingerprint(pack(moment.stream, moment.choices))
    return stream, moment.algorithm, moment.seed, moment.give, moment.settings


def _bytes(entry: Prepared) -> int:
    return len(entry.payload) + _BYTES_FOR_AN_ENTRY + 2 * stream_bytes(entry.run.stream)


@cached(LRUCache(_RUN_BYTES_KEPT, _bytes), key=_run_key, condition=Condition())
def prepared(moment: Moment, progress: Callable[[float], None] | None = None) -> Prepared:
    """Runs the moment here and now. A page asks `payload_of` or `explored`, which may queue."""
    run = moment.run()
    payload = packed_payload(run, progress, uses_up=True)
    # Beside the payload, `showing` needs only who got each good. A new run has no measures yet.
    return Prepared(Run(run.stream, run.allocator, run.trace, (), run.seed), payload)


def preparing(stream: Stream) -> str:
    return f"Preparing {size_of(stream)}"


def _payload(moment: Moment, progress: Callable[[float], None] | None = None) -> str:
    return prepared(moment, progress).payload


def payload_of(moment: Moment) -> str:
    key = None if is_light(moment.stream) else ("payload", _run_key(moment))
    return work_on(moment.stream, preparing(moment.stream), partial(_payload, moment), key)


def _recipients(moment: Moment, goods: range) -> list[str]:
    return moment.run().recipients[goods.start : goods.stop]


def recipients_of(moment: Moment, goods: range) -> list[str]:
    """Finds who gets each of these goods, which are counted from 0."""
    task, key = partial(_recipients, moment, goods), ("recipients", _run_key(moment), goods)
    return work_on(moment.stream, preparing(moment.stream), task, key)


def run_part(scene: Scene) -> Scene:
    """Leaves out all that the scene's runs do not depend on, such as an uploaded file."""
    paths = ("stream", "choices", "algorithm", "seed", "changes", "versus", "versus_changes")
    return Scene(**{path: getattr(scene, path) for path in paths})


def _shown(scene: Scene, progress: Callable[[float], None] | None = None) -> dict[str, Any]:
    return showing(scene, lambda moment: prepared(moment, progress))


def _base(scene: Scene, packed: str) -> str:
    base = (packed, scene.algorithm, scene.seed, scene.versus, scene.versus_changes)
    return fingerprint(repr(base))


def is_light_scene(scene: Scene) -> bool:
    """Tells whether the runs before and after the scene's last change are both light."""
    stages = (scene, scene.before or scene)
    return is_light(scene.stream) and all(is_light(each.changed_stream) for each in stages)


def is_explored(scene: Scene, packed: str) -> bool:
    return POOL.known((_base(scene, packed), scene.changes)) is not None


def explored(scene: Scene, packed: str) -> dict[str, Any]:
    """Returns what Explore's player shows, and for which scene. `packed` is the scene's stream."""
    base = _base(scene, packed)
    if is_light_scene(scene):
        runs = _shown(scene)
    else:
        task = partial(_shown, run_part(scene))
        runs = heavy(preparing(scene.stream), task, (base, scene.changes))
    return runs | {"base": base, "changes": text_of(scene.changes)}
