"""How fast `prove` is, and how far it gets. Times are CPU time, and include the check."""

import multiprocessing
import resource
import time
from collections import Counter
from itertools import combinations_with_replacement

import fairviz
from fairviz.base.limits import DASHBOARD, LIBRARY

_VALUES = ["1.01", "4/3", "3/2", "1.99", "2.01", "7/3", "3.14159", "39/2", *map(str, range(1, 21))]
_THREE_AGENTS = {
    "1,1,5": (0,),
    "1,5,5": (0, 1),
    "3/2,3/2,3/2": (2, 3),
    "2,2,2": (2,),
    "3,3,3": (2,),
    "20,20,20": (2,),
    "5,5,5": (1, 2, 3),
}
_HARD = {"5,5,5": 3, "1.0001,2.71828,3.14159": 3, "5,5,5,5": 3, "5,5,5,5,5": 4}


def _report(high: str, foresight: int, moves: int) -> None:
    start = time.process_time()
    proof = fairviz.prove(high.split(","), foresight=foresight, moves=moves)
    taken = time.process_time() - start
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024
    print(
        f"  {high}, foresight {foresight}: {proof.verdict}, {proof.moves:,} moves, {taken:.1f} s, "
        f"{peak} MB. {proof.explanation.partition('. ')[2]}",
        flush=True,
    )


def _apart(high: str, foresight: int, moves: int) -> None:
    """In a process of its own, so that the peak memory is this proof's."""
    worker = multiprocessing.Process(target=_report, args=(high, foresight, moves))
    worker.start()
    worker.join()


def proofs() -> None:
    times, verdicts = [], Counter[str]()
    for pair in combinations_with_replacement(_VALUES, 2):
        start = time.process_time()
        proof = fairviz.prove(pair, foresight=1)
        times.append(time.process_time() - start)
        verdicts[proof.verdict + " (close values)" * proof.is_general] += 1
    print(
        f"  two agents, foresight 1: slowest of {len(times)} pairs {max(times):.3f} s "
        f"(target 1 s); {dict(verdicts)}",
        flush=True,
    )
    for high, foresights in _THREE_AGENTS.items():
        for foresight in foresights:
            _apart(high, foresight, LIBRARY.search_moves)
    for limits in (DASHBOARD, LIBRARY):
        for high, foresight in _HARD.items():
            if limits is DASHBOARD or high not in _THREE_AGENTS:
                _apart(high, foresight, limits.search_moves)
