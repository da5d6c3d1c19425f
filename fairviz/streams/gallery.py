"""Named examples. All of them are made up."""

from dataclasses import dataclass
from functools import cache
from itertools import product

from fairviz.base.errors import InputError, quoted
from fairviz.streams.stream import Agent, Stream

DEFAULT_EXAMPLE = "four-friends"


@dataclass(frozen=True)
class Example:
    title: str
    watch: str
    algorithm: str
    stream: Stream


def _sixteen_blocks() -> str:
    return " ".join(f"{a}{c} {b}{d}" for c, d, a, b in product("LH", repeat=4))


@cache
def gallery() -> dict[str, Example]:
    pattern, values = Stream.from_pattern, Stream.from_values
    friends = [Agent("Ada", 5, 1), Agent("Bo", 4, 1), Agent("Cleo", 6, 2), Agent("Dev", 3, 1)]
    types = [Agent("Ada", 5, 1), Agent("Bo", 3, 3), Agent("Cleo", 1, 0), Agent("Dev", 0, 0)]
    crowd = " ".join(
        "".join(
            "LH"[(good * good + 3 * good * agent + agent * agent) % 17 < 6] for agent in range(12)
        )
        for good in range(120)
    )
    return {
        DEFAULT_EXAMPLE: Example(
            "Four friends",
            "Four made-up friends prize different goods. Each time that one misses a prized good, "
            "their patience runs down, until it wins them one.",
            "deferred-priority",
            pattern(
                "HLHL LLHH HHLL LLLL HLHL LHLH HHHL LLLL HLHH LLLH HHLL LLLL "
                "LHHL HLLL HHHH LLLL LHLH HLHL LLLL HHLH LLHL LHLL HLHH LLLL",
                agents=friends,
            ),
        ),
        "tight": Example(
            "As bad as it gets",
            "Bo ends with exactly the guaranteed part of the maximin share, and not a crumb more.",
            "deferred-priority",
            pattern("LLL LLL HHL LLL HHL LLL LLH"),
        ),
        "lows-first": Example(
            "A lean start",
            "An agent's guarantee steps up once it has seen three high goods.",
            "deferred-priority",
            pattern("LLL LLL LLL LLL LLL HLL HHL LHH HHH LLH HHH LLL HLH HHH LHL HHH", high=8),
        ),
        "every-type": Example(
            "Every type of agent",
            "Bo likes all goods alike, Cleo has no use for low ones, and Dev wants nothing. "
            "Ada, Bo and Cleo are each promised a different part of their share. Dev is owed "
            "nothing, yet takes goods.",
            "deferred-priority",
            pattern(
                "HHLL LHHL LHLL HHHL LHHL HHLL LHLL HHHL LHHL HHLL LHLL HHHL LHHL HHLL",
                agents=types,
            ),
        ),
        "turns-fail": Example(
            "Taking turns fails",
            "Every good worth having arrives on Ada's turn. Then try Deferred-Priority.",
            "round-robin",
            pattern("HH LL HH LL HH LL HH LL", high=9),
        ),
        "greed-fails": Example(
            "Greed fails",
            "Ada's low value beats Bo's high one, so the largest total leaves Bo with nothing.",
            "greedy-welfare",
            pattern("HL LH HH LL LH HL", agents=[Agent("Ada", 9, 4), Agent("Bo", 3, 1)]),
        ),
        "sixteen-blocks": Example(
            "All sixteen pairs",
            "Every way that two agents can see two goods. Only two pairs are contested, "
            "and the agents take turns to win them.",
            "naive-matching",
            pattern(_sixteen_blocks()),
        ),
        "rounds": Example(
            "Envy sets the order",
            "Whoever envies at the end of a round stands ahead of those it envies in the next, "
            "and so wins a clash with them over a high good.",
            "priority-matching",
            pattern("HHH LLL LLL HHH LLL LLL LLL HHH LLL HLH LHH LLL HHH HHL LLL"),
        ),
        "foresight-fails": Example(
            "What foresight cannot fix",
            "Three high goods cannot reach four agents, however far ahead one sees.",
            "priority-matching",
            pattern("LLLL LLLL LLLL LLLL HHHH HHHH HHHH"),
        ),
        "one-good-ahead": Example(
            "One good ahead",
            "Ada will prize the second good, so the first goes to Bo, and all keep a third of "
            "their share. With the preview turned off, in the dashboard's Settings, Cleo ends "
            "with a quarter.",
            "needy-first",
            pattern("LLL HLL HHL LLL HHH HHH"),
        ),
        "ratings": Example(
            "Ratings from 1 to 9",
            "Ratings above 3 count as high. The algorithm sees only that; fairness uses the "
            "true values.",
            "deferred-priority",
            values(
                {
                    "Ada": [7, 2, 9, 4, 1, 3, 8, 5, 2, 6, 3, 9, 1, 4, 7],
                    "Bo": [3, 8, 4, 1, 6, 9, 2, 7, 3, 1, 5, 4, 8, 2, 6],
                    "Cleo": [4, 3, 8, 2, 9, 1, 5, 3, 7, 2, 9, 6, 3, 8, 1],
                }
            ),
        ),
        "zeros": Example(
            "Outside the theorems",
            "With zeros and several other values the algorithm still runs, but no ratio "
            "is promised to Ada or Bo. Cleo has just two values, and keeps her guarantee.",
            "deferred-priority",
            values(
                {
                    "Ada": [0, 6, 10, 2, 0, 7, 3, 0, 9, 1],
                    "Bo": [4, 0, 8, 0, 1, 10, 0, 6, 2, 5],
                    "Cleo": [1, 4, 4, 1, 1, 4, 1, 4, 4, 1],
                }
            ),
        ),
        "crowd": Example(
            "A crowd",
            "With twelve agents the envy graph becomes a heat map, and the stream a moving window.",
            "deferred-priority",
            pattern(crowd),
        ),
    }


def examples() -> list[str]:
    """Returns the names of the examples.

    Example:
        >>> import fairviz
        >>> fairviz.examples()[:2]
        ['four-friends', 'tight']
    """
    return list(gallery())


def example(name: str = DEFAULT_EXAMPLE) -> Stream:
    """Returns a made-up stream from the gallery.

    Args:
        name: One of `examples()`.

    Example:
        >>> import fairviz
        >>> fairviz.example("tight")
        <Stream: 3 agents, 7 goods>
    """
    if name not in gallery():
        raise InputError(f"there is no example {quoted(name)}; choose from {', '.join(gallery())}")
    return gallery()[name].stream
