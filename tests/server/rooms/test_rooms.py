"""What lecturers and phones can do in a room, and what each is told."""

import base64
import csv
import hashlib
import io
import json
import re
from xml.etree import ElementTree

import pytest

from fairviz.server.rooms import feeds, registry
from tests.server.rooms.fake_class import Lecturer, marking, question, refusal, revealed, running
from tests.support import ROOT

RELEASED = json.loads((ROOT / "tests/cases/released-room.json").read_text(encoding="utf-8"))


@pytest.fixture
def site():
    with running() as site:
        yield site


@pytest.fixture
def room(site):
    return site.open()


def rows(room):
    text = room.ask("GET", "/results.csv").content.decode("utf-8-sig")
    return list(csv.reader(io.StringIO(text)))


def test_opening_again_keeps_the_room(site, room):
    assert site.client.get("/base/api/rooms").json() == {"available": True}
    assert re.fullmatch("[2-9A-HJKMNP-Z]{6}", room.code)
    room.show(question())
    room.phones(1)[0].vote(1)
    assert site.open(saved={"version": 99}).now()["question"]["counts"] == [0, 1, 0]
    assert site.open("another-lecturers-secret").code != room.code


def test_another_secret_cannot_take_a_live_code(site, room, monkeypatch):
    monkeypatch.setattr(registry, "code_of", lambda key: room.code)
    assert "Another class" in refusal(site.post("another-lecturers-secret"), 409)


@pytest.mark.parametrize(
    "call",
    ["PUT /show", "GET /watch", "GET /results.csv", "GET /qr", "DELETE /members/x", "DELETE "],
)
def test_only_the_lecturer_drives(site, room, call):
    method, path = call.split(" ")
    (phone,) = room.phones(1)
    phone.now()
    assert "Only the browser" in refusal(phone.ask(method, path, json=question()), 403)
    refusal(site.client.request(method, room.path + path), 401)
    refusal(Lecturer(site, "AAAAAA", room.secret, "watch").ask(method, path), 404)
    assert phone.now()["show"] == {"kind": "idle"}


def test_one_phone_has_one_vote_until_the_reveal(room):
    ada, bo, late = room.phones(3)
    room.show(question())
    for phone, choice in [(ada, 0), (ada, 2), (ada, 1), (bo, 2)]:
        phone.vote(choice).raise_for_status()
    room.show(question(prompt="Reworded"))
    assert room.now()["question"] == {"id": "q1", "counts": [0, 1, 1], "closed": False}
    room.show(revealed(1))
    assert "closed" in refusal(bo.vote(1), 409)
    assert room.now()["question"] == {"id": "q1", "counts": [0, 1, 1], "closed": True}
    seen = [phone.now() for phone in (ada, bo, late)]
    assert [(v["choice"], v["score"], v["answered"]) for v in seen] == [
        (1, 1, 1),
        (2, 0, 1),
        (None, 0, 0),
    ]
    assert seen[2]["counts"] == [0, 1, 1]


@pytest.mark.parametrize("again", [question(), revealed(0), question(labels=["Other"])])
def test_a_closed_question_stays_as_it_closed(room, again):
    (phone,) = room.phones(1)
    room.show(question())
    phone.vote(2)
    room.show(revealed(2))
    closed = phone.now()
    room.show({"kind": "idle"})
    room.show(again)
    assert (phone.now(), closed["score"]) == (closed, 1)


def test_a_move_does_not_score(room):
    (phone,) = room.phones(1)
    room.show(question())
    phone.vote(0)
    room.show(revealed(None))
    assert (phone.now()["answered"], phone.now()["counts"]) == (0, [1, 0, 0])


@pytest.mark.parametrize("other", [question("q2"), revealed(0, "q2"), question(labels=["One"])])
def test_a_replaced_question_loses_its_votes(room, other):
    room.show(question())
    room.phones(1)[0].vote(2)
    room.show(other)
    assert sum(room.now()["question"]["counts"]) == 0
    room.show(revealed(2))
    assert room.now()["question"]["counts"] == [0, 0, 0]


