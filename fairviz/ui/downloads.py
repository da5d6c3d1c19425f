"""Hands over files to save. The browser asks with its scene, so no old session is needed."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any, Literal, TypeVar

from fairviz.base.errors import InputError
from fairviz.base.heavy import heavy
from fairviz.exporting.writing import RUN_WRITERS, STREAM_WRITERS
from fairviz.lessons.endless_scene import proof_of
from fairviz.proofs.certificates import certificate_text
from fairviz.scene.parameters import view_parameters
from fairviz.server.caches import drafted, is_light_scene, is_quick, run_part
from fairviz.server.files import File, file_name, player_file, practice_file, run_file, stream_file
from fairviz.ui.components import mount
from fairviz.ui.workspace import workspace

Result = TypeVar("Result")

_SUFFIXES = {
    "stream": [*STREAM_WRITERS],
    "run": [*RUN_WRITERS],
    "certificate": [".json"],
    "practice": [".html"],
    "worksheet": [".html"],
}


@dataclass(frozen=True)
class Request:
    id: str
    subject: Literal["stream", "run", "certificate", "practice", "worksheet"]
    suffix: str
    draft: Any = None
    """A saved stream, if it is not the current one that is wanted."""
    name: str = ""


def hand_over(file: File, **details: object) -> None:
    workspace().send("download", name=file.name, packed=file.packed, **details)


def asked_once(label: str, task: Callable[[], Result], request_id: str) -> Result:
    """Queues the work for a request of this browser's, which nobody else will ask for."""
    return heavy(label, task, (workspace().session, request_id), is_kept=False)


def _certificate() -> File:
    proof = proof_of(workspace().scene.endless)
    if not proof.certificate:
        raise InputError("the search reached no verdict")
    ratios = " and ".join(str(each).replace("/", " over ") for each in proof.high)
    name = file_name(f"EF1 {proof.verdict} at {ratios} with foresight {proof.foresight}")
    return File.of(f"{name}.json", certificate_text(proof.certificate).encode())


def _file(request: Request) -> File:
    if request.subject == "certificate":
        return _certificate()
    work = workspace()
    if request.subject in ("practice", "worksheet"):
        write = partial(practice_file, work.scene.practice, request.subject == "worksheet")
        return asked_once("Making the file", write, request.id)
    scene, name = work.scene, file_name(request.name or work.label)
    if request.subject == "stream":
        stream = drafted(request.draft) if request.draft else work.stream
        write, is_at_once = partial(stream_file, name, request.suffix, stream), is_quick(stream)
    else:
        name, is_at_once = f"{name} - {scene.algorithm}", is_light_scene(scene)
        write = partial(run_file, name, request.suffix, run_part(scene))
        if request.suffix == ".html":
            title = f"{work.algorithm_titles()[scene.algorithm]}: {work.label}"
            write = partial(player_file, name, run_part(scene), title, view_parameters(scene.watch))
    return write() if is_at_once else asked_once("Making the file", write, request.id)


def answer(request: Request) -> None:
    if request.suffix not in _SUFFIXES[request.subject]:
        return
    try:
        hand_over(_file(request), id=request.id)
    except InputError as error:
        workspace().notices.append(f"There is nothing to save: {error}.")


def offer(key: str, files: Mapping[str, tuple[str, str]]) -> None:
    """Shows a button for each file, given as its subject and suffix."""
    data = {"files": [[label, *file] for label, file in files.items()]}
    mount("downloads", key=key, data=data, width="content")
