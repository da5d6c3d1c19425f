"""The cards that a lecturer's browser makes agree with brute force, and a room passes them on."""

import random
import re
from fractions import Fraction
from itertools import product

import pytest

import fairviz
from fairviz import Stream
from fairviz.server.rooms import limits
from tests.player.node import printed_by_node
from tests.server.rooms.fake_class import running

SCRIPT = "web/room/print_cards.testing.ts"

pytestmark = pytest.mark.slow


def random_game(seed):
    rng = random.Random(seed)
    n = rng.choice([2, 2, 3, 3, 5])
    m = rng.randint(1, 5 if n == 5 else 7)
    return [rng.choices([5, 1], k=m) for _ in range(n)], rng.choices(range(n), k=m)


def run_of(values, owners):
    stream = Stream.from_values({f"A{i}": row for i, row in enumerate(values)})
    return fairviz.replay(stream, [f"A{i}" for i in owners])


def worths(row, owners, n):
    return [sum(v for v, owner in zip(row, owners, strict=False) if owner == i) for i in range(n)]


def share(row, n):
    return max(min(worths(row, split, n)) for split in product(range(n), repeat=len(row)))


def check_ending(fairness, row, owners, eyes, n):
    ratios = {
        t: Fraction(worths(row[:t], owners, n)[eyes], owed)
        for t in range(1, len(row) + 1)
        if (owed := share(row[:t], n))
    }
    last = ratios.get(len(row))
    if last is None:
        assert fairness["title"] == "Your maximin share was 0"
        return "nothing owed"
    part = "at least" if last >= 1 else f"{last or 'none'} of"
    assert fairness["title"] == f"You got {part} your maximin share"
    step = min(ratios, key=ratios.get)
    told = re.findall(r"lowest after good (\d+), at (.*?)\.", " ".join(fairness["lines"]))
    assert told == ([(str(step), str(ratios[step]))] if ratios[step] < min(1, last) else [])
    return "worse earlier" if told else "fair" if last >= 1 else "short"


def test_each_card_has_its_owners_piles_and_ends_with_how_fair_it_was():
    games, endings = [random_game(seed) for seed in range(40)], set()
    printed = printed_by_node(SCRIPT, [run_of(*game) for game in games])
    for (values, owners), steps in zip(games, printed, strict=True):
        n = len(values)
        for (t, cards), (eyes, row) in product(enumerate(steps), enumerate(values)):
            piles, seen = cards[eyes]["stage"]["piles"], worths(row[:t], owners, n)
            assert len(piles) == min(n, limits.PILES)
            assert [pile["owner"]["label"] for pile in piles if pile["isOwn"]] == [f"A{eyes}"]
            for pile in piles:
                worth = seen[int(pile["owner"]["label"][1:])]
                assert pile["worth"] == str(worth)
                assert sum(block[1] for block in pile["blocks"] + pile["lifted"]) == worth
            assert ("fairness" in cards[eyes]) == (t == len(owners))
        for eyes, row in enumerate(values):
            endings.add(check_ending(steps[-1][eyes]["fairness"], row, owners, eyes, n))
    assert endings == {"nothing owed", "worse earlier", "fair", "short"}


def test_the_largest_class_fits_in_a_show_and_a_phone_gets_only_its_own_card():
    agents = [fairviz.Agent(f"{'Ж' * 21} {i}", 5, 1) for i in range(limits.CARDS)]
    goods = [fairviz.Good(f"{'Ж' * 57} {k}", (5,) * len(agents)) for k in range(40)]
    run = fairviz.replay(Stream(agents, goods), [agents[k % 3].name for k in range(40)])
    cards = printed_by_node(SCRIPT, [run])[0][-1]
    with running() as site:
        room = site.open()
        phone, other = room.phones(2)
        cards[7]["members"] = [phone.id]
        room.show({"kind": "standing", "cards": cards})
        assert phone.now()["card"] | {"members": [phone.id]} == cards[7]
        assert len(cards[7]["stage"]["piles"]) == limits.PILES
        assert "card" not in other.now()
