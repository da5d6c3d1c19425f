"""A scene as named pieces of text, and back. Links, the browser and the offline file all use it.

The fields and their types come from the scene's definition, so a new control needs nothing here.
"""

import re
from collections.abc import Callable, Mapping
from dataclasses import fields, is_dataclass
from typing import Any, get_type_hints
from urllib.parse import unquote

import msgspec
from msgspec import inspect

from fairviz.base.errors import InputError, LimitError, quoted
from fairviz.base.limits import MAX_NAME_LENGTH
from fairviz.scene.packing import Unpacked
from fairviz.scene.parts import View
from fairviz.scene.scene import DEFAULT, Scene

STREAM = "s"
"""The parameter that holds the packed stream."""
Parameters = dict[str, str]

_SEPARATOR = "_"
_MOST_ITEMS = 20_000


def _field_types() -> dict[str, Any]:
    types = {}
    for name, kind in get_type_hints(Scene).items():
        if name in ("stream", "choices"):
            continue
        if not is_dataclass(kind):
            types[name] = kind
            continue
        hints = get_type_hints(kind, include_extras=True)
        prefix = "" if name == "watch" else f"{name}."
        types |= {prefix + each.name: hints[each.name] for each in fields(kind)}
    return types


_TYPES = _field_types()
PATHS = tuple(_TYPES)


def type_of(path: str) -> Any:
    """Returns what msgspec knows of a field's type, such as its limits, without "or None"."""
    info = inspect.type_info(_TYPES[path])
    return info.types[0] if isinstance(info, inspect.UnionType) else info


def text_of(value: object) -> str:
    if isinstance(value, tuple):
        escaped = (text_of(each).replace("%", "%25").replace(_SEPARATOR, "%5F") for each in value)
        return _SEPARATOR.join(escaped)
    if isinstance(value, bool):
        return str(int(value))
    return str(value).removesuffix(".0") if isinstance(value, float) else str(value)


def _value(path: str, text: str) -> Any:
    info = type_of(path)
    if isinstance(info, inspect.StrType) and info.max_length is None:
        return text[:MAX_NAME_LENGTH] if path == "name" else text
    if path == "seed" and re.fullmatch(r"[0-9]{1,30}", text):  # Too wide for msgspec.
        return int(text)
    if text.count(_SEPARATOR) >= _MOST_ITEMS:
        raise LimitError(f"this link's {path} is past the limit of {_MOST_ITEMS:,} items")
    items = [unquote(each) for each in text.split(_SEPARATOR) if each]
    try:
        given = items if isinstance(info, inspect.VarTupleType) else text
        value = msgspec.convert(given, _TYPES[path], strict=False)
    except msgspec.ValidationError:
        value = None
    if value is None or path == "seed":
        raise InputError(f"this link's {path} cannot be {quoted(text)}")
    return value


def _changed(scene: Scene) -> Parameters:
    return {
        path: text_of(value)
        for path in PATHS
        if (value := scene.get(path)) != DEFAULT.get(path) and value is not None
    }


def parameters_of(scene: Scene, packed: str) -> Parameters:
    """Turns a scene into the parameters of its link.

    `packed` is the scene's stream. It comes last, so that a link cut anywhere is noticed.
    """
    return {"algorithm": scene.algorithm, **_changed(scene), STREAM: packed}


def view_parameters(view: View) -> Parameters:
    return _changed(Scene(watch=view))


def scene_of(parameters: Mapping[str, str], unpack: Callable[[str], Unpacked]) -> Scene:
    """Reads a scene from parameters. Those that are not ours, such as `embed`, are passed over."""
    changes = {path: _value(path, text) for path, text in parameters.items() if path in _TYPES}
    if STREAM in parameters:
        changes["stream"], changes["choices"] = unpack(parameters[STREAM])
    return DEFAULT.changed(changes)