def test_votes_that_do_not_fit(room):
    (phone,) = room.phones(1)
    refusal(phone.vote(0), 409)
    room.show(question())
    refusal(phone.vote(0, "earlier"), 409)
    for choice in (3, -1, 0.5, True, "0", None, 10**30):
        refusal(phone.vote(choice), 422)


def test_a_phone_learns_nothing_of_the_others(room):
    me, other = room.phones(2)
    stream = me.listen()
    other.put("nickname", nickname="Hidden name")
    room.show(question(answer=1))
    other.vote(1)
    assert me.now() == {
        "show": question(context=[], reveal=None),
        "nickname": "",
        "score": 0,
        "answered": 0,
        "choice": None,
    }
    room.show(marking())
    other.mark(1, 1)
    assert me.now()["high"] is None
    card = {"title": "Hidden card", "lines": [], "goods": [{"name": "Tea", "high": True}]}
    room.show({"kind": "standing", "cards": [card | {"members": [other.id]}]})
    assert "card" not in stream.until(lambda view: view["show"] == {"kind": "standing"})
    assert other.now()["card"] == card
    assert not re.search(f"Hidden|true|{other.id}", b"".join(stream.chunks).decode())


def test_a_countdown_runs_from_its_show_and_closes_nothing(site, room):
    (phone,) = room.phones(1)
    room.ask("PUT", "/show?left=20000", json=question()).raise_for_status()
    site.time += 4.5
    assert phone.now()["left"] == 15_500
    site.time += 60
    phone.vote(1).raise_for_status()
    assert phone.now()["left"] == 0
    room.show(question())
    assert "left" not in phone.now()
    assert phone.now()["choice"] == 1
    assert "time left" in refusal(room.ask("PUT", "/show?left=-1", json=question()), 422)


def test_the_lecturer_is_told_each_members_score(room):
    wrong, right = room.phones(2)
    room.show(question())
    wrong.vote(0)
    right.vote(1)
    room.show(revealed(1))
    report = room.now()
    ids = [member["id"] for member in report["members"]]
    assert dict(zip(ids, report["scores"], strict=True)) == {wrong.id: 0, right.id: 1}


def test_a_games_result_reaches_even_a_phone_that_joins_after_it(room):
    scores = [{"name": "Your score", "text": "2/5"}]
    outcome = {"kind": "outcome", "headline": "Ada fell behind.", "story": "", "scores": scores}
    room.show(outcome)
    assert room.phones(1)[0].now()["show"] == outcome


def test_teams_are_suggested_evenly_and_can_be_changed(room):
    phones = room.phones(5)
    room.show(marking(teams=2))
    assert [phone.now()["team"] for phone in phones[:3]] == [1, 2, 1]
    phones[1].mark(0, 0, team=2)
    phones[1].mark(1, 0, team=1)
    assert [phone.now()["team"] for phone in phones[3:]] == [2, 2]
    assert "from 1 to 2" in refusal(phones[0].mark(1, 0, team=3), 422)
    assert "from 1 to 2" in refusal(phones[0].mark(1, 0), 422)
    assert "2 goods" in refusal(phones[0].mark(1, team=1), 422)
    room.show({"kind": "idle"})
    refusal(phones[0].mark(1, 0, team=1), 409)
    room.show(marking(teams=2))
    entry = {"member": phones[1].id, "nickname": "", "team": 1, "high": [True, False]}
    assert room.now()["marking"] == {"id": "m1", "entries": [entry]}
    room.show(marking(id="m2"))
    assert room.now()["marking"] == {"id": "m2", "entries": []}


def test_a_removed_phone_is_told_and_stays_out(room):
    (phone,) = room.phones(1)
    room.show(marking())
    phone.mark(1, 0)
    room.show(question())
    phone.vote(0)
    stream = phone.listen()
    for _ in range(2):
        room.ask("DELETE", f"/members/{phone.id}").raise_for_status()
    assert list(stream)[-1] == {"over": "removed"}
    assert "removed" in refusal(phone.ask("GET", "/phone"), 403)
    refusal(phone.vote(0), 403)
    refusal(room.ask("DELETE", "/members/nobody"), 404)
    report = room.now()
    assert report["members"] == report["marking"]["entries"] == []
    assert report["question"]["counts"] == [0, 0, 0]


