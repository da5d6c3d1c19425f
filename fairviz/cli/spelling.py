"""Output in an encoding that lacks some of our signs, as a file on Windows has (cp1252)."""

import codecs
import io
import sys

_PLAIN = {
    "≈": "~", "−": "-", "–": "-", "—": "-", "×": "x", "÷": "/", "·": "*", "²": "^2", "√": "sqrt ",
    "≤": "<=", "≥": ">=", "→": "->", "…": "...", "α": "alpha", "β": "beta", "λ": "lambda",
    "‘": "'", "’": "'", "“": '"', "”": '"',
}  # fmt: skip


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    """Spells out a sign that the output's encoding lacks.

    Other letters are escaped, so that two names never come to look alike.
    """
    if not isinstance(error, UnicodeEncodeError):
        raise error
    spelt = "".join(_PLAIN.get(each, each) for each in error.object[error.start : error.end])
    return spelt.encode("ascii", "backslashreplace").decode(), error.end


def spell_out_missing_letters() -> None:
    codecs.register_error("fairviz", _spell_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="fairviz")
