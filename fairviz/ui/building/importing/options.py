"""Turns the scene's answers about a file into the reader's options, and back."""

from collections.abc import Mapping
from dataclasses import fields
from typing import Any

from fairviz.importing.options import SELECTING, ImportOptions
from fairviz.scene.parts import Upload

_IN_THE_SCENE = {each.name for each in fields(ImportOptions)} & {f.name for f in fields(Upload)}


def typed_words(upload: Upload) -> dict[str, str]:
    return dict(pair.rpartition("=")[::2] for pair in upload.words)


def options_of(upload: Upload) -> ImportOptions:
    given = {name: getattr(upload, name) for name in _IN_THE_SCENE}
    typed = {name: (given[name] or "").strip() or None for name in ("pick", "high", "low")}
    return ImportOptions(**given | typed | {"words": typed_words(upload)})


def changes_to(upload: Upload) -> dict[str, Any]:
    """Lists the changes that set every field of `upload`, so that none resets another."""
    return {f"upload.{each.name}": getattr(upload, each.name) for each in fields(upload)}


def answered(upload: Upload, answer: Mapping[str, Any]) -> dict[str, Any]:
    """Returns the fields that a doubt's answer changes."""
    options = options_of(upload).with_answers(answer)
    changed = {*SELECTING, *answer} & _IN_THE_SCENE - {"words"}
    return {name: getattr(options, name) for name in changed}


def without_answers(upload: Upload) -> Upload:
    return Upload(name=upload.name, file=upload.file, pasted=upload.pasted)
