"""Lays a set out for paper and for the terminal, with the solutions apart."""

import textwrap
from html import escape
from pathlib import Path
from string import Template

from tabulate import tabulate

from fairviz.practice.exercise import Exercise
from fairviz.practice.sets import PracticeSet, Problem

_LINE_WIDTH = 80


def _answer(exercise: Exercise) -> str:
    others = len(exercise.also_right)
    return f"{exercise.answer} (one of {others + 1} right streams)" if others else exercise.answer


def _table(exercise: Exercise) -> str:
    (headings, *rows), highs = exercise.table(), exercise.day.highs
    lines = ["".join(f'<th scope="col">{escape(text)}</th>' for text in headings)]
    for agent, (label, *texts) in enumerate(rows):
        cells = [escape(text) for text in texts]
        for good, row in enumerate(highs):
            if agent < len(row) and row[agent]:
                cells[good] = f"<b>{cells[good]}</b>"
        lines.append(f'<th scope="row">{escape(label)}</th><td>{"</td><td>".join(cells)}</td>')
    return f'<div class="table"><table><tr>{"</tr><tr>".join(lines)}</tr></table></div>'


def _section(problem: Problem, body: str) -> str:
    return f"<section><h2>{escape(problem.title)}</h2>{body}</section>"


def _asked(exercise: Exercise) -> str:
    line = "" if exercise.example else '<p class="answer">Answer:</p>'
    question = f"<p><b>{escape(exercise.question)}</b></p>"
    return f"<p>{escape(exercise.setting)}</p>{_table(exercise)}{question}{line}"


def _solved(exercise: Exercise) -> str:
    return f"<p><b>{escape(_answer(exercise))}.</b> {escape(exercise.solution)}</p>"


def worksheet_page(practice: PracticeSet) -> str:
    problems, page = practice.problems(), Path(__file__).with_suffix(".html")
    return Template(page.read_text(encoding="utf-8")).substitute(
        title=escape(practice.title),
        exercises="\n".join(_section(each, _asked(each.exercise)) for each in problems),
        solutions="\n".join(_section(each, _solved(each.exercise)) for each in problems),
    )


def worksheet_text(practice: PracticeSet, with_solutions: bool) -> str:
    problems, parts = practice.problems(), [practice.title]
    for problem in problems:
        exercise = problem.exercise
        headings, *rows = exercise.table()
        words = textwrap.fill(f"{exercise.setting} {exercise.question}", _LINE_WIDTH)
        parts += [f"{problem.title}\n{words}", tabulate(rows, headings, disable_numparse=True)]
    if with_solutions:
        parts.append("Solutions")
        for problem in problems:
            solved = f"{problem.number}. {_answer(problem.exercise)}. {problem.exercise.solution}"
            parts.append(textwrap.fill(solved, _LINE_WIDTH))
    return "\n\n".join(parts)
