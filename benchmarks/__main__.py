import argparse
from collections.abc import Callable
from functools import partial

from benchmarks import classroom, first_visit, foresight, library, proofs, room, stepping, worst

PARTS: dict[str, Callable[[], object]] = {
    "run": library.whole_run,
    "scaling": library.scaling,
    "opening": library.opening,
    "shares": library.shares_against_prtpy,
    "searches": library.searches,
    "foresight": foresight.foresight,
    "proofs": proofs.proofs,
    "stepping": stepping.stepping,
    "browser-opening": stepping.opening_in_a_browser,
    "first-visit": first_visit.first_visit,
    "class": classroom.whole_class,
    "room": room.live_room,
    "worst": worst.worst_requests,
}

parser = argparse.ArgumentParser(prog="python -m benchmarks")
parser.add_argument("parts", nargs="*", metavar="PART", help=f"{', '.join(PARTS)} (default: all)")
parser.add_argument(
    "--cases",
    nargs="+",
    default=(),
    choices=worst.CASES,
    metavar="CASE",
    help=f"for the part worst: {', '.join(worst.CASES)} (default: all)",
)
arguments = parser.parse_args()
PARTS["worst"] = partial(worst.worst_requests, arguments.cases)
chosen = arguments.parts or (["worst"] if arguments.cases else list(PARTS))
if unknown := set(chosen) - set(PARTS):
    parser.error(f"there is no part {unknown.pop()}")
for name in chosen:
    print(f"\n{name}", flush=True)
    PARTS[name]()
