"""Whatever is sent to a room is bounded before it is parsed, and is taken or refused in words."""

import copy
import json
import random
from types import SimpleNamespace

import pytest

from fairviz.server.rooms import limits, messages
from fairviz.server.rooms.limits import Refusal
from tests.server.rooms.fake_class import SECRET, marking, question, refusal, revealed, running
from tests.support import ROOT

RELEASED = json.loads((ROOT / "tests/cases/released-room.json").read_text(encoding="utf-8"))
SAVED = RELEASED["saved"] | {"poll": {"id": "q4", "options": 2, "votes": {"a" * 16: 1}}}
CARD = {"members": ["a" * 16], "title": "Ada", "goods": [{"name": "Tea", "high": True}]}
ODD = [None, True, -1, 0, 1, 2, 63, 2**64, 1e308, "", "q1", "\0", "\ud800", "x" * 600, [], {}]
PIECES = [b"[" * 2000, b'{"a":' * 50, b'"', b"\\", b"\xff", b"\0", b"9" * 400, b",", b"]", b"1e999"]
LETTERS = '[]{},"\\ a%&=#/\0\né点😀'
ROUNDS = 120


@pytest.fixture
def site():
    with running() as site:
        yield site


def places(value):
    if isinstance(value, list | dict):
        for key in range(len(value)) if isinstance(value, list) else value:
            yield value, key
            yield from places(value[key])


def damaged(message, chance):
    """The message as JSON, with one value changed, one taken out, or some bytes put in."""
    message = copy.deepcopy(message)
    parent, key = chance.choice(list(places(message)))
    way = chance.randrange(4)
    if way < 2:
        parent[key] = chance.choice(ODD)
    elif way == 2:
        del parent[key]
    data = json.dumps(message).encode()
    at = chance.randrange(len(data))
    return data[:at] + chance.choice(PIECES) + data[at:] if way == 3 else data


def is_taken(response):
    if not response.is_success:
        assert 400 <= response.status_code < 500
        assert len(refusal(response, response.status_code)) < 300
    return response.is_success


def check_that_it_restores(room):
    saved = room.now()["saved"]
    room.ask("GET", "/results.csv").raise_for_status()
    room.ask("DELETE").raise_for_status()
    assert room.site.open(saved=saved).now()["saved"] == saved


@pytest.mark.parametrize(
    ("path", "shown", "message"),
    [
        ("show", question(), revealed(1, context=["Good 1 is high for Bo."])),
        ("show", marking(), marking(teams=2, goods=["Tea"])),
        ("show", question(), {"kind": "standing", "cards": [CARD]}),
        ("vote", question(), {"id": "q1", "choice": 1, "age": 20}),
        ("marks", marking(teams=2), {"id": "m1", "high": [True, False], "team": 1}),
        ("nickname", question(), {"nickname": "Zoë"}),
    ],
)
def test_damaged_messages(site, path, shown, message):
    room, chance, outcomes = site.open(), random.Random(1), set()
    (phone,) = room.phones(1)
    phone.listen()
    room.show(shown)
    for _ in range(ROUNDS):
        site.time += 1
        sender = room if path == "show" else phone
        outcomes.add(is_taken(sender.ask("PUT", f"/{path}", content=damaged(message, chance))))
    assert outcomes == {True, False}
    check_that_it_restores(room)


def test_damaged_saves(site, monkeypatch):
    monkeypatch.setattr("fairviz.server.rooms.registry.code_of", lambda key: "AAAAAA")
    chance, outcomes = random.Random(2), set()
    for _ in range(ROUNDS):
        site.time += 10
        content = b'{"secret":"%s","saved":%s}' % (SECRET.encode(), damaged(SAVED, chance))
        outcomes.add(is_open := is_taken(site.client.post("/base/api/rooms", content=content)))
        if is_open:
            room = site.open()
            room.show(revealed(0, "q4", labels=["Yes", "No"]))
            check_that_it_restores(room)
            room.ask("DELETE")
    assert outcomes == {True, False}


def test_damaged_addresses_and_headers(site):
    room, chance, outcomes = site.open(), random.Random(3), set()
    for _ in range(ROUNDS // 3):
        site.time += 1
        text = "".join(chance.choices(LETTERS, k=chance.choice([1, 2, 5, 900])))
        outcomes.add(is_taken(room.ask("GET", "/qr", params={"url": f"http://{text}"})))
        assert not is_taken(room.ask("PUT", "/show", params={"age": text}, json=question()))
        header = b"Bearer " + chance.randbytes(chance.choice([1, 30, 100_000]))
        asked = site.client.get(f"{room.path}/results.csv", headers={"authorization": header})
        assert not is_taken(asked)
    assert outcomes == {True, False}


def depth_of(value):
    inner = value.values() if isinstance(value, dict) else value
    return 1 + max(map(depth_of, inner), default=0) if isinstance(value, list | dict) else 0


def test_only_what_is_too_deep_is_kept_from_the_parser():
    chance, parser = random.Random(4), SimpleNamespace(decode=json.loads)
    for _ in range(300):
        value = None
        for _ in range(chance.randrange(12, 22)):
            text = "".join(chance.choices(LETTERS, k=chance.randrange(8)))
            value = chance.choice([[text, value], [value, text, []], {text: value}])
        data = json.dumps(value, ensure_ascii=chance.random() < 0.5).encode()
        if depth_of(value) > 16:
            with pytest.raises(Refusal, match="16 levels"):
                messages.read(parser, data)
        else:
            assert messages.read(parser, data) == value


@pytest.mark.parametrize("part", [0, "", []])
def test_a_save_of_too_many_parts_is_not_parsed(site, part):
    problem = refusal(site.post(saved=SAVED | {"unknown": [part] * 300_000}), 422)
    assert "200,000 brackets" in problem


def test_the_save_with_the_most_parts_is_parsed(site):
    options = {"labels": [","] * limits.OPTIONS, "counts": [600] * limits.OPTIONS}
    ids = [f"{k:016x}" for k in range(limits.MEMBERS + limits.REMOVALS)]
    members = ids[: limits.MEMBERS]
    member = {"nickname": "a", "votes": "AQ==", "marks": "01", "team": 1}
    fullest = SAVED | {
        "closed": [SAVED["closed"][0] | options | {"id": str(k)} for k in range(limits.QUESTIONS)],
        "members": [{"id": id} | member for id in members],
        "removed": ids[limits.MEMBERS :],
        "poll": {"id": "open", "options": 1, "votes": dict.fromkeys(members, 0)},
    }
    assert site.open(saved=fullest).now()["saved"] == fullest


def test_a_long_address_a_long_card_and_an_announced_flood_are_refused(site):
    room = site.open()
    assert "4 KB" in refusal(room.ask("GET", "/qr?" + "a=&" * 2000), 414)
    for card in ({"members": list(map(str, range(601)))}, {"goods": CARD["goods"] * 201}):
        refusal(room.put("show", kind="standing", cards=[CARD | card]), 422)
    flood = site.client.post("/base/api/rooms", headers={"content-length": str(10**9)})
    assert "2,048 KB" in refusal(flood, 413)
