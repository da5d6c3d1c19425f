"""Brute-force definitions to test against, and ways to make streams. All data here is made up."""

import io
from fractions import Fraction
from functools import cache
from pathlib import Path

import openpyxl
from hypothesis import strategies as st

from fairviz import Agent, Good, Stream
from fairviz.allocators.registry import applicable, find
from fairviz.base.limits import DASHBOARD
from fairviz.importing.options import ImportOptions
from fairviz.importing.reading import read_bytes

ROOT = Path(__file__).parent.parent
CASES = Path(__file__).parent / "cases"
AWKWARD_NAMES = [
    "=1+1",
    "<b>x</b>",
    "![x](y)",
    "50% & co_",
    "Ζωή",
    "</script>",
    "'@a;=b",
    "$x$ :smile:",
]
LEVELS = [
    (5, 1),
    (3, 2),
    (7, 3),
    (20, 1),
    (4, 4),
    (1, 0),
    (0, 0),
    ("3.14159", 1),
    (10**25 + 1, "7/3"),
]


def brute_share(values, n):
    splits = {(0,) * n}
    for value in values:
        splits = {
            tuple(sorted((*s[:k], s[k] + value, *s[k + 1 :]))) for s in splits for k in range(n)
        }
    return max(split[0] for split in splits)


def brute_ratios(stream, recipients, i):
    """Straight from the definitions, for the goods that have recipients."""
    n, values = len(stream.agents), [good.values[i] for good in stream.goods[: len(recipients)]]
    bundles = [
        sorted((v for v, r in zip(values, recipients, strict=True) if r == j), reverse=True)
        for j in range(n)
    ]
    own, share = Fraction(sum(bundles[i])), _share(tuple(sorted(values)), n)

    best_elsewhere = max((v for v, r in zip(values, recipients, strict=True) if r != i), default=0)

    def envy(k):
        return min([1, *(own / sum(b[k:]) for j, b in enumerate(bundles) if j != i and sum(b[k:]))])

    return {
        "value": own,
        "mms": share,
        "mms_ratio": own / share if share else None,
        "prop": own * n / sum(values) if sum(values) else None,
        "prop1": (own + best_elsewhere) * n / sum(values) if sum(values) else None,
        "envy": max(map(sum, bundles)) - own,
        "ef": envy(0),
        "ef1": envy(1),
        "ef2": envy(2),
    }


_share = cache(brute_share)


def brute_least(stream, recipients, measure):
    """The lowest ratio at the last step, capped at 1."""
    key = "mms_ratio" if measure == "mms" else measure
    ratios = (brute_ratios(stream, recipients, i)[key] for i in range(len(stream.agents)))
    return min([1, *(ratio for ratio in ratios if ratio is not None)])


def assert_keeps(result, measure, ratio):
    """Checks each step by brute force. Values in between divide the ratio by √(high/low)."""
    stream, key = result.stream, "mms_ratio" if measure == "mms" else measure
    recipients = [decision.recipient for decision in result.trace.decisions]
    for i, agent in enumerate(stream.agents):
        is_rounded = any(agent.low < good.values[i] < agent.high for good in stream.goods)
        square = ratio**2 * (agent.low / agent.high if is_rounded else 1) if agent.high else 0
        for t in range(1, len(recipients) + 1):
            kept, promised = (
                brute_ratios(stream, recipients[:t], i)[key],
                result.promises.to_agent(measure, i, t),
            )
            assert kept is None or kept**2 >= square
            assert (promised.square if promised else 0) == square


@st.composite
def streams(draw, agents=(1, 5), most_goods=24, interval=False):
    people = [
        Agent(f"A{i}", *draw(st.sampled_from(LEVELS[:-1] if interval else LEVELS)))
        for i in range(draw(st.integers(*agents)))
    ]
    goods = draw(st.integers(0, most_goods))
    parts = st.sampled_from(
        [0, 0, Fraction(1, 4), Fraction(1, 3), Fraction(3, 4), 1] if interval else [0, 1]
    )
    columns = [
        [
            a.low + (a.high - a.low) * draw(parts) if interval else (a.low, a.high)[draw(parts)]
            for a in people
        ]
        for _ in range(goods)
    ]
    return Stream(people, [Good(f"g{t}", column) for t, column in enumerate(columns, 1)])


def any_streams(**limits):
    return streams(**limits) | streams(interval=True, **limits)


def suited_streams(algorithm, **limits):
    counts = [n for n in range(1, 6) if not find(algorithm).refusal(n)]
    agents = (counts[0], counts[-1])
    return any_streams(agents=agents, **limits).filter(lambda each: algorithm in applicable(each))


def awkward_stream():
    agents = [Agent(name, "7/3", "0.1") for name in AWKWARD_NAMES]
    values = ["7/3", "0.1", "0.1", "7/3", "1.5"]
    goods = [
        Good(name, [values[(g + i * i) % 5] for i in range(len(agents))])
        for g, name in enumerate([*AWKWARD_NAMES, "high", "7"])
    ]
    return Stream(agents, goods)


def load(content, **options):
    """The stream in a file's text or bytes, and the notes on it joined into one string."""
    data = content.encode() if isinstance(content, str) else content
    stream, notes = read_bytes(data, ImportOptions(**options), DASHBOARD)
    return stream, "; ".join(note.text for note in notes)


def rows_of(stream):
    return {name: [good.values[i] for good in stream.goods] for i, name in enumerate(stream.names)}


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()
