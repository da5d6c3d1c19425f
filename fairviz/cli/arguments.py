"""The commands and their flags."""

import argparse
from collections.abc import Callable
from functools import partial
from typing import NoReturn

from fairviz import __version__
from fairviz.allocators.registry import algorithms, grouped
from fairviz.base.errors import InputError, quoted
from fairviz.base.limits import DASHBOARD, LIBRARY
from fairviz.cli import commands
from fairviz.cli.altering import EDITS
from fairviz.cli.dashboard import serve
from fairviz.cli.lessons import export_lesson
from fairviz.cli.practising import make_practice
from fairviz.cli.proving import prove_for_ever, verify_file
from fairviz.cli.publishing import publish
from fairviz.importing.options import CHOICES
from fairviz.practice.sets import KINDS
from fairviz.runs.run import DEFAULT_ALGORITHM
from fairviz.search.adversaries.positions import GAME_MEASURES


class Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message} (see {self.prog} --help)")


def _count(text: str) -> int:
    if not (text.isascii() and text.isdigit() and len(text) <= 30):
        raise argparse.ArgumentTypeError(f"{quoted(text)} is not a whole number from 0 up")
    return int(text)


def _add_plugin(parser: Parser) -> None:
    parser.add_argument(
        "--plugin",
        action="append",
        default=argparse.SUPPRESS,
        metavar="FILE.py",
        help="load an algorithm of your own",
    )


def _add_seed(parser: Parser) -> None:
    parser.add_argument("--seed", type=_count, default=0, help="for algorithms that draw at random")


def _add_moves(parser: Parser, default: int) -> None:
    parser.add_argument(
        "--moves", type=_count, default=default, help="the cap on work (default: %(default)s)"
    )


def _add_foresight(parser: Parser) -> None:
    parser.add_argument(
        "--foresight", type=_count, default=0, metavar="L", help="default: %(default)s"
    )


def _add_file(parser: Parser) -> None:
    parser.add_argument(
        "file", metavar="FILE", help="a stream file, a table, a workbook, JSON, PrefLib or Pabulib"
    )
    _add_seed(parser)
    add = parser.add_argument_group("reading the file").add_argument
    add("--literal", action="store_true", help="guess nothing: goods on top, agents at the left")
    add("--pick", metavar="3-6", help="keep these agents, counted from 1: 3-6 or 1,4,9")
    add("--transpose", action=argparse.BooleanOptionalAction, help="agents are columns")
    add("--high", metavar="A", help="the value of yes, and every agent's high value")
    add("--low", metavar="B", help="the value of no, and every agent's low value")
    add("--word", action="append", default=[], metavar="WORD=VALUE", help="give a word a value")
    for flag, metavar, meaning in (
        ("--drop", "COLUMN", "leave out a column: its heading or how that starts, or 3, or 3-5"),
        ("--keep", "COLUMN", "keep a column that would be left out"),
        ("--drop-rows", "ROW", "leave out a row: its name or how that starts, or 3, or 3-5"),
        ("--keep-rows", "ROW", "keep a row that would be left out"),
        ("--names", "COLUMN", "take the agents' names from here; several are joined"),
        ("--headings", "ROW", "take the goods' names from here; several are joined"),
        ("--long", "A,G,V", "the long form's columns of agent, good and value, as in 2,3,5"),
        ("--indent", "ROW", "move a row one cell to the right, as R's header needs"),
    ):
        add(flag, action="append", default=[], metavar=metavar, help=meaning)
    add(
        "--read-as",
        dest="values",
        choices=CHOICES["values"],
        help="what the cells are; rank 1 is the best",
    )
    add("--shuffle", type=_count, metavar="SEED", help="shuffle the arrival order")
    add("--blank", metavar="VALUE", help='the value of blank or unlisted cells, or "low"')
    add("--negative", choices=CHOICES["negative"], help="make negative numbers 0, or shift all up")
    add("--repeats", choices=CHOICES["repeats"], help="what to do with a repeated name or pair")
    add(
        "--layout",
        choices=CHOICES["layout"],
        help="a matrix; rows of agent, good, value; or cells that list goods",
    )
    add("--header", action=argparse.BooleanOptionalAction, help="the first row holds names")
    add("--form", action=argparse.BooleanOptionalAction, help="a form's export: shorten headings")
    add("--decimal", choices=CHOICES["decimal"], help="the decimal mark")
    add("--encoding", help="such as cp1252")
    add("--sheet", help="the sheet of a workbook")


