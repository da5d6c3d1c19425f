"""Plays the visitor's moves against the adversary of a proof that EF1 cannot be kept for ever."""

from dataclasses import dataclass

from fairviz.base.exact import value_text
from fairviz.base.wording import counted
from fairviz.player.games.position import Moves, Position, Result, question
from fairviz.proofs.certificates import longest_line
from fairviz.proofs.verdicts import Proof
from fairviz.search.endless import Shortfall, allocated


@dataclass(frozen=True)
class EndlessGame:
    proof: Proof
    """Its verdict must be "lost"."""
    good_names: tuple[str, ...] = ()
    """Goods past these are numbered."""

    def __hash__(self) -> int:
        return hash((self.proof.high, self.proof.foresight))  # A certificate has no hash.

    def position(self, moves: Moves) -> Position:
        run, fall = allocated(self.proof, moves, self.good_names)
        return Position(
            run,
            "ef1",
            {"pending": True, "preview": self.proof.foresight},
            is_over=fall is not None,
            result=self._result(fall) if fall else None,
            prompt=question(run, "ef1"),
        )

    def _result(self, fall: Shortfall) -> Result:
        assert self.proof.certificate, "a lost proof has an adversary"
        gap, own, other, rest = map(
            value_text, (fall.gap, fall.own, fall.other, fall.other - fall.best)
        )
        longest = counted(longest_line(self.proof.certificate), "good")
        return Result(
            f"EF1 breaks at good {fall.t}: {fall.behind} is {gap} behind.",
            f"{fall.behind} holds {own} and values {fall.ahead}'s goods at {other}, or {rest} "
            f"without the best one. Nobody could have kept it: every line ends so, within "
            f"{longest}.",
        )
