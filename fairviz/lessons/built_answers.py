"""Reads the answers that are put together in a panel of web/player/answers/, and sent as text."""

import re
from collections.abc import Sequence
from itertools import permutations

from fairviz.base.errors import InputError, quoted
from fairviz.base.exact import value_text
from fairviz.streams.stream import Stream

BUILT = ("envy", "cells")
_MOST_AGENTS, _MOST_GOODS = 4, 8


def _is_envy(stream: Stream, text: str) -> bool:
    said, _, verdict = text.rpartition("; ")
    if verdict not in ("EF1 holds", "EF1 fails"):
        return False
    arrows = (re.escape(f"{i} envies {j}, ") for i, j in permutations(stream.names, 2))
    in_order = "".join(f"(?:{arrow})?" for arrow in arrows)
    return said == "Nobody is envious" or re.fullmatch(in_order, f"{said}, ") is not None


def _is_cells(stream: Stream, text: str) -> bool:
    rows = []
    for agent in stream.agents:
        cell = f"(?:{re.escape(value_text(agent.high))}|{re.escape(value_text(agent.low))})"
        rows.append(f"{re.escape(agent.name)} {', '.join([cell] * len(stream.goods))}")
    return re.fullmatch("; ".join(rows), text) is not None


def is_built(respond: str, stream: Stream, text: str) -> bool:
    """Tells whether the panel could have sent this text."""
    return (_is_envy if respond == "envy" else _is_cells)(stream, text)


def check_built(respond: str, stream: Stream, answers: Sequence[str]) -> None:
    way = f"respond = {quoted(respond)}"
    if len(stream.agents) > _MOST_AGENTS or (
        respond == "cells" and len(stream.goods) > _MOST_GOODS
    ):
        raise InputError(f"{way} takes up to {_MOST_AGENTS} agents, and cells {_MOST_GOODS} goods")
    if respond == "cells" and any(agent.high == agent.low for agent in stream.agents):
        raise InputError(f"{way} needs a high value above the low one for every agent")
    like = "Ada envies Bo, Bo envies Cleo; EF1 holds" if respond == "envy" else "Ada 5, 1; Bo 1, 1"
    for answer in answers:
        if not is_built(respond, stream, answer):
            raise InputError(f'with {way}, {quoted(answer)} should be like "{like}"')
