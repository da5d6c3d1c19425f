"""Reading the file that a command names, and saying how to settle what is in doubt."""

import os
import shlex
import subprocess
import sys
from argparse import Namespace
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import fields
from typing import Any

from fairviz.base.errors import ChoiceError, InputError, quoted
from fairviz.cli.altering import edited
from fairviz.importing.doubts import UNKNOWN, DoubtError, all_answers
from fairviz.importing.interpreting import Reading
from fairviz.importing.options import ImportOptions, Note
from fairviz.importing.reading import read_file, showing
from fairviz.runs.narration import rounding_notes
from fairviz.streams.stream import Stream

_FLAG_HINTS = {
    "pick": "--pick 1-4",
    "transpose": "--transpose if agents are columns, --no-transpose if rows",
    "high": "--high and --low",
    "low": "--high and --low",
    "words": "--word WORD=VALUE, or --high and --low",
    "drop": "--drop COLUMN",
    "keep": "--keep COLUMN to keep it",
    "keep_rows": "--keep-rows ROW to keep it",
    "form": "--no-form to keep them whole",
    "names": "--names COLUMN",
    "long": "--long AGENT,GOOD,VALUE or --layout wide",
    "values": "--read-as numbers, ranks, words or ticks",
    "blank": "--blank 0, another value, or --blank low",
    "negative": "--negative zero or --negative shift",
    "repeats": "--repeats rename, first or last",
    "layout": "--layout wide, long or lists",
    "header": "--header or --no-header",
    "decimal": "--decimal point or --decimal comma",
    "encoding": "--encoding NAME",
    "sheet": "--sheet NAME",
}
_OTHER_ANSWERS = {
    "drop": "--keep in place of --drop",
    "drop_rows": "--keep-rows in place of --drop-rows",
    "keep_rows": "--drop-rows in place of --keep-rows",
    "keep": "--drop in place of --keep",
    "header": "--header",
    "values": "--read-as numbers",
    "long": "--layout wide",
    **{each: _FLAG_HINTS[each] for each in ("blank", "negative", "repeats", "layout", "decimal")},
}


def say(message: str, hint: str | None = None) -> None:
    """Prints one line on standard error."""
    print(" ".join(message.split()) + (f" (use {hint})" if hint else ""), file=sys.stderr)


def _flags(answers: Mapping[str, Any]) -> list[str]:
    flags = []
    for option, answer in answers.items():
        flag = "--read-as" if option == "values" else f"--{option.replace('_', '-')}"
        if isinstance(answer, bool):
            flags.append(flag if answer else f"--no-{option}")
            continue
        texts = list(answer) if isinstance(answer, list | tuple) else [str(answer)]
        if option == "words":
            flag, texts = "--word", [f"{word}={value}" for word, value in answer.items()]
        for text in [",".join(texts)] if option == "long" and texts else texts:
            flags += [f"{flag}={text}"] if text.startswith("-") else [flag, text]
    return flags


def _typed(arguments: Sequence[str]) -> str:
    return subprocess.list2cmdline(arguments) if os.name == "nt" else shlex.join(arguments)


def complain(error: InputError, argv: Sequence[str]) -> None:
    if not isinstance(error, DoubtError):
        hint = _FLAG_HINTS.get(error.option) if isinstance(error, ChoiceError) else None
        say(f"fairviz: {error}", hint)
        return
    answers = all_answers(error.doubts)
    others = [_OTHER_ANSWERS[option] for option in answers if option in _OTHER_ANSWERS]
    choices = f" The choices: {'; '.join(others)}." if others else ""
    filling = (
        f", with a number for each {UNKNOWN}"
        if UNKNOWN in answers.get("words", {}).values()
        else ""
    )
    command = _typed(["fairviz", *argv, *_flags(answers)]).replace("\n", " ")
    message = " ".join(f"fairviz: {error}.{choices}".split())
    print(f"{message} To settle it as seems likeliest{filling}, run: {command}", file=sys.stderr)


def _options(arguments: Namespace) -> ImportOptions:
    words = {}
    for pair in arguments.word:
        word, _, value = pair.rpartition("=")
        words[word] = value
        if not word:
            raise InputError(f"--word {quoted(pair)} should look like maybe=3")
    names = [each.name for each in fields(ImportOptions) if each.name != "words"]
    return ImportOptions(words=words, **{name: getattr(arguments, name) for name in names})


def _warning(note: Note) -> str:
    return f"{note.text} (to change that, use {_typed(_flags(note.suspicion or {}))})"


def reading_document(reading: Reading) -> dict[str, Sequence[str]]:
    """Returns what `--json` has under "reading"."""
    options = {key: value for key, value in vars(reading.explicit).items() if value is not None}
    del options["literal"]
    return {
        "agents": reading.agents,
        "goods": reading.goods,
        "left_out": reading.left_out,
        "warnings": [_warning(note) for note in reading.notes if note.suspicion],
        "flags": _flags(options),
    }


@contextmanager
def stream_from(arguments: Namespace) -> Iterator[tuple[Stream, Reading]]:
    """Say what was read: once the command has worked, or within the one line of its failure."""
    stream, reading = read_file(arguments.file, _options(arguments))
    with showing(reading):
        stream = edited(stream, getattr(arguments, "edits", ()))
        yield stream, reading
    say(f"read {reading.headline}{'' if reading.left_out else '; nothing is left out'}")
    for note in sorted(reading.notes, key=lambda each: (not each.is_omission, not each.suspicion)):
        if note.suspicion:
            say(f"warning: {_warning(note)}")
        else:
            say(
                note.text if note.is_omission else f"note: {note.text}",
                _FLAG_HINTS.get(note.option),
            )
    for text in rounding_notes(stream):
        say(f"note: {text}")
