"""Keeps the server's copy of the scene in step with web/scene/store.ts, which owns it.

A session starts from the address. From then on the browser sends its whole scene whenever the
server must know it: after Back, a reload or a lost connection, and with an edit or a download.
Every run of a page ends with an update, which tells the browser what the server changed.
"""

from dataclasses import dataclass, field, replace
from typing import Any

import msgspec
import streamlit as st

from fairviz.allocators.registry import find
from fairviz.base.errors import InputError
from fairviz.base.heavy import heavy
from fairviz.base.limits import MAX_LINK_LENGTH
from fairviz.lessons.describing import describe
from fairviz.runs.run import OwnChoices
from fairviz.scene.drafts import DraftError, draft_of
from fairviz.scene.links import VERSION, check_step, parameters_in
from fairviz.scene.packing import pack
from fairviz.scene.parameters import PATHS, STREAM, Parameters, parameters_of, scene_of
from fairviz.scene.scene import DEFAULT, RUN, Page, Scene
from fairviz.server import caches
from fairviz.ui import downloads
from fairviz.ui.addresses import public_base
from fairviz.ui.components import mount
from fairviz.ui.learn import lecture as lectures
from fairviz.ui.workspace import Workspace, workspace

_REFERENCE = "~"
_CAN_BE_LONG = (STREAM, "upload.file", "upload.pasted", "learn.file")
_IN_ANOTHER_BROWSER = (
    "this stream is too large for a link, so only the browser that made this address has it; "
    "ask for the stream as a file"
)


@dataclass(frozen=True)
class SentDraft:
    """Holds a stream that the browser sends: an edit, or an entry of My streams to open."""

    draft: Any
    name: str
    record: str
    opens: Page | None = None
    """Says where to open a saved stream; None for an edit."""


@dataclass(frozen=True)
class Message:
    """Holds what the browser sends: its whole scene, and whatever it asks the server to do."""

    id: str
    scene: Parameters
    session: str
    seen: int
    """Gives the last revision of that session that `scene` takes in."""
    restores: bool = False
    """Is true if the scene comes from the browser's history, and so overrules everything here."""
    at: str | None = None
    """Gives the path at which it was restored. A click on another page since then counts."""
    kept: dict[str, str | None] = field(default_factory=dict)
    """Holds the texts behind references; None for one that the browser lacks."""
    wants: list[str] = field(default_factory=list)
    saved: dict[str, str] | None = None
    stream: SentDraft | None = None
    download: downloads.Request | None = None
    lecture: lectures.Request | None = None


