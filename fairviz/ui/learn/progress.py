"""Reports a learner's progress to the browser, which keeps it (web/progress/), and shows it."""

from fairviz.lessons.loading import Lesson
from fairviz.lessons.marking import is_right
from fairviz.lessons.screens import Screen
from fairviz.lessons.uploads import UPLOADED
from fairviz.ui.components import choice_from, mount
from fairviz.ui.learn.question import own_guess
from fairviz.ui.workspace import workspace

_RESULTS = {True: "right", False: "wrong", None: "seen"}


def note(lesson: str, screen: Screen) -> None:
    """Tells the browser that this screen is on show, and how its question was answered."""
    if lesson != UPLOADED:
        result = _RESULTS[is_right(screen, own_guess(lesson, screen))]
        workspace().send("progress", lesson=lesson, screen=screen.name, result=result)


def show_progress(name: str, lesson: Lesson) -> Screen | None:
    """Shows how much is done, and the score. Returns a screen if the visitor chose to carry on."""
    data = {"lesson": name, "title": lesson.title, "screens": lesson.outline}
    chosen = choice_from("lessonProgress", key=f"progress-{name}", data=data)
    return next((each for each in lesson.screens if each.name == chosen), None)


def show_results(name: str, lesson: Lesson) -> None:
    """Lists the first answer to each question of the main path, and to its spares."""
    exercises = [
        {"title": each.entry.title, "screens": [s.name for s in (each, *lesson.spares_of(each))]}
        for each in lesson.path
        if each.question
    ]
    data = {"lesson": name, "title": lesson.title, "exercises": exercises}
    mount("results", key="results", data=data)


def show_my_progress() -> None:
    mount("myProgress", key="my-progress", width="content")
