"""Reports a learner's progress to the browser, which keeps it (web/progress/), and shows it."""

from fairviz.lessons.loading import Lesson
from fairviz.lessons.screens import Screen
from fairviz.lessons.uploads import UPLOADED
from fairviz.ui.components import choice_from, mount
from fairviz.ui.workspace import workspace


def _result(lesson: str, screen: Screen) -> str:
    """Marks the visitor's own answer. `learn.guess` is not used, as it may come from a link."""
    answers = workspace().scene.own.answers
    for option in screen.options:
        if f"{lesson}/{screen.name}/{option}" in answers:
            return "right" if option == screen.answer else "wrong"
    return "seen"


def note(lesson: str, screen: Screen) -> None:
    """Tells the browser that this screen is on show, and how its question was answered."""
    if lesson != UPLOADED:
        result = _result(lesson, screen)
        workspace().send("progress", lesson=lesson, screen=screen.name, result=result)


def show_progress(name: str, lesson: Lesson) -> Screen | None:
    """Shows how much is done, and the score. Returns a screen if the visitor chose to carry on."""
    screens = [{"name": each.name, "asks": bool(each.question)} for each in lesson.screens]
    data = {"lesson": name, "title": lesson.title, "screens": screens}
    chosen = choice_from("lessonProgress", key=f"progress-{name}", data=data)
    return next((each for each in lesson.screens if each.name == chosen), None)


def show_my_progress() -> None:
    mount("myProgress", key="my-progress", width="content")
