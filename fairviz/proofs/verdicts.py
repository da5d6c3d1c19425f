"""Provides `prove` and `verify`, and puts their verdicts in words."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import partial
from numbers import Integral
from typing import Any, Literal

from fairviz.base.budget import Budget, Progress
from fairviz.base.errors import InputError, LimitError, located, quoted
from fairviz.base.exact import Number, exact
from fairviz.base.limits import LIBRARY
from fairviz.base.markup import paragraph
from fairviz.base.wording import counted, listed
from fairviz.proofs import certificates, close_values
from fairviz.proofs.certificates import Certificate
from fairviz.proofs.checker import Flaw, check
from fairviz.proofs.combined_search import CombinedSearch
from fairviz.proofs.game import Game, Pattern, Position, Preview
from fairviz.proofs.regions import least_foresight
from fairviz.proofs.safe_set import FastestAdversary, corner_below, safe_set

Verdict = Literal["kept", "lost", "unknown"]
MOST_AGENTS, MOST_FORESIGHT = 5, 100
UNREFEREED = (
    "These results were derived for fairviz. Nobody has refereed them, and they may not be new."
)


@dataclass(frozen=True)
class Proof:
    verdict: Verdict
    high: tuple[Fraction, ...]
    foresight: int
    explanation: str
    certificate: Certificate | None = field(default=None, repr=False)
    is_general: bool = False
    """This says whether the proof for all close values covers it, as well as this search."""
    moves: int = 0
    """This says how much of the budget it took."""

    @property
    def theorem(self) -> str | None:
        """States the theorem that the verdict follows from, if it follows from one."""
        return None if self.verdict == "unknown" else _theorem(self.high)

    def _repr_html_(self) -> str:
        return paragraph(self.explanation) + paragraph(" ".join(standing(self)))


@dataclass(frozen=True)
class Verification:
    is_right: bool
    explanation: str

    def __bool__(self) -> bool:
        return self.is_right

    def _repr_html_(self) -> str:
        return paragraph(f"Accepted. {self.explanation}" if self.is_right else self.explanation)


def _theorem(high: Sequence[Fraction]) -> str | None:
    """States the case of the theorem on two agents that these high values fall under."""
    if len(high) != 2:
        return None
    return {
        0: "two agents need no foresight if one of them values all goods alike",
        1: "two agents whose high values are above 1, and not both below 2, keep EF1 with "
        "foresight 1 and lose it with none",
        None: "two agents whose high values both lie strictly between 1 and 2 lose with any "
        "fixed foresight",
    }[least_foresight(*high)]


def claim(verdict: str, high: Sequence[object], foresight: int) -> str:
    setting = (
        f"With high values {listed([str(each) for each in high], 8)}, low values 1 and "
        f"foresight {foresight}"
    )
    outcomes = {
        "kept": "EF1 can be kept after every good of every stream, however long",
        "lost": "no deterministic algorithm keeps EF1 after every good of every stream",
        "unknown": "the search did not settle whether EF1 can be kept for ever",
    }
    return f"{setting}, {outcomes[verdict]}."


def _close_adversary(game: Game) -> Certificate:
    """Writes the adversary for close values.

    It needs no search, so the search's cap does not apply.
    """
    streams = [close_values.stream_against(game.foresight, first) for first in (0, 1)]

    def attack(position: Position, _: Preview, choices: Sequence[int]) -> tuple[Position, Pattern]:
        return position, streams[choices[0] if choices else 0][len(choices) + game.foresight]

    opening = tuple(streams[0][: game.foresight])
    return certificates.adversary(game, opening, attack, Budget(LIBRARY.search_moves))


def _for_two(game: Game, budget: Budget) -> tuple[Verdict, Certificate]:
    if close_values.are_close(game):
        if game.foresight:
            return "lost", _close_adversary(game)
    else:
        for sees in range(game.foresight + 1):
            if table := safe_set(lesser := replace(game, foresight=sees), budget):
                return "kept", certificates.strategy(lesser, partial(corner_below, table), budget)
    fastest = FastestAdversary(game, budget)
    return "lost", certificates.adversary(
        game, fastest.opening, lambda at, seen, _: (at, fastest.next_good(at, seen)), budget
    )


def _for_more(game: Game, budget: Budget, learnt: dict[str, int]) -> tuple[Verdict, Certificate]:
    """Settles a game of three agents or more.

    A strategy may ignore foresight, so the cheaper games, with less of it, come first.
    """
    for sees in range(game.foresight + 1):
        search = CombinedSearch(replace(game, foresight=sees), budget)
        try:
            opening = search.lost_opening()
        finally:
            learnt["lasts"] = max(search.lasts, learnt.get("lasts", 0))
        if opening is None:
            return "kept", certificates.strategy(search.game, search.safe_below, budget)
        learnt["too_little"] = sees
    assert opening is not None
    return "lost", certificates.adversary(
        game, opening, lambda at, seen, choices: search.attack(at, seen, len(choices)), budget
    )


def _unsettled(learnt: dict[str, int], moves: int) -> str:
    found = []
    if "too_little" in learnt:
        found.append(f"foresight {learnt['too_little']} is too little")
    if learnt.get("lasts"):
        found.append(f"EF1 can be kept for the first {counted(learnt['lasts'], 'good')}")
    besides = f" On the way it found that {', and that '.join(found)}." if found else ""
    return f"It reached its limit of {counted(moves, 'move')}.{besides}"


def standing(proof: Proof) -> list[str]:
    """Says what is proved, what is computed, and what is open."""
    lines = []
    if proof.theorem:
        lines.append(f"Proved: the verdict follows from the theorem that {proof.theorem}.")
    elif theorem := _theorem(proof.high):
        lines.append(f"Proved, though this search did not reach it: {theorem}.")
    if proof.certificate:
        lines.append("Computed for these numbers, and checked by a separate program.")
    else:
        lines.append(
            "There is no certificate, so the search proves nothing. More moves may settle it."
        )
    if len(proof.high) > 2:
        lines.append("Open: whether some foresight is enough in general for three agents or more.")
    return [*lines, UNREFEREED]


def _evidence(certificate: Certificate) -> str:
    size = counted(len(certificate["positions"]), "position")
    if certificate["verdict"] == "lost":
        goods = counted(certificates.longest_line(certificate), "good")
        return f"An adversary's tree of {size} breaks it within {goods}."
    sees = certificate["sees"]
    needs = (
        f", and looks only {counted(sees, 'good')} ahead" if sees else ", and needs no foresight"
    )
    return f"A strategy of {size} does it{needs if sees < certificate['foresight'] else ''}."


def _checked_values(high: Iterable[Number], measure: str) -> tuple[Fraction, ...]:
    if measure != "ef1":
        raise InputError(f"only ef1 can be proved for ever, not {quoted(measure)}; try solve")
    if isinstance(high, str | bytes) or not isinstance(high, Iterable):
        raise InputError("give a list with one high value for each agent, such as [5, '3/2']")
    values = []
    for agent, number in enumerate(high, 1):
        with located(f"high value {agent}"):
            values.append(exact(number))
            if values[-1] < 1:
                raise InputError(f"{values[-1]} is below the low value, 1")
    if len(values) < 2:
        raise InputError("give one high value for each agent, and at least two, such as 5,3/2")
    if len(values) > MOST_AGENTS:
        raise LimitError(f"{len(values):,} agents is past the limit of {MOST_AGENTS} in a proof")
    return tuple(values)


def _checked_count(number: object, name: str) -> int:
    if isinstance(number, bool) or not isinstance(number, Integral):
        raise InputError(f"{name} should be a whole number, not {quoted(number)}")
    if int(number) < 0:
        raise InputError(f"{name} cannot be negative")
    return int(number)


def prove(
    high: Iterable[Number],
    *,
    foresight: int = 0,
    measure: str = "ef1",
    moves: int = LIBRARY.search_moves,
    progress: Progress | None = None,
) -> Proof:
    """Decides whether EF1 can be kept after every good of an endless stream.

    Args:
        high: Each agent's high value, at least 1. The low values are 1.
        foresight: How many goods ahead the allocator sees.
        measure: Only "ef1".
        moves: The cap on the work.
        progress: Called now and then with the part of the cap that is used.

    Returns:
        The `verdict`, an `explanation`, and a `certificate` that `verify` has accepted: a strategy
        if it is "kept", an adversary's tree if "lost", and None if "unknown". For two agents,
        `theorem` states the theorem that the verdict also follows from.

    Example:
        >>> import fairviz
        >>> [fairviz.prove([5, "3/2"], foresight=ahead).verdict for ahead in (0, 1)]
        ['lost', 'kept']
    """
    values = _checked_values(high, measure)
    foresight, moves = _checked_count(foresight, "foresight"), _checked_count(moves, "moves")
    if foresight > MOST_FORESIGHT:
        raise LimitError(f"foresight is past the limit of {MOST_FORESIGHT} goods in a proof")
    game = Game.of([(Fraction(1), each) for each in values], foresight)
    budget = Budget(moves, progress)
    learnt: dict[str, int] = {}
    try:
        verdict, body = _for_two(game, budget) if game.n == 2 else _for_more(game, budget, learnt)
    except LimitError:
        words = f"{claim('unknown', values, foresight)} {_unsettled(learnt, moves)}"
        return Proof("unknown", values, foresight, words, moves=moves)
    certificate = {
        "format": certificates.FORMAT,
        "version": certificates.VERSION,
        "measure": measure,
        "verdict": verdict,
        "high": [str(each) for each in values],
        "foresight": foresight,
        **body,
    }
    found = verify(certificate)
    if not found:
        raise AssertionError(f"the search made a wrong certificate. {found.explanation}")
    is_general = close_values.are_close(game)
    return Proof(
        verdict, values, foresight, found.explanation, certificate, is_general, budget.used
    )


def refusal(flaw: Flaw) -> Verification:
    return Verification(False, f"Not accepted: {flaw}.")


def verify(certificate: Mapping[str, Any]) -> Verification:
    """Checks a certificate, with code that shares nothing with the search.

    Args:
        certificate: The `certificate` from `prove`, or a saved one after `json.load`.

    Returns:
        A result that is true if it `is_right`, with an `explanation`: the claim, or the flaw.

    Example:
        >>> import fairviz
        >>> certificate = fairviz.prove([5, 5], foresight=1).certificate
        >>> bool(fairviz.verify(certificate)), bool(fairviz.verify({**certificate, "foresight": 0}))
        (True, False)
    """
    try:
        check(certificate)
    except Flaw as flaw:
        return refusal(flaw)
    stated = claim(certificate["verdict"], certificate["high"], certificate["foresight"])
    return Verification(True, f"{stated} {_evidence(dict(certificate))}")
