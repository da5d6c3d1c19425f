"""Writes the two pages that Sphinx fills from the docstrings and from the commands' help."""

import inspect
import re
from pathlib import Path

import fairviz
from tools.manual.pages import ROOT

TOPICS = {
    "Streams": "Stream Agent Good example examples generate edit",
    "Runs": "run algorithms Run Step Bounds Live replay differences",
    "Files and links": "read write link open_link",
    "Comparing and searching": "compare attack worst counterexample solve",
    "Proofs": "prove verify",
    "Your own algorithm": "register Allocator Arrival Decision Setting",
    "Errors and warnings": "InputError LimitError AssumptionWarning",
}

_REFERENCE = """\
Python reference
================

These are the public names, from their docstrings. :doc:`api` is a guide to them.
"""

_COMMANDS = """\
Command reference
=================

This is what ``--help`` prints. :doc:`api` has examples, exit statuses and the keys of the JSON.

.. argparse::
   :module: fairviz.cli.arguments
   :func: build_parser
   :prog: fairviz
   :nodefault:
"""


def public_members(kind: type) -> list[str]:
    """Returns the members that docs/api.md shows, less the fields that the class describes."""
    page = (ROOT / "docs/api.md").read_text(encoding="utf-8")
    # An allocator's members have common names, which other sections use for other things.
    using, _, adding = page.partition("\n## Command line")[0].partition("\n## Adding an algorithm")
    text = adding if kind is fairviz.Allocator else using
    code = " ".join(re.findall(r"```.*?```|`[^`\n]+`", text, re.DOTALL))
    shown = set(re.findall(r"(?:[.`]|def )([a-z]\w*)", code))
    described = re.findall(r"^ {4}(\w+):", inspect.getdoc(kind) or "", re.MULTILINE)
    return [
        name
        for name in vars(kind)
        if name in shown
        and name not in described
        and "not public API" not in (inspect.getdoc(getattr(kind, name)) or "")
    ]


def _entry(name: str) -> str:
    subject = getattr(fairviz, name)
    if not inspect.isclass(subject):
        return f".. autofunction:: fairviz.{name}"
    if issubclass(subject, Exception):
        return f".. autoexception:: fairviz.{name}"
    # A class that describes no arguments is made by fairviz alone, so its signature is left out.
    signature = "" if "Args:" in (subject.__doc__ or "") else "()"
    members = ", ".join(public_members(subject))
    return f".. autoclass:: fairviz.{name}{signature}" + (members and f"\n   :members: {members}")


def write_reference(folder: Path) -> None:
    """Writes both pages. A public name that has no topic comes last."""
    topics = {topic: names.split() for topic, names in TOPICS.items()}
    placed = {name for names in topics.values() for name in names}
    topics["Other"] = [name for name in fairviz.__all__ if name not in placed]
    parts = [_REFERENCE]
    for topic, names in topics.items():
        if names:
            parts += [f"{topic}\n{'-' * len(topic)}", *map(_entry, names)]
    (folder / "reference.rst").write_text("\n\n".join(parts) + "\n", encoding="utf-8")
    (folder / "commands.rst").write_text(_COMMANDS, encoding="utf-8")
