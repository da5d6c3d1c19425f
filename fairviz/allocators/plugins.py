"""Loads algorithms of one's own. Only whoever starts the program can name such a file."""

import importlib.util
import os
import pkgutil
import sys
from functools import cache
from pathlib import Path

from fairviz.base.errors import InputError

ENVIRONMENT_VARIABLE = "FAIRVIZ_PLUGINS"


def _failure(path: Path, error: Exception) -> InputError:
    return InputError(f"the plugin {path} failed to load: {type(error).__name__}: {error}")


@cache
def load_plugin(path: Path) -> None:
    spec = importlib.util.spec_from_file_location(f"fairviz_plugin_{path.stem}", path)
    if spec is None or spec.loader is None or not path.is_file():
        raise InputError(f"the plugin {path} is not a Python file")
    module = sys.modules[spec.name] = importlib.util.module_from_spec(spec)
    try:
        spec.loader.exec_module(module)
    except Exception as error:
        raise _failure(path, error) from error


def load_added_files() -> None:
    """Imports every module in this folder, so that an algorithm put here registers itself."""
    folder = Path(__file__).parent
    for module in pkgutil.iter_modules([str(folder)]):
        try:
            importlib.import_module(f"{__package__}.{module.name}")
        except Exception as error:
            raise _failure(folder / f"{module.name}.py", error) from error


def load_plugins() -> None:
    for name in filter(None, os.environ.get(ENVIRONMENT_VARIABLE, "").split(os.pathsep)):
        load_plugin(Path(name).resolve())
