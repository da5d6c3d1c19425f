"""Writes streams and runs as JSON."""

import json
from collections.abc import Iterable, Iterator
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
    """Gives a string wherever another program's JSON reader might round the number."""
    is_plain = value.denominator == 1 and value.numerator <= _LARGEST_SAFE_INTEGER
    return value.numerator if is_plain else value_text(value)


def _goods(stream: Stream) -> Iterator[dict[str, Any]]:
    return ({"name": good.name, "values": [*map(_value, good.values)]} for good in stream.goods)


def stream_document(stream: Stream) -> dict[str, Any]:
    return _stream_document(stream, list(_goods(stream)))


def _stream_document(stream: Stream, goods: Iterable[dict[str, Any]]) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "version": VERSION,
        "agents": [
            {"name": a.name, "high": _value(a.high), "low": _value(a.low)} for a in stream.agents
        ],
        "goods": goods,
    }


def _steps(run: Run) -> Iterator[dict[str, Any]]:
    numbers = dict.fromkeys([*_FIRST_NUMBERS, *(each.column for each in MEASURES.values())])
    for step in map(run.step, range(1, len(run.stream.goods) + 1)):
        yield {
            "t": step.t,
            "good": step.good,
            "recipient": step.recipient,
            "rule": step.rule,
            "state": step.state,
            **{name: [*map(to_json, getattr(step, name))] for name in numbers},
            "violations": step.violations,
        }


def run_document(run: Run) -> dict[str, Any]:
    return _run_document(run, list(_steps(run)))


def run_json(run: Run) -> Iterator[str]:
    """Writes a run with its stream, and holds only one good or step at a time."""
    stream = _stream_document(run.stream, _goods(run.stream))
    return _json_chunks(stream | _run_document(run, _steps(run)))


def _run_document(run: Run, steps: Iterable[dict[str, Any]]) -> dict[str, Any]:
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


def _json_chunks(document: dict[str, Any], ascii_only: bool = False) -> Iterator[str]:
    """Writes one line for each agent, good or step. An iterator stands for a list of them."""
    text = json.JSONEncoder(ensure_ascii=ascii_only).encode

    def chunks(value: Any) -> Iterator[str]:
        has_lines = isinstance(value, list) and value and isinstance(value[0], dict)
        if not (has_lines or isinstance(value, Iterator)):
            yield text(value)
            return
        count = 0
        for count, item in enumerate(value, 1):
            yield ("[\n  " if count == 1 else ",\n  ") + text(item)
        yield "\n ]" if count else "[]"

    yield "{\n"
    for index, (key, value) in enumerate(document.items()):
        yield ",\n" * bool(index) + f" {text(key)}: "
        yield from chunks(value)
    yield "\n}\n"


def dump(document: dict[str, Any], *, ascii_only: bool = False) -> str:
    """Writes a document as JSON, with one line for each agent, good or step."""
    return "".join(_json_chunks(document, ascii_only))
