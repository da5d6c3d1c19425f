"""Runs the front end's own code on payloads, with no browser."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from fairviz.player.payload import packed_payload
from tests.support import ROOT

NODE = shutil.which("node", path=f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}")


def printed_by_node(script, runs):
    if NODE is None and not os.environ.get("CI"):
        pytest.skip("node is not installed")
    packed = json.dumps([packed_payload(run) for run in runs]).encode()
    return json.loads(subprocess.check_output([NODE, ROOT / script], input=packed))
