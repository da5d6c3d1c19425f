"""A link is a scene, written out. It holds the stream itself, so the server stores nothing."""

from collections.abc import Mapping
from functools import partial
from urllib.parse import parse_qsl, urlencode, urlsplit, urlunsplit

from fairviz.base.errors import InputError, LimitError, quoted
from fairviz.base.limits import LIBRARY, MAX_LINK_LENGTH
from fairviz.runs.moment import moment_of
from fairviz.runs.run import OwnChoices, Run
from fairviz.scene.changes import changes_for
from fairviz.scene.packing import DAMAGED, pack, unpack
from fairviz.scene.parameters import PATHS, STREAM, Parameters, parameters_of, scene_of
from fairviz.scene.scene import Page, Scene

VERSION = "2"
_OF_VERSION_1 = {"algorithm", "seed", "step", STREAM}
_RENAMED_SINCE_VERSION_1 = {"view": "{}.view", "lesson": "learn.lesson", "screen": "learn.screen"}
_PRIVATE = ("own.", "upload.")


def parameters_in(query: Mapping[str, str], page: Page) -> Parameters:
    """Returns the scene's parameters in a link of any version to this page."""
    if query.get("v") and query["v"] not in ("1", VERSION):
        raise InputError(
            f"this link has version {quoted(query['v'])}; this fairviz reads versions 1 to "
            f"{VERSION}"
        )
    is_about_a_run = bool(_OF_VERSION_1 & query.keys()) or ("v" in query and page == "explore")
    if is_about_a_run and not all(query.get(key) for key in ("v", "algorithm", STREAM)):
        raise InputError(DAMAGED)
    renamed = {
        new.format(page): query[old]
        for old, new in _RENAMED_SINCE_VERSION_1.items()
        if old in query
    }
    return {
        path: text
        for path, text in (renamed | dict(query) | {"page": page}).items()
        if path in (*PATHS, STREAM) and not path.startswith(_PRIVATE)
    }


def check_step(scene: Scene, query: Mapping[str, str]) -> None:
    """Refuses a step that the link's run does not have.

    Since version 2 a step outlives the removal of its good, and then means the last one.
    """
    goods = len(scene.changed_stream.goods)
    if query.get("v") == "1" and (scene.watch.step or 0) > goods:
        raise InputError(
            f"this link asks for step {scene.watch.step}, but its stream has steps 0 to {goods}"
        )


def address_of(scene: Scene) -> str:
    """Writes the part of a scene's link that follows the dashboard's own address."""
    parameters = parameters_of(scene, pack(scene.stream, scene.choices))
    shown = {
        path: text
        for path, text in parameters.items()
        if path != "page" and path.rpartition(".")[0] in scene.shown
    }
    return f"{'' if scene.page == 'explore' else scene.page}?{urlencode({'v': VERSION, **shown})}"


def _versus_fields(result: Run, versus: Run) -> dict[str, object]:
    if versus.stream != result.stream:
        raise InputError("a link holds one stream, and these two runs have different ones")
    if versus.give or versus.algorithm == OwnChoices.name:
        raise InputError("a link's second run cannot have overrides or choices made by hand")
    if not versus.allocator.deterministic and versus.seed != result.seed:
        raise InputError("a link holds one seed, and these two runs have different ones")
    return {"versus": versus.algorithm, "versus_changes": changes_for(versus.settings.items())}


def link(
    result: Run, *, step: int = 0, base: str = "http://localhost:8501", versus: Run | None = None
) -> str:
    """Makes a URL that opens a run in Explore, with its settings and overrides.

    Args:
        result: The run.
        step: The step that it opens at; 0 is before the first good.
        base: The address of a dashboard.
        versus: A second run of the same stream, without overrides, to show beside it.

    Example:
        >>> import fairviz
        >>> fairviz.link(fairviz.run(fairviz.example("tight")), step=3)[:65]
        'http://localhost:8501/?v=1&algorithm=deferred-priority&step=3&s=e'
    """
    scene = Scene.of(moment_of(result, step))
    if versus is not None:
        scene = scene.changed(_versus_fields(result, versus))
    try:
        parts = urlsplit(base if "//" in base else f"http://{base}")
    except ValueError:
        raise InputError(f"{quoted(base)} is not a web address") from None
    kept = [pair for pair in parse_qsl(parts.query) if pair[0] not in ("v", STREAM, *PATHS)]
    parameters = parameters_of(scene, pack(scene.stream, scene.choices))
    # The oldest version that can hold it, so that an older dashboard opens it too.
    version = "1" if parameters.keys() <= _OF_VERSION_1 else VERSION
    query = urlencode([*kept, ("v", version), *parameters.items()])
    url = urlunsplit((parts.scheme, parts.netloc, parts.path.rstrip("/") + "/", query, ""))
    if len(url) > MAX_LINK_LENGTH:
        raise LimitError(
            f"the link would have {len(url):,} characters, past the limit of {MAX_LINK_LENGTH:,}; "
            "share the stream as a file instead"
        )
    return url


def open_link(url: str) -> tuple[Run, int]:
    """Returns the run that a share link holds, and its step.

    Args:
        url: A link from `link`, or from a page of the dashboard that shows a stream.

    Example:
        >>> import fairviz
        >>> fairviz.open_link(fairviz.link(fairviz.run(fairviz.example("tight")), step=3))
        (<Run: deferred-priority on 3 agents, 7 goods>, 3)
    """
    query = dict(parse_qsl(url.partition("?")[2].partition("#")[0]))
    if STREAM not in query and any(key.startswith(("play.", "duel.", "learn.")) for key in query):
        raise InputError("this link is to a game or a lesson, and holds no stream")
    parameters = parameters_in(query, "explore")
    if STREAM not in parameters:
        raise InputError(DAMAGED)
    scene = scene_of(parameters, partial(unpack, limits=LIBRARY))
    check_step(scene, query)
    return scene.moment.run(), scene.moment.step
