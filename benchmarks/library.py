"""The library's speed, with no browser."""

import multiprocessing
import random
import statistics
import time
import tracemalloc
from collections.abc import Callable
from functools import partial
from multiprocessing.connection import Connection
from typing import Any

import fairviz
from fairviz.allocators.registry import applicable
from fairviz.analysis.experiments import Experiment, conduct, summary
from fairviz.base.integers import integers
from fairviz.base.limits import DASHBOARD
from fairviz.fairness.shares import maximin_shares
from fairviz.player.payload import packed_payload
from fairviz.scene.packing import pack, unpack

_PEER_SECONDS_PER_CALL = 1.0
_PEER_CALLS_TO_GIVE_UP = 8


def seconds(task: Callable[[], object], repeats: int = 3) -> float:
    def once() -> float:
        start = time.perf_counter()
        task()
        return time.perf_counter() - start

    return statistics.median(once() for _ in range(repeats))


def _everything(stream: fairviz.Stream, algorithm: str = "deferred-priority") -> object:
    """Allocate, and compute all measures and guarantees. A new Stream shares no cached work."""
    result = fairviz.run(fairviz.Stream(stream.agents, stream.goods), algorithm)
    return result.violations, result.to_frame()


def whole_run() -> None:
    for high in ("5", "3.14159"):
        stream = fairviz.generate(agents=10, goods=10_000, high=high)
        for name in ("deferred-priority", "priority-matching"):
            print(
                f"  10 × 10,000, values {high} and 1, {name}: "
                f"{seconds(partial(_everything, stream, name)):.2f} s"
            )
    for agents, goods, top in ((4, 20, 1000), (6, 60, 10)):
        draws = random.Random(0)
        streams = [
            fairviz.Stream.from_values(
                {f"A{i}": [draws.randint(1, top) for _ in range(goods)] for i in range(agents)}
            )
            for _ in range(20)
        ]
        slowest = max(seconds(partial(_everything, each), 1) for each in streams)
        exact = sum(bool(fairviz.run(each).to_frame()["mms"].notna().all()) for each in streams)
        print(
            f"  {agents} × {goods}, values 1 to {top}: slowest of 20 takes {slowest:.2f} s; "
            f"{exact} are exact throughout"
        )


def scaling() -> None:
    _everything(fairviz.example())
    figures = []
    for goods in (10_000, 100_000):
        stream = fairviz.generate(agents=10, goods=goods, high=7, low=3)
        taken = seconds(partial(_everything, stream), 5)
        tracemalloc.start()
        _everything(stream)
        peak = tracemalloc.get_traced_memory()[1] / 2**20
        tracemalloc.stop()
        figures.append((taken, peak))
        print(f"  10 × {goods:,}: {taken:.2f} s, peak {peak:.0f} MB")
    (small_time, small_peak), (large_time, large_peak) = figures
    print(f"  ratios: time {large_time / small_time:.1f}×, memory {large_peak / small_peak:.1f}×")


def _open(packed: str, algorithm: str) -> str:
    return packed_payload(fairviz.run(unpack(packed, DASHBOARD)[0], algorithm))


def opening() -> None:
    """From a packed stream to the player's payload: the largest that open, and a class's size."""
    _open(pack(fairviz.example()), "priority-matching")
    for agents, goods in ((1, 100_000), (2, 50_000), (10, 10_000), (50, 2_000), (8, 60)):
        for kind, high in (("two values", 5), ("in between", 100)):
            stream = fairviz.generate(agents=agents, goods=goods, high=high, interval=high > 5)
            packed = pack(stream)
            for name in applicable(stream):
                taken = seconds(partial(_open, packed, name))
                print(f"  {agents} × {goods:,}, {kind}, {name}: {1000 * taken:,.0f} ms")


