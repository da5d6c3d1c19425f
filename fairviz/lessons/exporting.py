"""Exports a lesson as one HTML file. web/exported/lesson/types.ts describes that file's data."""

from functools import cache
from typing import Any

from fairviz.base.errors import located
from fairviz.lessons.exported_prose import prose
from fairviz.lessons.exported_stages import Stages
from fairviz.lessons.loading import Lesson
from fairviz.lessons.quota import Quota
from fairviz.lessons.scenes import parameters_at
from fairviz.lessons.screens import Screen
from fairviz.lessons.static_games import game_on
from fairviz.lessons.static_screens import Prepare, asks_next, quoted_screen
from fairviz.player.lesson_page import lesson_page
from fairviz.player.payload import packed_payload
from fairviz.player.showing import Prepared
from fairviz.runs.moment import Moment
from fairviz.scene.parameters import STREAM


def _slide(screen: Screen) -> dict[str, Any]:
    """Returns what decides a slide's panels and steps; see web/lecture/showing.ts."""
    entry = screen.entry
    parameters = parameters_at(entry.scene) if entry.scene else {}
    return {
        # The stream is in the page already, and may be long.
        "scene": {
            key: text for key, text in parameters.items() if key not in (STREAM, "learn.file")
        },
        "shows": entry.shows,
        "until": entry.until if entry.until >= 0 else None,
        "asks": "next" if asks_next(screen) else "own" if entry.question else "",
        "goods": len(screen.scene.changed_stream.goods) if screen.scene else 0,
    }


def _screen(screen: Screen, stages: Stages) -> dict[str, Any]:
    inner = quoted_screen(screen)
    asker = inner if inner and not screen.question else screen
    question = {
        "prompt": prose(asker, asker.question),
        "options": asker.options,
        "answer": asker.answer,
        "alsoRight": asker.also_right,
        "respond": asker.entry.respond,
        "reveal": prose(asker, asker.reveal),
    }
    can_change = asker.question and (not screen.scene or screen.scene.page in ("explore", "learn"))
    return {
        "name": screen.name,
        "title": screen.entry.title,
        "slide": _slide(screen) if screen.entry.is_slide else None,
        "text": prose(screen, screen.text) + (prose(inner, inner.text) if inner else []),
        "question": question if asker.question else None,
        "stage": stages.of(screen, is_revealed=True),
        "asking": stages.of(screen, is_revealed=False) if can_change else None,
        "vary": screen.entry.vary,
        "firstVariant": screen.entry.first_variant,
        "variants": [
            {"label": label, "outcome": prose(each, each.reveal)} | _screen(each, stages)
            for label, each in screen.variants.items()
        ],
    }


def _prepared(moment: Moment) -> Prepared:
    run = moment.run()
    return Prepared(run, packed_payload(run))


def _may_chart(screen: Screen) -> bool:
    """Tells whether the screen may need Plotly, which is most of a page's size."""
    panels = {*screen.entry.panels, *screen.entry.reveal_panels}
    return bool(screen.scene or game_on(screen) or panels & {"ratios", "history"})


def lesson_data(
    lesson: Lesson, prepare: Prepare | None = None, quota: Quota | None = None
) -> dict[str, Any]:
    """Works out all that the lesson can show, as `Lesson` in web/exported/lesson/types.ts."""
    screens, stages = [], Stages(prepare or cache(_prepared))
    for position, screen in enumerate(lesson.screens, 1):
        with located(f"screen {position}"):
            if quota and screen.scene:
                quota.stream(screen.scene.changed_stream)
            before, after = (each and each.name for each in lesson.neighbours(screen))
            place = {
                "before": before,
                "after": after,
                "asideOf": screen.entry.aside_of,
                "place": lesson.place_of(screen) + 1,
                "formerly": screen.entry.formerly,
            }
            spares = lesson.spares_of(screen)
            practice = {
                "isSpare": screen.entry.spare,
                "another": spares[0].name if spares else None,
                "showsResults": screen.entry.activity == "results",
            }
            screens.append(_screen(screen, stages) | place | practice)
    return {"title": lesson.title, "screens": screens, "payloads": list(stages.payloads)}


def exported(lesson: Lesson, prepare: Prepare | None = None, quota: Quota | None = None) -> str:
    return lesson_page(lesson_data(lesson, prepare, quota), any(map(_may_chart, lesson.screens)))