def _algorithms_by_group() -> str:
    groups = grouped(algorithms()).items()
    return ". ".join(f"{group}: {', '.join(names)}" for group, names in groups)


def _add_algorithm(parser: Parser) -> None:
    parser.add_argument(
        "--algorithm",
        default=DEFAULT_ALGORITHM,
        metavar="NAME",
        help=f"{_algorithms_by_group()} (default: %(default)s)",
    )


def _add_settings(parser: Parser) -> None:
    parser.add_argument(
        "--set",
        action="append",
        default=[],
        metavar="NAME=VALUE",
        help="change a setting of the algorithm, as in jump=3 or sit-out=no",
    )


def _flagged(flag: str, text: str) -> tuple[str, str]:
    return flag, text


def _add_changes(parser: Parser) -> None:
    _add_settings(parser)
    parser.add_argument(
        "--give",
        action="append",
        default=[],
        metavar="T=AGENT",
        help="override the decision on good T; AGENT is a name, or a number from 1",
    )
    group = parser.add_argument_group("editing the stream, in the order given")
    for flag, edit in EDITS.items():
        group.add_argument(
            flag,
            action="append",
            dest="edits",
            default=[],
            type=partial(_flagged, flag),
            metavar=edit.shape,
            help=edit.help,
        )


def _add_versus(parser: Parser) -> None:
    parser.add_argument("--versus", metavar="NAME", help="a second algorithm, beside the first")
    parser.add_argument(
        "--versus-set",
        action="append",
        default=[],
        metavar="NAME=VALUE",
        help="change a setting of the second; without --versus, it is the same algorithm",
    )


def _add_json(parser: Parser) -> None:
    parser.add_argument(
        "--json", action="store_true", help="print JSON, with exact numbers as strings"
    )


def _add_game(parser: Parser) -> None:
    parser.add_argument(
        "--agents", type=_count, default=2, metavar="N", help="default: %(default)s"
    )
    parser.add_argument(
        "--measure", choices=GAME_MEASURES, default="mms", help="default: %(default)s"
    )
    _add_json(parser)


def _add_search(parser: Parser) -> None:
    _add_game(parser)
    parser.add_argument(
        "--high", default="5", metavar="A", help="the high value; low is 1 (default: %(default)s)"
    )
    parser.add_argument(
        "--goods", type=_count, required=True, metavar="M", help="the stream's greatest length"
    )
    _add_moves(parser, LIBRARY.search_moves)


def _add_counterexample(parser: Parser) -> None:
    add = parser.add_argument
    add("--agents", type=_count, metavar="N", help="default: 2, or one for each high value")
    add("--high", default="5", metavar="A", help="one high value, or one an agent: 5,3/2; low is 1")
    add("--guarantee", metavar="KEY", help="the one to break (default: any)")
    _add_moves(parser, DASHBOARD.search_moves)
    _add_json(parser)


def _add_proof(parser: Parser) -> None:
    add = parser.add_argument
    add("--high", required=True, metavar="A,B", help="one high value an agent: 5,3/2; low is 1")
    _add_foresight(parser)
    add("--measure", default="ef1", help="only ef1")
    add("--to", metavar="FILE.json", help="save the certificate")
    _add_moves(parser, LIBRARY.search_moves)
    _add_json(parser)


def _add_site(parser: Parser) -> None:
    parser.add_argument("--to", required=True, metavar="FOLDER", help="made if it is not there")
    parser.add_argument(
        "--dashboard", default="", metavar="URL", help="where to open what needs Python"
    )
    parser.add_argument(
        "--lessons",
        default=argparse.SUPPRESS,
        metavar="FOLDER",
        help="add the lessons and lectures in this folder",
    )
    parser.add_argument(
        "--url", default="", metavar="URL", help="the site's own address, for previews in chats"
    )


