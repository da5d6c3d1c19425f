"""Checks a certificate. It uses nothing else of fairviz, and runs alone: python checker.py FILE.

Agent i values a good at high[i] or 1. For each pair (i, j) of different agents, in order:

    lead   = i's value for its own bundle, less its value for j's
    margin = the lead, plus i's value for the best good in j's bundle (0 if that is empty)

EF1 holds exactly when no margin is negative. `given` says how a gift changes these numbers. It
is monotone: larger numbers before give larger numbers after. So a listed position can stand for
all that are at least as good (in a strategy), or for all that are no better (in an adversary).

The allocator sees the *preview*, the adversary sends one more good, and the first of those goods
is given away. A stream that ends is no harder than one that goes on with low goods.

Every step of every loop reads an entry of the file, so the work is in proportion to its size.
"""

import json
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from fractions import Fraction
from itertools import accumulate, permutations, product
from pathlib import Path
from typing import Any, NamedTuple

Numbers = list[tuple[Fraction, Fraction]]  # A lead and a margin for each pair.


class Position(NamedTuple):
    numbers: Numbers
    preview: list[str]


# The game.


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


def start(n: int) -> Numbers:
    return [(Fraction(0), Fraction(0))] * n * (n - 1)


def goods(n: int) -> list[str]:
    return ["".join(letters) for letters in product("LH", repeat=n)]


# The two kinds of proof.


def check_strategy(file: Any, high: list[Fraction], sees: int, listed: list[Position]) -> None:
    """Checks a strategy. By induction, the true numbers are at least those of a listed position."""
    n, last = len(high), len(listed) - 1
    for opening in product(goods(n), repeat=sees):
        with at(f'the opening "{" ".join(opening)}"'):
            k = whole(file["openings"][" ".join(opening)], 0, last, "its position")
            require(listed[k].preview == list(opening), f"position {k} has another preview")
            require(at_least(start(n), listed[k].numbers), f"the start is worse than position {k}")
    for here, sent in product(range(len(listed)), goods(n)):
        with at(f"position {here}, good {sent}"):
            queue = [*listed[here].preview, sent]
            recipient, k = list_of(2, file["positions"][here]["moves"][sent], "the move")
            whole(recipient, 0, n - 1, "the recipient")
            after = given(listed[here].numbers, high, queue[0], recipient)
            require(is_ef1(after), "the move breaks EF1")
            whole(k, 0, last, "the next position")
            require(listed[k].preview == queue[1:], f"position {k} has another preview")
            require(at_least(after, listed[k].numbers), f"the move falls short of position {k}")


def check_adversary(file: Any, high: list[Fraction], listed: list[Position]) -> None:
    """Checks a tree.

    The true numbers never exceed those listed, and play only moves down the list.
    """
    n, last = len(high), len(listed) - 1
    require(at_least(listed[0].numbers, start(n)), "position 0 is worse than the start")
    for here, recipient in product(range(len(listed)), range(n)):
        with at(f"position {here}, recipient {recipient}"):
            queue = [*listed[here].preview, good(file["positions"][here]["send"], n)]
            after = given(listed[here].numbers, high, queue[0], recipient)
            k = list_of(n, file["positions"][here]["replies"], '"replies"')[recipient]
            if k is None:
                require(not is_ef1(after), "the tree ends, but EF1 holds")
                continue
            whole(k, here + 1, last, "the next position")
            require(listed[k].preview == queue[1:], f"position {k} has another preview")
            require(at_least(listed[k].numbers, after), f"position {k} is worse than the truth")


