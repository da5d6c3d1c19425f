"""Our stream file, and the agent → good → value dictionaries that fairpyx uses."""

from collections.abc import Sequence
from typing import Any

from fairviz.base.errors import ChoiceError, InputError, quoted
from fairviz.base.limits import Limits
from fairviz.base.wording import listed
from fairviz.importing.files.json_text import Members, is_array, parse_json
from fairviz.importing.options import Note
from fairviz.importing.table import Table
from fairviz.importing.values.numerals import TypedNumber
from fairviz.streams.stream import default_good_name, tidy

FORMAT = "fairviz-stream"
VERSION = 1


def read_json(text: str, repeats: str | None, limits: Limits) -> Table:
    document = parse_json(text, limits)
    if not isinstance(document, Members):
        if is_array(document) and all(map(is_array, document)):
            rows = Members((f"Agent {number}", row) for number, row in enumerate(document, 1))
            note = Note("took each inner list as an agent", "transpose")
            return _dictionaries(rows, repeats, [note])
        raise InputError(
            "the JSON should be a fairviz stream, or agent → good → value dictionaries"
        )
    if isinstance(document.get("format"), str) or _has_objects(document.get("agents")):
        return _stream_file(document)
    valuations = document.get("valuations")
    if not isinstance(valuations, Members):
        return _dictionaries(document, repeats, [])
    others = [quoted(key) for key, value in document if value is not valuations]
    return _dictionaries(valuations, repeats, [Note(f"ignored {listed(others)}")] * bool(others))


def _has_objects(value: Any) -> bool:
    return is_array(value) and any(isinstance(each, Members) for each in value)


def _scalar(value: Any, place: str) -> str:
    if isinstance(value, list):
        raise InputError(f"{place} should be a single value, not a list or an object")
    if isinstance(value, TypedNumber):
        return value
    return "" if value is None else tidy(str(value))


def _objects(document: Members, key: str) -> list[Members]:
    entries = document.get(key)
    if not is_array(entries):
        raise InputError(f'the stream file needs a list "{key}"')
    for number, entry in enumerate(entries, 1):
        if not isinstance(entry, Members):
            raise InputError(f'entry {number} of "{key}" should be an object with a "name"')
    return list(entries)


def _stream_file(document: Members) -> Table:
    kind = _scalar(document.get("format"), '"format"')
    if kind.casefold() not in (FORMAT, ""):
        raise InputError(f'"format" is {quoted(kind)}, not "{FORMAT}"')
    version = _scalar(document.get("version"), '"version"')
    if version not in ("", str(VERSION), f"{VERSION}.0"):
        raise InputError(
            f"the stream file has version {quoted(version)}; this fairviz reads version {VERSION}"
        )
    agents, goods = _objects(document, "agents"), _objects(document, "goods")

    def field(entries: Sequence[Members], noun: str, key: str) -> list[str]:
        return [
            _scalar(each.get(key), f'"{key}" of {noun} {k}') for k, each in enumerate(entries, 1)
        ]

    columns = [good.get("values") for good in goods]
    for number, values in enumerate(columns, 1):
        if not is_array(values) or len(values) != len(agents):
            raise InputError(
                f'good {number} needs a list "values" with one for each of the {len(agents)} agents'
            )
    return Table(
        agents=field(agents, "agent", "name"),
        goods=[name or default_good_name(k) for k, name in enumerate(field(goods, "good", "name"))],
        cell=lambda agent, good: _scalar(
            columns[good][agent], f"value {agent + 1} of good {good + 1}"
        ),
        highs=field(agents, "agent", "high"),
        lows=field(agents, "agent", "low"),
        decimal="point",
    )


def _dictionaries(valuations: Members, repeats: str | None, notes: list[Note]) -> Table:
    rows, goods = list[dict[str, str]](), dict[str, str]()
    for agent, values in valuations:
        who = f"agent {quoted(agent)}"
        if not isinstance(values, list):
            raise InputError(f'{who} should map goods to values, as in {{"g1": 5}}')
        if is_array(values):
            values = [(default_good_name(k), value) for k, value in enumerate(values)]
        row: dict[str, str] = {}
        for key, value in values:
            good = goods.setdefault(name := tidy(key), name)  # All the rows share one string.
            if good in row and repeats not in ("first", "last"):
                raise ChoiceError(
                    f"{who} lists good {quoted(good)} twice; keep the first or the last", "repeats"
                )
            if good not in row or repeats == "last":
                row[good] = _scalar(value, f"{who}, good {quoted(good)}")
        rows.append(row)
    names = list(goods)
    return Table(
        agents=[tidy(agent) for agent, _ in valuations],
        goods=names,
        cell=lambda agent, good: rows[agent].get(names[good]),
        decimal="point",
        notes=notes,
    )
