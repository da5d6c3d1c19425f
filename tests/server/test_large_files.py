"""A large upload is read by a worker, and shown just as if the server had read it."""

import base64
from dataclasses import replace

import pytest

from fairviz.base.errors import ServerError
from fairviz.base.heavy import waiting_with
from fairviz.base.limits import DASHBOARD
from fairviz.scene.parts import Upload
from fairviz.ui.building.importing import queued_file
from fairviz.ui.building.importing.queued_file import QueuedFile
from fairviz.ui.building.importing.roles import OUT
from tests.server.pools import Pool
from tests.support import CASES, workbook

TABLE = "who,tea,jam\nAda,5,1\nBo,1,2\n"
ROWS = [["who", "tea", "jam"], ["Ada", 5, 1], ["Bo", 1, 2]]


def upload_of(content):
    data = content if isinstance(content, bytes) else content.encode()
    return Upload(name="a.csv", file=base64.b64encode(data).decode())


def busy(label, work):
    raise ServerError("too busy")


@pytest.fixture
def worker():
    pool = Pool()
    with waiting_with(lambda _, work: pool.result(work, id, tuple)):
        yield pool
    pool.idle.end()


def shown(view):
    reading, plan, reader = view.reading, view.reading.plan, view.reading.reader
    return (
        (bool(view.source.grid), view.source.sheets, view.grid_data),
        (reading.stream, reading.notes, reading.doubts, reading.headline, repr(reading.problem)),
        plan and (plan.layout, plan.values, plan.grid.is_transposed),
        reading.table and (list(reading.table.agents), list(reading.table.goods)),
        reader and (reader.words, vars(reader.vocabulary)),
    )


@pytest.mark.parametrize("content", [TABLE, '{"Ada": [5, 1]}', workbook(Sheet=ROWS)], ids=type)
def test_a_small_file_is_read_while_the_queue_is_full(content):
    with waiting_with(busy):
        assert len(QueuedFile().view(upload_of(content)).reading.stream.goods) == 2


@pytest.mark.parametrize(
    "content",
    [
        TABLE + "\n" * 300_000,
        "a," * 1000 + "a\n" + "1\n" * 1000,
        '{"Ada": [' + "1," * 20_000 + "1]}",
    ],
    ids=["many bytes", "few bytes and many cells", "a long stream"],
)
def test_a_large_file_waits_in_the_queue_and_is_asked_for_again_if_that_is_full(content):
    file, upload = QueuedFile(), upload_of(content)
    with waiting_with(busy):
        assert str(file.view(upload).reading.problem) == "too busy"
    assert str(file.view(upload).reading.problem) != "too busy"


def test_a_worker_shows_each_file_and_takes_a_click_as_the_server_does(worker, monkeypatch):
    paths = sorted(path for path in (CASES / "imports").glob("*.*") if path.suffix != ".md")
    uploads = [upload_of(path.read_bytes()) for path in paths[::4]]
    uploads += [upload_of(TABLE), replace(upload_of(workbook(Sheet=ROWS)), sheet="Another")]
    views = [shown(QueuedFile().view(each)) for each in uploads]
    clicked = QueuedFile().after_click(upload_of(TABLE), "column", 2, OUT)
    assert clicked.drop == ("column 2",)
    monkeypatch.setattr(queued_file, "_SMALL", replace(DASHBOARD, file_bytes=0))
    assert [shown(QueuedFile().view(each)) for each in uploads] == views
    assert QueuedFile().after_click(upload_of(TABLE), "column", 2, OUT) == clicked
    assert worker.idle.worker
