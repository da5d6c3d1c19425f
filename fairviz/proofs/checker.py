"""Checks a certificate. It uses nothing else of fairviz, and runs alone: python checker.py FILE.

Agent i values a good at high[i] or 1. For each pair (i, j) of different agents, in order:

    lead   = i's value for its own bundle, less its value for j's
    margin = the lead, plus i's value for the best good in j's bundle (0 if that is empty)

EF1 holds exactly when no margin is negative. `given` says how a gift changes these numbers. It
is monotone: larger numbers before give larger numbers after. So a listed position can stand for
all that are at least as good (in a strategy), or for all that are no better (in an adversary).

The allocator sees the *preview*, the adversary sends one more good, and the first of those goods
is given away. A stream that ends is no harder than one that goes on with low goods.
"""

import json
import re
import sys
from fractions import Fraction
from itertools import permutations, product
from typing import Any

Numbers = list[tuple[Fraction, Fraction]]
"""A lead and a margin for each pair."""


class Flaw(Exception):
    pass


def require(is_so: object, otherwise: str) -> None:
    if not is_so:
        raise Flaw(otherwise)


def fraction(text: str) -> Fraction:
    require(re.fullmatch(r"-?[0-9]{1,99}(/[0-9]{1,99})?", text), "a number is not a fraction")
    return Fraction(text)


def whole(number: Any, least: int, limit: float, what: str) -> int:
    require(type(number) is int and least <= number < limit, f"{what} is out of range")
    return int(number)


def given(numbers: Numbers, high: list[Fraction], good: str, recipient: int) -> Numbers:
    after = []
    for (i, j), (lead, margin) in zip(permutations(range(len(high)), 2), numbers, strict=True):
        value = high[i] if good[i] == "H" else 1
        if recipient == i:
            after.append((lead + value, margin + value))
        elif recipient == j:  # Set aside either the good that was best, or this one.
            after.append((lead - value, max(margin - value, lead)))
        else:
            after.append((lead, margin))
    return after


def is_ef1(numbers: Numbers) -> bool:
    return all(margin >= 0 for _, margin in numbers)


def at_least(more: Numbers, less: Numbers) -> bool:
    return all(a >= c and b >= d for (a, b), (c, d) in zip(more, less, strict=True))


def check(certificate: dict[str, Any]) -> None:
    """Raises `Flaw` unless the certificate proves the claim at its top."""
    kind = [certificate["format"], certificate["version"], certificate["measure"]]
    require(kind == ["fairviz-certificate", 1, "ef1"], "it is not a version 1 certificate of EF1")
    require(type(certificate["high"]) is list, "its high values are not a list")
    high = [fraction(text) for text in certificate["high"]]
    require(2 <= len(high) <= 8 and min(high) >= 1, "it needs 2 to 8 high values, none below 1")
    foresight = whole(certificate["foresight"], 0, float("inf"), "its foresight")
    goods = ["".join(letters) for letters in product("LH", repeat=len(high))]
    start = [(Fraction(0), Fraction(0))] * len(high) * (len(high) - 1)
    positions = certificate["positions"]
    previews = [each["preview"].split() for each in positions]
    listed = [
        list(zip(map(fraction, each["leads"]), map(fraction, each["margins"]), strict=True))
        for each in positions
    ]

    if certificate["verdict"] == "kept":
        # By induction, the true numbers are always at least those of some listed position.
        sees = whole(certificate["sees"], 0, min(foresight, 20) + 1, "the foresight that it uses")
        for opening in product(goods, repeat=sees):
            k = whole(certificate["openings"][" ".join(opening)], 0, len(listed), "an opening")
            require(previews[k] == list(opening), f"position {k} has another opening's preview")
            require(at_least(start, listed[k]), f"position {k} asks for more than the start has")
        for here, sent in product(range(len(listed)), goods):
            where, queue = f"position {here} after {sent}", [*previews[here], sent]
            recipient, k = positions[here]["moves"][sent]
            after = given(listed[here], high, queue[0], whole(recipient, 0, len(high), where))
            require(is_ef1(after), f"{where}: the move breaks EF1")
            require(
                previews[whole(k, 0, len(listed), where)] == queue[1:], f"{where}: wrong preview"
            )
            require(at_least(after, listed[k]), f"{where}: the move falls short of position {k}")
    else:
        # The true numbers are never more than those listed, and play only moves down the list.
        require(certificate["verdict"] == "lost", "its verdict is neither kept nor lost")
        require(len(previews[0]) == foresight, "its preview is not as long as the foresight")
        require(at_least(listed[0], start), "position 0 is worse than the start")
        for here, recipient in product(range(len(listed)), range(len(high))):
            where = f"position {here}, recipient {recipient}"
            queue = [*previews[here], positions[here]["send"]]
            require(all(good in goods for good in queue), f"{where}: there is no such good")
            after = given(listed[here], high, queue[0], recipient)
            k = positions[here]["replies"][recipient]
            if k is None:
                require(not is_ef1(after), f"{where}: the tree ends, but EF1 holds")
                continue
            whole(k, here + 1, len(listed), f"{where}: the reply")
            require(previews[k] == queue[1:], f"{where}: wrong preview")
            require(at_least(listed[k], after), f"{where}: position {k} is worse than the truth")


def flaw_in(certificate: Any) -> str | None:
    try:
        check(certificate)
    except Flaw as flaw:
        return str(flaw)
    except KeyError as missing:
        return f"it lacks {missing}"
    except (AttributeError, IndexError, TypeError, ValueError, ZeroDivisionError):
        return "a part of it has the wrong shape"
    return None


if __name__ == "__main__":
    with open(sys.argv[1], encoding="utf-8") as file:
        sys.exit(flaw_in(json.load(file)))
