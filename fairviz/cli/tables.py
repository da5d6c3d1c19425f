"""Runs and scoreboards as text for a terminal."""

import textwrap
from collections.abc import Mapping, Sequence
from fractions import Fraction

from tabulate import tabulate

from fairviz.allocators.own_results import caveat_on
from fairviz.analysis.best_guarantee import best_guarantee
from fairviz.analysis.comparison import Score, welfare_share
from fairviz.base.exact import Bounds, percent_text, ratio_text, value_text
from fairviz.base.wording import counted
from fairviz.fairness.measures import MEASURES, Amount
from fairviz.fairness.statements import breaches, headline
from fairviz.runs.run import Run
from fairviz.scene.run_diff import differences

_GUARANTEE_WIDTH = 40
_SENTENCE_WIDTH = 80


def _table(header: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    return tabulate(rows, header, disable_numparse=True)


def _brief(ratio: Amount) -> str:
    if isinstance(ratio, Bounds):
        return f"{ratio_text(ratio.lower)}..{ratio_text(ratio.upper)}"
    return "-" if ratio is None else ratio_text(ratio)


def _recipient(run: Run, t: int) -> str:
    names, override = run.stream.names, run.overrides.get(t)
    name = names[run.trace.decisions[t - 1].recipient]
    return f"{name} (override; not {names[override.instead_of]})" if override else name


def _heading(run: Run, title: str) -> str:
    goods, names = counted(len(run.stream.goods), "good"), ", ".join(run.stream.names)
    return f"{title}, {goods}. Agents, in order: {names}."


def _outcome(run: Run) -> list[str]:
    return [*(_worst_line(run, measure) for measure in ("mms", "ef1")), _guarantee_line(run)]


def caveat_lines(*algorithms: str) -> list[str]:
    """Says which of the algorithms rest on unrefereed results, if any do."""
    return textwrap.wrap(caveat_on(algorithms), _SENTENCE_WIDTH, break_on_hyphens=False)


def versus_table(first: Run, second: Run) -> str:
    apart = dict.fromkeys(differences(first, second), "*")
    rows = [
        [
            str(t),
            good.name,
            " ".join(map(value_text, good.values)),
            _recipient(first, t),
            _recipient(second, t),
            apart.get(t, ""),
        ]
        for t, good in enumerate(first.stream.goods, 1)
    ]
    verdict = "They agree on every good."
    if apart:
        verdict = f"They differ on {counted(len(apart), 'good')}, first on good {min(apart)}."
    parts = [
        _heading(first, f"{first.title} versus {second.title}"),
        _table(["t", "good", "values", first.title, second.title, "differ"], rows),
        verdict,
        *("\n".join([f"{each.title}:", *_outcome(each)]) for each in (first, second)),
        "\n".join(caveat_lines(first.algorithm, second.algorithm)),
    ]
    return "\n\n".join(filter(None, parts))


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
                _recipient(run, step.t),
                *(" ".join(map(str, step.state[counter])) for counter in counters),
                " ".join(map(value_text, step.value)),
                " ".join(map(_brief, step.mms_ratio)),
                " ".join(map(ratio_text, step.ef1)),
            ]
        )
    header = ["t", "good", "values", "goes to", *counters, "value held", "MMS ratio", "EF1 ratio"]
    ending = [*_outcome(run), *caveat_lines(run.algorithm)]
    return "\n".join([_heading(run, run.title), "", _table(header, rows), "", *ending])


def _worst_line(run: Run, measure: str) -> str:
    worst = run.worst(measure)
    where = f" ({worst.agent}, good {worst.t})" if worst.t else ""
    return f"Worst {MEASURES[measure].label} ratio: {ratio_text(worst.ratio)}{where}."


def _guarantee_line(run: Run) -> str:
    promises = run.promises
    if promises.broken:
        return f"Broken: {breaches(promises)}."
    if not promises.checks:
        return "This algorithm has no guarantee to check."
    if promises.alteration:
        return f"{headline(promises)}, but no check fails on this stream."
    if len(promises.unproved) == len(promises.checks):
        return "No proved guarantee.\nNo check fails."
    return f"Guarantee on this stream: {headline(promises)}.\nNo guarantee is broken."


def _measure_table(heading: str, amounts: Mapping[str, Mapping[str, Fraction | Bounds]]) -> str:
    rows = [
        [algorithm, *(measure.text(row[name]) for name, measure in MEASURES.items())]
        for algorithm, row in amounts.items()
    ]
    return _table([heading, *(measure.label for measure in MEASURES.values())], rows)


def score_table(scores: Sequence[Score], most: Fraction) -> str:
    """Writes out a comparison. `most` is the stream's largest possible welfare."""
    outcomes = tabulate(
        [
            [
                each.algorithm,
                value_text(each.welfare),
                percent_text(welfare_share(each.welfare, most)),
                "all" if each.whole_stream else str(each.foresight),
                each.guarantee,
            ]
            for each in scores
        ],
        ["Algorithm", "Welfare", "Of the most", "Foresight", "Guarantee on this stream"],
        disable_numparse=True,
        maxcolwidths=[None, None, None, None, _GUARANTEE_WIDTH],
    )
    parts = [
        _measure_table("At the worst step", {each.algorithm: each.worst for each in scores}),
        _measure_table("At the last step", {each.algorithm: each.final for each in scores}),
        outcomes,
        textwrap.fill(best_guarantee(scores), _SENTENCE_WIDTH, break_on_hyphens=False),
        "\n".join(caveat_lines(*(each.algorithm for each in scores))),
    ]
    return "\n\n".join(filter(None, parts))
