"""What each command does."""

from argparse import Namespace
from fractions import Fraction
from typing import Any

from fairviz.allocators.registry import refusals
from fairviz.analysis.best_guarantee import best_guarantee
from fairviz.analysis.comparison import all_runs, most_welfare, score
from fairviz.base.errors import InputError
from fairviz.base.exact import Bounds, to_json
from fairviz.base.limits import DASHBOARD
from fairviz.base.wording import counted
from fairviz.cli.altering import run_of, settings_in, versus_of
from fairviz.cli.reading import reading_document, stream_from
from fairviz.cli.tables import caveat_lines, run_table, score_table, versus_table
from fairviz.exporting.json_writer import dump, run_document, stream_document
from fairviz.exporting.writing import write
from fairviz.runs.run import run
from fairviz.scene.links import link
from fairviz.scene.run_diff import differences
from fairviz.search.adversaries.paper import attack
from fairviz.search.adversaries.perfect import solve
from fairviz.search.adversaries.worst import coverage, worst
from fairviz.search.counterexamples import counterexample
from fairviz.streams.stream import Agent, Stream, default_agent_name


def print_json(document: dict[str, Any]) -> None:
    print(dump(document, ascii_only=True), end="")


def run_file(arguments: Namespace) -> None:
    with stream_from(arguments) as (stream, reading):
        result, versus = run_of(stream, arguments), versus_of(stream, arguments)
    if not arguments.json:
        print(versus_table(result, versus) if versus else run_table(result))
        return
    document = {"reading": reading_document(reading)} | run_document(result)
    if versus:
        document |= {"versus": run_document(versus), "differences": differences(result, versus)}
    print_json(document)


def compare_file(arguments: Namespace) -> None:
    with stream_from(arguments) as (stream, reading):
        scores = [score(each) for each in all_runs(stream, arguments.seed)]
    if not arguments.json:
        print(score_table(scores, most_welfare(stream)))
        return
    results = [
        {
            key: to_json(value) if isinstance(value, Fraction | Bounds) else value
            for key, value in each.row().items()
        }
        for each in scores
    ]
    print_json(
        {
            "reading": reading_document(reading),
            "results": results,
            "most_welfare": to_json(most_welfare(stream)),
            "best_guarantee": best_guarantee(scores),
            "left_out": refusals(stream),
        }
    )


def link_file(arguments: Namespace) -> None:
    with stream_from(arguments) as (stream, _):
        DASHBOARD.check_run(len(stream.agents), len(stream.goods))  # Or the link would not open.
        result, versus = run_of(stream, arguments), versus_of(stream, arguments)
        url = link(result, step=arguments.step, base=arguments.base, versus=versus)
    print(url)


def export_file(arguments: Namespace) -> None:
    with stream_from(arguments) as (stream, _):
        if arguments.stream_only and (arguments.give or arguments.set):
            raise InputError("--stream-only writes no run, so --give and --set do not go with it")
        write(stream if arguments.stream_only else run_of(stream, arguments), arguments.to)


def _report_stream(
    arguments: Namespace, ratio: Fraction, stream: Stream, remark: str, **more: object
) -> None:
    if arguments.json:
        print_json({"ratio": str(ratio), **more, "stream": stream_document(stream)})
    else:
        settings = settings_in(getattr(arguments, "set", ()))
        result = run(stream, arguments.algorithm, seed=arguments.seed, settings=settings)
        measure = arguments.measure.upper()
        print(f"{result.title} is held to an {measure} ratio of {ratio}. {remark}\n")
        print(run_table(result))


def attack_algorithm(arguments: Namespace) -> None:
    found = attack(
        arguments.algorithm, agents=arguments.agents, measure=arguments.measure, seed=arguments.seed
    )
    high = found.stream.agents[0].high
    remark = f"The adversary is that of {found.source}, with values {high} and 1."
    if not found.deterministic:
        remark += (
            f"\nThe algorithm draws at random, and this is one game, with seed {found.seed}. "
            "Another --seed may give another ratio."
        )
    extras = {"adversary": found.source, "seed": found.seed, "deterministic": found.deterministic}
    _report_stream(arguments, found.ratio, found.stream, remark, **extras)


def _search_settings(arguments: Namespace) -> dict[str, Any]:
    return {key: getattr(arguments, key) for key in ("agents", "high", "goods", "measure", "moves")}


def find_worst(arguments: Namespace) -> None:
    found = worst(
        arguments.algorithm,
        seed=arguments.seed,
        settings=settings_in(arguments.set),
        **_search_settings(arguments),
    )
    extras = {"exhaustive": found.exhaustive, "complete_to": found.complete_to}
    _report_stream(arguments, found.ratio, found.stream, coverage(found), **extras)


def find_counterexample(arguments: Namespace) -> None:
    highs, settings = arguments.high.split(","), settings_in(arguments.set)
    agents: int | list[Agent] = 2 if arguments.agents is None else arguments.agents
    if len(highs) > 1:
        if arguments.agents not in (None, len(highs)):
            raise InputError(f"--high has {len(highs)} values, but --agents is {arguments.agents}")
        agents = [Agent(default_agent_name(i), high) for i, high in enumerate(highs)]
    options = {"high": highs[0], "guarantee": arguments.guarantee, "moves": arguments.moves}
    found = counterexample(arguments.algorithm, agents, settings, **options)
    if arguments.json:
        print_json(vars(found) | {"stream": found.stream and stream_document(found.stream)})
        return
    print(found.summary)
    if found.stream:
        print(f"\n{run_table(run(found.stream, arguments.algorithm, settings=settings))}")
    else:
        for line in caveat_lines(arguments.algorithm):
            print(line)


def solve_game(arguments: Namespace) -> None:
    ratio = solve(foresight=arguments.foresight, **_search_settings(arguments))
    if arguments.json:
        print_json({"ratio": str(ratio)})
        return
    print(
        f"Perfect play secures an {arguments.measure.upper()} ratio of {ratio} with "
        f"{counted(arguments.agents, 'agent')}, values {arguments.high} and 1, "
        f"{counted(arguments.goods, 'good')} and foresight {arguments.foresight}.\n"
        "This is exact for these numbers, and a ceiling for longer streams: there the ratio "
        "can only stay or fall."
    )
