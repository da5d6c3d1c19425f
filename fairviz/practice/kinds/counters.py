"""Asks about Deferred-Priority: a counter after the next good, and who wins a contested good."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

from fairviz.allocators.base import Decision
from fairviz.base.wording import counted, listed
from fairviz.practice.day import NAMES, Day, names_of, recipients, rolled_scale
from fairviz.practice.dice import Dice
from fairviz.practice.exercise import Exercise

_N, _JUMP = 3, 7


@dataclass(frozen=True)
class _LastGood:
    """Holds how the rule decided the last good of a day."""

    day: Day
    decisions: Sequence[Decision]

    @classmethod
    def rolled(cls, dice: Dice, most_goods: int) -> Self:
        scales = [rolled_scale(dice) for _ in range(_N)]
        day = Day.rolled(dice, scales, dice.between(_N + 1, most_goods))
        return cls(day, day.decisions("deferred-priority"))

    @property
    def t(self) -> int:
        return len(self.decisions)

    @property
    def winner(self) -> int:
        return self.decisions[-1].recipient

    @property
    def active(self) -> Sequence[int]:
        return tuple(self.decisions[-1].facts["active"])

    @property
    def rivals(self) -> list[int]:
        return [i for i in self.active if self.day.highs[-1][i]]

    @property
    def keen_sitters(self) -> list[int]:
        return [i for i in range(_N) if self.day.highs[-1][i] and i not in self.active]

    def before(self, counter: str) -> list[int]:
        """Returns a counter as it stood before the good took 1 off."""
        levels, highs = self.decisions[-1].facts[counter], self.day.highs[-1]
        return [levels[i] + (highs[i] == (counter == "H")) for i in range(_N)]

    def why(self) -> str:
        """Says who gets the good, and why."""
        name, sitters = NAMES[self.winner], self.keen_sitters
        out = f"{listed(names_of(sitters))} must sit out. " if sitters else ""
        counter, among = ("H", self.rivals) if self.rivals else ("L", self.active)
        levels = self.before(counter)
        is_tied = sum(levels[i] == levels[self.winner] for i in among) > 1
        claim = f"has the smallest {counter}" + " and is listed first" * is_tied
        if not self.rivals:
            who = f"{name} {claim} of the active" if len(among) > 1 else f"Only {name} is active"
            return f"{out}No active agent finds good {self.t} high. {who}, so gets it as low."
        if len(among) == 1:
            return f"{out}{name} is the only active agent who finds good {self.t} high, so wins."
        keen = listed(names_of(among))
        return f"{out}{keen} are active and find good {self.t} high. {name} {claim}, so wins."


def _about_counter(
    last: _LastGood, counter: str, agent: int, answer: int, working: str, slip: str, tempting: int
) -> Exercise:
    before = last.before(counter)[agent]
    return Exercise(
        day=last.day,
        given=recipients(last.decisions[:-1]),
        agent=agent,
        state={
            "H": tuple(map(str, last.before("H"))),
            "L": tuple(map(str, last.before("L"))),
            "Now": tuple("active" if i in last.active else "sits out" for i in range(_N)),
        },
        setting=f"Deferred-Priority is running for n = {_N} agents. These are the counters before "
        f"good {last.t}. {_sitting_out(last)} Ties go to the first listed.",
        question=f"What is {NAMES[agent]}'s {counter} after good {last.t}?",
        answer=str(answer),
        working=f"{last.why()} {working}",
        slip=slip,
        tempting=str(tempting),
        decoys=tuple(str(each) for each in (before - 1, before, before - 1 + _JUMP)),
        algorithm="deferred-priority",
        screen={
            "respond": "number",
            "pending": True,
            "panels": ["stream", "state"],
        },
    )


def _sitting_out(last: _LastGood) -> str:
    out = [i for i in range(_N) if i not in last.active]
    if not out:
        return "Everyone is active."
    return f"{listed(names_of(out))} {'are' if len(out) > 1 else 'is'} sitting out."


def counters(dice: Dice) -> Exercise | None:
    last, about = _LastGood.rolled(dice, 9), dice.pick(("winner", "sitter", "queue"))
    # The main path does not say how L starts again with a phase.
    if last.decisions[-1].facts["ends_phase"]:
        return None
    winner, name, H = last.winner, NAMES[last.winner], last.before("H")
    if about == "winner" and len(last.rivals) > 1:
        after = H[winner] - 1 + _JUMP
        working = f"{name}'s H falls by 1 and jumps by 3n − 2: {H[winner]} − 1 + {_JUMP} = {after}."
        slip = "add only the jump, but the good lowers its winner's H too"
        return _about_counter(last, "H", winner, after, working, slip, H[winner] + _JUMP)
    if about == "sitter" and last.keen_sitters:
        sitter = last.keen_sitters[0]
        working = f"{NAMES[sitter]} finds it high, so H falls from {H[sitter]} by 1, with no jump."
        slip = "leave the H of an agent who sits out alone, but it goes on falling"
        return _about_counter(last, "H", sitter, H[sitter] - 1, working, slip, H[sitter])
    if about == "queue" and last.keen_sitters and not last.rivals:
        after = 2 * _N + last.t
        working = f"{name}'s L becomes 2n plus the good's number: {2 * _N} + {last.t} = {after}."
        slip = "give the good to someone who finds it high, but sitting out is strict"
        return _about_counter(last, "L", winner, after, working, slip, last.before("L")[winner] - 1)
    return None


def _count_of_patience(last: _LastGood, agent: int) -> str:
    earlier = list(zip(last.day.highs, last.decisions[:-1], strict=False))
    seen = sum(good[agent] for good, _ in earlier)
    won = sum(good[agent] and each.recipient == agent for good, each in earlier)
    jumps = f" + {_JUMP}" * won
    return (
        f"{NAMES[agent]} has seen {counted(seen, 'high good')} and won {won or 'none'}, so H is "
        f"{_N} − {seen}{jumps} = {last.before('H')[agent]}."
    )


def contested(dice: Dice) -> Exercise | None:
    last, by_value = _LastGood.rolled(dice, 8), dice.pick((True, False))
    day, rivals, given = last.day, last.rivals, recipients(last.decisions[:-1])
    levels = sorted(last.before("H")[i] for i in rivals)
    if len(rivals) < 2 or levels[0] == levels[1]:
        return None
    claims = {i: day.values(i)[-1] if by_value else -sum(day.piles(i, given)[i]) for i in rivals}
    favourite = max(rivals, key=claims.__getitem__)
    if claims[favourite] == claims[last.winner]:
        return None
    phase = last.decisions[-1].facts["phase"]
    start = [each.facts["phase"] for each in last.decisions].index(phase) + 1
    counts = " ".join(_count_of_patience(last, i) for i in rivals)
    return Exercise(
        day=day,
        given=given,
        setting=f"Deferred-Priority is running for n = {_N} agents, with its counters hidden. "
        f"Every H started at {_N} before good 1, and is never reset. The current phase "
        f"{'begins' if start == last.t else 'began'} with good {start}.",
        question=f"Who gets good {last.t}?",
        answer=NAMES[last.winner],
        working=f"Before good {last.t}, {counts} {last.why()}",
        slip=f"pick whichever of them {'values it most' if by_value else 'holds least'}, "
        f"{NAMES[favourite]}, but the rule compares only H",
        tempting=NAMES[favourite],
        algorithm="deferred-priority",
        screen={
            "respond": "pile",
            "pending": True,
            "panels": ["bundles", "stream"],
            "reveal_panels": ["stream", "state"],
        },
    )
