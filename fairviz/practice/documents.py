"""Writes a set as a lesson's document, and as JSON for scripts."""

from typing import Any

from fairviz.exporting.json_writer import stream_document
from fairviz.practice.day import NAMES, Day, names_of
from fairviz.practice.exercise import Exercise
from fairviz.practice.sets import VERSION, PracticeSet, Problem

NOT_FOR_GRADING = (
    "This is for practice, not for grading: anyone who has a set can see its solutions."
)
_LESSON_VERSION = 3


def _stream_table(day: Day) -> dict[str, Any]:
    agents = [
        {"name": NAMES[i], "high": high, "low": low} for i, (high, low) in enumerate(day.scales)
    ]
    return {"pattern": day.pattern, "agents": agents}


def _screen(name: str, title: str, exercise: Exercise) -> dict[str, Any]:
    given, rule = names_of(exercise.given), exercise.algorithm
    return {
        "name": name,
        "title": title,
        "plain": True,
        "text": exercise.setting,
        "stream": name,
        **({"algorithm": rule} if rule else {"given": given}),
        "step": len(given or exercise.day.highs),
        "focus": NAMES[exercise.agent or 0],
        "hide": ["steps"],
        "question": exercise.question,
        "right": exercise.answer,
        "also_right": list(exercise.also_right),
        "wrong": [exercise.tempting, *exercise.decoys] if exercise.decoys else [],
        "reveal": exercise.solution,
        **exercise.screen,
    }


def lesson_document(practice: PracticeSet) -> dict[str, Any]:
    streams, screens = {}, []
    for problem in practice.problems():
        first = f"{problem.number}a"
        for letter, exercise in zip("abcdef", (problem.exercise, *problem.spares), strict=False):
            name = f"{problem.number}{letter}"
            streams[name] = _stream_table(exercise.example or exercise.day)
            if name == first:
                screens.append(_screen(name, problem.title, exercise))
            else:
                spare = _screen(name, f"{problem.title}, again", exercise)
                screens.append(spare | {"aside_of": first, "spare": True})
    results = {"name": "results", "title": "Your results", "text": NOT_FOR_GRADING}
    return {
        "version": _LESSON_VERSION,
        "title": practice.title,
        "goods": "food",
        "streams": streams,
        "screens": [*screens, results | {"activity": "results"}],
    }


def _exercise_document(problem: Problem) -> dict[str, Any]:
    exercise = problem.exercise
    return {
        "kind": problem.kind,
        "stream": stream_document(exercise.day.stream()),
        "algorithm": exercise.algorithm or None,
        "given": names_of(exercise.given),
        "agent": None if exercise.agent is None else NAMES[exercise.agent],
        "table": exercise.table(),
        "question": f"{exercise.setting} {exercise.question}",
        "answer": exercise.answer,
        "also_right": list(exercise.also_right),
        "tempting": exercise.tempting,
        "solution": exercise.solution,
    }


def set_document(practice: PracticeSet) -> dict[str, Any]:
    exercises = [_exercise_document(problem) for problem in practice.problems()]
    return {"version": VERSION, "lesson": practice.name, "exercises": exercises}
