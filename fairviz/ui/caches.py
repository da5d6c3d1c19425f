"""Work shared between visitors. Every cache is bounded, and keyed by the content itself.

So an entry can be reached only by someone who already holds that very stream.
"""

import hashlib
from threading import Condition

from cachetools import LRUCache, cached

from fairviz.base.limits import DASHBOARD, MEGABYTE
from fairviz.formats.packing import Unpacked, unpack
from fairviz.player.payload import packed_payload
from fairviz.runs.moment import Moment

_CELLS_KEPT = 300_000
_PAYLOAD_BYTES_KEPT = 24 * MEGABYTE


def fingerprint(text: str) -> str:
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()


def _cells(entry: Unpacked) -> int:
    """Its weight, counting each good and the stream itself as a few cells more."""
    return (len(entry[0].agents) + 1) * len(entry[0].goods) + 500


# With a condition, a class that opens one link at once waits for a single computation.
@cached(LRUCache(_CELLS_KEPT, getsizeof=_cells), key=fingerprint, condition=Condition())
def unpacked(packed: str) -> Unpacked:
    return unpack(packed, DASHBOARD)


def _run_key(moment: Moment, packed: str) -> tuple[str, str, int]:
    return fingerprint(packed), moment.algorithm, moment.seed


@cached(LRUCache(_PAYLOAD_BYTES_KEPT, getsizeof=len), key=_run_key, condition=Condition())
def player_payload(moment: Moment, packed: str) -> str:
    return packed_payload(moment.run())
