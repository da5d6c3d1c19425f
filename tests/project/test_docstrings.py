"""The public API documents its parameters, with examples that run."""

import doctest
import importlib
import inspect
import re

import pytest

import fairviz
from tests.support import ROOT

MODULES_WITH_EXAMPLES = sorted(
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")
    for path in (ROOT / "fairviz").rglob("*.py")
    if ">>> " in path.read_text(encoding="utf-8")
)


def public_callables():
    """A method that only the other packages need opts out by saying "not public API"."""
    for name in fairviz.__all__:
        subject = getattr(fairviz, name)
        yield name, subject
        for member in vars(subject) if inspect.isclass(subject) else ():
            method = getattr(subject, member, None)
            is_method = inspect.isfunction(method) or inspect.ismethod(method)
            if is_method and member[0] != "_" and "not public API" not in (method.__doc__ or ""):
                yield f"{name}.{member}", method


def missing_from_docstring(subject):
    text = inspect.cleandoc(subject.__doc__ or "")
    sections = re.findall(r"^(?:Args|Attributes):\n((?: .*\n?)+)", text, re.MULTILINE)
    entries = re.findall(r"^ {4}([*\w][*\w, ]*):", "".join(sections), re.MULTILINE)
    described = {"self", *re.findall(r"\w+", " ".join(entries))}
    is_exception = inspect.isclass(subject) and issubclass(subject, Exception)
    is_made_by_us = inspect.isclass(subject) and "not public API" in str(subject.__init__.__doc__)
    parameters = () if is_exception or is_made_by_us else inspect.signature(subject).parameters
    missing = [name for name in parameters if name not in described]
    return missing if doctest.DocTestParser().get_examples(text) else [*missing, "an example"]


PUBLIC = dict(public_callables())


@pytest.mark.parametrize("name", PUBLIC)
def test_parameters_are_described_and_there_is_an_example(name):
    assert missing_from_docstring(PUBLIC[name]) == []


def test_a_passing_mention_is_not_a_description():
    def careless(stream, seed):
        """Runs with a seed.

        Args:
            stream: Goods, drawn from a seed: any will do.
        """

    assert missing_from_docstring(careless) == ["seed", "an example"]
    assert {"Stream.from_pattern", "Run.worst"} <= PUBLIC.keys()


@pytest.mark.parametrize("module", MODULES_WITH_EXAMPLES)
def test_the_examples_run(module, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    result = doctest.testmod(importlib.import_module(module), verbose=False)
    assert (result.failed, result.attempted > 0) == (0, True)
