import argparse

from benchmarks import classroom, library, proofs, room, stepping, worst

PARTS = {
    "run": library.whole_run,
    "scaling": library.scaling,
    "opening": library.opening,
    "shares": library.shares_against_prtpy,
    "searches": library.searches,
    "proofs": proofs.proofs,
    "stepping": stepping.stepping,
    "browser-opening": stepping.opening_in_a_browser,
    "class": classroom.whole_class,
    "room": room.live_room,
    "worst": worst.worst_requests,
}

parser = argparse.ArgumentParser(prog="python -m benchmarks")
parser.add_argument("parts", nargs="*", metavar="PART", help=f"{', '.join(PARTS)} (default: all)")
chosen = parser.parse_args().parts or list(PARTS)
if unknown := set(chosen) - set(PARTS):
    parser.error(f"there is no part {unknown.pop()}")
for name in chosen:
    print(f"\n{name}", flush=True)
    PARTS[name]()
