"""How fast the four algorithms of docs/foresight.md are. Times are CPU time."""

import statistics
import time
from collections.abc import Callable

import fairviz
from fairviz.player.payload import packed_payload

_AGENTS = {"needy-first": 10, "backward-matching": 10, "pair-splitting": 2, "claim-balancing": 2}
_GOODS, _REPEATS = 10_000, 3


def _measured(result: fairviz.Run) -> object:
    return result.violations, result.to_frame()


def _seconds(
    stream: fairviz.Stream, algorithm: str, use: Callable[[fairviz.Run], object] = _measured
) -> float:
    """Times a run and a use of it. A new Stream shares no cached work."""
    times = []
    for _ in range(_REPEATS):
        start = time.process_time()
        use(fairviz.run(fairviz.Stream(stream.agents, stream.goods), algorithm))
        times.append(time.process_time() - start)
    return statistics.median(times)


def foresight() -> None:
    _seconds(fairviz.example(), "priority-matching")  # This loads scipy and pandas.
    for name, agents in _AGENTS.items():
        short, long = (fairviz.generate(agents=agents, goods=k * _GOODS) for k in (1, 10))
        taken, base = _seconds(short, name), _seconds(short, "priority-matching")
        print(
            f"  {name}, {agents} × {_GOODS:,}: {taken:.2f} s, "
            f"{taken / base:.1f}× Priority-Matching (target 3×); "
            f"10× the goods take {_seconds(long, name) / taken:.1f}× as long "
            f"(Priority-Matching: {_seconds(long, 'priority-matching') / base:.1f}×)",
            flush=True,
        )
    for share in (0.05, 0.4, 0.95):
        stream = fairviz.generate(agents=50, goods=2_000, high_share=share)
        taken = _seconds(stream, "backward-matching", packed_payload)
        print(
            f"  backward-matching, 50 × 2,000, {share:.0%} high, to the player's payload: "
            f"{taken:.2f} s (target 10 s)",
            flush=True,
        )