def test_ending_tells_phones_awake_and_asleep(site, room):
    awake, asleep = room.phones(2)
    stream, watch = awake.listen(), room.listen()
    room.ask("DELETE").raise_for_status()
    assert list(stream)[-1] == {"over": "ended"}
    assert all("members" in report for report in watch)
    assert "ended" in refusal(asleep.ask("GET", "/phone"), 410)
    refusal(room.ask("GET", "/watch"), 404)
    site.open()
    assert asleep.now()["show"] == {"kind": "idle"}


def test_saved_is_held_back_for_a_second_but_not_after_a_close(site, room):
    ada, bo = room.phones(2)
    watch = room.listen()
    assert "saved" in watch.until()
    ada.now()
    assert "saved" not in watch.until(lambda report: report["members"])
    site.time += feeds.SAVE_SECONDS
    assert len(watch.until(lambda report: "saved" in report)["saved"]["members"]) == 1
    room.show(question())
    bo.vote(0)
    room.show(revealed(0))
    report = watch.until(lambda report: (report["question"] or {}).get("closed"))
    assert report["saved"]["closed"][0]["counts"] == [1, 0, 0]


def test_streams_beat_and_ask_not_to_be_buffered(room, monkeypatch):
    monkeypatch.setattr(feeds, "HEARTBEAT_SECONDS", 0.01)
    for stream in (room.phones(1)[0].listen(), room.listen()):
        assert stream.headers["content-type"].startswith("text/event-stream")
        assert (stream.headers["x-accel-buffering"], stream.headers["x-fairviz"]) == ("no", "1")
        stream.until()
        assert stream.chunk().startswith(b":")


def teach(room):
    """The class that released-room.json was saved from."""
    ada, bo, gone = room.phones(3)
    ada.put("nickname", nickname="Zoë")
    for id, answer, votes in [
        ("q1", 1, {ada: 1, bo: 0, gone: 1}),
        ("move", None, {ada: 2}),
        ("q3", 0, {ada: 0, bo: 0}),
    ]:
        room.show(question(id))
        for phone, choice in votes.items():
            phone.vote(choice, id)
        room.show(revealed(answer, id))
    room.ask("DELETE", f"/members/{gone.id}")
    room.show(marking(teams=2))
    bo.mark(0, 1, team=2)


@pytest.mark.parametrize("source", ["released", "now"])
def test_a_restart(room, source):
    teach(room)
    saved = RELEASED["saved"] if source == "released" else room.now()["saved"]
    with running() as restarted:
        again = restarted.open(RELEASED["secret"], saved=saved)
        ada, bo, gone = again.phones(3)
        assert again.code == room.code == RELEASED["code"]
        assert rows(again) == rows(room)
        assert (ada.now()["nickname"], ada.now()["score"], bo.now()["score"]) == ("Zoë", 2, 1)
        refusal(gone.vote(0), 403)
        again.show(marking(teams=2))
        assert again.now() == room.now()
        again.show(question())
        assert (bo.now()["choice"], bo.now()["counts"]) == (0, [1, 2, 0])


@pytest.mark.parametrize(
    "damage",
    [
        {"version": 2},
        {"version": "1"},
        {"closed": []},
        {"closed": RELEASED["saved"]["closed"] * 2},
        {"closed": [closed | {"counts": []} for closed in RELEASED["saved"]["closed"]]},
        {"closed": [closed | {"answer": 3} for closed in RELEASED["saved"]["closed"]]},
        {"members": RELEASED["saved"]["members"] * 2},
        {"members": [{"id": "a" * 16, "votes": "BA=="}]},
        {"members": [{"id": "a" * 16, "marks": "1", "team": 1}]},
        {"members": [{"id": "<script>"}]},
        {"poll": {"id": "q1", "options": 3, "votes": {}}},
        {"poll": {"id": "q4", "options": 3, "votes": {"a" * 16: 3}}},
        {"poll": {"id": "q4", "options": 3, "votes": {RELEASED["saved"]["removed"][0]: 0}}},
    ],
)
def test_a_damaged_save_opens_nothing(site, damage):
    refusal(site.post(saved=RELEASED["saved"] | damage), 422)
    refusal(site.client.get(f"/base/api/rooms/{RELEASED['code']}/phone"), 404)


