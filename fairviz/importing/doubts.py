"""What the reader will not guess. It stops once, with every doubt and an answer to each."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from fairviz.base.errors import ChoiceError

UNKNOWN = "NUMBER"
"""Stands in an answer for a value that only the user can supply."""
_MOST_TOLD = 12


@dataclass(frozen=True)
class Doubt:
    text: str
    answer: Mapping[str, Any]
    """Import options that settle it in the likelier way."""


def all_answers(doubts: Sequence[Doubt]) -> dict[str, Any]:
    answers: dict[str, Any] = {}
    for doubt in doubts:
        for option, value in doubt.answer.items():
            if isinstance(value, dict):
                answers.setdefault(option, {}).update(value)
            elif isinstance(value, list):
                answers.setdefault(option, []).extend(value)
            else:
                answers[option] = value
    return answers


class DoubtError(ChoiceError):
    def __init__(self, doubts: Sequence[Doubt]) -> None:
        texts = [f"({number}) {each.text}" for number, each in enumerate(doubts[:_MOST_TOLD], 1)]
        if len(doubts) > _MOST_TOLD:
            texts.append(f"And {len(doubts) - _MOST_TOLD:,} more")
        message = f"{len(doubts):,} things are in doubt. {'. '.join(texts)}"
        super().__init__(message if doubts[1:] else doubts[0].text, next(iter(doubts[0].answer)))
        self.doubts = tuple(doubts)
