"""Pabulib's participatory-budgeting votes (.pb): the sections META, PROJECTS and VOTES.

pabutools would do the parsing, but it neither bounds counts nor says where a file is wrong.
"""

import re
import sys
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from fairviz.base.errors import InputError, LimitError, located, quoted
from fairviz.base.limits import MAX_NAME_LENGTH, Limits
from fairviz.importing.files.preflib import ranking_note
from fairviz.importing.files.text import split_rows
from fairviz.importing.options import Note
from fairviz.importing.table import Table
from fairviz.importing.values.numerals import typed_number
from fairviz.streams.stream import tidy

_OPENING = re.compile(r'[\s;,]*+"?META"?[\s;,]*?\n[\s;,]*+"?key"? *+([;,\t|])', re.IGNORECASE)
_SECTIONS = ("META", "PROJECTS", "VOTES")
_APPROVALS = ("approval", "choose-1")
_WITH_POINTS = ("cumulative", "scoring")


@dataclass
class _Section:
    name: str
    headings: list[str] = field(default_factory=list)
    rows: list[list[str]] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)

    def column(self, heading: str) -> list[str]:
        if heading not in self.headings:
            raise InputError(f'the {self.name} section has no column "{heading}"')
        index = self.headings.index(heading)
        return [tidy(row[index]) if index < len(row) else "" for row in self.rows]

    def place(self, index: int) -> str:
        return f"line {self.lines[index]}"


def is_pabulib(text: str) -> bool:
    return _OPENING.match(text[:1000]) is not None


def read_pabulib(text: str, limits: Limits) -> Table:
    """Reads a text that `is_pabulib`."""
    about, projects, votes = _sections(text, limits)
    meta = dict(zip(map(str.casefold, about.column("key")), about.column("value"), strict=True))
    kind = meta.get("vote_type", "").casefold()
    if kind not in (*_APPROVALS, *_WITH_POINTS, "ordinal"):
        raise InputError(
            f"the META section's vote_type is {quoted(kind)}; it should be approval, cumulative, "
            "scoring or ordinal"
        )
    for key, section in (("num_projects", projects), ("num_votes", votes)):
        if meta.get(key) and meta[key] != str(len(section.rows)):
            raise InputError(
                f"the META section's {key} is {quoted(meta[key])}, but {section.name} has "
                f"{len(section.rows)}; is the file cut short?"
            )

    positions = _positions(projects)
    points = votes.column("points") if kind in _WITH_POINTS else [""] * len(votes.rows)
    ballots: list[dict[int, str]] = []
    with located(lambda: votes.place(len(ballots))):
        for vote, given in zip(votes.column("vote"), points, strict=True):
            ballots.append(_ballot(kind, _items(vote), _items(given), positions))
    unmentioned = None
    if kind in _APPROVALS:
        unmentioned = "no"
    elif kind == "scoring":
        unmentioned = typed_number(meta.get("default_score", "")) or None

    names, notes = _names(projects)
    return Table(
        agents=votes.column("voter_id"),
        goods=names,
        cell=lambda voter, project: ballots[voter].get(project, unmentioned),
        cell_place=lambda voter, _: votes.place(voter),
        agent_place=votes.place,
        good_place=projects.place,
        decimal="point",
        notes=[
            Note("took the projects as goods, and ignored their costs and the budget"),
            *notes,
            *[ranking_note(len(names))] * (kind == "ordinal"),
        ],
    )


def _sections(text: str, limits: Limits) -> list[_Section]:
    opening = _OPENING.match(text[:1000])
    delimiter = opening[1] if opening else ";"
    limits.check_table(text.count("\n"), sum(map(text.count, {delimiter, ","})))
    sections: list[_Section] = []
    for line, row in split_rows(text, delimiter):
        first, is_alone = row[0].strip().upper(), not "".join(row[1:]).strip()
        if is_alone and first in _SECTIONS[len(sections) : len(sections) + 1]:
            sections.append(_Section(first))
        elif not sections or (is_alone and not first):
            continue
        elif not sections[-1].headings:
            sections[-1].headings = [tidy(cell).casefold() for cell in row]
        elif len(sections[-1].rows) == limits.cells:
            raise LimitError(
                f"the {sections[-1].name} section is past the limit of {limits.cells:,} rows"
            )
        else:
            sections[-1].rows.append(row)
            sections[-1].lines.append(line)
    if len(sections) < len(_SECTIONS):
        raise InputError(
            f"the Pabulib file has no {_SECTIONS[len(sections)]} section; is it cut short, or is "
            "a quote left open?"
        )
    return sections


def _positions(projects: _Section) -> dict[str, int]:
    positions: dict[str, int] = {}
    for index, key in enumerate(projects.column("project_id")):
        if positions.setdefault(key, index) != index:
            raise InputError(f"{projects.place(index)}: project {quoted(key)} is listed twice")
    return positions


def _names(projects: _Section) -> tuple[list[str], list[Note]]:
    """Names the projects, which often share a name or have a paragraph for one."""
    keys = projects.column("project_id")
    given = projects.column("name") if "name" in projects.headings else keys
    counts, names, is_changed = Counter(given), [], False
    for key, name in zip(keys, given, strict=True):
        if name and (counts[name] > 1 or len(name) > MAX_NAME_LENGTH):
            names.append(f"{name[: max(MAX_NAME_LENGTH - len(key) - 3, 0)].rstrip()} ({key})")
            is_changed = True
        else:
            names.append(name or key)
    note = Note("added the project's number to each name that is repeated or had to be cut")
    return names, [note] * is_changed


def _items(text: str) -> list[str]:
    return [sys.intern(item.strip()) for item in text.split(",")] if text else []


def _ballot(
    kind: str, keys: Sequence[str], points: Sequence[str], positions: Mapping[str, int]
) -> dict[int, str]:
    if kind in _WITH_POINTS and len(points) != len(keys):
        raise InputError(f"the vote lists {len(keys)} projects, but points for {len(points)}")
    ballot: dict[int, str] = {}
    for rank, key in enumerate(keys):
        if key not in positions:
            raise InputError(f"there is no project {quoted(key)} in the PROJECTS section")
        if positions[key] in ballot:
            raise InputError(f"project {quoted(key)} appears twice")
        if kind in _WITH_POINTS:
            value = typed_number(points[rank])
        else:
            value = sys.intern(str(len(positions) - rank)) if kind == "ordinal" else "yes"
        ballot[positions[key]] = value
    return ballot
