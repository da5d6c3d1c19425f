"""Long runs are written a part at a time, and what is written is still whole."""

import base64
import gzip
import json
import subprocess
import sys
import tracemalloc
from dataclasses import replace

import pytest

import fairviz
from fairviz.base.compressed_list import CompressedList
from fairviz.base.heavy import waiting_with
from fairviz.exporting.json_writer import run_document, stream_document
from fairviz.exporting.writing import RUN_CHUNKS, RUN_WRITERS
from fairviz.player import steps
from fairviz.player.payload import packed_payload
from fairviz.runs.moment import Moment
from fairviz.server.caches import recipients_of
from tests.support import ROOT


@pytest.mark.parametrize("length", [0, 1, 3, 4, 9, 10])
def test_a_compressed_list_reads_as_a_list(length):
    items = [f"item {k}" for k in range(length)]
    compressed = CompressedList(items, block_length=3)
    assert (len(compressed), list(compressed), compressed[1::2]) == (length, items, items[1::2])
    assert [compressed[k] for k in range(-length, length)] == items * 2
    with pytest.raises(IndexError):
        compressed[length]


def test_each_step_keeps_its_own_sentence_across_blocks(monkeypatch):
    monkeypatch.setattr(steps, "_MOST_REMEMBERED", 2)
    run = fairviz.run(fairviz.generate(agents=2, goods=4200), "priority-matching")
    head, _, arrays = gzip.decompress(base64.b64decode(packed_payload(run))).partition(b"\n")
    reasons = json.loads(head)["steps"]["reasons"]
    assert (len(reasons["items"]) > 4096, reasons["at"]["kind"]) == (True, "i1")
    place = 0
    for t, rise in enumerate(memoryview(arrays).cast("b")[reasons["at"]["offset"] :][:4200], 1):
        place += rise
        assert reasons["items"][place] in run.explain(t)


@pytest.mark.parametrize("goods", [0, 1, 5])
def test_the_json_file_holds_the_runs_document(goods):
    run = fairviz.run(fairviz.generate(agents=2, goods=goods))
    document = stream_document(run.stream) | run_document(run)
    assert json.loads(RUN_WRITERS[".json"](run)) == json.loads(json.dumps(document))


def test_the_json_file_is_never_whole_in_memory():
    run = fairviz.run(fairviz.generate(agents=2, goods=1000))
    run.step(1)  # The measures are worked out once, and stay.
    tracemalloc.start()
    try:
        size = sum(map(len, RUN_CHUNKS[".json"](run)))
        assert tracemalloc.get_traced_memory()[1] < size
    finally:
        tracemalloc.stop()


def test_a_run_and_its_csv_file_need_no_large_library():
    program = (
        "import sys, fairviz; from fairviz.exporting.writing import RUN_WRITERS;"
        "RUN_WRITERS['.csv'](fairviz.run(fairviz.example()));"
        "sys.exit(' '.join({'scipy', 'pandas'} & set(sys.modules)) or 0)"
    )
    subprocess.run([sys.executable, "-c", program], cwd=ROOT, check=True)


def test_a_question_on_a_long_stream_has_its_recipients_found_in_the_queue():
    queued = []
    long = Moment(fairviz.generate(agents=2, goods=300), "round-robin")
    with waiting_with(lambda _, work: queued.append(work) or work.task()):
        for moment, count in ((replace(long, stream=fairviz.example()), 0), (long, 1)):
            assert recipients_of(moment, range(1, 3)) == moment.run().recipients[1:3]
            assert len(queued) == count
