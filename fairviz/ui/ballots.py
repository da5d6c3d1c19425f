"""Makes the ballot that a page offers a class. Each option says how the scene changes if it wins.

It goes to the lecturer's browser alone, which tells the room only what phones may see.
"""

import re
from collections.abc import Mapping
from itertools import product
from typing import Any

from fairviz.base.exact import value_text
from fairviz.base.wording import counted, listed
from fairviz.charts import style
from fairviz.fairness.measures import MEASURES
from fairviz.lessons.screens import Screen
from fairviz.runs.moment import Moment
from fairviz.runs.narration import announce
from fairviz.runs.run import Run
from fairviz.runs.trace import arrivals_of
from fairviz.scene.parameters import text_of
from fairviz.server.caches import fingerprint, recipients_of
from fairviz.ui.workspace import workspace

_GOODS_AHEAD, _GOODS_BEHIND, _AGENTS_LISTED = 3, 16, 6


def _option(label: str, changes: Mapping[str, Any], **look: object) -> dict[str, Any]:
    sets = {path: text_of(value) or None for path, value in changes.items()}
    return {"label": label, "sets": {**sets, "board.step": None}, **look}


def _offer(about: object, prompt: str, context: list[str], options: list[Any], **more: Any) -> None:
    ballot = {"prompt": prompt, "context": context, "options": options, "reveal": None, **more}
    workspace().ballot = {"key": fingerprint(repr((about, prompt, context)))[:16], **ballot}


def _standing(run: Run, measure: str, agent: int) -> list[str]:
    t, facts = run.measures.m, MEASURES[measure]
    amount = facts.text(run.measures.amount(measure, agent, t))
    return [f"holds {value_text(run.measures.value(agent, t))}", f"{facts.label}: {amount}"]


def offer_recipients(path: str, run: Run, measure: str) -> None:
    """Offers a vote on who gets the next good of a game."""
    stream, t, moves = run.stream, run.measures.m, workspace().scene.get(path)
    waiting = zip(stream.goods[t:], arrivals_of(stream)[t : t + 1 + _GOODS_AHEAD], strict=False)
    context = [announce(good.name, arrival, stream.names) for good, arrival in waiting]
    options = []
    for agent, (name, tag) in enumerate(zip(stream.names, style.tags(stream.names), strict=True)):
        colour, ink = style.PALETTE[agent % len(style.PALETTE)]
        facts = [f"worth {value_text(stream.goods[t].values[agent])}"]
        facts += _standing(run, measure, agent)
        look = {"facts": facts, "colour": colour, "ink": ink, "tag": tag}
        options.append(_option(name, {path: (*moves, agent)}, **look))
    _offer((path, moves), f"Who should get good {t + 1}?", context, options, isMove=True)


def offer_goods(path: str, run: Run, measure: str) -> None:
    """Offers a vote on what the next good of a game is."""
    names, moves = run.stream.names, workspace().scene.get(path)
    context = [f"{name} {', '.join(_standing(run, measure, i))}." for i, name in enumerate(names)]
    options = []
    for letters in product("LH", repeat=len(names)):
        keen = [name for name, letter in zip(names, letters, strict=True) if letter == "H"]
        label = f"High for {listed(keen, len(names))}" if keen else "Low for all"
        options.append(_option(label, {path: (*moves, "".join(letters))}))
    _offer((path, moves), f"What should good {len(moves) + 1} be?", context, options, isMove=True)


def _unmarked(markdown: str) -> str:
    return " ".join(re.sub(r"\\(.)|[*`]", r"\1", markdown).split())


def _table(moment: Moment, step: int, seen: int) -> list[str]:
    """Puts in words what the projector shows of a lesson's stream."""
    stream = moment.stream
    goods = range(max(0, seen - _GOODS_BEHIND), min(seen, len(stream.goods)))
    if not goods or len(stream.agents) > _AGENTS_LISTED:
        return []
    given = range(goods.start, min(goods.stop, step))
    recipients = dict(zip(given, recipients_of(moment, given), strict=True))
    lines = [f"Values of {counted(len(goods), 'good')} from good {goods[0] + 1}; ✓ is who got it."]
    for i, name in enumerate(stream.names):
        ticks = ("✓" if recipients.get(g) == name else "" for g in goods)
        values = (value_text(stream.goods[g].values[i]) for g in goods)
        lines.append(f"{name}: {', '.join(map(str.__add__, values, ticks))}")
    return lines


def offer_question(
    screen: Screen, guesses: Mapping[str, Mapping[str, Any]], told: Mapping[str, Any], is_open: bool
) -> None:
    """Offers a lesson's question. `guesses` has the changes that answer it with each option.

    `told` has those that show the answer with no guess, for a vote that is tied or empty.
    """
    words = str if screen.entry.plain else _unmarked
    context = [words(screen.text)]
    is_shown = screen.entry.respond != "cells"  # There the stream is the answer.
    if screen.moment and is_shown and (screen.entry.panels or screen.entry.activity):
        step, stream = screen.entry.step, screen.moment.stream
        seen = len(stream.goods) if screen.entry.activity else step + screen.entry.pending
        context += _table(screen.moment, step, seen)
    # A room scores one option, so it is offered just one of those that are equally right.
    options = [
        each for each in screen.options if each == screen.answer or each not in screen.also_right
    ]
    answer = options.index(screen.answer)
    _offer(
        workspace().scene.learn.lesson,
        _unmarked(screen.question),
        context,
        [_option(option, guesses[option]) for option in options],
        reveal=None if is_open else {"answer": answer, "reason": _unmarked(screen.reveal)},
        unguessed=_option("", told),
    )
