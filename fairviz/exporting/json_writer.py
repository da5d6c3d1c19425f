"""Streams and runs as JSON."""

import json
from fractions import Fraction
from typing import Any

from fairviz.base.exact import to_json, value_text
from fairviz.fairness.measures import MEASURES
from fairviz.importing.files.json_reader import FORMAT, VERSION
from fairviz.runs.run import Run
from fairviz.streams.stream import Stream

_LARGEST_SAFE_INTEGER = 2**53
# Scripts may rely on the order of these keys; any other measure follows them.
_FIRST_NUMBERS = ("value", "mms", "ef1", "ef2", "ef", "prop", "mms_ratio")


def _value(value: Fraction) -> int | str:
    """A string wherever another program's JSON reader might round the number."""
    is_plain = value.denominator == 1 and value.numerator <= _LARGEST_SAFE_INTEGER
    return value.numerator if is_plain else value_text(value)


def stream_document(stream: Stream) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "version": VERSION,
        "agents": [
            {"name": a.name, "high": _value(a.high), "low": _value(a.low)} for a in stream.agents
        ],
        "goods": [{"name": g.name, "values": [*map(_value, g.values)]} for g in stream.goods],
    }


def run_document(run: Run) -> dict[str, Any]:
    numbers = dict.fromkeys([*_FIRST_NUMBERS, *(each.column for each in MEASURES.values())])
    steps = []
    for step in map(run.step, range(1, len(run.stream.goods) + 1)):
        steps.append(
            {
                "t": step.t,
                "good": step.good,
                "recipient": step.recipient,
                "rule": step.rule,
                "state": step.state,
                **{name: [*map(to_json, getattr(step, name))] for name in numbers},
                "violations": step.violations,
            }
        )
    violations = list(dict.fromkeys(key for _, key in run.violations))
    document: dict[str, Any] = {
        "algorithm": run.algorithm,
        "steps": steps,
        "violations": violations,
        "unproved": run.promises.unproved,
    }
    if not (run.settings or run.overrides):
        return document
    names = run.stream.names
    overrides = [
        {"t": t, "recipient": names[each.recipient], "instead_of": names[each.instead_of]}
        for t, each in run.overrides.items()
    ]
    return document | {"settings": run.settings, "overrides": overrides, "broken_by": run.broken_by}


def dump(document: dict[str, Any], *, ascii_only: bool = False) -> str:
    """JSON with one line for each agent, good or step."""

    def text(value: Any) -> str:
        if isinstance(value, list) and value and isinstance(value[0], dict):
            return "[\n  " + ",\n  ".join(map(text, value)) + "\n ]"
        return json.dumps(value, ensure_ascii=ascii_only)

    return (
        "{\n"
        + ",\n".join(f" {text(key)}: {text(value)}" for key, value in document.items())
        + "\n}\n"
    )