def test_results(room):
    teach(room)
    header, *body = rows(room)
    assert header[1:] == ["nickname", "number", "question", "choice", "answer", "right", "score"]
    assert [row[1:] for row in body] == [
        ["Zoë", "1", "Who?", "Bo", "Bo", "1", "2"],
        ["Zoë", "2", "Who?", "Cy", "", "", "2"],
        ["Zoë", "3", "Who?", "Ada", "Ada", "1", "2"],
        ["", "1", "Who?", "Ada", "Bo", "0", "1"],
        ["", "2", "Who?", "", "", "", "1"],
        ["", "3", "Who?", "Ada", "Ada", "1", "1"],
    ]


@pytest.mark.parametrize(
    ("typed", "shown", "cell"),
    [
        ("=1+1", "=1+1", "'=1+1"),
        ('<b>"A", B</b>', '<b>"A", B</b>', None),
        (" a\r\n\ndata: b\u2028c\0", "a data: b c", None),
        ("\u202eadA\u200b", "adA", None),
        ("👩\u200d🔬 李", "👩\u200d🔬 李", None),
        ("\u200d", "", None),
    ],
)
def test_awkward_nicknames(room, typed, shown, cell):
    room.phones(1)[0].put("nickname", nickname=typed)
    room.show(revealed(0))
    assert room.now()["members"][0]["nickname"] == shown
    assert rows(room)[1][1] == (cell or shown)


@pytest.mark.parametrize(
    ("texts", "mark"),
    [
        (["1/2", "1 1/2", "3-4", "1.5", "10:30", "3 pm", "March 3", "2-Jan", "(4)", "50%"], "'"),
        (["007", "1e5", "1,000", "$5", "1234567890123456", "-1/2", "+3"], "'"),
        (["0", "12", "Good 3", "A1", "EF1", "1/2 of it", "May", "≈0.087", "Maya 2"], ""),
    ],
)
def test_a_spreadsheet_takes_no_text_of_the_results_for_a_date_or_a_number(room, texts, mark):
    for text, phone in zip(texts, room.phones(len(texts)), strict=True):
        phone.put("nickname", nickname=text)
        room.show(question(text, labels=[text]))
        phone.vote(0, text)
        room.show(revealed(0, text, labels=[text], prompt=text))
    own = [[row[1], *row[3:6]] for row in rows(room)[1:] if row[4]]
    assert own == [[mark + text] * 4 for text in texts]


def test_the_qr_code(room):
    svg = ElementTree.fromstring(room.ask("GET", "/qr", params={"url": "http://a.test/j/X"}).text)
    assert ("viewBox" in svg.attrib, "width" in svg.attrib) == (True, False)
    assert (svg[0].get("fill"), svg[1].get("stroke")) == ("#fff", "#000")
    for url in ("", "javascript:1", "http://" + "a" * 300):
        refusal(room.ask("GET", "/qr", params={"url": url}), 422)
    room.ask("GET", "/qr", params={"url": "http://" + "😀" * 293}).raise_for_status()


@pytest.mark.parametrize("path", ["j", "j/", "j/abcdef", "j/ABCDEF/", "j/<b>"])
def test_the_page_is_small_and_allows_only_its_own_code(site, path):
    page = site.client.get(f"/base/{path}")
    policy = page.headers["content-security-policy"]
    # The policy lets nothing else load, so this is all that a phone downloads.
    assert len(page.content) < 150_000
    assert policy.startswith("default-src 'none'")
    for tag in ("script", "style"):
        (source,) = re.findall(f"<{tag}[^>]*>(.*?)</{tag}>", page.text, re.DOTALL)
        digest = base64.b64encode(hashlib.sha256(source.encode()).digest()).decode()
        assert f"{tag}-src 'sha256-{digest}';" in policy


def test_a_code_in_small_letters_is_the_same_room(room):
    (phone,) = room.phones(1)
    phone.now()
    phone.path = phone.path.lower()
    phone.now()
    assert [member["id"] for member in room.now()["members"]] == [phone.id]
