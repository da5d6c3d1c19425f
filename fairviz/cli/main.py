"""Entry point: parses the arguments, runs the command, and turns bad input into one line."""

import os
import sys
from collections.abc import Sequence

from fairviz.allocators import plugins
from fairviz.base.errors import InputError
from fairviz.cli.arguments import build_parser
from fairviz.cli.reading import complain
from fairviz.cli.spelling import spell_out_missing_letters


def main(argv: Sequence[str] | None = None) -> int:
    spell_out_missing_letters()
    status = 0
    try:
        arguments = build_parser().parse_args(argv)
        if named := getattr(arguments, "plugin", None):
            # The dashboard's server finds them through the environment.
            paths = [os.environ.get(plugins.ENVIRONMENT_VARIABLE, ""), *map(os.path.abspath, named)]
            os.environ[plugins.ENVIRONMENT_VARIABLE] = os.pathsep.join(filter(None, paths))
        plugins.load_plugins()
        status = arguments.command(arguments) or 0
        sys.stdout.flush()
    except InputError as error:
        complain(error, sys.argv[1:] if argv is None else argv)
        return 2
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except KeyboardInterrupt:
        return 130
    return status
