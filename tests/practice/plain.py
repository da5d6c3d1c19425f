"""Solves exercises by brute force, from the definitions and the lessons' words alone."""

from fractions import Fraction
from itertools import permutations, product


def values_in(stream):
    """Reads a stream file as each agent's values, and whether each is high."""
    values = [list(row) for row in zip(*(good["values"] for good in stream["goods"]), strict=True)]
    agents = zip(stream["agents"], values, strict=True)
    return values, [[value == agent["high"] for value in row] for agent, row in agents]


def pile(row, owners, owner):
    return [value for value, to in zip(row, owners, strict=False) if to == owner]


def smallest(row, homes, n):
    return min(sum(pile(row, homes, home)) for home in range(n))


def share(row, n):
    return max(smallest(row, (0, *rest), n) for rest in product(range(n), repeat=len(row) - 1))


def ef1_ratio(row, owners, agent, n, lift=max):
    others = [pile(row, owners, j) for j in range(n) if j != agent]
    rest = max(sum(each) - lift(each, default=0) for each in others)
    return Fraction(sum(pile(row, owners, agent)), rest) if rest else Fraction(1)


def arrows(values, owners):
    return [
        (i, j)
        for i, j in permutations(range(len(values)), 2)
        if sum(pile(values[i], owners, j)) > sum(pile(values[i], owners, i))
    ]


def deferred_priority(highs):
    """Returns the recipients, and H, L and who is active before the first good and after each."""
    n = len(highs)
    H, L, active, gifts = [n] * n, [2 * n - 1] * n, set(range(n)), []
    owners, states = [], [{"H": H, "L": L, "active": set(active)}]
    for t, good in enumerate(zip(*highs, strict=True), 1):
        H, L = [H[i] - good[i] for i in range(n)], [L[i] - (not good[i]) for i in range(n)]
        keen = [i for i in sorted(active) if good[i]]
        winner = min(keen, key=H.__getitem__) if keen else min(sorted(active), key=L.__getitem__)
        if keen:
            H[winner] += 3 * n - 2
        else:
            L[winner] = 2 * n + t
        if keen or t <= n:
            active.remove(winner)
        gifts.append(bool(keen))
        if t == n or n in (gifts.count(True), gifts.count(False)):
            L, active, gifts = [2 * n - 1] * n, set(range(n)), []
        owners.append(winner)
        states.append({"H": H, "L": L, "active": set(active)})
    return owners, states


def heaviest_matchings(goods, line):
    """Tries every matching with the paper's weights. `goods` says who finds each one high."""
    n = len(line)

    def weight(owners):
        return sum(
            (1 + good[owner]) * (1 + Fraction(1, 2 * n)) ** (n - 1 - line.index(owner))
            for good, owner in zip(goods, owners, strict=True)
        )

    weights = {owners: weight(owners) for owners in permutations(range(n))}
    most = max(weights.values())
    return [owners for owners, each in weights.items() if each == most]