def check(file: Any) -> None:
    """Raises `Flaw` unless the certificate proves the claim at its top."""
    with at("the claim"):
        require(file["format"] == "fairviz-certificate", "this is not a fairviz certificate")
        version = whole(file["version"], 1, 10**9, '"version"')
        require(version == 1, f"it has version {version}, and this checker reads only version 1")
        require(file["measure"] == "ef1", '"measure" is not "ef1"')
        require(file["verdict"] in ("kept", "lost"), '"verdict" is neither "kept" nor "lost"')
        n = whole(len(file["high"]), 2, 5, "the number of high values")
        high = [fraction(text) for text in list_of(n, file["high"], '"high"')]
        require(min(high) >= 1, "a high value is below 1")
        sees = whole(file["foresight"], 0, 1000, '"foresight"')
        if file["verdict"] == "kept":  # A strategy need not use all of its foresight.
            sees = whole(file["sees"], 0, min(sees, 12), '"sees"')
        require(type(file["positions"]) is list and file["positions"], "it has no positions")
    listed = []
    for here, entry in enumerate(file["positions"]):
        with at(f"position {here}"):
            leads = map(fraction, list_of(n * (n - 1), entry["leads"], '"leads"'))
            margins = map(fraction, list_of(n * (n - 1), entry["margins"], '"margins"'))
            preview = [good(each, n) for each in entry["preview"].split()]
            require(len(preview) == sees, f"its preview should have length {sees}")
            listed.append(Position(list(zip(leads, margins, strict=True)), preview))
    if file["verdict"] == "kept":
        check_strategy(file, high, sees, listed)
    else:
        check_adversary(file, high, listed)


# Reading, and saying what is wrong.


class Flaw(Exception):
    pass


def require(is_so: object, otherwise: str) -> None:
    if not is_so:
        raise Flaw(otherwise)


@contextmanager
def at(place: str) -> Iterator[None]:
    try:
        yield
    except Flaw as flaw:
        raise Flaw(f"{place}: {flaw}") from None
    except KeyError as missing:
        raise Flaw(f'{place}: "{missing.args[0]}" is missing') from None
    except (AttributeError, TypeError):
        raise Flaw(f"{place}: a part has the wrong shape") from None


def whole(number: Any, least: int, most: int, what: str) -> int:
    is_whole = type(number) is int  # Not isinstance, which takes true for 1.
    wanted = f"a whole number from {least} to {most}"
    require(is_whole and least <= number <= most, f"{what} is not {wanted}")
    return int(number)


def fraction(text: Any) -> Fraction:
    is_plain = type(text) is str and re.fullmatch(r"-?[0-9]{1,99}(/[1-9][0-9]{0,98})?", text)
    require(is_plain, 'a number is not written like "5" or "3/2"')
    return Fraction(text)


def good(text: Any, n: int) -> str:
    require(re.fullmatch("[HL]" * n, text), "a good is not one H or L for each agent")
    return str(text)


def list_of(length: int, items: Any, what: str) -> list[Any]:
    require(type(items) is list and len(items) == length, f"{what} is not a list of {length}")
    return list(items)


def parse(text: str | bytes) -> Any:
    def members(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        # Or a person could read one claim, and this program another.
        require(len(dict(pairs)) == len(pairs), "a key appears twice in one object")
        return dict(pairs)

    data = text.encode(errors="replace") if isinstance(text, str) else text
    brackets = re.finditer(rb'"(?:[^"\\]++|\\.)*+"?|([\[{])|([\]}])', data, re.DOTALL)
    depths = accumulate(bool(found[1]) - bool(found[2]) for found in brackets)
    require(all(depth <= 100 for depth in depths), "it has very deep nesting")
    try:
        return json.loads(text, object_pairs_hook=members)
    except json.JSONDecodeError as error:
        place = f"line {error.lineno}, column {error.colno}"
        raise Flaw(f"{place}: the JSON is cut short or damaged") from None
    except (RecursionError, ValueError):
        raise Flaw("it has unreadable text, a huge number or very deep nesting") from None


if __name__ == "__main__":
    try:
        require(len(sys.argv) == 2, "usage: python checker.py FILE")
        check(file := parse(Path(sys.argv[1]).read_bytes()))
    except (Flaw, OSError) as flaw:
        sys.exit(str(flaw))
    print(f"Right: {file['verdict']}, high {' '.join(file['high'])}, foresight {file['foresight']}")
