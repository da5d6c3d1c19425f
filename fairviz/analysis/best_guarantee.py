"""Which algorithm promises the most on a stream, and what foresight it needs, in words."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from fairviz.allocators.registry import algorithms, find
from fairviz.analysis.comparison import Score
from fairviz.base.wording import counted, listed
from fairviz.fairness.audience import Audience
from fairviz.fairness.measures import MEASURES
from fairviz.fairness.promises import Promise

_JUDGED_BY = ("ef1", "mms")


class _Offer(NamedTuple):
    promise: Promise
    makers: list[Score]
    """Those that need least foresight come first."""


def _sees_ahead(score: Score) -> bool:
    return score.whole_stream or score.foresight > 0


def _title(score: Score) -> str:
    return find(score.algorithm).title


def _maker(score: Score) -> str:
    needs = f"{counted(score.foresight, 'good')} of" if score.foresight else "no"
    needs = "needs the whole stream" if score.whole_stream else f"{needs} foresight"
    return f"{_title(score)} ({needs})"


def _amount(measure: str, promise: Promise) -> str:
    label = MEASURES[measure].label
    return f"full {label}" if promise.level.square == 1 else f"{promise.level} of {label}"


def _ranked(scores: Sequence[Score], measure: str) -> list[_Offer]:
    """Sorts promises, best first.

    A promise to more agents comes before a higher one to fewer.
    """
    makers: dict[Promise, list[Score]] = {}
    for each in sorted(scores, key=lambda each: (each.whole_stream, each.foresight)):
        if promise := each.promised.get(measure):
            makers.setdefault(promise, []).append(each)
    order = sorted(makers, key=lambda each: (len(each.audience.covered), each.level), reverse=True)
    return [_Offer(promise, makers[promise]) for promise in order]


def _clauses(offers: Mapping[str, _Offer], name: Callable[[Score], str] = _maker) -> str:
    """Groups the measures into the clauses of one sentence.

    Measures share a clause if the same algorithms lead in them, for the same agents.
    """
    amounts: dict[tuple[Audience, str], list[str]] = {}
    for measure, (promise, makers) in offers.items():
        by = listed([*map(name, makers)], len(makers))
        amounts.setdefault((promise.audience, by), []).append(_amount(measure, promise))
    clauses = (f"{listed(each)} for {whom}, by {by}" for (whom, by), each in amounts.items())
    return "; and ".join(clauses)


def best_guarantee(scores: Sequence[Score]) -> str:
    """Says which algorithm promises the most on this stream, and then what comes next."""
    scores = [each for each in scores if each.algorithm in algorithms()]
    blind = [each for each in scores if not _sees_ahead(each)]
    best, best_blind, second = {}, {}, {}
    for measure in _JUDGED_BY:
        if not (offers := _ranked(scores, measure)):
            continue
        best[measure], *others = offers
        if _sees_ahead(offers[0].makers[0]):
            if blind_offers := _ranked(blind, measure):
                best_blind[measure] = blind_offers[0]
        elif alike := [o for o in others if o.promise.audience == offers[0].promise.audience]:
            second[measure] = alike[0]

    sentences = ["On this stream, no algorithm guarantees a part of EF1 or MMS at every step."]
    if best:
        sentences = [f"On this stream, the best guarantee at every step is {_clauses(best)}."]
    if best_blind:
        sentences.append(f"With no foresight, it is {_clauses(best_blind, _title)}.")
    if second:
        sentences.append(f"Next is {_clauses(second)}.")
    return " ".join(sentences)
