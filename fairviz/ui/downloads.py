"""Files to save. The browser asks with its scene, so nothing is needed from an old session."""

import base64
import gzip
import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal

from fairviz.base.errors import InputError
from fairviz.formats.parameters import view_parameters
from fairviz.formats.write.writing import RUN_WRITERS, STREAM_WRITERS
from fairviz.lessons.endless_scene import proof_of
from fairviz.player.offline import page_showing
from fairviz.player.showing import showing
from fairviz.proofs.certificates import certificate_text
from fairviz.ui.caches import prepared
from fairviz.ui.components import mount
from fairviz.ui.drafts import stream_of
from fairviz.ui.workspace import workspace

_LONGEST_FILE_NAME = 80
_SUFFIXES = {"stream": [*STREAM_WRITERS], "run": [*RUN_WRITERS], "certificate": [".json"]}


@dataclass(frozen=True)
class Request:
    id: str
    subject: Literal["stream", "run", "certificate"]
    suffix: str
    draft: Any = None
    """A saved stream, if it is not the current one that is wanted."""
    name: str = ""


def file_name(name: str) -> str:
    """Without what a file system would refuse."""
    allowed = " ".join(re.sub(r'[<>:"/\\|?*\x00-\x1f]', " ", name).split())
    return allowed[:_LONGEST_FILE_NAME].strip(". ") or "stream"


def hand_over(name: str, data: bytes, **details: object) -> None:
    packed = base64.b64encode(gzip.compress(data, compresslevel=1)).decode()
    workspace().send("download", name=name, packed=packed, **details)


def _certificate() -> tuple[str, bytes]:
    proof = proof_of(workspace().scene.endless)
    if not proof.certificate:
        raise InputError("the search reached no verdict")
    ratios = " and ".join(str(each).replace("/", " over ") for each in proof.high)
    name = file_name(f"EF1 {proof.verdict} at {ratios} with foresight {proof.foresight}")
    return name, certificate_text(proof.certificate).encode()


def _file(request: Request) -> tuple[str, bytes]:
    if request.subject == "certificate":
        return _certificate()
    work = workspace()
    scene, name = work.scene, file_name(request.name or work.label)
    if request.subject == "stream":
        stream = stream_of(request.draft) if request.draft else work.stream
        return name, STREAM_WRITERS[request.suffix](stream)
    name = f"{name} - {scene.algorithm}"
    if request.suffix != ".html":
        return name, RUN_WRITERS[request.suffix](scene.moment.run())
    title = f"{work.algorithm_titles()[scene.algorithm]}: {work.label}"
    view = view_parameters(scene.watch)
    return name, page_showing(showing(scene, prepared), title, view).encode()


def answer(request: Request) -> None:
    if request.suffix not in _SUFFIXES[request.subject]:
        return
    try:
        name, data = _file(request)
    except InputError as error:
        workspace().notices.append(f"There is nothing to save: {error}.")
        return
    hand_over(name + request.suffix, data, id=request.id)


def offer(key: str, files: Mapping[str, tuple[str, str]], menu: str = "", note: str = "") -> None:
    """A button for each file, given as its subject and suffix; with `menu`, behind one button."""
    data = {"files": [[label, *file] for label, file in files.items()], "menu": menu, "note": note}
    mount("downloads", key=key, data=data, width="content")
