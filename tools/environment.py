"""Makes the Makefile's virtual environment, or with --check says whether the running one is sound.

It is the first thing to run on a new machine, so it must work on old Pythons.
"""

import importlib.util
import os
import shutil
import subprocess
import sys

OLDEST = (3, 11)


def is_new_enough(python: str) -> bool:
    test = "import sys; sys.exit(sys.version_info < " + repr(OLDEST) + ")"
    return subprocess.call([python, "-c", test], stderr=subprocess.DEVNULL) == 0


def find_python() -> str:
    """On a Mac, python3 is Apple's old one even when a newer is installed."""
    others = (shutil.which("python3." + str(minor)) for minor in range(OLDEST[1], 20))
    for python in filter(None, [sys.executable, *others]):
        if is_new_enough(python):
            return python
    sys.exit(
        "fairviz needs Python 3.11 or later, and this is " + sys.version.split()[0] + ". "
        "Install a newer one, or name it, as in: make run PYTHON=/path/to/python3.12"
    )


def make(folder: str) -> None:
    command = [find_python(), "-m", "venv", folder]
    # Only what is certainly a virtual environment is emptied.
    if os.path.exists(os.path.join(folder, "pyvenv.cfg")):
        print("Replacing " + folder + ", which is broken or has too old a Python.")
        command.append("--clear")
    sys.exit(subprocess.call(command))


if __name__ == "__main__":
    if sys.argv[1] == "--check":
        sys.exit(sys.version_info < OLDEST or not importlib.util.find_spec("pip"))
    make(sys.argv[1])
