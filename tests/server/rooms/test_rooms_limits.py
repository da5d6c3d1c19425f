"""Each limit of a room is kept, and refused in words."""

import json
import socket

import httpx
import psutil
import pytest

from fairviz.server.rooms import feeds, limits
from tests.hosting import dashboard
from tests.server.rooms.fake_class import SECRET, marking, question, refusal, revealed, running
from tests.support import ROOT


@pytest.fixture
def site():
    with running() as site:
        yield site


@pytest.fixture
def room(site):
    return site.open()


def ids(count, start=0):
    return [f"{k:016x}" for k in range(start, start + count)]


def saved(members=0, **more):
    listed = [{"id": id} for id in ids(members)]
    return {"version": 1, "members": listed, "removed": [], "closed": [], "marking": None} | more


def closed(count, prompt=""):
    rest = {"prompt": prompt, "labels": ["A"], "counts": [0], "answer": 0, "reason": ""}
    return [{"id": f"old {k}"} | rest for k in range(count)]


def test_a_full_server_keeps_its_classes(site):
    rooms = [site.open(f"{SECRET}-{k}") for k in range(limits.ROOMS)]
    assert "50 classes" in refusal(site.post(), 429)
    on_a_break, empty, only_phones, *watched = rooms
    on_a_break.phones(1)[0].now()
    only_phones.phones(1)[0].listen()
    for room in watched:
        room.listen()
    site.time += limits.UNUSED_SECONDS + 1
    for k, evicted in enumerate([empty, on_a_break]):
        site.open(f"a-newcomers-secret-{k}")
        refusal(evicted.ask("GET", "/results.csv"), 404)
    refusal(site.post(), 429)
    assert all(room.ask("GET", "/results.csv").is_success for room in [only_phones, *watched])


def test_members(site):
    room = site.open(saved=saved(limits.MEMBERS - 1))
    last, extra = room.phones(2)
    last.now()
    assert "600 phones" in refusal(extra.ask("GET", "/phone"), 409)
    last.now()
    room.ask("DELETE", f"/members/{last.id}")
    assert extra.now()["score"] == 0


def test_removals(site):
    room = site.open(saved=saved(2, removed=ids(limits.REMOVALS - 1, start=2)))
    room.ask("DELETE", f"/members/{ids(2)[0]}").raise_for_status()
    assert "2,000 removals" in refusal(room.ask("DELETE", f"/members/{ids(2)[1]}"), 409)


@pytest.mark.parametrize("earlier", [closed(limits.QUESTIONS - 1), closed(256, "x" * 4000)])
def test_questions(site, earlier):
    room = site.open(saved=saved(closed=earlier))
    room.show(revealed(0, prompt="x" * 4000))
    problem = refusal(room.put("show", **revealed(0, "q2", prompt="x" * 4000)), 409)
    assert "500 closed questions or 1,024 KB" in problem


def test_the_fullest_room_can_be_restored(site):
    member = {"nickname": "😀" * 24, "votes": "AQEB" * 166 + "AQE=", "marks": "1" * 200, "team": 50}
    fullest = saved(
        removed=ids(limits.REMOVALS, start=limits.MEMBERS),
        closed=closed(limits.QUESTIONS, "x" * 2015),
        marking={"id": "m" * 500, "goods": limits.GOODS, "teams": limits.TEAMS},
        poll={"id": "q" * 500, "options": 64, "votes": dict.fromkeys(ids(limits.MEMBERS), 63)},
    ) | {"members": [{"id": id} | member for id in ids(limits.MEMBERS)]}
    assert site.open(saved=fullest).now()["saved"] == fullest


def test_the_oldest_stream_gives_way(room):
    (phone,) = room.phones(1)
    oldest, *rest = (phone.listen() for _ in range(limits.STREAMS_A_MEMBER + 1))
    assert list(oldest)[-1] == {"over": "displaced"}
    first, second, *_ = (room.listen() for _ in range(limits.STREAMS_A_LECTURER + 1))
    assert not any(report["question"] for report in first)
    room.show(question())
    assert all(stream.until(lambda view: "choice" in view) for stream in rest)
    assert second.until(lambda report: report["question"])


def test_a_slow_phone_gets_only_the_latest(site, room):
    stream = room.phones(1)[0].listen()
    stream.until()
    site.client.portal.call(stream.reading.clear)
    for k in range(20):
        room.show(question(f"q{k}"))
    site.client.portal.call(stream.reading.set)
    stream.until(lambda view: view["show"]["id"] == "q19")
    assert len(stream.chunks) <= 3


@pytest.mark.parametrize(
    ("method", "path", "most"),
    [
        ("POST", "", limits.OPENING_BODY_BYTES),
        ("PUT", "/{}/show", limits.SHOW_BODY_BYTES),
        *(("PUT", f"/{{}}/{to}", limits.PHONE_BODY_BYTES) for to in ("vote", "marks", "nickname")),
    ],
)
def test_bodies(site, room, method, path, most):
    def send(content):
        address = f"/base/api/rooms{path.format(room.code)}"
        headers = {"authorization": f"Bearer {SECRET}"}
        return site.client.request(method, address, content=content, headers=headers)

    assert f"{most // 1024:,} KB" in refusal(send(iter([b" " * most, b" "])), 413)
    refusal(send(b" " * most), 400)
    deep = b'{"x":' + b"[" * (most - 5)
    texts = (b'{"%s":"%s"}' % (k, v) for k in (b"id", b"secret") for v in (b"\xff", rb"\ud800"))
    for content in (b"", b"[]", b"null", b"{}", b"\xff", deep, *texts):
        response = send(content)
        assert response.status_code in (400, 422)
        assert response.json()["problem"]


