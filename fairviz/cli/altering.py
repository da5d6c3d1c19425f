"""The flags that edit a stream, override a decision or change a setting."""

import re
from argparse import Namespace
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from fairviz.base.errors import InputError, located, quoted
from fairviz.base.limits import LIBRARY
from fairviz.runs.edits import Editor, good_number
from fairviz.runs.run import Run, run
from fairviz.streams.stream import Stream

_GOOD = r"([0-9]{1,9})"


class Flag(NamedTuple):
    shape: str
    pattern: str
    example: str
    help: str = ""

    def parts(self, text: str) -> Sequence[str]:
        match = re.fullmatch(self.pattern, text.strip())
        if match is None:
            raise InputError(f"it should be {self.shape}, as in {self.example}")
        return [part.strip() for part in match.groups()]


EDITS = {
    "--cell": Flag("AGENT:T=VALUE", f"(.+):{_GOOD}=(.+)", "Bo:3=H", "H, L or a value for good T"),
    "--values": Flag("AGENT=HIGH,LOW", "(.+)=(.+),(.+)", "Bo=9,1", "an agent's two values"),
    "--add-good": Flag("T", _GOOD, "3", "insert a good that is low for everyone, as good T"),
    "--remove-good": Flag("T", _GOOD, "3", "take out good T"),
    "--move-good": Flag("T=TO", f"{_GOOD}={_GOOD}", "3=1", "make good T arrive as number TO"),
}
_GIVE = Flag("T=AGENT", f"{_GOOD} *=(.+)", "3=Bo")
_SET = Flag("NAME=VALUE", "([^=]+)=(.+)", "jump=3")


def _agent(stream: Stream, text: str) -> int:
    """Finds an agent by name or, failing that, by number from 1, as in --pick."""
    names = stream.names
    if text in names:
        return names.index(text)
    if re.fullmatch(_GOOD, text) and 1 <= int(text) <= len(names):
        return int(text) - 1
    raise InputError(
        f"the stream has no agent {quoted(text)}; give a name such as {quoted(names[0])}, or a "
        f"number from 1 to {len(names)}"
    )


def edited(stream: Stream, edits: Iterable[tuple[str, str]]) -> Stream:
    editor = Editor(stream, LIBRARY)
    for flag, text in edits:
        with located(f"{flag} {quoted(text)}"):
            match flag, *EDITS[flag].parts(text):
                case "--cell", agent, t, value:
                    editor.set_cell(_agent(stream, agent), int(t), value)
                case "--values", agent, high, low:
                    editor.set_values(_agent(stream, agent), high, low)
                case "--add-good", t:
                    editor.add(int(t))
                case "--remove-good", t:
                    editor.remove(int(t))
                case "--move-good", t, to:
                    editor.move(int(t), int(to))
    return editor.stream()


def settings_in(texts: Iterable[str], flag: str = "--set") -> dict[str, str]:
    settings = {}
    for text in texts:
        with located(f"{flag} {quoted(text)}"):
            name, value = _SET.parts(text)
        settings[name] = value
    return settings


def run_of(stream: Stream, arguments: Namespace) -> Run:
    give = {}
    for text in arguments.give:
        with located(f"--give {quoted(text)}"):
            t, agent = _GIVE.parts(text)
            give[good_number(int(t), len(stream.goods))] = _agent(stream, agent)
    settings = settings_in(arguments.set)
    return run(stream, arguments.algorithm, seed=arguments.seed, give=give, settings=settings)


def versus_of(stream: Stream, arguments: Namespace) -> Run | None:
    if not (arguments.versus or arguments.versus_set):
        return None
    algorithm = arguments.versus or arguments.algorithm
    settings = settings_in(arguments.versus_set, "--versus-set")
    return run(stream, algorithm, seed=arguments.seed, settings=settings)
