"""Runs and scoreboards as text for a terminal."""

from collections.abc import Sequence

from tabulate import tabulate

from fairviz.analysis.comparison import RATIO_COLUMNS, Score
from fairviz.base.exact import Bounds, ratio_text, value_text
from fairviz.base.wording import counted
from fairviz.fairness.guarantees import GUARANTEES
from fairviz.fairness.measures import MEASURES
from fairviz.runs.run import Ratio, Run


def _table(header: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    return tabulate(rows, header, disable_numparse=True)


def _brief(ratio: Ratio) -> str:
    if isinstance(ratio, Bounds):
        return f"{ratio_text(ratio.lower)}..{ratio_text(ratio.upper)}"
    return "-" if ratio is None else ratio_text(ratio)


def run_table(run: Run) -> str:
    stream, rows = run.stream, []
    counters = list(run.trace.states[0])
    for good, step in zip(
        stream.goods, map(run.step, range(1, len(stream.goods) + 1)), strict=True
    ):
        rows.append(
            [
                str(step.t),
                step.good,
                " ".join(map(value_text, good.values)),
                step.recipient,
                *(" ".join(map(str, step.state[counter])) for counter in counters),
                " ".join(map(value_text, step.value)),
                " ".join(map(_brief, step.mms_ratio)),
                " ".join(map(ratio_text, step.ef1)),
            ]
        )
    header = ["t", "good", "values", "goes to", *counters, "value held", "MMS ratio", "EF1 ratio"]
    return "\n".join(
        [
            f"{run.allocator.title}, {counted(len(stream.goods), 'good')}. Agents, in order: "
            f"{', '.join(stream.names)}.",
            "",
            _table(header, rows),
            "",
            *(_worst_line(run, measure) for measure in ("mms", "ef1")),
            _guarantee_line(run),
        ]
    )


def _worst_line(run: Run, measure: str) -> str:
    worst = run.worst(measure)
    where = f" ({worst.agent}, good {worst.t})" if worst.t else ""
    return f"Worst {MEASURES[measure].label} ratio: {ratio_text(worst.ratio)}{where}."


def _guarantee_line(run: Run) -> str:
    first = {key: t for t, key in reversed(run.violations)}
    if first:
        return (
            "Broken: "
            + "; ".join(f"{GUARANTEES[key].title} (good {t})" for key, t in first.items())
            + "."
        )
    return "No guarantee is broken." if run.checks else "This algorithm has no guarantee to check."


def score_table(scores: Sequence[Score]) -> str:
    rows = [
        [
            each.algorithm,
            *(ratio_text(getattr(each, column)) for column in RATIO_COLUMNS),
            value_text(each.welfare),
            str(each.foresight),
        ]
        for each in scores
    ]
    return _table(["Algorithm", *RATIO_COLUMNS.values(), "Welfare", "Foresight"], rows)
