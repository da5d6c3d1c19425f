"""The endless game played from the definition of EF1, with bundles and no leads or margins."""

from fractions import Fraction
from functools import cache
from itertools import product

from fairviz import Agent, Good, Stream


def words(n):
    return ["".join(letters) for letters in product("LH", repeat=n)]


def stream_of(high, goods):
    agents = [Agent(f"A{i}", each, 1) for i, each in enumerate(high)]
    columns = (
        [a.high if is_high else 1 for a, is_high in zip(agents, g, strict=True)] for g in goods
    )
    return Stream(agents, [Good(f"g{t}", column) for t, column in enumerate(columns)])


class Bundles:
    """A state has, for each bundle, its size and how many of its goods each agent finds high."""

    def __init__(self, high):
        self.high, self.n = [Fraction(each) for each in high], len(high)
        self.empty = ((0,) * (self.n + 1),) * self.n

    def give(self, state, good, recipient):
        added = [*(letter == "H" for letter in good), 1]
        bundle = tuple(a + b for a, b in zip(state[recipient], added, strict=True))
        return (*state[:recipient], bundle, *state[recipient + 1 :])

    def is_ef1(self, state):
        def values(i, bundle):
            return [self.high[i]] * bundle[i] + [1] * (bundle[-1] - bundle[i])

        pairs = product(range(self.n), state)
        return all(sum(values(i, state[i])) >= sum(values(i, other)[1:]) for i, other in pairs)


def can_last(high, foresight, goods):
    """By plain minimax: whether EF1 can be kept for the first `goods` of an endless stream."""
    game = Bundles(high)
    is_ef1, kinds = cache(game.is_ef1), words(game.n)

    @cache
    def lasts(state, queue, left):
        if not left:
            return True
        if len(queue) <= foresight:
            return all(lasts(state, (*queue, good), left) for good in kinds)
        afters = (game.give(state, queue[0], agent) for agent in range(game.n))
        return any(is_ef1(after) and lasts(after, queue[1:], left - 1) for after in afters)

    return lasts(game.empty, (), goods)


def tree_wins(certificate):
    """Follows every line of play, and reads none of the positions' numbers."""
    game, positions = Bundles(certificate["high"]), certificate["positions"]

    @cache
    def wins(state, preview, k):
        queue = (*preview, positions[k]["send"])
        for agent in range(game.n):
            after, onward = game.give(state, queue[0], agent), positions[k]["replies"][agent]
            if game.is_ef1(after) and (onward is None or not wins(after, queue[1:], onward)):
                return False
        return True

    opening = tuple(positions[0]["preview"].split())
    return len(opening) >= certificate["foresight"] and wins(game.empty, opening, 0)


def strategy_lasts(certificate, goods):
    """On every stream of so many goods. It too reads none of the positions' numbers."""
    game, positions = Bundles(certificate["high"]), certificate["positions"]
    kinds = words(game.n)
    level = {
        (game.empty, opening, certificate["openings"][" ".join(opening)])
        for opening in product(kinds, repeat=certificate["sees"])
    }
    for _ in range(goods):
        level = {
            (game.give(state, (*preview, sent)[0], agent), (*preview, sent)[1:], onward)
            for state, preview, k in level
            for sent in kinds
            for agent, onward in [positions[k]["moves"][sent]]
        }
        if not all(map(game.is_ef1, {state for state, _, _ in level})):
            return False
    return certificate["sees"] <= certificate["foresight"]