@pytest.mark.parametrize(
    ("show", "named"),
    [
        (question(labels=["x"] * 65), "64"),
        (question(labels=[]), "options"),
        (question(labels=["x" * 401]), "400"),
        (question(prompt="x" * 4001), "4000"),
        (question(context=[""] * 21), "20"),
        (question(id="x" * 501), "500"),
        (question(options=[{"label": "", "colour": "url(x)"}]), "colour"),
        (question(options=[{"label": "", "tag": "x" * 17}]), "16"),
        (revealed(3), "not one of the options"),
        (marking(teams=51), "50"),
        (marking(goods=["x"] * 201), "200"),
        ({"kind": "standing", "cards": [{"members": [], "title": ""}] * 51}, "50"),
        ({"kind": "other"}, "kind"),
    ],
)
def test_shows(room, show, named):
    assert named in refusal(room.put("show", **show), 422)


def test_nicknames_secrets_and_unknown_requests(site, room):
    (phone,) = room.phones(1)
    phone.put("nickname", nickname="x" * 24).raise_for_status()
    assert "24" in refusal(phone.put("nickname", nickname="x" * 25), 422)
    for secret in ("short", "x" * 201, "é" * 20):
        assert "16 to 200" in refusal(site.post(secret), 401)
    refusal(room.ask("POST", "/show"), 400)


def test_a_busy_phone_slows_only_itself(site, room):
    busy, other = room.phones(2)
    room.show(question())
    statuses = [busy.vote(0).status_code for _ in range(40)]
    assert statuses == [200] * 31 + [429] * 9
    assert "5 a second" in refusal(busy.vote(0), 429)
    other.vote(0).raise_for_status()
    site.time += 1
    assert [busy.vote(0).status_code for _ in range(6)] == [200] * 5 + [429]


def test_a_busy_class_slows_neither_its_lecturer_nor_another(site, monkeypatch):
    monkeypatch.setattr(limits, "CLASS_RATE", limits.Rate("This class", 3, 1))
    room, other = site.open(), site.open("another-lecturers-secret")
    room.show(question())
    assert [phone.vote(0).status_code for phone in room.phones(4)] == [200, 200, 200, 429]
    assert len(room.now()["members"]) == 3
    assert other.phones(1)[0].now()["score"] == 0


def test_the_lecturers_rate(room):
    for _ in range(limits.LECTURER_RATE.at_once):
        room.show({"kind": "idle"})
    assert "50 a second" in refusal(room.put("show", kind="idle"), 429)


def test_the_rate_of_opening_spares_live_rooms(site, room):
    for k in range(limits.OPENING_RATE.at_once - 1):
        site.open(f"{SECRET}-{k}").ask("DELETE")
    assert "Opening rooms" in refusal(site.post("another-lecturers-secret"), 429)
    assert site.open().code == room.code


def test_a_room_expires_only_after_its_lecturer_has_left(site, room, monkeypatch):
    monkeypatch.setattr(feeds, "HEARTBEAT_SECONDS", 0.01)
    (phone,) = room.phones(1)
    watch, stream = room.listen(), phone.listen()
    site.time += 3 * limits.IDLE_SECONDS
    phone.now()
    watch.close()
    site.time += limits.IDLE_SECONDS
    phone.now()
    site.time += 1
    assert not any("over" in view for view in stream)
    refusal(phone.ask("GET", "/phone"), 404)


def test_the_manual_states_the_limits():
    manual = (ROOT / "docs/rooms.md").read_text(encoding="utf-8")
    table = manual.partition("\n## Limits\n")[2].partition("\n## ")[0]
    for name, value in vars(limits).items():
        if isinstance(value, limits.Rate):
            assert f"{value.at_once:,} at once, then {value.a_second:,} a second" in table
        elif name.endswith("_BYTES"):
            assert f" {value // limits.KILOBYTE:,} KB" in table
        elif isinstance(value, int) and name not in ("KILOBYTE", "IDLE_SECONDS"):
            assert f" {value:,} " in table, name


@pytest.mark.slow
@pytest.mark.parametrize("is_stuck", [False, True])
def test_the_real_server_streams_plainly_and_stops_with_streams_open(is_stuck):
    headers = {"authorization": f"Bearer {SECRET}"}
    with (
        dashboard("--base-path", "sub", path="sub/") as server,
        httpx.Client(base_url=server.url, headers=headers, trust_env=False, timeout=30) as client,
        socket.socket() as asleep,
    ):
        path = "api/rooms/" + client.post("api/rooms", json={"secret": SECRET}).json()["code"]
        if is_stuck:
            asleep.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 1024)
            asleep.connect(("127.0.0.1", server.port))
            request = f"GET /sub/{path}/phone HTTP/1.1\r\nHost: 127.0.0.1:{server.port}\r\n"
            asleep.sendall(f"{request}Authorization: Bearer {SECRET}\r\n\r\n".encode())
        options = [{"label": "x", "facts": ["x" * 3900]}] * 64
        for k in range(40):
            client.put(f"{path}/show", json=question(f"q{k}", options=options)).raise_for_status()
        with client.stream("GET", f"{path}/phone") as stream:
            lines = stream.iter_lines()
            assert "content-encoding" not in stream.headers
            assert json.loads(next(lines)[6:])["show"]["id"] == "q39"
            process = psutil.Process(server.pid)
            process.terminate()
            assert not any(line.startswith("data") for line in lines)
            process.wait(60)