def _add_practice(parser: Parser) -> None:
    add = parser.add_argument
    add("--seed", type=_count, required=True, metavar="N", help="the same seed gives the same set")
    add("--count", type=_count, default=10, metavar="K", help="default: %(default)s")
    add("--kind", action="append", choices=KINDS, help="repeat it for several (default: all)")
    add("--solutions", action="store_true", help="print the solutions after the exercises")
    add("--to", metavar="FILE.html", help="write a page that marks the answers")
    add("--worksheet", metavar="FILE.html", help="write a page to print")
    _add_json(parser)


def build_parser() -> Parser:
    parser = Parser(
        prog="fairviz",
        description=(
            "Online fair division, one good at a time. With no command, starts the dashboard."
        ),
    )
    parser.add_argument("--version", action="version", version=f"fairviz {__version__}")
    parser.add_argument(
        "--port", type=_count, metavar="N", help="default: 8501, or the next that is free"
    )
    reach = parser.add_mutually_exclusive_group()
    reach.add_argument(
        "--host", default="localhost", help="the address to listen on (default: %(default)s)"
    )
    reach.add_argument(
        "--class",
        dest="host",
        action="store_const",
        const="0.0.0.0",
        help="let the classroom's network in, and put an address that phones can reach in links",
    )
    parser.add_argument(
        "--public-url", metavar="URL", help="the dashboard's address in links and QR codes"
    )
    parser.add_argument("--headless", action="store_true", help="do not open a browser")
    parser.add_argument("--base-path", default="", metavar="PATH", help="serve under this sub-path")
    parser.add_argument("--lessons", metavar="FOLDER", help="add the lessons in this folder")
    _add_plugin(parser)
    parser.set_defaults(command=serve)
    subparsers = parser.add_subparsers(title="commands", metavar="COMMAND")

    def command(
        name: str,
        action: Callable[[argparse.Namespace], int | None],
        text: str,
        *parts: Callable[[Parser], None],
    ) -> Parser:
        subparser = subparsers.add_parser(name, help=text, description=text)
        subparser.set_defaults(command=action)
        for add_part in (*parts, _add_plugin):
            add_part(subparser)
        return subparser

    of_a_run = (_add_file, _add_algorithm, _add_changes)
    command(
        "run", commands.run_file, "print a run, step by step", *of_a_run, _add_versus, _add_json
    )
    command(
        "compare", commands.compare_file, "score every algorithm that applies", _add_file, _add_json
    )
    link = command("link", commands.link_file, "print a share link", *of_a_run, _add_versus)
    link.add_argument("--step", type=_count, default=0, metavar="T", help="default: %(default)s")
    link.add_argument(
        "--base", default="http://localhost:8501", metavar="URL", help="default: %(default)s"
    )
    export = command("export", commands.export_file, "write a run to a file", *of_a_run)
    export.add_argument(
        "--to", required=True, metavar="OUT", help="ending in .html, .csv, .json or .tex"
    )
    export.add_argument(
        "--stream-only", action="store_true", help="write just the stream, as .csv or .json"
    )
    lesson = command("lesson", export_lesson, "write a lesson or a lecture as one HTML file")
    lesson.add_argument("lesson", metavar="LESSON", help="a .toml file, or a name such as 2-hard")
    lesson.add_argument("--to", required=True, metavar="OUT", help="ending in .html")
    command("site", publish, "write the games, lessons and gallery as a static site", _add_site)
    command("practice", make_practice, "make a set of exercises", _add_practice)
    command(
        "attack",
        commands.attack_algorithm,
        "play the paper's adversary against an algorithm",
        _add_algorithm,
        _add_game,
        _add_seed,
    )
    worst = command(
        "worst",
        commands.find_worst,
        "find an algorithm's worst stream",
        _add_algorithm,
        _add_settings,
        _add_search,
    )
    worst.add_argument("--seed", type=_count, default=0, help="for the part that is not exhaustive")
    command(
        "counterexample",
        commands.find_counterexample,
        "find the shortest stream that breaks a guarantee",
        _add_algorithm,
        _add_settings,
        _add_counterexample,
    )
    command(
        "solve",
        commands.solve_game,
        "compute the value of perfect play",
        _add_search,
        _add_foresight,
    )
    command("prove", prove_for_ever, "decide whether EF1 can be kept for ever", _add_proof)
    verify = command("verify", verify_file, "check a certificate", _add_json)
    verify.add_argument("file", metavar="FILE.json", help="as written by prove --to")
    return parser
