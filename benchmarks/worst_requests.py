"""Makes the costliest requests that we know. Each function's `k` varies its request."""

import base64
import io
import json
import random
from dataclasses import dataclass
from typing import Any
from urllib.parse import urlencode

import openpyxl

from fairviz.scene.packing import deflated

_HUGE = 10**29


@dataclass(frozen=True)
class Request:
    page: str
    """A page of the dashboard, or api/run."""
    parameters: dict[str, str]
    expected: str
    """Words that the answer must hold, or the request did not do what it was meant to."""
    message: dict[str, Any] | None = None
    """What the browser sends with its scene, such as a request for a file."""

    @property
    def query(self) -> str:
        return urlencode({"v": "2", **self.parameters})


def _run(packed: str, **more: str) -> dict[str, str]:
    return {"algorithm": "deferred-priority", **more, "s": packed}


def _stream(agents: int, goods: int, levels: list[int], seed: int) -> str:
    """Packs a stream whose rows repeat after 97 goods, so that even the largest fits in a link."""
    draws = random.Random(seed)
    values = [str(each) for each in (levels[0], levels[-1], *levels[1:-1])]
    rows = ([draws.randrange(len(levels)) for _ in range(97)] for _ in range(agents))
    document = {
        "agents": [[f"Agent {k}", *values] for k in range(agents)],
        "goods": [""] * goods,
        "rows": [(row * (goods // 97 + 1))[:goods] for row in rows],
    }
    return deflated(json.dumps(document, separators=(",", ":")))


def _lesson(text: str, expected: str) -> Request:
    return Request("learn", {"learn.lesson": "~", "learn.file": deflated(text)}, expected)


def dotted_lesson(k: int) -> Request:
    return _lesson("a." * (16_000 + k) + "a=1", "dotted key")


def lesson_of_keys(k: int) -> Request:
    keys = "".join(f"k{number}{'.a' * 15}=1\n" for number in range(5000 + k))
    return _lesson(keys, "one or more")


def lesson_of_runs(k: int) -> Request:
    scenes = (urlencode({"v": 2, **_run(_stream(1, 100_000, [1, 5 + k], j))}) for j in range(2))
    screens = "".join(f'[[screens]]\nplain = true\nscene = "?{each}"\n' for each in scenes)
    return _lesson(f"version = 2\n{screens}", "player-board")


def lesson_file(k: int) -> Request:
    keys = "".join(f"k{number}{'.a' * 15}=1\n" for number in range(8300 + k))
    file = base64.b64encode(keys.encode()).decode()
    opening = {"lecture": {"id": "1", "kind": "open", "name": "keys.toml", "file": file}}
    return Request("learn", {"learn.view": "lecture"}, "was not opened", opening)


def swollen_link(k: int) -> Request:
    packed = deflated('{"agents":[],"goods":[' + "12," * (1_900_000 + k) + "]}")
    return Request("api/run", _run(packed), "more entries")


def many_values(k: int) -> Request:
    return Request("api/run", _run(_stream(10, 60, list(range(1, 41)), k)), '"whatIf"')


def longest_run(k: int) -> Request:
    return Request("", _run(_stream(1, 100_000, [1, 5], k)), '"editable": true')


def three_long_runs(k: int) -> Request:
    """Asks for three runs, by a change and a second algorithm, in values too large for int64."""
    packed = _stream(1, 100_000, [1, _HUGE], k)
    more = {"changes": "cell-0-1-H_move-1-9", "versus": "round-robin"}
    return Request("", _run(packed, **more), '"editable": true')


def widest_run(k: int) -> Request:
    levels = [1 + number * (_HUGE // 7 + number) for number in range(5)]
    return Request("", _run(_stream(50, 2000, levels, k)), '"editable": true')


def comparison(k: int) -> Request:
    return Request("compare", _run(_stream(50, 2000, [1, 5], k)), "Who got each good")


def export(k: int) -> Request:
    download = {"download": {"id": "1", "subject": "run", "suffix": ".csv"}}
    return Request("", _run(_stream(50, 2000, [1, 5], k)), '"kind": "download"', download)


def json_export(k: int) -> Request:
    download = {"download": {"id": "1", "subject": "run", "suffix": ".json"}}
    return Request("", _run(_stream(1, 100_000, [1, 5], k)), '"kind": "download"', download)


def _upload(name: str, data: bytes) -> Request:
    """Sends a file with the scene, as a browser does that has kept it."""
    scene = {"page": "build", "build.view": "import", "upload.name": name, "upload.file": "~file"}
    message = {"scene": scene, "restores": True, "kept": {"~file": base64.b64encode(data).decode()}}
    return Request("build", {"build.view": "import"}, "**Read**", message)


def _ratings(agents: int, goods: int, seed: int) -> list[list[int]]:
    """Draws numbers of four digits. Shorter ones repeat so often that their cells are shared."""
    draws = random.Random(seed)
    return [draws.choices(range(1000, 10_000), k=goods) for _ in range(agents)]


def _table(agents: int, goods: int, seed: int) -> list[list[object]]:
    rows = ([f"p{i}", *row] for i, row in enumerate(_ratings(agents, goods, seed)))
    return [["agent", *(f"g{j}" for j in range(goods))], *map(list, rows)]


def csv_upload(k: int) -> Request:
    lines = (",".join(map(str, row)) for row in _table(10_200, 100, k))
    return _upload("ratings.csv", "\n".join(lines).encode())


def json_upload(k: int) -> Request:
    rows = _ratings(10_200, 100, k)
    document = {f"p{i}": row for i, row in enumerate(rows)}
    return _upload("ratings.json", json.dumps(document, separators=(",", ":")).encode())


def workbook_upload(k: int) -> Request:
    """Uploads a workbook that unpacks to nearly the 20 MB that are allowed."""
    book, data = openpyxl.Workbook(write_only=True), io.BytesIO()
    sheet = book.create_sheet()
    for row in _table(5400, 100, k):
        sheet.append(row)
    book.save(data)
    return _upload("ratings.xlsx", data.getvalue())


def search(k: int) -> Request:
    size = {"search.agents": "8", "search.goods": "200", "search.seed": str(k)}
    return Request("play", {"play.view": "worst", "search.asked": "1", **size}, "player-board")


def experiment(k: int) -> Request:
    design = {"sweep.levels": "20", "sweep.goods": "1000", "sweep.repeats": "5"}
    asked = {"compare.view": "many", "sweep.seed": str(k), "sweep.asked": "1"}
    return Request("compare", asked | design, "Open its worst stream")


KINDS = [
    dotted_lesson, lesson_of_keys, lesson_file, lesson_of_runs, swollen_link, many_values,
    longest_run, three_long_runs, widest_run, comparison, export, json_export, search, experiment,
    csv_upload, json_upload, workbook_upload,
]  # fmt: skip
MIXES = {
    "mix_with_export": [longest_run, comparison, search, export, lesson_of_keys, many_values],
    "mix_of_largest": [
        search,
        widest_run,
        swollen_link,
        three_long_runs,
        experiment,
        lesson_of_runs,
    ],
}