def _peer_calls(method: str, prefixes: list[list[int]], pipe: Connection) -> None:
    import prtpy

    options: dict[str, Any] = {"algorithm": getattr(prtpy.partitioning, method), "numbins": 5}
    if method in ("complete_greedy", "dynamic_programming", "integer_programming"):
        options["objective"] = prtpy.obj.MaximizeSmallestSum
    pipe.send("ready")
    for prefix in prefixes:
        start = time.perf_counter()
        try:
            share = round(min(prtpy.partition(items=prefix, outputtype=prtpy.out.Sums, **options)))
        except Exception:  # A method that fails is out of the running.
            share = None
        pipe.send((share, time.perf_counter() - start))


def _peer(method: str, prefixes: list[list[int]], shares: list[int]) -> tuple[float, int, int]:
    """Seconds used (a capped call counts as the cap), calls capped, and wrong answers."""
    done = capped = wrong = 0
    total = 0.0
    while done < len(prefixes) and capped < _PEER_CALLS_TO_GIVE_UP:
        ours, theirs = multiprocessing.Pipe()
        worker = multiprocessing.Process(target=_peer_calls, args=(method, prefixes[done:], theirs))
        worker.start()
        ours.recv()
        while done < len(prefixes) and ours.poll(_PEER_SECONDS_PER_CALL):
            share, taken = ours.recv()
            total, wrong, done = total + taken, wrong + (share != shares[done]), done + 1
        if done < len(prefixes):
            total, capped, done = total + _PEER_SECONDS_PER_CALL, capped + 1, done + 1
        worker.kill()
        worker.join()
    print(
        f"  prtpy {method}: {total:.1f} s over {done} of {len(prefixes)} prefixes, {capped} "
        f"capped, {wrong} wrong"
    )
    return total, capped, wrong


def shares_against_prtpy() -> None:
    stream = fairviz.generate(agents=5, goods=200, high=7, low=3)
    rows = [[int(good.values[i]) for good in stream.goods] for i in range(5)]
    ours = seconds(lambda: [maximin_shares(5, integers(row)) for row in rows], 21)
    print(f"  fairviz: {1000 * ours:.1f} ms for all 1,000 shares")
    try:
        import prtpy  # noqa: F401
    except ImportError:
        print("  prtpy is not installed: pip install -r benchmarks/requirements.txt")
        return
    exact = [maximin_shares(5, integers(row)).lower.tolist() for row in rows]
    cases = [(row[:t], exact[i][t]) for t in range(5, 201) for i, row in enumerate(rows)]
    methods = ("complete_greedy", "dynamic_programming", "integer_programming")
    results = [_peer(method, [c[0] for c in cases], [c[1] for c in cases]) for method in methods]
    fastest = min(total for total, _, wrong in results if not wrong)
    print(f"  ratio to the least time of a correct method: at least {fastest / ours:,.0f}×")


def searches() -> None:
    default = Experiment(
        "independent",
        "agents",
        (2, 3, 4, 6),
        {"goods": 30, "high": 5, "high_share": 0.3},
        tuple(fairviz.algorithms()),
        30,
        0,
    )
    tasks: dict[str, Callable[[], object]] = {
        "perfect play, MMS, 3 agents, α = 24, 8 goods": partial(
            fairviz.solve, agents=3, high=24, goods=8
        ),
        "perfect play, EF1, 2 agents, α = 5, 12 goods, foresight 1": partial(
            fairviz.solve, agents=2, high=5, goods=12, foresight=1, measure="ef1"
        ),
        "worst stream, 2 agents, 20 goods": partial(
            fairviz.worst, "deferred-priority", agents=2, high=5, goods=20
        ),
        "worst stream, 3 agents, 11 goods": partial(
            fairviz.worst, "deferred-priority", agents=3, high=5, goods=11
        ),
        "the default experiment": lambda: summary(conduct(default), "worst_mms", 0),
    }
    for name, task in tasks.items():
        print(f"  {name}: {seconds(task):.1f} s")
