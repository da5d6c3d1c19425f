"""Plays the visitor's moves against one of the paper's adversaries."""

from dataclasses import dataclass

from fairviz.base.exact import ratio_text
from fairviz.fairness.measures import MEASURES
from fairviz.player.games.position import Moves, Position, Result, question
from fairviz.runs.run import Run, replay_so_far
from fairviz.search.adversaries.paper import ADVERSARIES, Duel, Ending, whole_stream
from fairviz.search.endless import ImpossibleMoves
from fairviz.streams.stream import with_good_names


@dataclass(frozen=True)
class DuelGame:
    opponent: str
    agents: int
    good_names: tuple[str, ...] = ()
    names_case: bool = True
    """This says whether the result names the case of the proof, which a lesson has not read."""

    @property
    def goal(self) -> tuple[str, str]:
        """These two sentences give the visitor's task, and what can be seen of the goods."""
        adversary = ADVERSARIES[self.opponent]
        label, bound = MEASURES[adversary.measure].label, adversary.bound(self.agents)
        sees = (
            "You see the whole stream."
            if adversary.is_fixed
            else "The adversary picks each good after seeing your last choice."
        )
        return f"Try to keep everyone's {label} ratio above {bound}.", sees

    def position(self, moves: Moves) -> Position:
        adversary = ADVERSARIES[self.opponent]
        duel = Duel(adversary, self.agents)
        for move in moves:
            if duel.ending or move >= self.agents:
                raise ImpossibleMoves
            duel.give(move)
        patterns = whole_stream(adversary, self.agents) if adversary.is_fixed else duel.patterns
        run = replay_so_far(with_good_names(duel.rules.stream(patterns), self.good_names), moves)
        return Position(
            run,
            adversary.measure,
            {"pending": True, "preview": len(patterns)},
            is_over=duel.ending is not None,
            result=self._result(run, duel.ending) if duel.ending else None,
            prompt=question(run, adversary.measure),
        )

    def _result(self, run: Run, ending: Ending) -> Result:
        adversary = ADVERSARIES[self.opponent]
        worst = run.worst(adversary.measure)
        case = f"In the proof of {adversary.source}, you walked into “{ending.case}”. "
        return Result(
            f"The adversary wins: {worst.agent} falls to {ratio_text(worst.ratio)} at good "
            f"{worst.t}.",
            case * self.names_case + ending.story,
            ("Best possible", adversary.bound(self.agents)),
        )
