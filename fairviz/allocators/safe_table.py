"""Implements Safe-Table, which stays among the positions from which EF1 can be kept for ever."""

from collections.abc import Sequence
from fractions import Fraction
from functools import lru_cache

from fairviz.allocators.base import Allocator, Arrival, Decision, Line, Panel
from fairviz.allocators.registry import register
from fairviz.allocators.two_agents import lead_text, leads_text, refusal_unless_two
from fairviz.base.budget import Budget
from fairviz.base.errors import LimitError
from fairviz.base.exact import value_text
from fairviz.base.wording import listed
from fairviz.proofs.close_values import are_close
from fairviz.proofs.game import Game, Pattern, Position
from fairviz.proofs.safe_set import Table, corner_below, safe_set
from fairviz.streams.stream import Agent, Stream

Worth = tuple[tuple[int, int], ...]

_MOVES = 200_000
_LOW_FOR_BOTH = (False, False)


def _game(agents: Sequence[Agent]) -> Game:
    return Game.of([(agent.low, agent.high) for agent in agents], 1)


# These two are not attributes of the allocator, which searches and overrides copy at every move.
@lru_cache(maxsize=256)
def _whole_game(worth: Worth) -> Game:
    """Returns the game on values that are already scaled to whole numbers."""
    return Game(worth, (1, 1), 1)


@lru_cache(maxsize=256)
def _table(worth: Worth) -> Table | None:
    try:
        return safe_set(_whole_game(worth), Budget(_MOVES))
    except LimitError:
        return None


def _is_fair(position: Position) -> bool:
    return min(position[2:]) >= 0


@register("safe-table")
class SafeTable(Allocator):
    """Two agents, one good of foresight. Keeps EF1 by staying in a table of safe positions."""

    title = "Safe-Table"
    guarantees = ("table-ef1", "ef1-mms")
    pseudocode = (
        Line("Beforehand, list positions from which EF1 can be kept for ever.", "beforehand"),
        Line("Look at the next good (low for both, if none follows)."),
        Line("If giving this one to the first agent stays in the table, do so.", "first"),
        Line("Otherwise give it to the second, which then does.", "second"),
    )

    @classmethod
    def foresight(cls, n: int) -> int:
        return 1

    @classmethod
    def refusal(cls, n: int) -> str | None:
        return refusal_unless_two(cls.title, n)

    @classmethod
    def refusal_of_values(cls, stream: Stream) -> str | None:
        views = zip(stream.names, stream.valuations, strict=True)
        if between := [name for name, view in views if view.is_rounded]:
            return (
                f"Safe-Table needs every value to be an agent's high or its low, and "
                f"{listed(between)} {'has' if len(between) == 1 else 'have'} values in between; "
                "Envy-Balancing takes any values"
            )
        game = _game(stream.agents)
        if are_close(game):
            return (
                "Safe-Table has no table when both agents' high values are above their low ones "
                "but below twice those: then no fixed foresight keeps EF1. Envy-Balancing does, "
                "by seeing the whole stream"
            )
        if _table(game.worth) is None:
            return (
                "Safe-Table found no table for these values, which does not prove that there is "
                "none; Envy-Balancing takes any values"
            )
        return None

    def start(self) -> None:
        game = _game(self.agents)
        self.worth, self.scales, self.position = game.worth, game.scales, game.start

    def after(self, good: Arrival, recipient: int) -> Position:
        """Returns the position after a gift, even one that breaks EF1, as an override can."""
        position = _whole_game(self.worth).after(
            self.position, good.high, recipient, allows_breach=True
        )
        assert position
        return position

    def in_values(self, position: Position) -> tuple[Fraction, ...]:
        return tuple(map(Fraction, position, self.scales * 2))

    def choose(self, good: Arrival, preview: Sequence[Arrival]) -> Decision:
        table, coming = _table(self.worth), preview[0].high if preview else None
        assert table is not None, "values without a table are refused"
        ways = self.after(good, 0), self.after(good, 1)
        is_safe = [corner_below(table, way, (coming or _LOW_FOR_BOTH,)) is not None for way in ways]
        if any(is_safe):
            to = is_safe.index(True)
            rule = ("first", "second")[to]
        else:
            rule = "off-table"
            to = min((0, 1), key=lambda i: (not _is_fair(ways[i]), self.in_values(ways[1 - i])[i]))
        self.position, other = ways[to], self.in_values(ways[1 - to])
        facts = {
            "next": coming,
            "leads": self.in_values(self.position[:2]),
            "other_leads": other[:2],
            "other_margins": other[2:],
            "other_is_safe": is_safe[1 - to],
            "is_fair": _is_fair(self.position),
        }
        return Decision(to, rule, facts)

    def override(self, good: Arrival, preview: Sequence[Arrival], recipient: int) -> None:
        self.position = self.after(good, recipient)

    @classmethod
    def explain(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> str:
        facts, name = decision.facts, names[decision.recipient]
        other, margins = names[1 - decision.recipient], facts["other_margins"]
        if decision.rule == "off-table":
            why = "who would otherwise be at least as badly placed as the other"
            if facts["is_fair"] and min(margins) < 0:
                why = "as only that keeps EF1 for now"
            return f"After the override, neither choice is in the table. It goes to {name}, {why}."
        if min(margins) < 0:
            short = margins.index(min(margins))
            return (
                f"If {other} got it, {names[short]} would be "
                f"{lead_text(facts['other_leads'][short])}, and by {value_text(-margins[short])} "
                f"even without {names[1 - short]}'s best good: EF1 would fail. "
                f"So it goes to {name}."
            )
        coming = _coming(facts["next"], names)
        if facts["other_is_safe"]:
            return (
                f"{coming}, either choice stays in the table, so it goes to {name}, who is listed "
                f"first. Then {leads_text(facts['leads'], names, 'is')}."
            )
        # The table errs on the safe side, so leaving it need not mean that EF1 is lost.
        return (
            f"If {other} got it, {leads_text(facts['other_leads'], names, 'would be')}. "
            f"{coming}, that is EF1 for now but outside the table. So it goes to {name}."
        )

    @classmethod
    def explain_override(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> str:
        return "It carries on from the leads that this leaves, in the table if it can."

    @classmethod
    def panel(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> Panel:
        return Panel("Ahead or behind: an agent's own bundle less the other's, by its own values.")


def _coming(good: Pattern | None, names: Sequence[str]) -> str:
    if good is None:
        return "With no next good, which counts as a low one"
    if good[0] == good[1]:
        return f"With the next good {'high' if good[0] else 'low'} for both"
    return f"With the next good high for {names[good.index(True)]} only"