class SceneSync:
    """Takes in one session's messages, and sends its updates.

    A text too long for an address travels once, and from then on as a short reference.
    """

    def __init__(self, work: Workspace) -> None:
        self.work = work
        self.at: str | None = None
        self.acknowledged = ""
        self.problem = ""
        self.incomplete: Parameters | None = None
        """Holds a scene whose long texts the browser has yet to send."""
        self.long_texts: dict[str, str] = {}

    def _reference(self, text: str) -> str:
        known = next(
            (reference for reference, each in self.long_texts.items() if each == text), None
        )
        reference = known or _REFERENCE + caches.fingerprint(text)[:20]
        self.long_texts[reference] = text
        return reference

    def _parameters(self) -> Parameters:
        """Writes the scene as parameters, with a reference in place of each long text."""
        parameters = parameters_of(self.work.scene, self.work.packed_base)
        for path in _CAN_BE_LONG:
            text = parameters.get(path, "")
            if len(text) > MAX_LINK_LENGTH or text.startswith(_REFERENCE):
                parameters[path] = self._reference(text)
        return parameters

    def _missing(self, parameters: Parameters) -> list[str]:
        texts = (parameters.get(path, "") for path in _CAN_BE_LONG)
        return [
            text for text in texts if text.startswith(_REFERENCE) and text not in self.long_texts
        ]

    def _adopt(self, parameters: Parameters) -> None:
        """Makes these parameters the scene, unless a long text that they refer to is missing."""
        self.incomplete = parameters if self._missing(parameters) else None
        if self.incomplete:
            return
        long = {path: parameters[path] for path in _CAN_BE_LONG if path in parameters}
        whole = parameters | {path: self.long_texts.get(text, text) for path, text in long.items()}
        scene = scene_of(whole, caches.unpacked)
        if scene.algorithm != OwnChoices.name or scene.choices is None:
            find(scene.algorithm)
        packed = whole.get(STREAM) or pack(scene.stream)
        if scene.changes and not caches.is_quick(scene.stream):
            scene = _with_changes_made(scene, self.work, packed)
        self.work.adoptions += (
            packed != self.work.packed_base or scene.changes != self.work.scene.changes
        )
        self.work.scene, self.work.packed_base = scene, packed

    def _open_address(self, page: Page) -> None:
        query = st.query_params.to_dict()
        self._adopt(parameters_in(query, page))
        check_step(self.work.scene, query)

    def _merged(self, message: Message) -> Parameters:
        """Returns the message's scene, with the server's changes that the browser had not seen."""
        work, parameters = self.work, dict(message.scene)
        if message.restores:
            work.widget_values = dict.fromkeys(work.widget_values, object())
            work.stamps.clear()
            return parameters
        ours = self._parameters()
        seen = message.seen if message.session == work.session else work.revision
        work.stamps = {path: at for path, at in work.stamps.items() if at > seen or path == "page"}
        for path in (*work.stamps, "page"):
            parameters.pop(path, None)
            if path in ours:
                parameters[path] = ours[path]
        return parameters

    def _act_on(self, message: Message) -> None:
        work, parameters = self.work, self._merged(message)
        self.problem = ""
        self.long_texts |= {key: text for key, text in message.kept.items() if text is not None}
        lost = [key for key in self._missing(parameters) if key in message.kept]
        if parameters.get(STREAM) in lost:
            raise InputError(_IN_ANOTHER_BROWSER)
        self._adopt({path: text for path, text in parameters.items() if text not in lost})
        if message.saved is not None:
            work.saved = message.saved
        for reference in set(message.wants) & set(self.long_texts):
            work.send("keep", reference=reference, text=self.long_texts[reference])
        if message.stream and not self.incomplete:
            _take_draft(work, message.stream)
        if message.download and not self.incomplete:
            downloads.answer(message.download)
        if message.lecture and not self.incomplete:
            lectures.answer(message.lecture)

    def receive_message(self, page: Page, at: str) -> None:
        """Brings the scene up to date at the start of a run. `at` is the page's path."""
        sent = mount("toServer", key="to-server", on_message_change=lambda: None).get("message")
        try:
            message = msgspec.convert(sent, Message)
        except msgspec.ValidationError:
            message = None
        is_first, has_moved = self.at is None, self.at != at
        try:
            if is_first and not message:
                self._open_address(page)
            elif has_moved:
                self.problem = ""
                self.work.change({"page": page}, is_place=False)
            if message and message.id != self.acknowledged:
                self._act_on(message)
                if message.at not in (None, at):
                    self.work.change({"page": page}, is_place=False)
        except InputError as error:
            self.problem, self.incomplete = str(error), None
            self.work.scene = replace(self.work.scene, page=page)
        # Set last, since a wait in the queue may be cut short, and the next run must start over.
        self.at = at
        if message:
            self.acknowledged = message.id

    def drop_link(self) -> None:
        """Drops what a faulty link asked for."""
        self.problem = ""
        parts = set(self.work.scene.shown) - {RUN}
        paths = [path for path in PATHS if path.partition(".")[0] in parts]
        self.work.change({path: DEFAULT.get(path) for path in (*paths, "step")})
        self.work.stamps |= dict.fromkeys((*PATHS, STREAM), self.work.revision)

    def send_update(self) -> None:
        """Ends a run by sending the browser the scene, and the commands that the page left."""
        work = self.work
        _save_changed_stream(work)
        parameters = self.incomplete or self._parameters()
        # The browser falls back on this if the stream and the rest will not fit in one address.
        stream_reference = self._reference(work.packed_base)
        in_use = {stream_reference, *parameters.values()}
        self.long_texts = {key: text for key, text in self.long_texts.items() if key in in_use}
        update = {
            "session": work.session,
            "acknowledged": self.acknowledged,
            "revision": work.revision,
            "scene": parameters,
            "stamps": work.stamps,
            "undoable": work.undoable,
            "at": self.at,
            "shown": work.scene.shown,
            "about": describe(work.scene),
            "goods": len(work.stream.goods),
            "isRefused": bool(self.problem),
            "missing": self._missing(parameters),
            "streamReference": stream_reference,
            "saved": work.saved,
            "commands": work.commands,
            "ballot": work.ballot,
            "version": VERSION,
            "longest": MAX_LINK_LENGTH,
            "publicBase": public_base(st.context.url),
        }
        mount("fromServer", key="from-server", data=update)
        work.commands = []


def _with_changes_made(scene: Scene, work: Workspace, packed: str) -> Scene:
    """Applies a long stream's changes in the queue, unless the server's scene has the same."""
    old = work.scene
    if (packed, scene.changes, scene.algorithm) == (work.packed_base, old.changes, old.algorithm):
        differing = (path for path in PATHS if scene.get(path) != old.get(path))
        return old.changed({path: scene.get(path) for path in differing})
    heavy("Making the changes", lambda: scene.applied, in_server=True)
    return scene


def _save_changed_stream(work: Workspace) -> None:
    """Saves a copy in My streams of what was changed in Explore, or removes it after an undo."""
    copy, earlier = work.scene.own.copy, work.copied
    work.copied = (copy, work.scene.changes)
    if not copy or earlier == work.copied:
        return
    if work.is_changed:
        work.send("save", record=work.record, name=work.label, draft=draft_of(work.stream))
    else:
        work.send("forget", record=f"{copy}.0")


def _take_draft(work: Workspace, sent: SentDraft) -> None:
    """Makes a draft the current stream, or records its mistake for the editor to show."""
    naming = {"name": sent.name, "own.record": sent.record}
    try:
        stream = caches.drafted(sent.draft)
    except DraftError as error:
        mistake = {"own.mistake": str(error), "own.mistaken": error.fields}
        work.change(naming | mistake, is_place=False)
        if sent.opens:
            work.adoptions += 1
            work.change({"page": "build", "build.view": "hand"})
        return
    if sent.opens:
        work.open_stream(stream, sent.name, sent.record)
        work.change({"page": sent.opens, "build.view": "hand"}, is_place=False)
    else:
        work.edit(stream, naming)


def scene_sync() -> SceneSync:
    """Returns this session's `SceneSync`."""
    if "scene-sync" not in st.session_state:
        st.session_state["scene-sync"] = SceneSync(workspace())
    found: SceneSync = st.session_state["scene-sync"]
    return found
